import { standalone } from '@baubilanz/kernel';
import { fireCurves, transientConduction } from '@baubilanz/std-iso/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { block, readYaml, refusalOf } from '../../../test/buildings.js';
import { engine, engineWith, notices } from './setup.js';
import { ADIABATIC, column, file, heldAt, stone } from './transient-runs.js';

const slab = () => readYaml(new URL('../../../examples/components/fire-slab.yaml', import.meta.url));
const AIR = { thickness: 0.04, air: 'unventilated' };
const CAVITY = { ...AIR, cavity: { emissivities: [0.9, 0.9] } };
const FIRE = { air: { fire: 'iso' } };
const tabled = (byTemperature) => stone(0.1, { byTemperature });
const ELASTIC = tabled({ modulus: [[20, 30_000]], expansion: [[20, 1e-5]] });

describe('a component with a transient block', () => {
  const result = engine.component(slab());

  it('gives what the library gives alone', () => {
    const { values } = transientConduction(standalone(slab()));
    expect(Object.keys(values)).toHaveLength(9);
    for (const [id, { value }] of Object.entries(values)) expect(result.values[id].value, id).toBe(value);
  });

  it('has short tables to read, and long ones for charts', () => {
    const { transientHistory, transientProfile, transientHistoryDetail, transientProfileDetail } = result.tables;
    expect(column(transientHistory, 'time')).toEqual([0, 15, 30, 45, 60, 75, 90]);
    expect(column(transientProfile, 'depth')).toEqual([0, 0.01, 0.02, 0.045, 0.07, 0.1, 0.15, 0.19]);
    expect([transientHistory.detail, transientHistoryDetail.detail, transientProfileDetail.detail]).toEqual([
      undefined,
      true,
      true,
    ]);
    const depths = column(transientProfileDetail, 'depth');
    expect(depths).toEqual([...new Set(depths)].sort((a, b) => a - b));
  });

  it('reads its tables at 20 °C for the U-value', () => {
    expect(result.values.u.value).toBeCloseTo(1 / (0.1 + 0.01 / 0.169 + 0.18 / 1.951408 + 0.1), 9);
  });

  it('names its inputs and defaults in a short explanation', () => {
    const { steps } = engine.explain(slab(), 'highestOuterSurface');
    expect(steps.map(({ path }) => path)).toEqual(
      expect.arrayContaining([
        'layers[0].byTemperature.conductivity',
        'layers[0].waterContent',
        'layers[1].concrete.conductivity',
        'transient.inside.air.fire',
        'transient.inside.emissivity',
        'transient.outside.coefficient',
        'transient.duration',
      ]),
    );
    expect(JSON.stringify(steps[1].value)).toMatch(/^\{"nodes":\d+,"steps":\d+\}$/);
  });

  it('takes ordinary properties from a material of the file', () => {
    const document = {
      ...file([{ thickness: 0.1, material: 'own' }]),
      materials: [{ id: 'own', conductivity: 2, density: 2000, specificHeat: 1000 }],
    };
    expect(engine.component(document).values.storedHeat.value).toBe(
      engine.component(file([stone(0.1)])).values.storedHeat.value,
    );
  });

  it('lets a vendor replace a fire curve', () => {
    const { tables } = engineWith(fireCurves.amend({ iso: { points: [[60, 500]] } })).component(
      file([stone(0.1)], { inside: FIRE }),
    );
    expect(column(tables.transientHistory, 'insideAir').at(-1)).toBe(500);
  });

  it('lists the reading of the RWS curve only where it is used', () => {
    const read = ({ interpretations }) => interpretations.some(({ id }) => id === 'rwsPeak');
    expect([read(result), read(engine.component(file([stone(0.1)], { inside: { air: { fire: 'rws' } } })))]).toEqual([
      false,
      true,
    ]);
  });

  it('names a missing property, and gives no figure', () => {
    const lacking = engine.component(file([{ thickness: 0.1, conductivity: 1, specificHeat: 900 }]));
    expect(notices(lacking)).toContain('missing-input at layers[0].density');
    expect(lacking.values.storedHeat).toBeUndefined();
  });

  it.each([
    [100, []],
    [101, ['beyond-properties at layers[0]']],
  ])('at %s °C, of properties for room temperature, warns %j', (held, expected) => {
    const all = notices(engine.component(file([stone(0.5)], { inside: heldAt(held) })));
    expect(all.filter((notice) => notice.startsWith('beyond'))).toEqual(expected);
  });

  it.each([
    ['beyond-properties at transient.inside', [stone(0.1)], { inside: { air: { constant: 300 } } }],
    ['beyond-properties at layers[0]', [stone(0.1, { concrete: { conductivity: 'lower' } })], { inside: heldAt(1201) }],
    ['not-covered at layers[1]', [stone(0.1), { ...AIR, air: 'well-ventilated' }, stone(0.1)], {}],
    ['input-ignored at transient.depths[1]', [stone(0.1), CAVITY, stone(0.1)], { depths: [0.1, 0.12] }],
    ['input-ignored at layers[0].heated', [stone(0.1, { heated: true })], {}],
  ])('reports %s', (expected, layers, transient) => {
    expect(notices(engine.component(file(layers, transient)))).toContain(expected);
  });

  it('without the block adds no figure, and reports what only a run reads', () => {
    const plain = engine.component({ ...file([stone(0.1, { wet: true })]), transient: undefined });
    expect(Object.keys(plain.tables).filter((id) => id.startsWith('transient'))).toEqual([]);
    expect(notices(plain)).toContain('input-ignored at layers[0].wet');
  });
});

it('a building sets aside the keys that only a run reads', () => {
  const asideWith = (more) =>
    notices(
      engine.check(
        block((document) => {
          document.constructions = [{ id: 'wall', layers: [stone(0.2, more)] }];
          delete document.surfaces[0].u;
          document.surfaces[0].construction = 'wall';
        }),
      ),
    ).filter((notice) => notice.startsWith('set-aside at constructions'));
  expect(asideWith({})).toEqual([]);
  expect(asideWith({ concrete: { conductivity: 'upper' }, waterContent: 0.02 })).toEqual([
    'set-aside at constructions[0].layers[0].concrete',
    'set-aside at constructions[0].layers[0].waterContent',
  ]);
});

describe('bad input', () => {
  const one = [stone(0.1)];
  // prettier-ignore
  it.each([
    ['not-rising at layers[0].byTemperature.conductivity[1][0]', [tabled({ conductivity: [[200, 1], [100, 2]] })], {}],
    ['not-rising at layers[0].byTemperature.specificHeat[1][0]', [tabled({ specificHeat: [[100, 900], [100, 2000]] })], {}],
    ['invalid-value at layers[0].byTemperature.conductivity[0][1]', [{ ...tabled({ conductivity: [[20, 0]] }), conductivity: undefined }], {}],
    ['invalid-value at layers[0].byTemperature.expansion[0][1]', [tabled({ expansion: [[20, 1.2]] })], {}],
    ['invalid-value at layers[0].waterContent', [stone(0.1, { concrete: { conductivity: 'upper' }, waterContent: 0.031 })], {}],
    ['misplaced-cavity at layers[0]', [CAVITY, stone(0.1)], {}],
    ['misplaced-cavity at layers[1]', [stone(0.1), CAVITY], {}],
    ['misplaced-cavity at layers[2]', [stone(0.1), CAVITY, AIR, stone(0.1)], {}],
    ['key-does-not-apply at layers[0].cavity', [stone(0.1, { cavity: CAVITY.cavity })], {}],
    ['key-does-not-apply at layers[1].wet', [stone(0.1), { resistance: 1, wet: true }], {}],
    ['not-covered at layers[1].taper', [stone(0.1), stone(0.1, { taper: 'rectangle' })], {}],
    ['incomplete at layers', [{ resistance: 1 }], {}],
    ['stresses-with-cavity at transient.stresses', [ELASTIC, CAVITY, ELASTIC], { stresses: {} }],
    ['incomplete at transient.stresses', one, { stresses: {} }],
    ['invalid-value at layers[0].byTemperature.modulus', [tabled({ modulus: [[20, 0]] })], { stresses: {} }],
    ['invalid-value at transient.stresses.reference', [ELASTIC], { stresses: { reference: 0.11 } }],
    ['invalid-value at transient.depths[1]', one, { depths: [0.1, 0.11] }],
    ['invalid-value at transient.times[1]', one, { times: [60, 61] }],
    ['not-rising at transient.times[1]', one, { times: [20, 10] }],
    ['too-many-results at transient.every', one, { every: 0.29 }],
    ['conflicting-keys at transient.startTemperature', one, { steadyStart: true, startTemperature: 5 }],
    ['incomplete at transient.inside', one, { inside: {} }],
    ['incomplete at transient.inside', one, { inside: { air: { constant: 20 }, emissivity: 0.9 } }],
    ['incomplete at transient.inside.air', one, { inside: { air: { base: 20 } } }],
    ['conflicting-keys at transient.inside.radiation', one, { inside: { ...heldAt(20), radiation: { constant: 1 } } }],
    ['conflicting-keys at transient.inside.air.fire', one, { inside: { air: { constant: 20, fire: 'iso' } } }],
    ['key-does-not-apply at transient.inside.air.cooling', one, { inside: { air: { fire: 'iso', cooling: true } } }],
    ['key-does-not-apply at transient.inside.coefficient', one, { inside: { ...heldAt(20), coefficient: 8 } }],
    ['not-rising at transient.inside.air.points[1][0]', one, { inside: { air: { points: [[5, 20], [0, 30]] } } }],
    ['conflicting-keys at layers[0].wet', [stone(0.1, { wet: true })], { inside: heldAt(150) }],
    ['no-steady-state at transient.steadyStart', one, { steadyStart: true, inside: ADIABATIC }],
    ['temperature-out-of-range at transient', one, { inside: { radiation: { constant: 1e6 } } }],
    ['run-too-long at transient.duration', one, { duration: 1e8, inside: { air: { sines: [{ amplitude: 5, period: 1 }] } } }],
    ['run-too-long at transient.duration', one, { refine: { grid: 64, step: 64 } }],
  ])('is refused as %s', (expected, layers, transient) => {
    const diagnostics = refusalOf(() => engine.component(file(layers, transient)));
    expect(notices({ diagnostics }).filter((notice) => notice === expected)).toEqual([expected]);
  });

  it('is refused by the library too, where no schema has seen it', () => {
    const outcome = transientConduction(standalone(file([stone(-0.1)])));
    expect(outcome).toMatchObject({ values: {}, notices: [{ severity: 'error', code: 'invalid-value' }] });
  });
});

it('any layers under any fire settle, keep their energy and stay between the temperatures of their loads', () => {
  const scale = (least, most) =>
    fc.integer({ min: 0, max: 1000 }).map((step) => least * (most / least) ** (step / 1000));
  const curve = (least, most) =>
    fc
      .uniqueArray(fc.integer({ min: 0, max: 1400 }), { minLength: 1, maxLength: 5 })
      .chain((temperatures) =>
        fc.tuple(...temperatures.sort((a, b) => a - b).map((θ) => fc.tuple(fc.constant(θ), scale(least, most)))),
      );
  const layer = fc.record({
    thickness: scale(1e-4, 0.5),
    density: scale(10, 8000),
    waterContent: fc.constantFrom(0, 0.02, 0.5),
    byTemperature: fc.record({ conductivity: curve(0.02, 200), specificHeat: curve(200, 50_000) }),
  });
  const fire = fc.record({ fire: fc.constantFrom('iso', 'hcm', 'rws', 'rabt-road'), duration: scale(1, 300) });
  fc.assert(
    fc.property(
      layer,
      fc.constantFrom([], [CAVITY]),
      layer,
      fire,
      fc.boolean(),
      (first, between, second, load, held) => {
        const document = file([first, ...between, second], {
          duration: 120,
          inside: held ? { surface: load } : { air: load },
          outside: { air: { constant: 20 } },
        });
        const { values, tables, notices: all } = transientConduction(standalone(document));
        expect(all.filter(({ severity }) => severity === 'error').map((notice) => notice.text('en'))).toEqual([]);
        expect(values.heatFromInside.value + values.heatFromOutside.value).toBeCloseTo(values.storedHeat.value, 4);
        const field = tables.transientProfileDetail.value.rows.flatMap((row) => row.slice(2));
        expect(Math.min(...field)).toBeGreaterThan(14);
        expect(Math.max(...field)).toBeLessThan(1351);
      },
    ),
    { numRuns: 20, seed: 1, endOnFailure: true },
  );
}, 60_000);
