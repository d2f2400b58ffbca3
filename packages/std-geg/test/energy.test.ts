import {
  constant,
  createEngine,
  provide,
  type GeneratorData,
  type Monthly,
  type Quantity,
  type Result,
} from '@baubilanz/kernel';
import { photovoltaicYield } from '@baubilanz/std-din18599/internal';
import { energyUse } from '@baubilanz/std-iso/internal';
import { describe, expect, test } from 'vitest';
import { gmodg2030 } from '../src/index.js';
import { house, valueOf, type Edit } from './house.js';

const months = (value: (month: number) => number): Quantity<Monthly> =>
  constant(
    { symbol: '', unit: 'kWh/a', en: '', de: '', clause: '', evidence: 'text' },
    Array.from({ length: 12 }, (_, month) => value(month)),
  );

// Round figures in place of the method: 12,000 kWh of fuel, 1,200 of auxiliary energy, and sun for half the year.
const roundFigures = [
  provide(energyUse, {}, (_, { building }) => {
    const generator = building.heating[0]!.generators[0]!;
    const heat = months(() => 600);
    const carrier = constant({ ...heat.definition! }, generator.data.carrier!);
    const electricity = generator.data.kind === 'chp' ? months(() => 300) : undefined;
    return {
      deliveries: [{ service: 'heating' as const, generator, heat, carrier, energy: months(() => 1000), electricity }],
      heat,
      auxiliary: months(() => 100),
      recovered: months(() => 0),
    };
  }),
  provide(photovoltaicYield, {}, (_, { building }) =>
    months((month) => building.photovoltaics.length * (month < 6 ? 40 : 400)),
  ),
];
const engine = createEngine({
  plugins: [gmodg2030, { id: 'round', version: '1.0.0', overrides: [{ provides: roundFigures }] }],
});

const heatedBy =
  (generator: Partial<GeneratorData>): Edit =>
  ({ systems }) =>
    (systems!.generators = [{ id: 'heater', kind: 'boiler', location: 'inside', ...generator }]);
const withArray =
  (peakPower: number, battery?: number): Edit =>
  ({ systems }) =>
    (systems!.photovoltaics = [{ id: 'pv', peakPower, battery, azimuth: 'S', tilt: 30 }]);
const prove = (date: string, ...edits: Edit[]): Result => engine.check(house(date, ...edits));
const beforeCredit = (result: Result): [number, number] => [
  valueOf(result, 'primaryEnergy') + valueOf(result, 'primaryEnergyCredit'),
  valueOf(result, 'finalEnergy') + valueOf(result, 'electricityCredit'),
];

// § 22 (1) Nr. 2 and Anlage 4; from 2027 Anlage 4 itself gives 0.7.
test.each([
  [2021, 'new', 0.7],
  [2021, 'existing', 1.1],
  [2024, 'renovation', 1.1],
  [2026, 'existing', 1.1],
  [2027, 'existing', 0.7],
] as const)('biomethane in a condensing boiler, %d, %s building: %d', (year, kind, factor) => {
  const result = prove(`${year}-09-01`, heatedBy({ technology: 'condensing', carrier: 'biogas' }), (document) => {
    document.standards = { de: { biofuelOrigin: 'mass-balanced' } };
    document.project!.kind = kind;
  });
  expect(valueOf(result, 'primaryEnergy')).toBeCloseTo(12000 * factor + 1200 * (year < 2027 ? 1.8 : 1.5), 6);
});

describe('factors', () => {
  const network = { kind: 'district-heat', carrier: 'district-heat' } as const;
  const condensing = { technology: 'condensing' } as const;
  const balanced = { biofuelOrigin: 'mass-balanced' };
  test.each<[number, Partial<GeneratorData>, object, number, number]>([
    [2024, { ...condensing, carrier: 'gas' }, {}, 1.1, 240],
    [2024, { carrier: 'pellets' }, {}, 0.2, 20],
    [2027, { carrier: 'pellets' }, {}, 0.7, 20],
    [2024, { ...condensing, carrier: 'biogas' }, {}, 1.1, 140],
    [2024, { ...condensing, carrier: 'biogas' }, balanced, 0.7, 140],
    [2024, { technology: 'low-temperature', carrier: 'biogas' }, balanced, 1.1, 140],
    [2024, { ...condensing, carrier: 'bio-oil' }, { biofuelOrigin: 'on-site' }, 0.3, 105],
    [2024, { ...condensing, carrier: 'gas', renewableShare: 0.5 }, balanced, 0.9, 190],
    [2024, { ...condensing, carrier: 'gas', renewableShare: 0.5 }, {}, 1.1, 240],
    [2027, { ...condensing, carrier: 'oil', renewableShare: 0.5 }, balanced, 0.9, 195],
    [2026, { carrier: 'pellets' }, {}, 0.2, 20],
    [2027, { ...condensing, carrier: 'biogas' }, {}, 0.7, 80],
    [2027, { ...condensing, carrier: 'biogas' }, { biofuelOrigin: 'on-site' }, 0.3, 70],
    [2021, { ...condensing, carrier: 'biogas' }, { biofuelOrigin: 'on-site' }, 0.3, 75],
    [2024, network, {}, 1.3, 400],
    [2024, { ...network, primaryEnergyFactor: 0.29 }, {}, 0.3, 400],
    [2024, { ...network, primaryEnergyFactor: 0.31 }, {}, 0.31, 400],
    [2024, { ...network, primaryEnergyFactor: 0.25, renewableShare: 0.6 }, {}, 0.25, 400],
    [2027, network, {}, 0.7, 400],
    [2024, { ...network, supplier: 'cogeneration' }, { networkFuel: 'gas-or-oil' }, 0.7, 180],
    [2024, { ...network, primaryEnergyFactor: 0.1, emissionFactor: 50 }, {}, 0.3, 50],
    [2024, { ...network, primaryEnergyFactor: 0.1, renewableShare: 0.6 }, {}, 0.24, 400],
    [2027, { ...network, renewableShare: 0.6 }, {}, 0.58, 400],
    [2027, { ...network, primaryEnergyFactor: 0.4 }, {}, 0.4, 400],
  ])('%d, %j, %j: %d and %d g/kWh', (year, generator, de, primary, emission) => {
    const result = prove(`${year}-06-01`, heatedBy(generator), (document) => (document.standards = { de }));
    const [gridPrimary, gridEmission] = year < 2027 ? [1.8, 560] : [1.5, 100];
    expect(valueOf(result, 'primaryEnergy')).toBeCloseTo(12000 * primary + 1200 * gridPrimary, 6);
    expect(valueOf(result, 'emissions')).toBeCloseTo(12 * emission + 1.2 * gridEmission, 6);
  });

  test.each([
    [true, 0.5],
    [false, 1.1],
  ])('biomethane in a unit of high efficiency (%s) counts %d', (highEfficiency, factor) => {
    const de: Edit = (document) => (document.standards = { de: { ...balanced, plant: { highEfficiency } } });
    const { steps } = engine.explain(
      house('2024-06-01', heatedBy({ kind: 'chp', carrier: 'biogas' }), de),
      'primaryEnergy',
    );
    const factors = steps.filter(({ symbol }) => symbol === 'f_P').map(({ value }) => value);
    expect(factors.filter((value) => value === 0.5 || value === 1.1)).toEqual([factor]);
  });

  test('cogenerated heat bears the fuel less the displaced electricity, and from 2027 its share of the exergy', () => {
    const unit = heatedBy({ kind: 'chp', carrier: 'gas' });
    expect(valueOf(prove('2024-06-01', unit), 'primaryEnergy')).toBeCloseTo(13200 - 2.8 * 3600 + 2160, 6);
    // 7,200 kWh of heat at 70 °C hold 1,269.4 of exergy.
    expect(valueOf(prove('2027-06-01', unit), 'primaryEnergy')).toBeCloseTo((13200 * 1269.41) / 4869.41 + 1800, 1);
  });
});

describe('own electricity', () => {
  // The reference building has 13,200 + 2,160 = 15,360 kWh here. The demand counts from 0.03·200/2 = 3 kW.
  test.each([
    [2.99, undefined, 448.5],
    [3, undefined, 450 + 840],
    [4, 3.9, 600 + 840],
    [4, 4, 800 + 1200],
    [40, undefined, 0.3 * 15360],
    [40, 40, 0.45 * 15360],
  ])('in 2020, %d kW with a battery of %s earn %d kWh', (power, battery, credit) => {
    const result = prove('2021-06-01', withArray(power, battery));
    expect(valueOf(result, 'primaryEnergy')).toBeCloseTo(15360 - credit, 6);
    expect(valueOf(result, 'finalEnergy')).toBeCloseTo(13200, 6);
    expect(valueOf(result, 'emissions')).toBeCloseTo(3552 * (1 - credit / 1.8 / 13200), 6);
  });

  test('in 2020, direct electric heating goes month by month', () => {
    const result = prove('2021-06-01', withArray(3), heatedBy({ kind: 'electric', carrier: 'electricity' }));
    expect(valueOf(result, 'electricityCredit')).toBeCloseTo(6 * 40 + 6 * 400, 6);
  });

  test('§ 23 asks for the standard power wherever it goes by months, until 2026', () => {
    const warns = (date: string, ...edits: Edit[]): boolean =>
      prove(date, withArray(3), ...edits).diagnostics.some(({ code }) => code === 'stated-peak-power');
    const dates = ['2021-06-01', '2023-01-01', '2026-12-31', '2027-01-01'];
    expect(dates.map((date) => warns(date))).toEqual([false, true, true, false]);
    expect(warns('2021-06-01', heatedBy({ kind: 'electric', carrier: 'electricity' }))).toBe(true);
    expect(prove('2023-01-01', withArray(3)).values.electricityCredit?.evidence).toBe('unconfirmed');
  });

  test('from 2023 no month earns more than its demand', () => {
    const result = prove('2023-06-01', withArray(3, 10));
    expect(valueOf(result, 'electricityCredit')).toBeCloseTo(840, 6);
    expect(valueOf(result, 'finalEnergyElectricity')).toBeCloseTo(360, 6);
    expect(valueOf(result, 'emissions')).toBeCloseTo(2880 + 0.56 * 360, 6);
    expect(beforeCredit(result).map(Math.round)).toEqual([15360, 13200]);
  });
});
