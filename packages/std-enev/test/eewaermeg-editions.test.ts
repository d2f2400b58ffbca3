import { createEngine } from '@baubilanz/kernel';
import { describe, expect, it } from 'vitest';
import { block, checkOf } from '../../../test/buildings.js';
import { enev2016 } from '../src/index.js';
import { enevSupplements } from '@baubilanz/std-enev/supplements';

const engine = createEngine({ plugins: [enev2016, ...enevSupplements] });

const prove = (date, method, edit, act = {}) =>
  engine.check(
    block((house) => {
      house.project.date = date;
      house.zones[0].netFloorArea = 150;
      house.standards = { enev: { renewableHeat: act } };
      edit?.(house);
    }),
    { method },
  );

it('is not checked before the EnEV 2007', () => expect(checkOf(prove('2007-09-30'), 'renewableHeat')).toBeUndefined());

describe.each([
  ['2009-01-01', 'din4108'],
  ['2009-01-01', 'heating-period'],
  ['2010-01-01', 'din4108'],
  ['2012-01-01', 'din18599'],
  ['2015-01-01', 'din4108'],
  ['2017-01-01', 'din18599'],
])('an application of %s by %s', (date, method) => {
  const fedBy = (generator, stated) =>
    checkOf(
      prove(
        date,
        method,
        ({ systems }) => (systems.generators = [{ id: 'boiler', location: 'inside', ...generator }]),
        {
          savingSubstitute: false,
          generators: { boiler: stated },
        },
      ),
      'renewableHeat',
    );

  it('rates all heat from pellets at twice the quota', () => {
    const pellets = { kind: 'boiler', carrier: 'pellets', efficiency: 0.9 };
    expect(fedBy(pellets, { certified: true })).toMatchObject({ actual: expect.closeTo(200, 6), verdict: 'pass' });
  });

  it('counts a heat pump that meets its conditions', () => {
    const verdict = (seasonalFactor) =>
      fedBy({ kind: 'heat-pump', source: 'brine' }, { seasonalFactor, metered: true, certified: true }).verdict;
    expect([verdict(3.8), verdict(3.7)]).toEqual(['pass', 'fail']);
  });

  it('measures the saving against the limits of the result', () => {
    const result = prove(date, method);
    const margins = ['primaryEnergy', 'transmissionLoss']
      .map((id) => checkOf(result, id))
      .map(({ actual, limit }) => 1 - actual / limit);
    expect(checkOf(result, 'renewableHeat').actual).toBeCloseTo((100 * Math.max(0, Math.min(...margins))) / 0.15, 9);
  });
});

it('lets a detached house of 2010 reach an H′_T of 0.34, as the ministry’s questions and answers do', () => {
  // On stilts, with one U-value and no surcharge, H′_T is that U-value. Pellets keep the primary energy far below its
  // limit, and count for nothing themselves without their certificate.
  const verdict = (u) => {
    const edit = (house) => {
      house.building.thermalBridges = { surcharge: 0 };
      house.surfaces[5] = { id: 'floor', kind: 'floor', boundary: 'outside', area: 80 };
      for (const element of house.surfaces.flatMap((surface) => [surface, ...(surface.openings ?? [])])) element.u = u;
      house.systems.generators = [{ id: 'boiler', kind: 'boiler', carrier: 'pellets', location: 'inside' }];
    };
    return checkOf(
      prove('2010-01-01', 'din4108', edit, { generators: { boiler: { certified: false } } }),
      'renewableHeat',
    ).verdict;
  };
  expect([verdict(0.34), verdict(0.341)]).toEqual(['pass', 'fail']);
});

it.each([
  ['enev-2007', '2024-01-01', 'EEWärmeG 2009'],
  ['enev-2009', '2005-01-01', 'EEWärmeG 2009'],
  ['enev-2014', '2005-01-01', 'EEWärmeG 2011'],
  ['enev-2016', '2010-01-01', 'EEWärmeG 2011'],
])('keeps %s with a date of %s to the %s', (edition, date, law) => {
  const result = engine.check(
    block((house) => (house.project.date = date)),
    { edition },
  );
  expect(checkOf(result, 'renewableHeat').clause).toContain(law);
});

it('does not fail electric hot water on a limit that a claim would raise', () => {
  const verdict = (u, savingSubstitute) => {
    const edit = (house) => {
      for (const surface of house.surfaces) surface.u = u;
      house.systems.generators.push({ id: 'heater', kind: 'electric' });
      house.systems.hotWater = [{ id: 'taps', generators: ['heater'], supply: 'flat', circulation: false }];
    };
    return checkOf(prove('2010-01-01', 'din4108', edit, { savingSubstitute }), 'renewableHeat').verdict;
  };
  expect([verdict(0.15), verdict(0.15, true), verdict(0.15, false)]).toEqual(['undetermined', 'pass', 'fail']);
  // No claim helps an envelope that misses its own limit.
  expect(verdict(0.5)).toBe('fail');
});
