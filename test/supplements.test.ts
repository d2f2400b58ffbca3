// An edition of the EnEV without some or all of its supplements, held against the whole one.
import { readdirSync } from 'node:fs';
import { enev2009, enev2016 } from '@baubilanz/std-enev';
import * as supplements from '@baubilanz/std-enev/supplements';
import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import * as z from 'zod/mini';
import { example } from './buildings.js';

const { enevSupplements, ...each } = supplements;
const whole = createEngine({ plugins: allPlugins });
const lean = createEngine({ plugins: [enev2009] });
const examples = readdirSync('examples/buildings')
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => file.replace('.yaml', ''));

function house(edit = () => {}) {
  const document = structuredClone(example('timber-house'));
  edit(document);
  return document;
}
const isOpen = (check) => JSON.stringify(check).includes('@baubilanz/std-enev/supplements');
const figuresOf = ({ id, subject, verdict, actual, limit }) => ({ id, subject, verdict, actual, limit });

describe.each([['no supplement', []], ...Object.entries(each).map(([name, one]) => [name, [one]])])(
  'with %s',
  (_, loaded) => {
    const engine = createEngine({ plugins: [enev2016, ...loaded] });

    it.each(engine.editions().map(({ id }) => id))(
      '%s calculates as the whole one, or says what to load',
      (edition) => {
        for (const name of examples) {
          let result;
          try {
            result = engine.check(example(name), { edition });
          } catch (error) {
            expect(error.message, name).toContain('@baubilanz/std-enev/supplements');
            continue;
          }
          const full = whole.check(example(name), { edition });
          for (const [id, { value }] of Object.entries(result.values))
            expect(value, `${name} ${id}`).toBe(full.values[id].value);
          const judged = result.checks.filter((check) => !isOpen(check));
          expect(full.checks.map(figuresOf), name).toEqual(expect.arrayContaining(judged.map(figuresOf)));
          if (judged.length < full.checks.length) expect(result.checks.some(isOpen), name).toBe(true);
          if (judged.length === 0) expect(result.verdict, name).toBe('undetermined');
        }
      },
    );
  },
);

describe('EnEV 2009 alone', () => {
  it('proves the timber house, and leaves the other subjects open', () => {
    const result = lean.check(house());
    expect(result.verdict).toBe('pass');
    expect(result.values).toEqual(whole.check(house()).values);
    expect(result.checks.filter(isOpen).map(({ id, verdict }) => `${id} ${verdict}`)).toEqual(
      ['pipeInsulation', 'newBoiler', 'minimumResistance', 'summerProtection', 'condensation', 'renewableHeat'].map(
        (id) => `${id} undetermined`,
      ),
    );
  });

  it.each([
    ['a renovation', 'existingBuildings', (document) => (document.project.kind = 'renovation')],
    ['an extension', 'existingBuildings', (document) => (document.project.kind = 'extension')],
    ['an office', 'nonResidential', (document) => (document.zones[0].use = 'office')],
  ])('calculates nothing for %s', (_, name, edit) => {
    const result = lean.check(house(edit));
    expect(result).toMatchObject({ verdict: 'undetermined', method: 'none' });
    expect(result.values).toEqual({});
    expect(JSON.stringify(result.checks)).toContain(name);
  });

  it.each([
    [156, 'undetermined'],
    [157, 'fail'],
  ])('leaves a building of %d m³ %s, as one of up to 50 m² may go by its components', (grossVolume, verdict) => {
    const small = house((document) => {
      document.zones = [{ id: 'house', use: 'residential', grossVolume }];
      document.building.thermalBridges.surcharge = 0.15;
    });
    expect(lean.check(small).verdict).toBe(verdict);
  });

  it.each([
    ['din18599', 'din18599Dwellings'],
    ['consumption', 'existingBuildings'],
    ['heating-period', 'is not allowed'],
  ])('refuses the method %s', (method, advice) => {
    expect(() => lean.check(house(), { method })).toThrow(advice);
  });

  it.each([
    [/layers\[0\]\.material.*buildingPhysics/s, (document) => (document.constructions[0].layers[0].material = 'oak')],
    [/renewableHeat.*supplement/s, (document) => (document.standards = { enev: { renewableHeat: {} } })],
    [/ground.*detailedEnvelope/s, (document) => (document.standards = { din4108: { ground: 'iso13370' } })],
    [/din18599Dwellings/, (document) => (document.standards = { din18599: { region: 3 } })],
  ])('refuses an input that it does not read: %s', (advice, edit) => {
    expect(() => lean.check(house(edit))).toThrow(advice);
  });

  it.each([{ waterproofing: true }, { aboveWaterproofing: true }, { perimeterInsulation: 'in-soil' }])(
    'refuses a layer with %o, for which the whole edition counts other layers',
    (mark) => {
      const marked = house((document) => Object.assign(document.constructions[2].layers[2], mark));
      const lossOf = (document) => whole.check(document).values.transmissionCoefficient?.value;
      expect(lossOf(marked)).not.toBe(lossOf(house()));
      expect(() => lean.check(marked)).toThrow('buildingPhysics');
    },
  );

  it('refuses junctions, which it does not judge', () => {
    const cold = house((document) => (document.surfaces[0].junctions = [{ id: 'corner', surfaceFactor: 0.5 }]));
    expect(whole.check(cold).verdict).toBe('fail');
    expect(() => lean.check(cold)).toThrow('buildingPhysics');
  });

  it.each([
    ['detailedEnvelope', (document) => (document.standards = { din4108: { ground: 'iso13370' } })],
    ['existingBuildings', (document) => (document.project.kind = 'renovation')],
  ])('asks for %s where a hook brings in what needs it', (name, edit) => {
    const vendor = { id: 'vendor', version: '1.0.0', hooks: { prepare: [{ run: () => house(edit) }] } };
    expect(() => createEngine({ plugins: [enev2009, vendor] }).check(house())).toThrow(name);
  });

  it('refuses a single component', () => {
    expect(() =>
      lean.component({ format: 1, kind: 'wall', boundary: 'outside', layers: [{ thickness: 0.1, conductivity: 1 }] }),
    ).toThrow('buildingPhysics');
  });

  it('knows every key that the supplements add under standards', () => {
    const keysOf = (engine) =>
      ['de', 'enev', 'din4108'].map((pack) =>
        Object.keys(engine.jsonSchema().properties.standards.properties[pack].properties).toSorted(),
      );
    expect(keysOf(lean)).toEqual(keysOf(whole));
  });

  it('is whole with all supplements, which do nothing for editions that are not loaded', () => {
    const engine = createEngine({ plugins: [...enevSupplements, enev2009] });
    expect(engine.editions().at(-1).id).toBe('enev-2009');
    expect(engine.check(house()).checks).toEqual(whole.check(house()).checks);
  });
});

it('names both plugins that add one key under standards', () => {
  const rival = { id: 'rival', version: '1.0.0', addedInputs: { de: each.buildingWorks.brings[1].addedInputs.de } };
  expect(() => createEngine({ plugins: [each.buildingWorks, rival] })).toThrow(/std-de\/works.*rival/s);
});

it('lets an amendment refuse a method that a supplement gives its parent', () => {
  const local = enev2009.amend({
    id: 'local',
    version: '1.0.0',
    title: { en: 'Local', de: 'Örtlich' },
    validity: [],
    provides: [],
    refusedMethods: [{ id: 'din18599', reason: { en: 'Not in this town.', de: 'Nicht in dieser Stadt.' } }],
  });
  const engine = createEngine({ plugins: [local, ...enevSupplements] });
  expect(() => engine.check(house(), { edition: 'local', method: 'din18599' })).toThrow('Not in this town.');
  expect(engine.check(house(), { edition: 'local' }).method).toBe('din4108');
  expect(engine.check(house(), { method: 'din18599' }).method).toBe('din18599');
});

describe("a key added to a vendor's inputs", () => {
  const engineWith = (acme) =>
    createEngine({
      plugins: [
        enev2009,
        { id: 'acme', version: '1.0.0', inputs: { acme } },
        { id: 'more', version: '1.0.0', addedInputs: { acme: { note: z.optional(z.string()) } } },
      ],
    });

  it('leaves the rules of their object in force', () => {
    const engine = engineWith(z.strictObject({ count: z.number() }).check(z.refine(({ count }) => count > 5)));
    const counting = (count) => house((document) => (document.standards = { acme: { count, note: 'a' } }));
    expect(engine.check(counting(6)).verdict).toBe('pass');
    expect(() => engine.check(counting(5))).toThrow('standards.acme');
  });

  it('is refused where they are no object', () => {
    expect(() => engineWith(z.string())).toThrow(/more.*standards\.acme/s);
  });
});
