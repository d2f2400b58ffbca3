// Apart from the certificate, the expected values are worked out by hand from the clauses, as the expressions show.
import { describe, expect, test } from 'vitest';
import { block } from '../../../test/buildings.js';
import { shippedCase } from '../../../test/shipped.js';
import {
  declared,
  engine,
  factors,
  flats,
  meter,
  rate,
  remarksOf,
  taps,
  valuesOf,
  years,
} from './consumption-house.js';

const close = (value) => expect.closeTo(value, 6);
const combined = (more) => meter({ serves: 'heating-and-hot-water', ...more });

test('a document with meters and no envelope is rated by its consumption', () => {
  const { document, edition } = shippedCase('consumption-certificate');
  expect(engine.check(document, { edition }).method).toBe('consumption');
});

describe('amounts', () => {
  const heating = (edition, more) =>
    valuesOf(edition, flats({ meters: [meter({ periods: years(90, 90, 90), ...more }), taps()] })).heatingConsumption /
    90;

  test.each([
    ['oil', 'l', 10],
    ['gas', 'm3', 10],
    ['gas', 'kWh-gross', 1 / 1.11],
    ['gas', 'MWh-gross', 1000 / 1.11],
    ['district-heat', 'MWh', 1000],
    ['district-heat', 'GJ', 277.7777778],
    ['lpg', 'kg', 13],
    ['coal', 't', 8000],
    ['lignite', 'kg', 5.5],
    ['logs', 'kg', 4.1],
    ['pellets', 't', 5000],
    ['wood-chips', 'kg', 4],
    ['wood-chips', 'loose-m3', 650],
  ])('%s in %s holds %d kWh', (carrier, unit, content) => {
    expect(heating('geg-2024', { carrier, unit })).toEqual(close(content));
  });

  test('the notice of 2007 has its own ratio for gas', () => {
    expect(heating('enev-2007', { carrier: 'gas', unit: 'kWh-gross' })).toEqual(close(0.9));
    expect(heating('enev-2009', { carrier: 'gas', unit: 'kWh-gross' })).toEqual(close(1 / 1.11));
  });

  test("the bill's own value comes first, net or gross", () => {
    expect(heating('geg-2024', { carrier: 'gas', unit: 'm3', calorificValue: 9 })).toEqual(close(9));
    expect(heating('geg-2024', { carrier: 'gas', unit: 'm3', grossCalorificValue: 11.1 })).toEqual(close(10));
    expect(heating('gmodg-2027', { carrier: 'gas', unit: 'm3', grossCalorificValue: 11.1 })).toEqual(close(11.1));
  });

  test('from 2027 fuel counts by its gross value, and heat and electricity as they are', () => {
    expect(heating('gmodg-2027', { unit: 'l' })).toEqual(close(10.6));
    expect(heating('gmodg-2027', { carrier: 'gas', unit: 'kWh-gross' })).toEqual(close(1));
    expect(heating('gmodg-2027', { carrier: 'district-heat' })).toEqual(close(1));
  });

  test('a value that no text gives is marked, asked for, or doubted', () => {
    const burning = (more) => flats({ meters: [meter(more), taps()] });
    expect(rate('enev-2009', burning({ carrier: 'logs', unit: 'stacked-m3' })).values.finalEnergy.evidence).toBe(
      'unconfirmed',
    );
    const unknown = burning({ carrier: 'biogas', unit: 'm3' });
    expect(rate('geg-2024', unknown).verdict).toBe('undetermined');
    expect(remarksOf('geg-2024', unknown)).toContain('missing-input consumption.meters[0].calorificValue');
    expect(remarksOf('geg-2024', burning({ carrier: 'pellets', unit: 't', calorificValue: 4.9 }))).toContain(
      'implausible consumption.meters[0].calorificValue',
    );
  });

  test('readings give what their differences give as periods, in any order', () => {
    const readings = [
      { date: '2021-12-30', value: 31000, hotWaterVolume: 50 },
      { date: '2021-01-03', value: 1000, hotWaterVolume: 10 },
      { date: '2023-01-02', value: 51000, hotWaterVolume: 90 },
      { date: '2023-12-31', value: 61000, hotWaterVolume: 130 },
    ];
    const values = valuesOf(
      'geg-2024',
      flats({ meters: [combined({ periods: undefined, readings })], climateFactors: factors(1, 1.1, 1.2) }),
    );
    expect(values.heatingConsumption).toEqual(close((25000 + 15000 * 1.1 + 5000 * 1.2) / 3));
  });
});

describe('the weather', () => {
  const uneven = {
    meters: [combined({ periods: years(20000, 30000, 40000), hotWaterShare: 0.2 })],
    climateFactors: factors(1, 1.1, 1.5),
  };

  test('it bears on the heating of each year, never on hot water', () => {
    expect(valuesOf('enev-2009', flats(uneven))).toMatchObject({
      heatingConsumption: close((0.8 * (20000 + 33000 + 60000)) / 3),
      hotWaterConsumption: close(6000),
    });
  });

  test('the mean factor is the other reading from 2009, but not in 2007', () => {
    const document = flats(uneven, { interpretations: { 'weather-correction': 'mean-factor' } });
    expect(valuesOf('enev-2009', document).heatingConsumption).toEqual(close(24000 * 1.2));
    expect(valuesOf('enev-2007', document).heatingConsumption).toEqual(close((0.8 * 113000) / 3));
  });

  test('one factor for the whole period serves from 2009, but 2007 needs that of each year', () => {
    const whole = { from: '2021-01-01', to: '2023-12-31', factor: 1.1 };
    const heating = (edition, climateFactors) =>
      valuesOf(edition, flats({ ...uneven, climateFactors })).heatingConsumption;
    expect(heating('enev-2009', [whole])).toEqual(close(24000 * 1.1));
    expect(heating('enev-2007', [whole])).toBeUndefined();
    expect(heating('enev-2007', [whole, ...uneven.climateFactors])).toEqual(close((0.8 * 113000) / 3));
  });

  test.each([
    ['2020-07-01', 42, 1],
    ['2020-06-01', 43, 1.25],
    ['2019-07-01', 54, 1.25],
    ['2019-06-01', 55, 1.6],
  ])('from %s, %d months take the mean factor %d', (from, months, mean) => {
    const earlier = [2020, 2019].map((year, index) => ({
      from: `${year}-01-01`,
      to: `${year}-12-31`,
      factor: 2 + index,
    }));
    const document = flats({
      meters: [meter({ periods: [{ from, to: '2023-12-31', amount: 1000 * months }] }), taps()],
      climateFactors: [...earlier, ...factors(1, 1, 1)],
    });
    expect(valuesOf('geg-2024', document).heatingConsumption).toEqual(close(12000 * mean));
  });

  test('a missing factor leaves the result undetermined and names the file', () => {
    const result = rate('geg-2024', flats({ climateFactors: factors(1, 1) }));
    expect(result.verdict).toBe('undetermined');
    expect(result.values.finalEnergy).toBeUndefined();
    expect(result.diagnostics.at(-1).message).toContain('KF_20230101_20231231.csv');
  });

  test('the explanation reaches each bill and each factor', () => {
    const paths = engine
      .explain(flats(uneven), 'specificFinalEnergy', { edition: 'geg-2024' })
      .steps.map(({ path }) => path);
    for (const year of [0, 1, 2])
      expect(paths).toEqual(
        expect.arrayContaining([
          `consumption.meters[0].periods[${year}].amount`,
          `consumption.climateFactors[${year}].factor`,
        ]),
      );
  });
});

describe('hot water', () => {
  const hotWater = (edition, more) => valuesOf(edition, flats({ meters: [combined(more)] })).hotWaterConsumption;
  const each = (more) => ({ periods: years(30000, 30000, 30000).map((period) => ({ ...period, ...more })) });

  test.each([
    ['enev-2007', 0.18 * 30000],
    ['enev-2009', 32 * 250],
    ['enev-2014', 20 * 300],
    ['geg-2024', 20 * 300],
    ['gmodg-2027', 16 * 300],
  ])('unmeasured under %s it is %d kWh', (edition, expected) => {
    expect(hotWater(edition)).toEqual(close(expected));
  });

  test('measured, as heat or by volume, with the factors of the heating cost ordinance', () => {
    const volume = { ...each({ hotWaterVolume: 46 }), hotWaterTemperature: 50 };
    expect(hotWater('geg-2024', each({ hotWater: 4000 }))).toEqual(close(4000));
    expect(hotWater('gmodg-2027', each({ hotWater: 4000 }))).toEqual(close(4240));
    expect(hotWater('geg-2024', volume)).toEqual(close(4600));
    expect(hotWater('geg-2024', { ...volume, carrier: 'district-heat' })).toEqual(close(4000));
    expect(hotWater('geg-2024', { ...volume, carrier: 'electricity', heatPump: true })).toEqual(close(1380));
  });

  test('a change of fuel counts the flat figure once', () => {
    const meters = [
      combined({ periods: years(30000, 15000, 0) }),
      combined({ id: 'gas', carrier: 'gas', periods: years(0, 15000, 30000) }),
    ];
    expect(valuesOf('geg-2024', flats({ meters }))).toMatchObject({
      hotWaterConsumption: close(6000),
      finalEnergy: close(30000),
      emissions: close(15000 * 0.31 + 15000 * 0.24),
    });
  });

  test('a flat figure never exceeds what was used', () => {
    const document = flats({ meters: [combined({ periods: years(5000, 5000, 5000) })] });
    expect(valuesOf('geg-2024', document)).toMatchObject({ heatingConsumption: 0, finalEnergy: close(5000) });
    expect(remarksOf('geg-2024', document)).toContain('flat-hot-water-exceeds-total consumption.meters[0]');
  });

  test('a dwelling that says nothing of it gets no figure', () => {
    expect(rate('geg-2024', flats({ meters: [meter()] })).verdict).toBe('undetermined');
  });
});

describe('add-ons', () => {
  const supply = { carrier: 'district-heat', primaryEnergyFactor: 0.8 };

  test.each([
    ['enev-2009', 100],
    ['enev-2014', 100 + 20 + 2],
    ['geg-2024', 100 + 20 + 2],
    ['gmodg-2027', 100 + 16 + 2],
  ])('decentralised hot water and a cooled third give under %s %d kWh/(m²·a)', (edition, expected) => {
    const document = flats({ meters: [meter(supply)], decentralHotWater: true, cooledArea: 100 });
    expect(valuesOf(edition, document).specificFinalEnergy).toEqual(close(expected));
    expect(remarksOf(edition, document).includes('set-aside consumption.cooledArea')).toBe(edition === 'enev-2009');
  });

  test.each([
    ['enev-2014', 2.4],
    ['enev-2016', 1.8],
    ['gmodg-2027', 1.5],
  ])('under %s hot water takes the factor of the heating, and cooling %d', (edition, grid) => {
    const document = flats(
      { meters: [meter(supply)], decentralHotWater: true },
      { systems: { cooling: [{ id: 'split', kind: 'room-units', share: 0.5 }] } },
    );
    const { primaryEnergy, hotWaterConsumption } = valuesOf(edition, document);
    expect(primaryEnergy).toEqual(close((30000 + hotWaterConsumption) * 0.8 + 900 * grid));
  });

  test('metered decentralised hot water replaces the add-on, and is left out until 2014', () => {
    const document = flats({
      meters: [meter(), taps({ carrier: 'electricity', periods: years(3000, 3000, 3000) })],
      decentralHotWater: true,
    });
    expect(valuesOf('enev-2009', document).specificFinalEnergy).toEqual(close(100));
    expect(remarksOf('enev-2009', document)).toContain('set-aside consumption.meters[1]');
    expect(valuesOf('enev-2014', document).specificFinalEnergy).toEqual(close(110));
  });

  test('metered cooling replaces the add-on only from 2027', () => {
    const split = meter({ id: 'split', carrier: 'electricity', serves: 'cooling', periods: years(150, 150, 150) });
    const document = flats({ meters: [meter(), taps(), split], cooledArea: 100 });
    expect(valuesOf('geg-2024', document).coolingConsumption).toEqual(close(600));
    expect(valuesOf('gmodg-2027', document).coolingConsumption).toEqual(close(150));
  });
});

describe('the reference area', () => {
  test.each([
    [2, true, 1.35],
    [2, false, 1.2],
    [3, true, 1.2],
    [3, undefined, 1.2],
  ])('%d dwellings with heated basement %s have %d times their living area', (dwellings, heatedBasement, factor) => {
    for (const edition of ['enev-2007', 'geg-2024', 'gmodg-2027'])
      expect(valuesOf(edition, flats({ heatedBasement }, { building: { dwellings } })).referenceArea).toEqual(
        close(250 * factor),
      );
  });

  test('a small house has to tell of its basement', () => {
    expect(remarksOf('geg-2024', flats({}, { building: { dwellings: 2 } }))).toContain(
      'missing-input consumption.heatedBasement',
    );
  });

  test("the edition's own area comes before the flat rule, and a stated one before both", () => {
    const zones = [{ id: 'house', use: 'residential', livingArea: 250, grossVolume: 1000, netFloorArea: 280 }];
    expect(valuesOf('geg-2024', flats({}, { zones })).referenceArea).toEqual(close(320));
    expect(valuesOf('gmodg-2027', flats({}, { zones })).referenceArea).toEqual(close(280));
    expect(valuesOf('geg-2024', flats({}, { zones: undefined, ...declared({ usableArea: 310 }) })).referenceArea).toBe(
      310,
    );
    expect(remarksOf('geg-2024', flats({}, { zones: undefined }))).toContain('missing-input zones');
  });
});

describe('vacancy', () => {
  const empty = (share, from = '2021-01-01', to = '2023-12-31', more = {}) =>
    flats({ meters: [combined({ hotWaterShare: 0.2 })], vacancies: [{ from, to, share }] }, more);

  test('it counts from a factor of 0.05: in full for hot water, by half and in winter for heating', () => {
    expect(valuesOf('enev-2009', empty(0.0499)).finalEnergy).toEqual(close(30000));
    expect(valuesOf('enev-2009', empty(0.05))).toMatchObject({
      vacancyFactor: close(0.05),
      heatingConsumption: close(24000 * (1 + 0.5 * 0.025)),
      hotWaterConsumption: close(6000 * 1.05),
    });
  });

  test('April to September add nothing to the heating, and what lies outside the period nothing at all', () => {
    expect(valuesOf('enev-2009', empty(0.6, '2022-04-01', '2022-09-30'))).toMatchObject({
      heatingConsumption: close(24000),
      hotWaterConsumption: close(6600),
    });
    expect(valuesOf('enev-2009', empty(1, '2019-01-01', '2021-03-31')).heatingConsumption).toEqual(
      close(24000 * (1 + (0.5 * 3) / 36)),
    );
  });

  test('by the other reading the heating needs 0.05 in winter alone', () => {
    const reading = { interpretations: { 'vacancy-threshold': 'winter-for-heating' } };
    expect(valuesOf('enev-2009', empty(0.099, undefined, undefined, reading)).heatingConsumption).toEqual(close(24000));
    expect(valuesOf('enev-2009', empty(0.1, undefined, undefined, reading)).heatingConsumption).toEqual(close(24600));
  });

  test('2007 divides by the occupied area, and the GEG weights by the consumption', () => {
    expect(valuesOf('enev-2007', empty(0.2)).specificFinalEnergy).toEqual(close(30000 / 240));
    expect(valuesOf('geg-2024', empty(0.2)).heatingConsumption).toEqual(
      close(24000 * (1 + (0.9147 - 0.0028 * 80) * 0.1)),
    );
  });
});

describe('primary energy, emissions and class', () => {
  test('each appears with its edition', () => {
    const has = (edition) => {
      const { values, classes } = rate(edition, flats());
      return [values.primaryEnergy?.value, values.emissions?.value, classes.efficiency?.value];
    };
    expect(has('enev-2009')).toEqual([undefined, undefined, undefined]);
    expect(has('enev-2014')).toEqual([close(33000), undefined, 'D']);
    expect(has('geg-2020')).toEqual([close(33000), close(9300), 'C']);
    expect(has('gmodg-2027')).toEqual([close(33000 * 1.06), close(9300 * 1.06), 'D']);
  });

  test('from 2027 the factors may be read as applying to the net value', () => {
    const document = flats({}, { interpretations: { 'consumption-factor-basis': 'net' } });
    expect(valuesOf('gmodg-2027', document)).toMatchObject({ finalEnergy: close(31800), primaryEnergy: close(33000) });
  });

  test('a heat network has the floor of GEG § 22 (3)', () => {
    const network = meter({
      carrier: 'district-heat',
      primaryEnergyFactor: 0.1,
      renewableShare: 0.5,
      emissionFactor: 100,
    });
    expect(valuesOf('geg-2024', flats({ meters: [network, taps()] }))).toMatchObject({
      primaryEnergy: close(7500),
      emissions: close(3000),
    });
  });
});

describe('a small old house', () => {
  const meters = [
    meter({ periods: [2005, 2006, 2007].map((year) => ({ from: `${year}-01-01`, to: `${year}-12-31`, amount: 1 })) }),
  ];
  const verdict = (edition, dwellings, inputs, date = '2024-06-01') =>
    rate(
      edition,
      flats(
        { heatedBasement: false, ...(date < '2024' && { meters }) },
        { building: { dwellings }, project: { date }, ...declared(inputs) },
      ),
    ).checks.find(({ id }) => id === 'consumptionCertificate')?.verdict;
  const old = { appliedFor: '1977-10-31' };

  test.each([
    [4, { ...old, meets1977Level: false }, 'fail'],
    [4, { ...old, meets1977Level: true }, 'pass'],
    [4, old, 'undetermined'],
    [4, {}, 'undetermined'],
    [4, { meets1977Level: true }, 'pass'],
    [5, { ...old, meets1977Level: false }, 'not-applicable'],
    [4, { appliedFor: '1977-11-01', meets1977Level: false }, 'not-applicable'],
  ])('%d dwellings with %j: %s', (dwellings, inputs, expected) => {
    for (const edition of ['enev-2009', 'geg-2024', 'gmodg-2026'])
      expect(verdict(edition, dwellings, inputs)).toBe(expected);
  });

  test('the rule runs from October 2008 to the end of 2026', () => {
    const missed = { ...old, meets1977Level: false };
    expect(verdict('enev-2007', 1, missed, '2008-09-30')).toBe('not-applicable');
    expect(verdict('enev-2007', 1, missed, '2008-10-01')).toBe('fail');
    expect(verdict('gmodg-2027', 1, missed)).toBeUndefined();
  });

  test('an envelope settles it', () => {
    const { project, consumption } = flats();
    const document = { ...block(), project, consumption, ...declared(old) };
    expect(rate('geg-2024', document).checks.at(-1)).toMatchObject({ id: 'consumptionCertificate', verdict: 'pass' });
  });
});

test('a demand method says that it leaves the consumption aside, and does not judge it', () => {
  const consumption = { meters: [meter({ unit: 'stacked-m3' })] };
  const { diagnostics } = engine.check({ ...block(), consumption }, { edition: 'enev-2009' });
  expect(diagnostics.find(({ path }) => path === 'consumption').message).toContain('--method consumption');
});

test('a comparison tells the add-ons from the bills', () => {
  const document = flats({ meters: [meter()], decentralHotWater: true });
  const { differences } = engine.compare(document, { editions: ['enev-2009', 'gmodg-2027'] });
  expect(Object.fromEntries(differences[0].causes.map(({ id, amount }) => [id, amount]))).toEqual({
    bills: close(0.06 * 30000),
    addOns: close(16 * 300),
  });
});
