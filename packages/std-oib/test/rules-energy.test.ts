import { describe, expect, it } from 'vitest';
import { checkOf, refusalOf } from '../../../test/buildings.js';
import {
  building,
  engine,
  generator,
  house,
  inputs,
  insulated,
  limitOf,
  noPlant,
  office,
  on,
  photovoltaics,
  prove,
  renovation,
  singleMeasures,
  systems,
  under,
  verdictOf,
  windows,
  zone,
} from './house.js';

const limits = (result) => ['hwbEebRoute', 'hwbFGeeRoute', 'fGee'].map((id) => limitOf(result, id));
const asIs = () => undefined;
const WORK = { new: asIs, renovation };

describe('limits, Punkt 4.3', () => {
  // k·(1 + 0.77·c), rounded to two decimals from 2023 and to one before
  it.each([
    [2015, '2016-12-31', 'new', 53, 53, 0.9],
    [2015, '2016-12-31', 'renovation', undefined, undefined, undefined],
    [2015, '2017-01-01', 'new', 46.3, 53, 0.85],
    [2015, '2017-01-01', 'renovation', 61.4, 73.1, 1.05],
    [2019, '2020-12-31', 'new', 39.7, 53, 0.8],
    [2019, '2020-12-31', 'renovation', 58.5, 73.1, 1],
    [2019, '2021-01-01', 'new', 33.1, 53, 0.75],
    [2019, '2021-01-01', 'renovation', 55, 73.1, 0.95],
    [2019, undefined, 'new', undefined, undefined, undefined],
    [2023, undefined, 'new', 33.1, 44.18, 0.75],
    [2023, undefined, 'renovation', 49.73, 54.96, 0.95],
    [2025, '2029-12-31', 'new', 29.79, undefined, undefined],
    [2025, '2030-01-01', 'new', 26.48, undefined, undefined],
    [2025, '2030-01-01', 'renovation', undefined, undefined, undefined],
  ])('edition %d on %s, %s', (year, date, work, ...expected) => {
    expect(limits(under(year, on(date), WORK[work]))).toEqual(expected);
  });

  it('caps the line until 2016', () => {
    expect(limitOf(under(2015, on('2016-06-01'), zone({ grossVolume: 385 })), 'hwbFGeeRoute')).toBe(54.4);
  });

  it('scales other buildings than dwellings to a storey of 3 m, and limits their KB*', () => {
    // 500/(3·160) times 33.1 and 44.184
    expect(limits(prove(office))).toEqual([34.48, 46.03, 0.75]);
    expect([prove(office), prove(office, renovation)].map((result) => limitOf(result, 'kbStar'))).toEqual([1, 2]);
    expect(checkOf(prove(office), 'kbStar').group).toBeUndefined();
  });

  it('rounds value and limit alike, Punkt 1.3', () => {
    const result = prove((d) => (d.interpretations = { 'certificate-decimals': 'one-decimal' }));
    const { actual, limit } = checkOf(result, 'hwbFGeeRoute');
    expect([actual, limit]).toEqual([Number(result.values.hwbRefRk.value.toFixed(1)), 44.2]);
  });
});

describe('the two routes, Punkt 4.1', () => {
  const good = [insulated(0.1), windows({ u: 0.7 })];
  const routes = (result) => ['hwbEebRoute', 'eeb', 'hwbFGeeRoute', 'fGee'].map((id) => verdictOf(result, id));

  it('passes on one alone', () => {
    const result = prove(insulated(0.17), photovoltaics(10));
    expect([routes(result)[0], ...routes(result).slice(2), result.verdict]).toEqual(['fail', 'pass', 'pass', 'pass']);
  });

  it('fails where both fail', () => {
    expect(prove(renovation, insulated(1), generator({ kind: 'heat-pump', source: 'air' })).verdict).toBe('fail');
  });

  it('does not pass without a plant', () => {
    const result = prove(...good, noPlant);
    expect([...routes(result), result.verdict]).toEqual([
      'pass',
      'undetermined',
      'pass',
      'undetermined',
      'undetermined',
    ]);
  });

  it('neither passes nor fails under 2025, whose other limits are unknown', () => {
    const result = under(2025, ...good);
    expect([...routes(result), result.verdict]).toEqual(['pass', ...Array(4).fill('undetermined')]);
    expect(verdictOf(under(2025, office), 'kbStar')).toBe('undetermined');
    expect(result.diagnostics.map(({ code }) => code)).toContain('edition-incomplete');
  });
});

describe('scope, Punkte 1.2 und 3', () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13])('category %d gets its clause', (category) => {
    const result = prove(inputs({ category }));
    expect(checkOf(result, 'eeb').clause).toBe(`OIB-RL 6:2023 Punkt 4.3.${category <= 3 ? 1 : category <= 12 ? 2 : 3}`);
    expect(['pass', 'fail'].includes(verdictOf(result, 'eeb'))).toBe(category < 13);
    expect(['pass', 'fail'].includes(verdictOf(result, 'kbStar'))).toBe(category > 3 && category < 13);
  });

  it.each([
    [49.9, 'detached', 'not-applicable'],
    [49.9, undefined, 'undetermined'],
    [49.9, 'one-side', 'fail'],
    [50, 'detached', 'fail'],
  ])('with %d m² net and %s, the energy figures are %s', (netFloorArea, attachment, verdict) => {
    const result = prove(insulated(1), zone({ netFloorArea }), building({ attachment }));
    expect(verdictOf(result, 'hwbEebRoute')).toBe(verdict);
    expect(result.verdict).toBe(attachment ? 'fail' : 'undetermined');
  });

  it.each([
    [5, 'not-applicable'],
    [6, 'fail'],
  ])('a building kept at %d °C is %s', (temperature, verdict) => {
    expect(prove(insulated(1), zone({ use: 'other', temperature })).verdict).toBe(verdict);
  });

  it('asks nothing of a building that stays, and no energy figures of single measures', () => {
    expect(prove((d) => (d.project.kind = 'existing')).verdict).toBe('not-applicable');
    expect(verdictOf(prove(singleMeasures), 'eeb')).toBe('not-applicable');
  });

  it('passes nothing without the kind of project, or with a large second use of category 13', () => {
    const workshop = (d) => {
      d.zones[0].grossFloorArea = 500;
      d.zones.push({ id: 'hall', use: 'other', grossFloorArea: 400, grossVolume: 1200 });
      for (const surface of d.surfaces) surface.zone = 'house';
    };
    for (const result of [prove((d) => delete d.project.kind), prove(workshop)])
      expect(new Set(result.checks.map(({ verdict }) => verdict))).toEqual(new Set(['undetermined']));
  });
});

describe('photovoltaics, Punkt 4.14', () => {
  // With a gas boiler and an array that never runs short, the credit is the cap.
  it.each([
    [1, 0.8],
    [4, 0.9],
    [5, 0.9],
    [6, 0.8],
    [7, 0.8],
    [8, 0.8],
    [12, 0.9],
  ])('in category %d cover at most %d of the electricity', (category, share) => {
    const { values } = prove(inputs({ category }));
    const electricity = values.eebRk.value - values.hebRk.value + values.auxiliaryEnergy.value / 160;
    const covered = values.eebRk.value - prove(inputs({ category }), photovoltaics(500)).values.eebRk.value;
    expect(covered / electricity).toBeCloseTo(share, 9);
  });
});

const burning = (carrier) => ({ kind: 'boiler', technology: 'condensing', carrier, location: 'inside' });
const district = (supplier) => ({ kind: 'district-heat', supplier });

describe('conversion factors, Punkt 7', () => {
  const GRID = { 2023: [1.76, 0.79, 156], 2025: [1.43, 0.43, 74] };

  it.each([
    [2023, burning('coal'), 1.46, 1.46, 360],
    [2023, burning('oil'), 1.2, 1.2, 271],
    [2023, burning('gas'), 1.1, 1.1, 201],
    [2023, burning('pellets'), 1.13, 0.1, 9],
    [2023, burning('bio-oil'), 1.5, 0.5, 70],
    [2023, burning('biogas'), 1.4, 0.4, 100],
    [2023, { kind: 'heat-pump', source: 'air' }, 1.76, 0.79, 156],
    [2023, district('renewable-plant'), 1.72, 0.4, 59],
    [2023, district('fossil-plant'), 1.48, 1.16, 193],
    [2023, district('cogeneration'), 0.59, 0.41, 67],
    [2023, district('waste-heat'), 1, 1, 22],
    [2025, burning('gas'), 1.1, 1.1, 201],
    [2025, district('renewable-plant'), 1.27, 0.07, 25],
    [2025, district('cogeneration'), 0.71, 0.05, 22],
  ])('%d: %j', (year, data, ...factors) => {
    const { values } = under(year, generator(data));
    const fuel = values.hebRk.value - values.auxiliaryEnergy.value / 160;
    const grid = values.eebRk.value - fuel;
    const actual = [values.pebRk.value, values.pebNonRenewableRk.value, 1000 * values.co2Rk.value];
    actual.forEach((value, i) => expect(value).toBeCloseTo(fuel * factors[i] + grid * GRID[year][i], 6));
  });

  it('leaves out what is unknown of 2025', () => {
    expect(under(2025, generator(burning('oil'))).values.pebRk).toBeUndefined();
    expect(under(2025, generator(district('fossil-plant'))).values.co2Rk).toBeUndefined();
  });
});

describe('classes, Punkt 6', () => {
  const sun = Array(12).fill(50);
  const site = (d) =>
    (d.site.climate = {
      designTemperature: -13,
      temperature: [-1, 1, 5, 10, 15, 18, 20, 19, 15, 10, 4, 0],
      irradiation: { horizontal: sun, N: sun, NE: sun, E: sun, SE: sun, S: sun },
    });
  const BOUNDS = {
    hwbRefSk: [10, 15, 25, 50, 100, 150, 200, 250],
    pebSk: [60, 70, 80, 160, 220, 280, 340, 400],
    co2Sk: [8, 10, 15, 30, 40, 50, 60, 70],
    fGeeSk: [0.55, 0.7, 0.85, 1, 1.75, 2.5, 3.25, 4],
  };
  const rank = (value, bounds) => bounds.filter((bound) => Number(value.toFixed(2)) > bound).length;
  const U_VALUES = [0.02, 0.06, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 1.1, 1.4, 1.8, 2.5];

  it.each(U_VALUES)('follow the table at U = %d', (u) => {
    const { values, classes } = prove(site, insulated(u));
    for (const [name, bounds] of Object.entries(BOUNDS))
      expect(classes[name].value).toBe(['A++', 'A+', ...'ABCDEFG'][rank(values[name].value, bounds)]);
  });

  it.each(U_VALUES)('are two from A to G in 2025, at U = %d', (u) => {
    const { values, classes } = under(2025, site, insulated(u), generator(district('cogeneration')));
    expect(Object.values(classes).map(({ value }) => value)).toEqual([
      'ABCDEFG'[rank(values.hwbRefSk.value, [40, 60, 75, 85, 100, 120])],
      'ABCDEFG'[rank(values.eebSk.value, [90, 110, 125, 140, 155, 175])],
    ]);
  });

  it('keep a fossil house from A in 2025', () => {
    const { values, classes } = under(2025, site, insulated(0.05));
    expect(values.eebSk.value).toBeLessThan(90);
    expect(classes.eebSk.value).toBe('B fossil');
  });

  it('need the site climate', () => {
    expect(prove().classes).toEqual({});
  });
});

describe('renewable share, Punkt 5', () => {
  const share = (...edits) => verdictOf(prove(...edits), 'renewableShare');
  const study = (...edits) => verdictOf(prove(...edits), 'alternativeSystems');
  const poor = insulated(0.35);

  it('fails a plain gas boiler, which also needs the study', () => {
    expect([share(poor), study(poor)]).toEqual(['fail', 'undetermined']);
  });

  it('a: pellets have little non-renewable primary energy', () => {
    const pellets = generator(burning('pellets'));
    expect([share(poor, pellets), study(poor, pellets)]).toEqual(['pass', 'not-applicable']);
  });

  describe('b', () => {
    // With a non-renewable factor of 1, waste heat misses option a.
    const waste = generator(district('waste-heat'));

    it('counts an alternative system within the permitted heating energy', () => {
      expect(share(insulated(0.1), waste)).toBe('pass');
    });

    it('does not count one above it, though the study is waived, Punkt 5.1.3', () => {
      expect([share(poor, waste), study(poor, waste)]).toEqual(['fail', 'not-applicable']);
    });

    it('leaves district heat from a fossil plant open', () => {
      expect(share(poor, generator(district('fossil-plant')))).toBe('undetermined');
    });

    it('needs 80 % of the heat', () => {
      const forWaterOnly = (d) => {
        d.systems.generators.push({ id: 'pump', kind: 'heat-pump', source: 'air' });
        d.systems.hotWater[0].generators = ['pump'];
      };
      expect([share(poor, forWaterOnly), study(poor, forWaterOnly)]).toEqual(['fail', 'undetermined']);
    });
  });

  // A fifth of 13.89·160 is 444 kWh, and a kilowatt yields 700 to 1,000.
  it.each([
    [0.3, 'fail'],
    [1, 'pass'],
  ])('c: %d kW of photovoltaics is a %s', (power, verdict) => {
    expect(share(poor, photovoltaics(power))).toBe(verdict);
  });

  it.each([
    [0.5, 'fail'],
    [8, 'pass'],
  ])('c: %d m² of collectors is a %s', (area, verdict) => {
    const collectors = (d) => {
      d.systems.generators.push({ id: 'sun', kind: 'solar-thermal', area, azimuth: 'S', tilt: 45 });
      d.systems.hotWater[0].generators.push('sun');
    };
    expect(share(poor, collectors)).toBe(verdict);
  });

  it.each([
    [0.17, 0.3],
    [0.2, 0.3],
    [0.22, 0.95],
  ])('c: with U = %d and a heat recovery of %d, f_GEE has to be 5 points below 0.75', (u, heatRecovery) => {
    const plant = systems({ ventilation: [{ id: 'fan', kind: 'balanced', heatRecovery, fanPower: 0.1 }] });
    const result = prove(insulated(u), building({ airtightness: { n50: 0.5 } }), plant);
    expect(verdictOf(result, 'renewableShare')).toBe(checkOf(result, 'fGee').actual <= 0.7 ? 'pass' : 'fail');
  });

  it('c: 5 % below the permitted final energy is enough', () => {
    const result = prove(insulated(0.06), windows({ u: 0.6 }));
    const { actual, limit } = checkOf(result, 'eeb');
    expect(actual).toBeLessThan(0.95 * limit);
    expect(verdictOf(result, 'renewableShare')).toBe('pass');
  });

  it('does not pass without a plant, even with heat recovery', () => {
    const recovery = systems({ ventilation: [{ id: 'fan', kind: 'balanced', heatRecovery: 0.95, fanPower: 0.1 }] });
    const onlyFans = (d) => (d.systems = { ventilation: d.systems.ventilation });
    expect(share(insulated(0.08), building({ airtightness: { n50: 0.5 } }), recovery, onlyFans)).toBe('undetermined');
  });

  it('asks only the study of category 13, Punkt 5.2.4', () => {
    expect([share(zone({ use: 'other' })), study(zone({ use: 'other' }))]).toEqual([undefined, 'undetermined']);
  });
});

describe('the solar duty of 2025', () => {
  const duty = (...edits) => checkOf(under(2025, ...edits), 'solarDuty');
  const sized = (grossFloorArea) => zone({ use: 'office', grossFloorArea });
  const existing = (d) => (d.project.kind = 'existing');

  it('is BGF/(150·ℓ_c)', () => {
    const finding = duty(on('2030-01-01'), photovoltaics(1));
    expect(finding.limit).toBeCloseTo((160 * 0.77) / 150, 9);
    expect(finding.verdict).toBe('pass');
  });

  it.each([
    ['a new house', '2029-12-31', 'not-applicable', []],
    ['a new house', '2030-01-01', 'fail', []],
    ['a house without a plant', '2030-01-01', 'undetermined', [noPlant]],
    ['a renovated house', '2031-01-01', 'not-applicable', [renovation]],
    ['a new office of 251 m²', '2026-12-31', 'not-applicable', [sized(251)]],
    ['a new office of 251 m²', '2027-01-01', 'fail', [sized(251)]],
    ['a new office of 250 m²', '2027-01-01', 'not-applicable', [sized(250)]],
    ['a renovated office of 501 m²', '2027-12-31', 'not-applicable', [sized(501), renovation]],
    ['a renovated office of 501 m²', '2028-01-01', 'fail', [sized(501), renovation]],
    ['an existing office of 751 m²', '2028-12-31', 'not-applicable', [sized(751), existing]],
    ['an existing office of 751 m², which may be public,', '2029-01-01', 'undetermined', [sized(751), existing]],
  ])('%s on %s is %s', (_, date, verdict, edits) => {
    expect(duty(on(date), ...edits).verdict).toBe(verdict);
  });
});

describe('the edition by state and date', () => {
  const check = (state, date) => engine.check(house(on(date), (d) => (d.site.state = state)));

  it.each([
    ['Wien', '2020-01-31', 2015],
    ['Wien', '2020-02-01', 2019],
    ['Vienna', '2024-02-23', 2023],
    ['AT-9', '2026-12-01', 2025],
    ['Niederösterreich', '2021-07-01', 2019],
    ['NÖ', '2026-12-01', 2023],
    ['Kärnten', '2026-12-01', 2023],
    ['Oberösterreich', '2026-12-01', 2019],
    ['Steiermark', '2026-12-01', 2019],
    ['Vorarlberg', '2026-12-01', 2019],
    ['Tirol', '2020-06-01', 2019],
    ['Tirol', '2026-12-01', 2025],
    ['Burgenland', '2026-11-04', 2019],
    ['Burgenland', '2026-11-05', 2025],
  ])('in %s on %s it is that of %d', (state, date, year) => {
    expect(check(state, date).edition).toBe(`oib-${year}`);
  });

  it.each([
    ['Salzburg', '2026-12-01'],
    ['Niederösterreich', '2025-03-19'],
    ['Wien', '2012-01-01'],
    ['Wien', undefined],
    [undefined, '2026-12-01'],
    ['Wein', '2026-12-01'],
  ])('in %s on %s it has to be named', (state, date) => {
    expect(refusalOf(() => check(state, date))[0].message).toContain('--edition');
  });
});
