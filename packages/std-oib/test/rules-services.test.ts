import { describe, expect, it } from 'vitest';
import { checkOf } from '../../../test/buildings.js';
import {
  building,
  generator,
  inputs,
  noPlant,
  office,
  part,
  prove,
  renovation,
  singleMeasures,
  systems,
  under,
  verdictOf,
  windows,
  zone,
} from './house.js';

const fan = (data) => systems({ ventilation: [{ id: 'fan', ...data }] });

describe('summer, Punkt 4.9', () => {
  const blinds = (gTotal, position = 'outside') => windows({ blind: { position, gTotal } });
  const bareNorth = part('window-N', { blind: undefined });
  const summer = (...edits) => verdictOf(prove(...edits), 'summerProtection');

  it.each([
    [0.15, 'outside', 'pass'],
    [0.16, 'outside', 'undetermined'],
    [0.1, 'inside', 'undetermined'],
  ])('blinds with g_tot = %d %s: %s', (gTotal, position, verdict) => {
    expect(summer(blinds(gTotal, position))).toBe(verdict);
    expect(summer(blinds(gTotal, position), renovation)).toBe(verdict);
  });

  it.each([
    [22.5, 'pass'],
    [23, 'undetermined'],
    [337.5, 'pass'],
    [337, 'undetermined'],
  ])('bare glass at %d° from north: %s', (azimuth, verdict) => {
    expect(summer(blinds(0.1), bareNorth, part('wall-N', { azimuth }))).toBe(verdict);
  });

  it('wants blinds on a north front that is mostly glass', () => {
    expect(summer(blinds(0.1), bareNorth, part('window-N', { area: 50 }))).toBe('undetermined');
  });

  it.each([
    [true, 'pass'],
    [false, 'undetermined'],
    [undefined, 'undetermined'],
  ])('an office with night vents %s: %s', (nightVents, verdict) => {
    expect(summer(office, blinds(0.1), windows({ g: 0.2 }), inputs({ nightVents }))).toBe(verdict);
  });

  it('fails an office that exceeds KB*, whatever its blinds', () => {
    const glass = windows({ area: 45, g: 0.8, u: 0.6 });
    const result = prove(office, glass, blinds(0.15), inputs({ nightVents: true }));
    expect([verdictOf(result, 'kbStar'), verdictOf(result, 'summerProtection')]).toEqual(['fail', 'fail']);
  });

  it('knows no proof by blinds before 2023', () => {
    expect(verdictOf(under(2019, blinds(0.1)), 'summerProtection')).toBe('undetermined');
  });
});

describe('airtightness, Punkt 4.10', () => {
  it.each([
    [3, undefined, 'pass'],
    [3.1, undefined, 'fail'],
    [1.5, 'exhaust', 'pass'],
    [1.6, 'exhaust', 'fail'],
    [1.6, 'balanced', 'fail'],
    [undefined, undefined, 'undetermined'],
  ])('n50 = %s with fans %s is %s', (n50, kind, verdict) => {
    const result = prove(building({ airtightness: { n50 } }), ...(kind ? [fan({ kind })] : []));
    expect(verdictOf(result, 'airtightness')).toBe(verdict);
  });

  it('binds only new buildings', () => {
    expect(verdictOf(prove(renovation), 'airtightness')).toBe('not-applicable');
  });
});

it('leaves condensation to a proof of its own, Punkt 4.8', () => {
  expect(verdictOf(prove(), 'condensation')).toBe('undetermined');
});

describe('a renewed plant, Punkt 4.11', () => {
  const renewed = (data) => prove(singleMeasures, generator({ ...data, renewed: true }));

  it('passes where it beats the reference system', () => {
    // The same transfer station as the reference, with pipes and store inside the envelope.
    const result = renewed({ kind: 'district-heat', supplier: 'cogeneration' });
    expect([verdictOf(result, 'plantEfficiency'), result.verdict]).toEqual(['pass', 'pass']);
  });

  it('fails direct electricity, whose reference is a heat pump', () => {
    expect(renewed({ kind: 'electric' }).verdict).toBe('fail');
  });

  it('does not pass while its efficiency is unknown', () => {
    const result = renewed({ kind: 'boiler' });
    expect([verdictOf(result, 'plantEfficiency'), result.verdict]).toEqual(['undetermined', 'undetermined']);
  });
});

describe('central supply, Punkt 4.12', () => {
  const central = (dwellings, ...edits) => checkOf(prove(building({ dwellings }), ...edits), 'centralHeating');
  const perFlat = (heater) => (d) => {
    d.systems.generators.push({ id: 'heater', ...heater });
    d.systems.hotWater = [{ id: 'taps', generators: ['heater'], supply: 'flat' }];
  };

  it('binds new buildings of more than two dwellings', () => {
    expect(central(2)).toBeUndefined();
    expect(central(3, renovation)).toBeUndefined();
    expect(central(3, office)).toBeUndefined();
    expect(central(3).verdict).toBe('pass');
  });

  it('fails a gas heater in each flat', () => {
    expect(central(3, perFlat({ kind: 'gas-water-heater', carrier: 'gas' })).verdict).toBe('fail');
  });

  it('compares electric heaters with the reference system', () => {
    expect(central(3, perFlat({ kind: 'electric' }))).toMatchObject({ bound: 'maximum', unit: 'kWh/(m²·a)' });
  });

  it('is open without the plant or the number of dwellings', () => {
    expect([central(3, noPlant).verdict, central(undefined).verdict]).toEqual(['undetermined', 'undetermined']);
  });
});

describe('heat recovery, Punkt 4.13', () => {
  const recovery = (...edits) => verdictOf(prove(...edits), 'heatRecovery', 'fan');

  it.each([
    [0.8, 'pass', 'pass'],
    [0, 'fail', 'undetermined'],
  ])('a balanced plant that recovers %d is %s, and in a renovation %s', (heatRecovery, ...verdicts) => {
    const plant = fan({ kind: 'balanced', heatRecovery });
    expect([recovery(plant), recovery(plant, renovation)]).toEqual(verdicts);
  });

  it('binds neither an exhaust plant nor category 13', () => {
    expect(recovery(fan({ kind: 'exhaust' }))).toBeUndefined();
    expect(recovery(fan({ kind: 'balanced' }), zone({ use: 'other' }))).toBeUndefined();
  });
});
