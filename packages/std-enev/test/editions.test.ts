// Expected values are read in the ordinance, or follow from it by hand.
import { profiles } from '@baubilanz/std-din18599/internal';
import { climate } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';
import { checkOf, refusalOf } from '../../../test/buildings.js';
import {
  DATES,
  electricHotWater,
  engine,
  house,
  inputs,
  limitOf,
  project,
  prove,
  reading,
  setAside,
  systems,
  valueOf,
  whole,
  zone,
} from './house.js';

const YEARS = Object.keys(DATES);
const by = (method, year, ...edits) => engine.check(house(year, ...edits), { method });

describe('the date of the project', () => {
  it.each([
    ['2002-02-01', '2004-12-07', 'enev-2002'],
    ['2004-12-08', '2007-09-30', 'enev-2004'],
    ['2007-10-01', '2009-09-30', 'enev-2007'],
    ['2009-10-01', '2014-04-30', 'enev-2009'],
    ['2014-05-01', '2015-12-31', 'enev-2014'],
    ['2016-01-01', '2020-10-31', 'enev-2016'],
    ['2020-11-01', '2022-12-31', 'geg-2020'],
  ])('from %s to %s picks %s', (from, until, edition) => {
    expect([from, until].map((date) => prove(2009, project({ date })).edition)).toEqual([edition, edition]);
  });

  it('picks none before February 2002', () => {
    expect(refusalOf(() => prove(2002, project({ date: '2002-01-31' })))).toMatchObject([{ severity: 'error' }]);
  });
});

describe('methods', () => {
  it.each(YEARS)('%s uses din4108 unless told, and cites its own text', (year) => {
    const result = prove(year);
    expect(result.method).toBe('din4108');
    const cited = result.checks.flatMap(({ clause }) => clause.match(/EnEV \d+/g) ?? []);
    expect(new Set(cited)).toEqual(new Set([`EnEV ${year === '2016' ? 2014 : year}`]));
  });

  it.each([
    [2002, 'heating-period', 'din18599'],
    [2007, 'heating-period', 'din18599'],
    [2009, 'din18599', 'heating-period'],
    [2016, 'din18599', 'heating-period'],
  ])('%d allows %s, and refuses %s with the clause', (year, allowed, refused) => {
    expect(['pass', 'fail']).toContain(checkOf(by(allowed, year), 'primaryEnergy').verdict);
    expect(refusalOf(() => by(refused, year))[0].message).toContain('Anlage 1 Nr. 2.1.');
  });

  it('the heating-period method gives 66·(H_T + H_V) − 0.95·(Q_s + Q_i)', () => {
    const result = by('heating-period', 2002);
    // 195·0.2 + 30 + 80·0.15 + 0.6·80·0.25 + 0.05·385; 0.163·500; 0.567·0.5·(270·15 + 155·10 + 100·5); 22·160
    expect(valueOf(result, 'heatingDemand')).toBeCloseTo(66 * (112.25 + 81.5) - 0.95 * (1729.35 + 3520), 6);
  });

  it.each([
    [67.5, 'pass'],
    [67.6, 'undetermined'],
  ])('with %d of 225 m² in windows it gives the verdict %s', (glass, verdict) => {
    const result = by('heating-period', 2007, (d) => (d.surfaces[2].openings[0].area = glass - 15));
    expect(checkOf(result, 'primaryEnergy').verdict).toBe(verdict);
  });

  it.each([
    [2009, 'din4108', -1.3],
    [2009, 'din18599', -1.3],
    [2014, 'din4108', 1],
    [2014, 'din18599', 1],
  ])('%d by %s has a January of %d °C', (year, method, january) => {
    expect(engine.evaluate(house(year), climate, { method }).temperature.value[0]).toBe(january);
  });

  it.each([
    [2009, 'din4108', 12.5],
    [2009, 'din18599', 12],
    [2014, 'din18599', 11],
  ])('%d by %s takes %d kWh/(m²·a) for hot water', (year, method, need) => {
    const result = by(method, year);
    expect(valueOf(result, 'hotWaterDemand') / (valueOf(result, 'netFloorArea') ?? 160)).toBeCloseTo(need, 9);
  });

  it.each([2009, 2016])('H′T of %d follows DIN V 4108-6 under either method', (year) => {
    const garage = (d) => d.surfaces.push({ id: 'x', kind: 'floor', boundary: 'underground-garage', area: 40, u: 0.3 });
    expect(checkOf(by('din18599', year, garage), 'transmissionLoss')).toMatchObject({
      actual: checkOf(prove(year, garage), 'transmissionLoss').actual,
      limit: limitOf(prove(year, garage), 'transmissionLoss'),
    });
  });

  it('automation earns nothing, Anlage 1 Tabelle 3 of 2014', () => {
    const result = by('din18599', 2014, inputs('din18599', { automation: 'A' }));
    expect(valueOf(result, 'primaryEnergy')).toBe(valueOf(by('din18599', 2014), 'primaryEnergy'));
    expect(setAside(result)).toContain('standards.din18599.automation');
  });
});

it.each([
  [2002, 'existing', 4, 160],
  [2004, 'new', 2.4, 160],
  [2007, 'new', 4, 160],
  [2007, 'renovation', 4, 160],
  [2007, 'existing', 3, 160],
  [2007, 'existing', 4, 105],
  [2014, 'new', 2.5, 160],
  [2014, 'new', 2.49, 180.80321],
  [2016, 'new', 3.01, 146.11296],
])('A_N of %d, kind %s, at a storey height of %d m is %d m²', (year, kind, storeyHeight, area) => {
  expect(valueOf(prove(year, project({ kind }), whole({ storeyHeight })), 'referenceArea')).toBeCloseTo(area, 4);
});

it.each([
  [3, 380],
  [4, 400],
])('the air volume of 2002 with %d storeys is %d m³, and the heating-period method ignores them', (storeys, volume) => {
  expect(valueOf(prove(2002, whole({ storeys })), 'ventilationCoefficient')).toBeCloseTo(0.34 * 0.6 * volume, 9);
  expect(valueOf(by('heating-period', 2002, whole({ storeys })), 'ventilationCoefficient')).toBeCloseTo(0.163 * 500, 9);
});

describe('party walls', () => {
  const wall =
    (boundary, area = 50, azimuth) =>
    (d) =>
      d.surfaces.push({ id: 'party', kind: 'wall', boundary, area, u: 1, azimuth });

  it.each([
    ['heated', 0, 385],
    ['low-heated', 0.35 * 50 + 2.5, 435],
    ['unheated', 0.5 * 50 + 2.5, 435],
  ])('to a %s neighbour add %d W/K', (boundary, loss, area) => {
    for (const year of [2002, 2016])
      expect(valueOf(prove(year, wall(boundary)), 'specificTransmissionLoss')).toBeCloseTo((112.25 + loss) / area, 9);
  });

  it.each([
    [200, false],
    [199, true],
  ])('of %d m² beside 50 m² of outer wall draw a warning in 2014: %s', (area, warns) => {
    const result = prove(2014, wall('heated', area, 'E'), whole({ attachment: 'one-side' }));
    expect(result.diagnostics.some(({ path }) => path === 'building.attachment')).toBe(warns);
  });
});

describe('limits by the reference building', () => {
  const referenceOf = (result) => valueOf(result.reference, 'specificPrimaryEnergy');
  // 195·0.28 + 30·1.3 + 80·0.2 + 0.6·80·0.35 + 0.05·385
  const REFERENCE_LOSS = 145.65 / 385;

  it.each([
    [2009, 1, 0.4],
    [2014, 1, 0.4],
    [2016, 0.75, REFERENCE_LOSS],
  ])('%d allows %d of its primary energy, and H′T of %d', (year, share, loss) => {
    const result = prove(year);
    expect(limitOf(result) / referenceOf(result)).toBeCloseTo(share, 12);
    expect(limitOf(result, 'transmissionLoss')).toBeCloseTo(loss, 9);
  });

  it('in 2016 the table still holds where the reference building exceeds it', () => {
    const result = prove(2016, (d) => (d.surfaces[2].openings[0].area = 50));
    expect(valueOf(result.reference, 'specificTransmissionLoss')).toBeGreaterThan(0.4);
    expect(limitOf(result, 'transmissionLoss')).toBe(0.4);
  });

  it.each([
    [2009, 'din4108', 3, 500, 'unheated'],
    [2009, 'din4108', 2, 1563, 'unheated'],
    [2009, 'din18599', 2, 1563, 'inside'],
    [2009, 'din18599', 3, 500, 'unheated'],
    [2014, 'din4108', 6, 1562.5, 'inside'],
    [2014, 'din18599', 1, 1563, 'unheated'],
  ])(
    '%d by %s, with %d dwellings and %d m³, has an oil boiler %s',
    (year, method, dwellings, grossVolume, location) => {
      const reference = engine.referenceBuilding(house(year, whole({ dwellings }), zone({ grossVolume })), { method });
      expect(reference.systems.generators[0]).toMatchObject({ carrier: 'oil', location });
    },
  );

  it.each([
    ['enev-2009', 1562, 'small'],
    ['enev-2009', 1562.5, 'large'],
    ['enev-2014', 1562.5, 'small'],
    ['enev-2014', 1563, 'large'],
    ['enev-2016', 1562.5, 'small'],
    ['geg-2020', 1562.5, 'small'],
    ['geg-2023', 1563, 'large'],
  ])('%s, with %d m³, has a %s solar plant; 1,562.5 m³ are 500 m²', (edition, grossVolume, size) => {
    const document = house(2014, zone({ grossVolume }));
    const { steps } = engine.explain(document, 'checks.primaryEnergy.limit', { edition, method: 'din4108' });
    const { evidence } = steps.find(({ symbol }) => symbol === 'α_sol');
    expect(JSON.stringify(steps).includes('Solar share of a large plant') ? 'large' : 'small').toBe(size);
    expect(evidence === 'unconfirmed').toBe(size === 'large');
  });

  it('has the pipe lengths of DIN V 4701-10 under DIN V 18599 from 2014 only', () => {
    const pipesOf = (year) => engine.referenceBuilding(house(year), { method: 'din18599' }).systems.heating[0].pipes;
    expect([pipesOf(2009), pipesOf(2014)?.length]).toEqual([undefined, 3]);
  });

  it.each([2009, 2016])('of %d changes its air 0.55 times an hour under either method', (year) => {
    expect(valueOf(prove(year).reference, 'ventilationCoefficient')).toBeCloseTo(0.34 * 0.55 * 380, 9);
    const { steps } = engine.explain(house(year), 'checks.primaryEnergy.limit', { method: 'din18599' });
    expect(steps).toContainEqual(expect.objectContaining({ symbol: 'n_nutz', value: 0.55 }));
    expect(engine.evaluate(house(year), profiles, { method: 'din18599' }).rows.house.value.airChange).toBe(0.5);
  });

  describe('with electric hot water', () => {
    const heatsWaterBy = (year, ...edits) =>
      engine.referenceBuilding(house(year, ...edits)).systems.generators.at(-1).kind;

    it.each([
      [2009, 10.9],
      [2014, 10],
    ])('%d switches to electricity and deducts %d', (year, deduction) => {
      const result = prove(year, electricHotWater);
      expect(heatsWaterBy(year, electricHotWater)).toBe('electric');
      expect(referenceOf(result) - limitOf(result)).toBeCloseTo(deduction, 9);
    });

    it('deducts nothing where energy saving stands in for renewable heat', () => {
      const result = prove(2009, electricHotWater, inputs('enev', { renewableHeat: { savingSubstitute: true } }));
      expect(limitOf(result)).toBeCloseTo(referenceOf(prove(2009, electricHotWater)), 9);
    });

    it('stays central at the owner’s choice, and from 2016', () => {
      expect(limitOf(prove(2014, electricHotWater, reading('electric-hot-water-reference', 'central')))).toBe(
        limitOf(prove(2014)),
      );
      expect(limitOf(prove(2016, electricHotWater))).toBe(limitOf(prove(2016)));
    });
  });
});

describe('the pressure test', () => {
  const fan = systems({ ventilation: [{ id: 'fan', kind: 'exhaust', motor: 'dc' }] });
  const tested = (n50) => whole({ airtightness: { tested: true, n50 } });

  it.each(YEARS)('of %s allows 3.0, and 1.5 with a fan', (year) => {
    const verdicts = [[tested(3)], [tested(3.01)], [tested(1.5), fan], [tested(1.51), fan]].map(
      (edits) => checkOf(prove(year, ...edits), 'airtightness').verdict,
    );
    expect(verdicts).toEqual(['pass', 'fail', 'pass', 'fail']);
  });

  it.each([
    [2014, 'din18599', 1500, 3],
    [2014, 'din18599', 1501, (4.5 * 800) / 1501],
    [2014, 'din18599', 1600, (4.5 * 800) / 1600],
    [2014, 'din4108', 1600, 3],
    [2009, 'din18599', 1600, 3],
  ])('%d by %s, with %d m³ of air and 800 m², allows %d', (year, method, netVolume, limit) => {
    const result = by(method, year, zone({ netVolume, grossVolume: 2000 }), inputs('de', { testEnvelopeArea: 800 }));
    expect(limitOf(result, 'airtightness')).toBeCloseTo(limit, 9);
  });
});

const LAWS = [
  ...['2002', '2004', '2007', '2009', '2014', '2016'].map((year) => [`enev-${year}`, 'din4108']),
  ['geg-2020', 'din4108'],
];
const METHODS = [...LAWS, ['enev-2014', 'din18599'], ['geg-2024', 'din18599'], ['gmodg-2027', 'din18599']];

it.each(METHODS)('%s by %s counts heat recovery only up to the limit of the pressure test', (edition, method) => {
  const gain = (airtightness) => {
    const [poor, good] = [0.6, 0.8].map((heatRecovery) => {
      const edits = [
        whole({ airtightness }),
        systems({ ventilation: [{ id: 'fan', kind: 'balanced', motor: 'dc', heatRecovery }] }),
      ];
      return valueOf(engine.check(house(2009, ...edits), { edition, method }), 'finalEnergyGas');
    });
    return poor - good;
  };
  expect(gain({ tested: true, n50: 1.5 })).toBeGreaterThan(100);
  expect([gain({ tested: true, n50: 1.51 }), gain({ tested: false })]).toEqual([0, 0]);
});

it.each(METHODS)('%s by %s puts the surcharge for bridges on all 385 m²', (edition, method) => {
  const loss = (kind, thermalBridges) =>
    valueOf(
      engine.check(house(2009, project({ kind }), whole({ thermalBridges })), { edition, method }),
      'specificTransmissionLoss',
    );
  const without = loss('new', { surcharge: 0.05 }) - 0.05;
  expect(loss('new', undefined) - without).toBeCloseTo(0.1, 9);
  // The EnEV has 0.15 from 2007, for old houses. The GEG leaves it to the method, and only DIN V 18599 has it.
  const byMethod = !edition.startsWith('enev') && method === 'din18599';
  const byLaw = edition.startsWith('enev') && edition >= 'enev-2007';
  expect(loss('new', { insideInsulation: true }) - without).toBeCloseTo(byMethod ? 0.15 : 0.1, 9);
  expect(loss('existing', { insideInsulation: true }) - without).toBeCloseTo(byMethod || byLaw ? 0.15 : 0.1, 9);
});

it.each(LAWS.slice(2, -1))('%s airs an obviously leaky old house once an hour', (edition) => {
  const airChange = (kind) => {
    const document = house(2009, project({ kind }), whole({ airtightness: { obviousLeaks: true } }));
    return valueOf(engine.check(document, { edition }), 'ventilationCoefficient') / (0.34 * 380);
  };
  expect([airChange('existing'), airChange('new')]).toEqual([expect.closeTo(1, 9), expect.closeTo(0.7, 9)]);
});

it.each([
  [3125, undefined],
  [3126, 'undetermined'],
])('2007 asks a building of %d m³ for a study of alternative supply: %s', (grossVolume, verdict) => {
  expect(checkOf(prove(2007, zone({ grossVolume })), 'alternativeSupply')?.verdict).toBe(verdict);
});

it.each([
  ['enev-2004', 'enev-2007', 'conversionFactors'],
  ['enev-2007', 'enev-2009', 'conversionFactors'],
  ['enev-2009', 'enev-2014', 'climate'],
  ['enev-2014', 'enev-2016', 'conversionFactors'],
])('the primary energy differs between %s and %s mainly by the %s', (from, to, cause) => {
  const { differences } = engine.compare(house(2009), { editions: [from, to] });
  const { causes, remainder } = differences.find(({ quantity }) => quantity === 'primaryEnergy');
  expect(causes[0].id).toBe(cause);
  expect(Math.abs(remainder)).toBeLessThan(1);
});
