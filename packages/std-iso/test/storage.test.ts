import { standalone } from '@baubilanz/kernel';
import { heatStorage } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';
import { readYaml, refusalOf } from '../../../test/buildings.js';
import { runCases } from './run-cases.js';
import { engine, notices } from './setup.js';

const WALL = { kind: 'wall', boundary: 'outside' };
const solid = (thickness, conductivity, density, specificHeat = 1000) => ({
  thickness,
  conductivity,
  density,
  specificHeat,
});
const concrete = (thickness) => solid(thickness, 1.8, 2400);
const rated = (layers, options, placement = WALL) => heatStorage(standalone({ layers }), placement, options);
const values = (...inputs) =>
  Object.fromEntries(Object.entries(rated(...inputs)).map(([id, { value }]) => [id, value]));
const component = (layers, more) => engine.component({ format: 1, ...WALL, layers, ...more });
const OMEGA = (2 * Math.PI) / 86400;

runCases(import.meta.url, 'storage', ({ layers }) => rated(layers, {}));

describe('ISO 13786 against closed forms', () => {
  const effusivity = Math.sqrt(1.8 * 2400 * 1000);
  const depth = Math.sqrt((2 * 1.8) / (2400 * 1000 * OMEGA));

  it.each([3, 300, 1e8])('treats %d m of concrete as a semi-infinite solid', (thickness) => {
    // Y = b·√ω at 45°, in series with the surface resistance; the ground has none.
    const part = 1 / (effusivity * Math.sqrt(2 * OMEGA));
    const inner = 1 / Math.hypot(0.13 + part, part);
    const found = values([concrete(thickness)], {}, { kind: 'wall', boundary: 'ground' });
    expect(found.innerAdmittance).toBeCloseTo(inner, 9);
    expect(found.outerAdmittance).toBeCloseTo(effusivity * Math.sqrt(OMEGA), 9);
    expect(found.outerTimeLead).toBeCloseTo(3, 9);
    expect(found.innerHeatCapacity).toBeCloseTo(inner / OMEGA / 1000, 5);
    expect(found.periodicTransmittance).toBeLessThan(1e-7);
  });

  it('damps by e and delays by one radian for each penetration depth, through whole days', () => {
    const [thin, thick] = [2, 2 + 10 * depth].map((thickness) => values([concrete(thickness)]));
    expect(Math.log(thin.periodicTransmittance / thick.periodicTransmittance)).toBeCloseTo(10, 8);
    expect(thick.timeShift - thin.timeShift).toBeCloseTo((10 * 24) / (2 * Math.PI), 8);
  });

  it('gives the effusivity, diffusivity and penetration depth of the material', () => {
    const [layer] = rated([concrete(0.2)]).layers;
    expect(layer.effusivity.value).toBeCloseTo(effusivity, 8);
    expect(layer.diffusivity.value).toBeCloseTo(0.75, 12);
    expect(layer.penetrationDepth.value).toBeCloseTo(depth, 12);
  });

  it('tends to the steady state for a long period, with the capacity shared by the lever rule', () => {
    const found = values([concrete(0.18)], { period: 1e6 });
    for (const id of ['periodicTransmittance', 'innerAdmittance', 'outerAdmittance'])
      expect(found[id]).toBeCloseTo(1 / 0.27, 6);
    expect(found.decrementFactor).toBeCloseTo(1, 7);
    // 432 kJ/(m²·K) lie 0.18 m²·K/W from the inside air and 0.09 from the outside air.
    expect(found.innerHeatCapacity).toBeCloseTo(144, 4);
    expect(found.outerHeatCapacity).toBeCloseTo(288, 4);
    expect(found.amplitudeRatio).toBeCloseTo(0.13 / 0.23, 7);
  });

  it('leaves massless layers a plain resistance', () => {
    const found = values([solid(0.08, 0.04, 0), { thickness: 0.05, air: 'unventilated' }, { resistance: 0.15 }]);
    expect(found.periodicTransmittance).toBeCloseTo(0.4, 12);
    expect(found.decrementFactor).toBeCloseTo(1, 12);
    for (const id of ['timeShift', 'innerHeatCapacity', 'outerHeatCapacity']) expect(found[id]).toBeCloseTo(0, 10);
  });

  it('has the amplitude ratio 1/|cosh γ| behind an adiabatic face', () => {
    const xi = 0.2 / depth;
    const { amplitudeRatio } = values([concrete(0.2)], { innerFace: 'adiabatic' });
    expect(amplitudeRatio).toBeCloseTo(Math.sqrt(2 / (Math.cosh(2 * xi) + Math.cos(2 * xi))), 12);
  });

  it('gives the same figures for a layer cut into a hundred, and mirrored ones for a partition turned round', () => {
    const whole = values([concrete(2)]);
    const cut = values(Array.from({ length: 100 }, () => concrete(0.02)));
    for (const id of ['timeShift', 'innerAdmittance', 'outerHeatCapacity']) expect(cut[id]).toBeCloseTo(whole[id], 9);

    const layers = Array.from({ length: 12 }, (_, index) => (index % 2 ? solid(0.05, 0.03, 20) : concrete(0.05)));
    const [one, other] = [layers, layers.toReversed()].map((own) => values(own, {}, { ...WALL, boundary: 'heated' }));
    expect(one.timeShift).toBeGreaterThan(24);
    expect(one.timeShift).toBeCloseTo(other.timeShift, 9);
    expect(one.innerHeatCapacity).toBeCloseTo(other.outerHeatCapacity, 9);
  });

  it('stays finite at the ends of every range', () => {
    const ends = [1e-6, 1e8];
    for (const thickness of ends)
      for (const conductivity of ends)
        for (const density of [0, 1e-300, ...ends])
          for (const heat of ends)
            for (const period of [0.001, 1e6]) {
              const found = values([solid(thickness, conductivity, density, heat), concrete(0.1)], { period });
              expect(found.decrementFactor).toBeLessThanOrEqual(1 + 1e-9);
              expect(found.timeShift).toBeGreaterThanOrEqual(0);
            }
  });
});

describe('layers that are not uniform', () => {
  it('smears a framed layer, and marks that', () => {
    const sections = [
      { share: 0.1, conductivity: 0.13, density: 500, specificHeat: 1600 },
      { share: 0.9, conductivity: 0.04, density: 50, specificHeat: 1000 },
    ];
    const { timeShift } = rated([{ thickness: 0.2, sections }]);
    expect(timeShift.value).toBeCloseTo(values([solid(0.2, 0.049, 125)]).timeShift, 10);
    expect(timeShift.evidence).toBe('unconfirmed');
  });

  it('takes a tapered layer at its mean thickness', () => {
    const tapered = values([concrete(0.2), { ...solid(0.2, 0.04, 30), taper: 'rectangle' }]);
    expect(tapered.decrementFactor).toBeCloseTo(values([concrete(0.2), solid(0.1, 0.04, 30)]).decrementFactor, 12);
  });

  it('leaves out the cladding of a ventilated cavity', () => {
    const clad = values([concrete(0.2), { thickness: 0.04, air: 'well-ventilated' }, concrete(0.1)]);
    expect(clad.heatCapacity).toBeCloseTo(133.333, 3);
    expect(clad.outerAdmittance).toBeCloseTo(clad.innerAdmittance, 12);
  });
});

describe('storage in a component', () => {
  const bare = { thickness: 0.1, conductivity: 0.04 };

  it('gives the figures of the example', () => {
    const result = engine.component(
      readYaml(new URL('../../../examples/components/storage-wall.yaml', import.meta.url)),
    );
    // (21 + 315 + 16.48 + 18) kJ/(m²·K), warmed by 2 K; the first 0.10 m hold 21 + 153.
    expect(result.values.storedHeat.value).toBeCloseTo((2 * 370.48) / 3.6, 9);
    expect(result.values.effectiveHeatCapacity.value).toBeCloseTo(174 / 3.6, 9);
    expect(result.tables.storage.rows.map(([name]) => name)).toEqual([
      'plaster',
      'sand-lime brick',
      'mineral wool',
      'render',
    ]);
  });

  it('names the period as a default, and follows the reading of the amplitude ratio', () => {
    const result = component([concrete(0.2)], { interpretations: { 'iso.amplitudeRatio': 'adiabatic' } });
    expect(result.defaults).toContainEqual(expect.objectContaining({ path: 'storage.period', value: 24 }));
    expect(result.values.amplitudeRatio.value).toBe(values([concrete(0.2)], { innerFace: 'adiabatic' }).amplitudeRatio);
  });

  it('halves a partition', () => {
    const { effectiveHeatCapacity } = component([concrete(0.12)], { boundary: 'heated' }).values;
    expect(effectiveHeatCapacity.value).toBeCloseTo(40, 9);
  });

  it('is quiet about missing densities, unless it is asked for', () => {
    const quiet = component([concrete(0.2), bare]);
    expect(quiet.values.timeShift).toBeUndefined();
    expect(quiet.values.effectiveHeatCapacity.value).toBeCloseTo(66.667, 3);
    expect(notices(quiet).join()).not.toMatch(/density|specificHeat/);
    expect(notices(component([concrete(0.2), bare], { storage: {} }))).toEqual(
      expect.arrayContaining(['missing-input at layers[1].density', 'missing-input at layers[1].specificHeat']),
    );
  });

  it('refuses a period of zero', () => {
    expect(refusalOf(() => component([concrete(0.2)], { storage: { period: 0 } }))[0].path).toBe('storage.period');
    expect(() => rated([concrete(0.2)], { period: 0 })).toThrow(RangeError);
  });
});
