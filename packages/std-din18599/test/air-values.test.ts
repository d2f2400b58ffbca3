import { constant, standalone } from '@baubilanz/kernel';
import { describe, expect, it } from 'vitest';
import { airCharacteristic, modelled } from '../src/non-residential/air-handling/characteristic.js';
import {
  airProcesses,
  airVariants,
  annualAirDemand,
  outdoorStates,
} from '../src/non-residential/air-handling/index.js';
import { treat } from '../src/non-residential/air-handling/process.js';
import { runPublished, sum } from './published.js';

const { rows } = airVariants.table;
const PROCESS = airProcesses.table.rows.usual.value;
const figure = (value) => constant({ symbol: '', unit: '', en: '', de: '', clause: '', evidence: 'text' }, value);
const years = ({ heat, cold, steam }) => ({ heat: sum(heat), cold: sum(cold), steam: sum(steam) });
const PLAIN = rows[1].value.setting;
const STEAM = rows[21].value.setting;

function valuesOf(setting, supply = 18, variants = airVariants) {
  const tables = { outdoorStates: outdoorStates.table, airProcesses: airProcesses.table, airVariants: variants.table };
  return airCharacteristic.run(tables)(figure(setting), figure(supply)).value;
}

runPublished('air-handling', ({ variant, supply, ...operation }) =>
  supply
    ? years(modelled(outdoorStates.table.rows.Potsdam.value, PROCESS, rows[variant].value.setting, supply))
    : annualAirDemand(rows[variant], standalone(operation)),
);

describe('the annual method', () => {
  const USUAL = { flow: 1000, heatingSupply: 18, coolingSupply: 18, hoursADay: 12, daysAYear: 365 };
  it.each([
    ['heatingSupply', 14, 13.9],
    ['heatingSupply', 22, 22.1],
    ['hoursADay', 8, 7.9],
    ['hoursADay', 24, NaN],
  ])('takes %s at %d but not %d', (key, inside, outside) => {
    const heat = (value) => annualAirDemand(rows[1], standalone({ ...USUAL, [key]: value })).heat.value;
    expect(heat(inside)).toBeGreaterThan(0);
    expect(heat(outside)).toBeUndefined();
  });
});

describe('one state of the air, against hand calculations at 0.33 Wh/m³ for each kJ/kg', () => {
  it('heats dry air from the recovery to the fan', () => {
    // 0.6·23 = 13.8 °C, and 16.6 °C before the fan.
    expect(treat({ ...PLAIN, recovery: 0.6 }, PROCESS, 18, 0, 0).heat).toBeCloseTo(0.33 * 1.006 * 2.8, 9);
  });
  it('keeps the exhaust air from freezing', () => {
    // At −12 °C, 80 % would cool it by 28 K. It may give 23 K, so the supply air reaches 11 °C; 60 % takes only 21 K.
    const heat = (recovery) => treat({ ...PLAIN, recovery }, PROCESS, 18, -12, 0).heat;
    expect(heat(0.8)).toBeCloseTo(0.33 * 1.006 * 5.6, 9);
    expect(heat(0.6)).toBeCloseTo(0.33 * 1.006 * 7.6, 9);
  });
  it('opens the bypass rather than cool recovered air', () => {
    expect(treat({ ...PLAIN, recovery: 0.8 }, PROCESS, 18, 12, 6)).toMatchObject({ heat: 0, cold: 0, recovers: true });
  });
  it('adds steam up to 6 g/kg', () => {
    expect(treat(STEAM, PROCESS, 18, 0, 2).steam).toBeCloseTo(0.33 * 2.676 * 4, 9);
  });
  it('dries to 8 g/kg at 11.3 °C, and reheats', () => {
    // From 25 °C and 12 g/kg (55.7 kJ/kg) to 31.6 kJ/kg, then by 5.3 K.
    const { cold, heat } = treat({ ...STEAM, control: 'exact' }, PROCESS, 18, 25, 12);
    expect(cold).toBeCloseTo(0.33 * 24.1, 1);
    expect(heat).toBeCloseTo(0.33 * 1.02 * 5.3, 1);
  });
});

describe('monthly characteristic values', () => {
  it.each([1, 3, 21].flatMap((variant) => [14, 16.5, 18, 21, 22].map((supply) => [variant, supply])))(
    'add up to published variant %d at %d °C',
    (variant, supply) => {
      const operation = { flow: 1000, heatingSupply: supply, coolingSupply: supply, hoursADay: 12, daysAYear: 365 };
      const expected = annualAirDemand(rows[variant], standalone(operation));
      for (const [service, value] of Object.entries(years(valuesOf(rows[variant].value.setting, supply))))
        expect(value).toBeCloseTo(expected[service].value, 6);
    },
  );

  it('need less heat with each step of recovery, without a jump at a published one', () => {
    for (const base of [PLAIN, STEAM])
      for (const supply of [14, 18, 22]) {
        const heat = (recovery) => sum(valuesOf({ ...base, recovery }, supply).heat);
        for (let step = 1; step <= 20; step++)
          expect(heat(step / 20)).toBeLessThanOrEqual(heat((step - 1) / 20) + 1e-9);
        expect(heat(0.5999) - heat(0.6001)).toBeLessThan(5);
      }
  });

  it('are finite and not negative at the ends of every input', () => {
    for (const recovery of [0, 1])
      for (const humidifier of ['none', 'steam', 'evaporative'])
        for (const control of ['with-tolerance', 'exact'])
          for (const supply of [12, 29, 30]) {
            const setting = { recovery, moistureRecovery: recovery, humidifier, control, dries: true, colder: 9 };
            const all = Object.values(valuesOf(setting, supply)).flat();
            expect(all.filter((value) => !(value >= 0 && value < 1e5))).toEqual([]);
          }
  });

  it('take the heat of evaporation from the heater instead of steam', () => {
    const [steam, water] = ['steam', 'evaporative'].map((humidifier) =>
      years(valuesOf({ ...STEAM, recovery: 0, humidifier }, 22)),
    );
    expect(water.steam).toBe(0);
    expect(water.heat / (steam.heat + steam.steam)).toBeCloseTo(1, 1);
  });

  it('need less steam with moisture recovery, and more of everything with exact control', () => {
    const usual = years(valuesOf(STEAM));
    expect(sum(valuesOf({ ...STEAM, moistureRecovery: 0.6 }).steam)).toBeLessThan(0.4 * usual.steam);
    for (const [service, value] of Object.entries(years(valuesOf({ ...STEAM, control: 'exact' }))))
      expect(value).toBeGreaterThan(usual[service]);
  });

  it('follow a variant that a vendor adds', () => {
    const setting = { ...PLAIN, recovery: 0.75 };
    const more = airVariants.amend({ 4: { setting, heat: [200, 50, 300], cold: [2300, -850, -390], steam: 0 } });
    expect(sum(valuesOf(setting, 18, more).heat)).toBeCloseTo(200, 9);
    expect(sum(valuesOf(setting).heat)).not.toBeCloseTo(200, 0);
  });
});
