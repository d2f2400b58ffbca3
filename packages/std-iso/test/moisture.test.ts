import { standalone } from '@baubilanz/kernel';
import {
  dewPoint,
  monthlyMoisture,
  periodMoisture,
  profileFigures,
  saturationPressure,
  statedAirs,
  vapourBuildup,
} from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../../test/buildings.js';
import { climate, closeTo, columnOf, component } from './moisture-setup.js';
import { runCases } from './run-cases.js';
import { notices } from './setup.js';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

runCases(import.meta.url, 'moisture', ({ layers, ...more }) => {
  const { values, tables } = component(layers, more);
  if (!more.months) return { vapourResistance: values.sd.value / 2e-10 / 3.6e6 };
  const months = columnOf(tables.monthlyWater, 'month').map((name) => MONTHS.indexOf(name) + 1);
  const stored = columnOf(tables.monthlyWater, 'stored');
  return {
    inside: columnOf(tables.monthlySurface, 'inside'),
    humidity: columnOf(tables.monthlySurface, 'humidity'),
    firstMonth: months[0],
    peakMonth: months[stored.indexOf(Math.max(...stored))],
  };
});

// R_T = 0.13 + 3.8 + 0.03 + 0.04 = 4. At 20 and 0 °C the interface has 0.35 °C and 626.23 Pa.
const wall = [
  { sd: 1 },
  { thickness: 0.19, conductivity: 0.05, sd: 0.2 },
  { thickness: 0.03, conductivity: 1, vapourResistanceFactor: 100 },
];
const WINTER = climate(20, 50, 0, 80);
// 2·10⁻¹⁰·((1168.48 − 626.23)/1.2 − (626.23 − 488.4)/3)·3600, in kg/(m²·h)
const HOURLY = 2.9227e-4;
const all = (value) => Array(12).fill(value);
const year = (temperature, humidity) => ({ temperature: all(temperature), humidity: all(humidity) });

describe('moist air', () => {
  it('saturates within 0.25 % of the steam tables, over water and over ice', () => {
    for (const [temperature, pressure] of [
      [20, 2339],
      [0, 611.2],
      [-10, 259.9],
      [30, 4247],
    ])
      expect(Math.abs(saturationPressure(temperature) / pressure - 1)).toBeLessThan(0.0025);
  });

  it.each([-50, -0.01, 0, 0.01, 100])('has its dew point at %d °C when saturated there', (temperature) => {
    expect(dewPoint(saturationPressure(temperature))).toBeCloseTo(temperature, 9);
  });
});

describe('the profile', () => {
  it('follows the stated conditions, with the surface resistances of the U-value', () => {
    const { tables, values } = component(wall, { conditions: { ...WINTER, hours: 1000 } });
    expect(columnOf(tables.profile, 'position')).toEqual(closeTo(['', 0, 0, 0.19, 0.22, ''], 9));
    expect(columnOf(tables.profile, 'temperature')).toEqual(closeTo([20, 19.35, 19.35, 0.35, 0.2, 0], 9));
    expect(columnOf(tables.profile, 'vapour')).toEqual(closeTo([1168.5, 1168.5, 716.6, 626.2, 488.4, 488.4], 1));
    expect(columnOf(tables.profile, 'condensate')).toEqual(closeTo(['', 0, 0, 1000 * HOURLY, 0, ''], 4));
    expect(values.dewPoint.value).toBeCloseTo(9.27, 2);
    expect(values.surfaceHumidity.value).toBeCloseTo(52.06, 2);
    expect(tables.curves.rows.filter((row) => row[4] === 1).map(([position]) => position)).toEqual([0.19]);
  });

  it('gives condensate per day where the conditions have no duration', () => {
    const { wetPlaces } = component(wall, { conditions: WINTER }).tables;
    expect(wetPlaces.columns.at(-1).unit).toBe('g/(m²·d)');
    expect(columnOf(wetPlaces, 'condensate')).toEqual(closeTo([24000 * HOURLY], 2));
  });

  it('holds temperatures alone, and is quiet, without vapour data', () => {
    const { tables, diagnostics } = component([{ thickness: 0.383, conductivity: 0.1 }], { conditions: WINTER });
    expect(tables.profile.rows[1].slice(1)).toEqual(closeTo([0, '', 19.35, '', '', '', ''], 9));
    expect(tables.curves.rows.at(-1)).toEqual(closeTo([0.383, 0.2, '', '', ''], 9));
    expect(diagnostics).toEqual([]);
  });

  it('names the one layer that lacks vapour data', () => {
    const result = component([...wall, { thickness: 0.01, conductivity: 1 }], { conditions: WINTER });
    expect(notices(result)).toContain('missing-input at layers[3].vapourResistanceFactor');
  });

  it('goes through the bays, takes 0.01 m for still air, and ends at a ventilated layer', () => {
    const sections = [
      { share: 0.1, conductivity: 0.13, vapourResistanceFactor: 50 },
      { share: 0.9, conductivity: 0.04, vapourResistanceFactor: 1 },
    ];
    const layers = [
      { thickness: 0.05, air: 'unventilated' },
      { thickness: 0.2, sections },
      { thickness: 0.04, air: 'well-ventilated' },
      { sd: 100 },
    ];
    const { values } = component(layers, { conditions: WINTER });
    expect(values.sd.value).toBeCloseTo(0.21, 9);
    expect(values.surfaceTemperature.value).toBeCloseTo(20 - (20 * 0.13) / (0.13 + 0.18 + 5 + 0.13), 9);
  });

  it('warns of water on the inner surface, from 96.1 % on', () => {
    const warned = (humidity) => notices(component(wall, { conditions: climate(20, humidity, 0, 80) }));
    expect(warned(96)).not.toContain('surface-condensation at conditions');
    expect(warned(96.1)).toContain('surface-condensation at conditions');
  });

  it('takes the least μ on the warm side and the greatest on the cold, whichever side that is', () => {
    const materials = [
      { id: 'board', conductivity: 1, vapourResistanceFactor: 10, greatestVapourResistanceFactor: 100 },
    ];
    const layers = [{ material: 'board', thickness: 0.01 }, wall[1], { material: 'board', thickness: 0.02 }];
    const sds = (conditions) =>
      columnOf(component(layers, { materials, conditions }).tables.profile, 'sd').slice(2, -1);
    expect(sds(WINTER)).toEqual(closeTo([0.1, 0.3, 2.3], 9));
    expect(sds(climate(0, 80, 20, 50))).toEqual(closeTo([1, 1.2, 1.4], 9));
  });

  it('refuses a humidity that is given as a fraction', () => {
    const faults = refusalOf(() => component(wall, { conditions: climate(20, 0.5, 0, 80) }));
    expect(faults.map(({ path }) => path)).toEqual(['conditions.inside.humidity']);
  });
});

describe('free periods', () => {
  const periods = [
    { ...WINTER, hours: 1000 },
    { ...WINTER, hours: 0 },
    climate(20, 50, 20, 50, { hours: 100 }),
    climate(20, 50, 30, 30, { hours: 1000 }),
  ];

  it('hand their water on, and count no heat that flows inwards', () => {
    const { values, tables } = component(wall, { periods, area: 10 });
    // Drying: 2·10⁻¹⁰·1168.48·(1/1.2 + 1/3)·360,000 s = 0.09815 kg/m²
    expect(columnOf(tables.periods, 'stored')).toEqual(closeTo([292.3, 292.3, 194.1, 0], 1));
    expect(columnOf(tables.periods, 'heatLoss')).toEqual(closeTo([0.25 * 10 * 20, 0, 0, 0], 9));
    expect(values).toMatchObject({
      periodHeatLoss: { value: expect.closeTo(50, 9) },
      periodPeakWater: { value: expect.closeTo(1000 * HOURLY, 4) },
      periodEndWater: { value: 0 },
    });
  });

  it('give the heat loss of one square metre, and no warning, without an area or vapour data', () => {
    const { values, diagnostics } = component([{ thickness: 0.383, conductivity: 0.1 }], { periods });
    expect(values.periodHeatLoss.value).toBeCloseTo(5, 9);
    expect(values).not.toHaveProperty('periodPeakWater');
    expect(diagnostics).toEqual([]);
  });
});

describe('the monthly balance', () => {
  const steady = { outside: year(0, 80), inside: year(20, 50) };

  it('warns of water that never dries', () => {
    const result = component(wall, { months: steady });
    expect(result.values.yearEndWater.value).toBeCloseTo(8760 * HOURLY, 3);
    expect(notices(result)).toContain('stays-wet at months');
  });

  it('lets the sky cool the outside without drying its air', () => {
    const stated = (100 * 488.4) / saturationPressure(-2);
    const water = (months) => component(wall, { months }).values.yearEndWater.value;
    expect(water({ ...steady, skyCooling: 2 })).toBeCloseTo(water({ ...steady, outside: year(-2, stated) }), 9);
  });

  it.each([
    [-5, 810],
    [10, 455],
    [25, 100],
  ])('adds to the outside vapour at %d °C the %d Pa of class 3', (outside, excess) => {
    const { tables } = component(wall, {
      roomTemperature: 22,
      months: { outside: year(outside, 50), humidityClass: 3 },
    });
    const pressure = (columnOf(tables.monthlySurface, 'humidity')[0] / 100) * saturationPressure(22);
    expect(pressure).toBeCloseTo(saturationPressure(outside) / 2 + excess, 6);
  });

  it('needs the 12.6 °C and the factor 0.70 of DIN 4108-2 in its climate, and warns below them', () => {
    const months = { ...steady, outside: year(-5, 80) };
    const thin = (resistance) => component([{ resistance, sd: 1 }], { months });
    expect(columnOf(thin(1).tables.monthlySurface, 'leastTemperature')[0]).toBeCloseTo(12.6, 1);
    expect(thin(1).values.criticalMouldFactor.value).toBeCloseTo(0.705, 3);
    // 1 − 0.25/(0.29 + R) = 0.705 at R = 0.557
    expect(notices(thin(0.55))).toContain('surface-too-humid at months');
    expect(notices(thin(0.565))).not.toContain('surface-too-humid at months');
  });

  it.each([{}, { occupancy: 'normal', humidityClass: 2 }])('refuses the inside climate %o', (inside) => {
    const faults = refusalOf(() => component(wall, { months: { outside: year(0, 80), ...inside } }));
    expect(faults.map(({ code, path }) => `${code} at ${path}`)).toEqual(['one-inside-climate at months']);
  });
});

it('each analysis runs without an engine', () => {
  const buildup = vapourBuildup(standalone({ layers: wall }), { kind: 'wall', boundary: 'outside' });
  const months = standalone({ outside: year(0, 80), inside: year(20, 50) });
  expect(profileFigures(buildup, statedAirs(standalone(WINTER))).values.surfaceTemperature.value).toBeCloseTo(19.35, 9);
  expect(monthlyMoisture(buildup, months).values.yearEndWater.value).toBeCloseTo(8760 * HOURLY, 3);
  expect(periodMoisture(buildup, standalone([{ ...WINTER, hours: 1000 }])).values.periodHeatLoss.value).toBeCloseTo(
    5,
    9,
  );
});
