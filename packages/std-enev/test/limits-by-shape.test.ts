// Expected values are printed in the ordinance or a leaflet, or follow from its equations by hand.
import { fixed } from '@baubilanz/kernel';
import { heatingDemand } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';
import { checkOf } from '../../../test/buildings.js';
import {
  CHP,
  ELECTRIC,
  evenly,
  GAS,
  generator,
  inputs,
  limitOf,
  NETWORK,
  project,
  prove,
  proveWith,
  reading,
  setAside,
  systems,
  valueOf,
  whole,
  zone,
} from './house.js';

// The block: 50.94 + 75.29·0.77 + 2600/260, and 0.3 + 0.15/0.77
const PRIMARY = 118.9133;
const ENVELOPE = 0.494805;

/** One wall of the area that gives the ratio. */
const shaped =
  (ratio, area, glass = 0.1) =>
  (d) => {
    const grossVolume = area / 0.32;
    const size = ratio * grossVolume;
    d.zones[0].grossVolume = grossVolume;
    d.surfaces = [{ ...d.surfaces[0], area: size, openings: [{ ...d.surfaces[0].openings[0], area: glass * size }] }];
  };

describe.each([2002, 2004, 2007])('Tabelle 1 of %d', (year) => {
  it('follows the equations between its rows', () => {
    expect(limitOf(prove(year))).toBeCloseTo(PRIMARY, 4);
    expect(limitOf(prove(year), 'transmissionLoss')).toBeCloseTo(ENVELOPE, 6);
  });

  it.each([
    [0.1, 75.998, 1.05],
    [1.4, 139.9945, 0.442857],
  ])('holds its outer row at A/V_e = %d', (ratio, primary, envelope) => {
    const result = prove(year, shaped(ratio, 160));
    expect(limitOf(result)).toBeCloseTo(primary, 4);
    expect(limitOf(result, 'transmissionLoss')).toBeCloseTo(envelope, 6);
  });

  it('has no reference building', () => expect(prove(year).reference).toBeUndefined());

  it('takes the whole area of a terrace, and leaves its party walls out (Auslegungen 25 und 44)', () => {
    const terrace = (d) => {
      d.zones.push({ id: 'next', use: 'residential', grossVolume: 500 });
      for (const surface of d.surfaces) surface.zone = 'house';
      d.surfaces.push({ id: 'party', zone: 'next', kind: 'wall', boundary: 'heated', area: 50 });
    };
    expect(limitOf(prove(year, terrace))).toBeCloseTo(50.94 + 75.29 * 0.385 + 2600 / 420, 9);
  });
});

describe('hot water mainly from electricity', () => {
  it.each([
    [1000, PRIMARY],
    [1001, 72.94 + 75.29 * 0.77],
  ])('%d kWh beside 1,000 from gas give the limit %d', (heat, limit) => {
    const result = proveWith(2004, [
      ['heating', GAS, 9000, 9000],
      ['hotWater', GAS, 1000, 1000],
      ['hotWater', ELECTRIC, heat, heat],
    ]);
    expect(limitOf(result)).toBeCloseTo(limit, 4);
  });

  it.each([
    ['not-electric', PRIMARY],
    ['electric', 68.74 + 75.29 * 0.77],
  ])('a heat pump read as %s gives %d', (option, limit) => {
    const result = prove(2007, generator({ kind: 'heat-pump', source: 'air' }), reading('heat-pump-hot-water', option));
    expect(limitOf(result)).toBeCloseTo(limit, 4);
    expect(result.interpretations).toContainEqual(expect.objectContaining({ id: 'heat-pump-hot-water', option }));
  });
});

describe('other buildings in 2002 and 2004', () => {
  const office = zone({ use: 'office' });

  it('are rated per m³, without hot water', () => {
    const result = prove(2004, office, (d) => delete d.systems.hotWater);
    expect(checkOf(result, 'primaryEnergy').unit).toBe('kWh/(m³·a)');
    expect(checkOf(result, 'primaryEnergy').actual).toBeCloseTo(valueOf(result, 'primaryEnergy') / 500, 9);
    expect(valueOf(result, 'hotWaterDemand')).toBe(0);
    expect(valueOf(prove(2004, office), 'primaryEnergy')).toBe(valueOf(result, 'primaryEnergy'));
  });

  it.each([
    [0.3, 'office', 0.6, undefined],
    [0.301, 'office', 0.83, 'undetermined'],
    [0.301, 'residential', 0.6, 'undetermined'],
  ])('at a window share of %d, use %s, H′T may be %d', (glass, use, limit, summer) => {
    const result = prove(2004, zone({ use }), shaped(0.5, 160, glass));
    expect(limitOf(result, 'transmissionLoss')).toBeCloseTo(limit, 9);
    expect(checkOf(result, 'summerProtection')?.verdict).toBe(summer);
  });

  it.each([
    [19, ENVELOPE, 'EnEV 2002 § 3 (1)'],
    [18.9, 0.65987, 'EnEV 2002 § 4'],
    [12.1, 0.65987, 'EnEV 2002 § 4'],
  ])('at %d °C have the limit %d', (temperature, limit, clause) => {
    const result = prove(2002, zone({ use: 'other', temperature }));
    expect(checkOf(result, 'transmissionLoss')).toMatchObject({
      limit: expect.closeTo(limit, 5),
      clause,
      verdict: 'pass',
    });
    expect(checkOf(result, 'primaryEnergy').verdict === 'not-applicable').toBe(temperature < 19);
  });

  it('are not covered at 12 °C', () => {
    const result = prove(2002, zone({ use: 'other', temperature: 12 }));
    expect(['primaryEnergy', 'transmissionLoss'].map((id) => checkOf(result, id).verdict)).toEqual([
      'not-applicable',
      'not-applicable',
    ]);
  });

  it('stay undetermined beside dwellings', () => {
    const shop = (d) => {
      d.zones.push({ id: 'shop', use: 'retail', grossVolume: 100 });
      for (const surface of d.surfaces) surface.zone = 'house';
    };
    const result = prove(2004, shop);
    expect(['primaryEnergy', 'transmissionLoss'].map((id) => checkOf(result, id).verdict)).toEqual([
      'undetermined',
      'undetermined',
    ]);
  });
});

describe('exemptions from the limit of the primary energy, § 3 (3)', () => {
  const isLifted = (result) => checkOf(result, 'primaryEnergy').verdict === 'not-applicable';
  // With 2,000 kWh for hot water, the demand for heat is 10,000 kWh.
  const demand = { overrides: [fixed(heatingDemand, evenly(8000))] };
  const PELLETS = { kind: 'boiler', carrier: 'pellets' };
  const STOVE = { kind: 'stove', carrier: 'logs' };

  it.each([
    [2004, CHP, 7000, true],
    [2004, CHP, 6999, false],
    [2002, { ...NETWORK, supplier: 'cogeneration' }, 7000, true],
    [2002, NETWORK, 7000, false],
    [2007, CHP, 9000, false],
  ])('%d: %j with %d of 10,000 kWh: %s', (year, unit, heat, lifted) => {
    const result = proveWith(
      year,
      [
        ['heating', unit, heat, heat],
        ['hotWater', GAS, 10000 - heat, 4000],
      ],
      demand,
    );
    expect(isLifted(result)).toBe(lifted);
    expect(limitOf(result, 'transmissionLoss')).toBeCloseTo(ENVELOPE, 6);
  });

  it.each([
    [2004, 2799, true],
    [2004, 2801, false],
    [2007, 0, false],
  ])('%d: pellets beside %d kWh of gas and 200 of auxiliary energy: %s', (year, gas, lifted) => {
    const result = proveWith(
      year,
      [
        ['heating', PELLETS, 8000, 11000],
        ['hotWater', GAS, 2000, gas],
      ],
      { ...demand, auxiliary: 200 },
    );
    expect(isLifted(result)).toBe(lifted);
    expect(limitOf(result, 'transmissionLoss')).toBeCloseTo(ENVELOPE, 6);
  });

  it.each([
    [2004, 4001, true],
    [2004, 4000, false],
    [2007, 7000, false],
  ])('%d: a stove with %d of 8,000 kWh: %s, and then 76 %%', (year, heat, lifted) => {
    const result = proveWith(
      year,
      [
        ['heating', STOVE, heat, heat],
        ['heating', GAS, 8000 - heat, 8000 - heat],
      ],
      demand,
    );
    expect(isLifted(result)).toBe(lifted);
    expect(limitOf(result, 'transmissionLoss')).toBeCloseTo((lifted ? 0.76 : 1) * ENVELOPE, 6);
  });

  it.each(['heating', 'hotWater'])('cogeneration earns none while the %s is not described', (service) => {
    const network = generator({ ...NETWORK, supplier: 'cogeneration' });
    expect(isLifted(prove(2004, network))).toBe(true);
    const result = prove(2004, network, (d) => delete d.systems[service]);
    expect(checkOf(result, 'primaryEnergy').verdict).toBe('undetermined');
  });

  const unrated = inputs('enev', { unratedHeating: true });

  it.each([2002, 2004, 2007])('%d: unrated heating needs no description of the plant', (year) => {
    const result = prove(year, unrated, (d) => delete d.systems);
    expect([isLifted(result), result.verdict]).toEqual([true, 'pass']);
    expect(limitOf(result, 'transmissionLoss')).toBeCloseTo(0.76 * ENVELOPE, 6);
  });

  it('2009 has none, and says so', () => {
    expect(setAside(prove(2009, inputs('enev', { unratedHeating: false })))).toEqual([]);
    const result = prove(2009, unrated);
    expect([isLifted(result), limitOf(result, 'transmissionLoss')]).toEqual([false, 0.4]);
    expect(result.diagnostics).toContainEqual(
      expect.objectContaining({ code: 'set-aside', path: 'standards.enev.unratedHeating' }),
    );
  });

  it.each([
    [2002, 0.76 * 0.6],
    [2004, 0.76 * 0.83],
  ])('%d takes the 76 %% of a glazed office from its own column or not', (year, limit) => {
    expect(
      limitOf(prove(year, unrated, zone({ use: 'office' }), shaped(0.5, 160, 0.4)), 'transmissionLoss'),
    ).toBeCloseTo(limit, 9);
  });
});

describe('the bonus of 3 %, Anhang 1 Nr. 2.1.3', () => {
  const eligible = (d) => {
    inputs('enev', { monolithicWalls: true })(d);
    d.systems.generators[0].technology = 'low-temperature';
    Object.assign(d.systems.heating[0], { flow: 70, return: 55 });
    d.building.dwellings = 2;
    d.project.date = '2007-01-31';
  };

  it.each([
    ['on its last day', () => 0, 1.03],
    ['a day later', project({ date: '2007-02-01' }), 1],
    ['for three dwellings', whole({ dwellings: 3 }), 1],
    ['at 55/45 °C', (d) => Object.assign(d.systems.heating[0], { flow: 55, return: 45 }), 1],
    ['with a condensing boiler', (d) => (d.systems.generators[0].technology = 'condensing'), 1],
    ['with other walls', (d) => delete d.standards, 1],
  ])('%s', (_, edit, factor) => expect(limitOf(prove(2004, eligible, edit))).toBeCloseTo(factor * PRIMARY, 3));
});

it.each([2004, 2007, 2016])('%d says so where a claimed bonus is not granted', (year) => {
  expect(setAside(prove(year, inputs('enev', { monolithicWalls: true })))).toContain('standards.enev.monolithicWalls');
});

describe('storage heaters, Nr. 2.1.2', () => {
  const STORAGE = { ...ELECTRIC, storageHeater: true };
  const recovery = systems({ ventilation: [{ id: 'fan', kind: 'balanced', heatRecovery: 0.8 }] });
  const local = (d) => (d.systems.hotWater[0].supply = 'flat');
  const alone = [
    ['heating', STORAGE, 8000, 8000],
    ['hotWater', ELECTRIC, 1600, 1600],
  ];
  const figures = (result) =>
    [checkOf(result, 'primaryEnergy').actual, valueOf(result, 'specificPrimaryEnergy')].map(
      (value) => +value.toFixed(6),
    );

  it.each([
    [2002, 3],
    [2004, 3],
    [2007, 2.7],
  ])('count 2.0 in the proof of %d, and %d in the certificate', (year, factor) => {
    expect(figures(proveWith(year, alone, { auxiliary: 400 }, recovery, local))).toEqual([125, 62.5 * factor]);
  });

  it('leave central hot water at the full factor', () => {
    expect(figures(proveWith(2004, alone, {}, recovery))).toEqual([(2 * 8000 + 3 * 1600) / 160, 180]);
  });

  it('need heat recovery', () => expect(figures(proveWith(2004, alone, {}, local))).toEqual([180, 180]));

  it.each([
    [6400, 100],
    [6399, 150],
  ])('with %d of 8,000 kWh give %d', (heat, actual) => {
    const result = proveWith(
      2004,
      [
        ['heating', STORAGE, heat, heat],
        ['heating', ELECTRIC, 8000 - heat, 8000 - heat],
      ],
      {},
      recovery,
    );
    expect(figures(result)[0]).toBe(actual);
  });

  it('lose the relief in 2009', () => expect(figures(proveWith(2009, alone, {}, recovery, local))).toEqual([156, 156]));

  it.each([
    ['2010-01-31', 120],
    ['2010-02-01', 162],
  ])('under 2007 by name, applied for on %s, give %d', (date, actual) => {
    expect(figures(proveWith(2007, alone, { edition: 'enev-2007' }, recovery, local, project({ date })))[0]).toBe(
      actual,
    );
  });
});
