import { fixed } from '@baubilanz/kernel';
import {
  heatingService,
  hotWaterService,
  isSmallSolarPlant,
  substitutes,
  ventilationService,
} from '@baubilanz/std-din4701/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { engine, engineWith, figure, notices } from '../../std-iso/test/setup.js';
import { ratePlant } from './plant.js';

// Q_h + Q_tw is 6250 kWh/a.
const declaring = (declared, more = {}) => ratePlant({ area: 100, declared, ...more });
const FINAL = { carrier: 'gas', heating: 45, hotWater: 15, auxiliary: 2 };

describe('a declared e_P', () => {
  it('gives the primary energy, without any plant, and no final energy', () => {
    const { yearly, result } = declaring({ expenditureFactor: 1.2 }, { edit: (document) => delete document.systems });
    expect(yearly.primary).toBeCloseTo(7500, 8);
    expect(result.values.finalEnergy?.value).toBeUndefined();
    expect(notices(result)).toContain('missing-input at standards.din4701.finalEnergy');
  });

  it('sets a described plant aside, and leaves the reference building alone', () => {
    const { yearly, result } = declaring({ expenditureFactor: 1.2, finalEnergy: FINAL });
    expect(yearly).toEqual({
      primary: expect.closeTo(7500, 8),
      fuel: expect.closeTo(6000, 8),
      auxiliary: expect.closeTo(200, 8),
    });
    expect(notices(result)).toContain('set-aside at systems');
    expect(result.reference.values.primaryEnergy).toEqual(declaring(undefined).result.reference.values.primaryEnergy);
  });
});

describe('a declared factor of a generator', () => {
  const forHeating = (heating, more) => declaring({ generators: { boiler: { heating } } }, more);

  it('replaces the standard’s for that service, in the real building only', () => {
    const [own, usual] = [forHeating({ expenditureFactor: 1.1 }), declaring(undefined)];
    expect(own.heating.fuel.value).toBeCloseTo(1.1 * usual.heating.heat.value, 10);
    expect(own.heating.auxiliary.value).toBe(usual.heating.auxiliary.value);
    expect(own.hotWater.fuel.value).toBe(usual.hotWater.fuel.value);
    expect(own.result.reference.values.primaryEnergy).toEqual(usual.result.reference.values.primaryEnergy);
  });

  it('rates what the standard does not, once its electricity is declared too', () => {
    const coal = { boiler: { carrier: 'coal' }, hotWater: { generators: ['gas-heater'] } };
    expect(notices(forHeating({ expenditureFactor: 1.5 }, coal).result)).toContain(
      'missing-input at standards.din4701.generators.boiler.heating.auxiliaryEnergy',
    );
    expect(forHeating({ expenditureFactor: 1.5, auxiliaryEnergy: 0.5 }, coal).yearly.primary).toBeGreaterThan(0);
  });

  it('may be 0.9 for a boiler, and no less', () => {
    expect(forHeating({ expenditureFactor: 0.9 }).heating.generator.expenditure.value).toBe(0.9);
    expect(() => forHeating({ expenditureFactor: 0.89 })).toThrow(/Only a heat pump/);
  });
});

it.each([
  [{ generators: { boiller: { heating: { expenditureFactor: 1 } } } }, /Did you mean "boiler"/],
  [{ finalEnergy: FINAL }, /"expenditureFactor" must be given/],
])('%j is refused', (declared, cause) => {
  expect(() => declaring(declared)).toThrow(cause);
});

it('a declared e_P counts under the GEG too, and DIN V 18599 sets it aside', () => {
  const all = createEngine({ plugins: allPlugins });
  const document = block((whole) => (whole.standards = { din4701: { expenditureFactor: 1.2, finalEnergy: FINAL } }));
  const { primaryEnergy, heatingDemand, hotWaterDemand } = all.check(document, {
    edition: 'geg-2020',
    method: 'din4108',
  }).values;
  expect(primaryEnergy.value).toBeCloseTo(1.2 * (heatingDemand.value + hotWaterDemand.value), 6);
  expect(notices(all.check(document, { edition: 'geg-2020', method: 'din18599' }))).toContain(
    'set-aside at standards.din4701.expenditureFactor',
  );
});

it.each([
  [499.9, undefined, false],
  [500, undefined, true],
  [500, (area) => area <= 500, false],
  [500.1, (area) => area <= 500, true],
])('a solar plant for %s m², by the rule %s, is large: %s', (area, rule, large) => {
  const own = engineWith(fixed(referenceArea, figure(area)), ...(rule ? [fixed(isSmallSolarPlant, rule)] : []));
  const document = block(({ systems }) => {
    systems.generators.push({ id: 'collectors', kind: 'solar-thermal' });
    systems.hotWater[0].generators.push('collectors');
  });
  expect(own.evaluate(document, hotWaterService).strands[0].solar.share.definition.en.includes('large')).toBe(large);
});

// Electricity has the factor 2.6, by EnEV 2009 Anlage 1 Nr. 2.1.1.
describe('the totals of EnEV 2009', () => {
  const heatedBy = (generator) =>
    engine.check(block(({ systems }) => (systems.generators[0] = { id: 'boiler', ...generator }))).values;
  const factorOf = ({ primaryEnergy, finalEnergy, auxiliaryEnergy }) =>
    (primaryEnergy.value - 2.6 * auxiliaryEnergy.value) / (finalEnergy.value - auxiliaryEnergy.value);

  it.each([
    [{ kind: 'heat-pump', source: 'air' }, 2.6],
    [{ kind: 'district-heat' }, 1.3],
    [{ kind: 'district-heat', supplier: 'cogeneration' }, 0.7],
    [{ kind: 'district-heat', primaryEnergyFactor: 0.25 }, 0.25],
  ])('weigh %o by %s', (generator, factor) => {
    expect(factorOf(heatedBy(generator))).toBeCloseTo(factor, 10);
  });
});

describe('substitutes', () => {
  const other = engineWith(
    fixed(substitutes, {
      heatingPipes: () => ({ loss: figure(20), auxiliary: figure(2) }),
      generator: (_, { service }) =>
        service === 'heating' ? { expenditure: figure(0.41), auxiliary: figure(0), includesBackUp: true } : undefined,
      ventilation: () => ({ credit: figure(15), auxiliary: figure(3) }),
    }),
  );
  const house = (tested) =>
    block(({ building, systems }) => {
      building.airtightness.tested = tested;
      systems.generators[0] = { id: 'boiler', kind: 'heat-pump', source: 'air' };
      systems.ventilation = [{ id: 'unit', kind: 'balanced', heatRecovery: 0.6, year: 1992 }];
    });

  it('stand in for single stages, and a factor with the rod in it gets no second one', () => {
    const { heat, fuel, auxiliary, outputs, strands } = other.evaluate(house(true), heatingService);
    expect([strands[0].pipes.loss.value, strands[0].emission.value, auxiliary.value, outputs.length]).toEqual([
      20, 1.1, 2, 1,
    ]);
    expect(fuel.value).toBeCloseTo(0.41 * heat.value, 10);
  });

  it('earn no credit for ventilation without a pressure test', () => {
    expect([true, false].map((tested) => other.evaluate(house(tested), ventilationService).credit.value)).toEqual([
      15, 0,
    ]);
  });
});
