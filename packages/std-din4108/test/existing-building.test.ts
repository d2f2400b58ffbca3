// The figures are those of EnEV 2007 Anlage 3 Nr. 8.1 and EnEV 2009 Anlage 3 Nr. 8. The block has A = 385 m².
import { airChange, bridgeLoss, existingBuildingConditions, solarGains } from '@baubilanz/std-din4108/internal';
import { expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { bare, bareEngine, notices } from './bare.js';

const ENGINES = {
  none: bare,
  short: bareEngine(...existingBuildingConditions('Nr. 8')),
  full: bareEngine(...existingBuildingConditions('Nr. 8.1', { listsEveryCase: true })),
};
const project = (kind, building, edit = () => {}) =>
  block((document) => {
    document.project.kind = kind;
    Object.assign(document.building, building);
    edit(document);
  });

const inside = { insideInsulation: true };
it.each([
  ['short', 'existing', {}, 0.1],
  ['short', 'existing', inside, 0.15],
  ['short', 'renovation', inside, 0.15],
  ['short', 'existing', { ...inside, surcharge: 0.05 }, 0.15, 'surcharge'],
  ['short', 'existing', { ...inside, surcharge: 0.2 }, 0.2],
  ['short', 'existing', { ...inside, linear: [{ id: 'all', psi: 0.385, length: 70 }] }, 0.07],
  ['full', 'existing', { ...inside, surcharge: 0.05 }, 0.05, 'surcharge', 'surcharge-needs-proof'],
  ['short', 'new', inside, 0.1, 'insideInsulation'],
  ['short', 'extension', inside, 0.1, 'insideInsulation'],
  ['none', 'existing', inside, 0.1, 'insideInsulation'],
])('rule %s, %s, bridges %j: %d', (rule, kind, thermalBridges, surcharge, key, code = 'set-aside') => {
  const document = project(kind, { thermalBridges });
  expect(ENGINES[rule].evaluate(document, bridgeLoss).value).toBeCloseTo(surcharge * 385, 9);
  expect(notices(ENGINES[rule].check(document))).toEqual(key ? [`${code} at building.thermalBridges.${key}`] : []);
});

it.each([
  ['short', 'existing', { obviousLeaks: true }, 1],
  ['short', 'existing', { obviousLeaks: false }, 0.7],
  ['short', 'new', { obviousLeaks: true }, 0.7],
  ['short', 'existing', { tested: true, n50: 1 }, 0.55],
  ['full', 'existing', { tested: true, n50: 1 }, 0.6],
])('rule %s, %s, %j with an exhaust fan: %d an hour', (rule, kind, airtightness, rate) => {
  const document = project(
    kind,
    { airtightness },
    ({ systems }) => (systems.ventilation = [{ id: 'fan', kind: 'exhaust' }]),
  );
  expect(ENGINES[rule].evaluate(document, airChange).value).toBe(rate);
});

it.each([
  ['short', 'new', 0.8 * 1, []],
  ['short', 'existing', 0.6 * 1, ['glazedFraction']],
  ['full', 'existing', 0.6 * 0.9, ['glazedFraction', 'shading']],
])('rule %s, %s: frames and shading leave %d', (rule, kind, factor, setAside) => {
  const document = project(kind, {}, ({ surfaces }) => {
    for (const surface of surfaces.slice(1)) delete surface.openings;
    Object.assign(surfaces[0].openings[0], { glazedFraction: 0.8, shading: 1 });
  });
  // 14 W/m² on 5 m² that face north in January
  expect(ENGINES[rule].evaluate(document, solarGains).transparent.value[0]).toBeCloseTo(14 * 5 * 0.5 * 0.9 * factor, 9);
  expect(notices(ENGINES[rule].check(document)).toSorted()).toEqual(
    setAside.map((key) => `set-aside at surfaces[0].openings[0].${key}`),
  );
});

it('keeps the fixed frames and shading of the monthly balance out of the heating-period method', () => {
  const withSouth = (more) =>
    ENGINES.full.check(
      project('existing', {}, ({ surfaces }) => Object.assign(surfaces[2].openings[0], more)),
      { method: 'heating-period' },
    );
  const shaded = withSouth({ shading: 0.4, glazedFraction: 0.8 });
  // 15 m² at g = 0.5 take the north's 100 kWh/m² in place of 270.
  expect(shaded.values.heatingDemand.value - withSouth({}).values.heatingDemand.value).toBeCloseTo(
    0.95 * 170 * 0.567 * 0.5 * 15,
    6,
  );
  expect(shaded.diagnostics.filter(({ message }) => JSON.stringify(message).includes('fixes'))).toEqual([]);
});
