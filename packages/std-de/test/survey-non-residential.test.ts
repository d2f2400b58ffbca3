import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { example, refusalOf } from '../../../test/buildings.js';

// Expected values are read from the notices of 2007 and 2009 for non-residential buildings, or calculated by hand.

const engine = createEngine({ plugins: allPlugins });
const office = (survey = {}) => {
  const document = example('old-office');
  return { ...document, survey: { ...document.survey, ...survey } };
};
const assumed = (survey, path, edition = 'enev-2009') =>
  engine.explain(office(survey), path, { edition }).steps[0].value;
const defaultOf = (survey, path, edition = 'enev-2009') =>
  engine.check(office(survey), { edition }).defaults.find((one) => one.path === path)?.value;

describe('the survey of an office', () => {
  it.each(engine.editions().map(({ id }) => id))('gives a heating demand under %s', (edition) => {
    expect(engine.check(office(), { edition }).values.heatingDemand.value).toBeGreaterThan(0);
  });

  it('has the net area of its outline, however it is divided', () => {
    const { values } = engine.check(office(), { edition: 'geg-2024' });
    expect(values.referenceArea.value).toBeCloseTo(0.87 * 36 * 14 * 4, 6);
    expect(values.envelopeArea.value).toBeCloseTo(2 * 36 * 14 + 100 * 13.2, 6);
  });

  it('gives each zone its share of the flat-rate windows', () => {
    const windows = 0.55 * 2 * 36 * 4 * (3.3 - 0.25 - 1.5);
    expect(assumed({}, 'surfaces.front-windows@meeting.netArea')).toBeCloseTo(windows * 0.36 * 0.08, 6);
  });

  it.each([
    ['metal', 1983, 4.3],
    ['metal', 1984, 3.2],
    ['metal', 1994, 3.2],
    ['metal', 1995, 1.9],
    ['plastic', 1994, 3],
    ['plastic', 1995, 1.9],
    ['timber-double', 1994, 2.7],
    ['timber-double', 1995, 1.6],
    ['timber-single', 1978, 5],
  ])('rates %s windows of %i by table 3', (type, year, u) => {
    expect(assumed({ windows: { type, year } }, 'surfaces.front-windows@meeting.u')).toBe(u);
  });

  it('lets an element be named without its zone', () => {
    expect(assumed({ elements: { 'back-wall': { u: 0.3 } } }, 'surfaces.back-wall@storeroom.u')).toBe(0.3);
  });

  it.each([
    [{ use: 'other', heating: { year: 1986 } }, 'systems.generators[0].technology', 'constant-temperature'],
    [{ use: 'other', heating: { year: 1987 } }, 'systems.generators[0].technology', 'low-temperature'],
    [{ use: 'other', heating: { pipesYear: 1985 } }, 'systems.heating[0].flow', 90],
    [{ heating: { year: 1986 } }, 'systems.generators[0].technology', 'low-temperature'],
    [{ heating: { pipesYear: 1985 } }, 'systems.heating[0].flow', 70],
    [{ heating: { year: 1994 } }, 'systems.heating[0].pump', 'uncontrolled'],
    [{ heating: { year: 1995 } }, 'systems.heating[0].pump', 'controlled'],
    [{ use: 'other', heating: { year: 1995 } }, 'systems.heating[0].pump', 'uncontrolled'],
    [{}, 'systems.chillers[0].control', 'staged'],
    [{ use: 'retail' }, 'systems.chillers[0].control', 'on-off'],
    [{ use: 'retail', cooling: { kind: 'supply-air' } }, 'systems.ventilation[0].variableFlow', true],
    [{ use: 'hotel', cooling: { kind: 'supply-air' } }, 'systems.ventilation[0].variableFlow', false],
    [{ use: 'other', heating: { pipesYear: 1986 } }, 'systems.heating[0].flow', 70],
    [{ cooling: { kind: 'fan-coils', power: 299 } }, 'systems.chillers[0].compressor', 'piston'],
    [{ cooling: { kind: 'fan-coils', power: 300 } }, 'systems.chillers[0].compressor', 'screw'],
    [{ cooling: { kind: 'supply-air' } }, 'systems.cooling[0].flow', 6],
  ])('lists what it assumes for %j', (survey, path, value) => {
    expect(defaultOf(survey, path)).toBe(value);
  });

  it('takes nothing from the notice for dwellings', () => {
    const clauses = JSON.stringify(engine.check(office(), { edition: 'geg-2024' }).defaults);
    expect(clauses).toContain('standards.din18599.tightness');
    expect(clauses).not.toContain('Datenaufnahme 2020');
  });

  it('takes a hall', () => {
    const survey = { year: 1980, use: 'warehouse', length: 60, width: 30, storeys: 1, eavesHeight: 9, heating: {} };
    expect(engine.check({ ...office(), survey }).values.primaryEnergy.value).toBeGreaterThan(0);
  });

  it.each([
    [{ activities: { meeting: 0.5, sanitary: 0.4 } }, 'survey.activities'],
    [{ cooling: { kind: 'fan-coils', activities: ['shop'] } }, 'survey.cooling.activities'],
    [{ ventilation: undefined, cooling: { kind: 'supply-air' } }, 'survey.cooling.kind'],
    [{ use: undefined }, 'survey.activities'],
  ])('refuses %j', (survey, path) => {
    expect(refusalOf(() => engine.check(office(survey)))[0].path).toBe(path);
  });
});
