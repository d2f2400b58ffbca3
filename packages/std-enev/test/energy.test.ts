// Expected values are the ordinance's factors on round figures.
import { fixed } from '@baubilanz/kernel';
import { efficiencyClassOf } from '@baubilanz/std-de/internal';
import { photovoltaicYield } from '@baubilanz/std-din18599/internal';
import { describe, expect, it } from 'vitest';
import { checkOf } from '../../../test/buildings.js';
import {
  CHP,
  ELECTRIC,
  engine,
  figure,
  GAS,
  house,
  inputs,
  limitOf,
  NETWORK,
  prove,
  proveWith,
  reading,
  setAside,
  systems,
  valueOf,
} from './house.js';

const factorOf = (year, generator, ...edits) =>
  valueOf(proveWith(year, [['heating', generator, 1000, 1000]], {}, ...edits), 'primaryEnergy') / 1000;
const de = (more) => inputs('de', more);

describe('primary energy factors', () => {
  it.each([
    [2002, 3],
    [2004, 3],
    [2007, 2.7],
    [2009, 2.6],
    [2014, 2.4],
    [2016, 1.8],
  ])('electricity in %d counts %d', (year, factor) => expect(factorOf(year, ELECTRIC)).toBeCloseTo(factor, 9));

  it('records which date decides for electricity in 2014', () => {
    expect(prove(2014).interpretations).toContainEqual(
      expect.objectContaining({ id: 'electricity-factor-date', option: 'application' }),
    );
    expect(factorOf(2014, ELECTRIC, reading('electricity-factor-date', 'from-2016'))).toBeCloseTo(1.8, 9);
  });

  it.each([
    [2007, { carrier: 'biogas' }, 'on-site', 1.1],
    [2009, { carrier: 'biogas' }, undefined, 1.1],
    [2009, { carrier: 'biogas' }, 'mass-balanced', 1.1],
    [2009, { carrier: 'biogas' }, 'on-site', 0.5],
    [2016, { carrier: 'bio-oil' }, 'on-site', 0.5],
    [2016, { renewableShare: 0.5 }, 'on-site', 0.8],
    [2016, { renewableShare: 0.5 }, undefined, 1.1],
    [2016, { carrier: 'pellets', technology: undefined }, undefined, 0.2],
  ])('%d: a boiler with %j, origin %s, counts %d', (year, fuel, biofuelOrigin, factor) => {
    expect(factorOf(year, { ...GAS, ...fuel }, de({ biofuelOrigin }))).toBeCloseTo(factor, 9);
  });

  it.each([
    [{}, undefined, 1.3],
    [{ supplier: 'fossil-plant' }, undefined, 1.3],
    [{ supplier: 'renewable-plant' }, undefined, 0.1],
    [{ supplier: 'cogeneration' }, undefined, 0.7],
    [{ supplier: 'cogeneration' }, 'renewable', 0],
    [{ supplier: 'waste-heat' }, undefined, 0.7],
    [{ supplier: 'cogeneration', primaryEnergyFactor: 0.11 }, undefined, 0.11],
  ])('district heat with %j and the fuel %s counts %d', (network, networkFuel, factor) => {
    expect(factorOf(2009, { ...NETWORK, ...network }, de({ networkFuel }))).toBeCloseTo(factor, 9);
  });

  it.each([
    [2009, {}, 1.1 * 1700 - 2.6 * 500],
    [2016, {}, 1.1 * 1700 - 2.8 * 500],
    [2016, { primaryEnergyFactor: 0.6 }, 600],
  ])('%d: a cogeneration unit %j takes %d kWh for 1,000 kWh of heat', (year, more, primary) => {
    const result = proveWith(year, [['heating', { ...CHP, ...more }, 1000, 1700, 500]]);
    expect(valueOf(result, 'primaryEnergy')).toBeCloseTo(primary, 6);
    expect(valueOf(result, 'finalEnergyCogeneratedHeat')).toBeCloseTo(1000, 6);
  });
});

it.each([
  ['enev-2009', GAS, ['primaryEnergyFactor', 'emissionFactor']],
  ['enev-2009', CHP, ['emissionFactor']],
  ['enev-2009', NETWORK, ['emissionFactor']],
  ['geg-2020', GAS, ['primaryEnergyFactor', 'emissionFactor']],
  ['geg-2020', CHP, ['primaryEnergyFactor', 'emissionFactor']],
  ['geg-2020', NETWORK, []],
])('%s tells %j that it sets aside %j', (edition, generator, keys) => {
  const stated = { ...generator, primaryEnergyFactor: 0.5, emissionFactor: 10 };
  const made = generator === CHP ? 500 : undefined;
  const paths = setAside(proveWith(2009, [['heating', stated, 1000, 1700, made]], { edition }));
  expect(paths.filter((path) => path.endsWith('Factor')).toSorted()).toEqual(
    keys.map((key) => `systems.generators[0].${key}`).toSorted(),
  );
});

describe('electricity made on site, § 5', () => {
  const array = { id: 'pv', area: 20, cells: 'monocrystalline', azimuth: 'S', tilt: 30 };
  // Against 100 kWh a month, 40 count in each of six months and 100 in the others.
  const overrides = [fixed(photovoltaicYield, figure([40, 40, 40, 300, 300, 300, 300, 300, 300, 40, 40, 40]))];

  it.each([
    [2007, 1200, 2.7],
    [2009, 360, 2.6],
    [2014, 360, 2.4],
    [2016, 360, 1.8],
  ])('%d leaves %d of 1,200 kWh', (year, left, factor) => {
    const result = proveWith(
      year,
      [['heating', GAS, 1000, 1000]],
      { auxiliary: 1200, overrides },
      systems({ photovoltaics: [array] }),
    );
    expect(valueOf(result, 'finalEnergyElectricity')).toBeCloseTo(left, 6);
    expect(valueOf(result, 'primaryEnergy')).toBeCloseTo(1100 + left * factor, 6);
    expect(setAside(result).includes('systems.photovoltaics[0]')).toBe(year === 2007);
  });

  it.each([
    [2009, false],
    [2014, true],
  ])('%d warns of a stated peak power: %s', (year, warns) => {
    const result = prove(year, systems({ photovoltaics: [{ id: 'pv', peakPower: 5, azimuth: 'S', tilt: 30 }] }));
    expect(result.diagnostics.some(({ code }) => code === 'stated-peak-power')).toBe(warns);
    expect(limitOf(result)).toBe(limitOf(prove(year)));
  });
});

describe('cooling', () => {
  const cooled = (kind, share) => systems({ cooling: [{ id: 'cooling', kind, share }] });
  const rise = (year, edit, read) => read(prove(year, edit)) - read(prove(year));

  describe.each([2007, 2009])('in %d', (year) => {
    it.each([
      ['room-units', 16.2, 6],
      ['supply-air', 16.2, 6],
      ['chilled-surfaces', 10.8, 4],
      ['natural-sink', 2.7, 1],
      ['other', 18.9, 7],
    ])('%s adds %d and %d for each cooled m²', (kind, primary, final) => {
      expect(rise(year, cooled(kind, 0.5), (result) => valueOf(result, 'specificPrimaryEnergy'))).toBeCloseTo(
        primary / 2,
        9,
      );
      expect(rise(year, cooled(kind), (result) => valueOf(result, 'specificFinalEnergy'))).toBeCloseTo(final, 9);
    });
  });

  it.each([
    [2004, 0],
    [2007, 8.1],
    [2009, 0],
  ])('of half the house raises the limit of %d by %d', (year, allowance) => {
    expect(rise(year, cooled('natural-sink', 0.5), limitOf)).toBeCloseTo(allowance, 9);
  });

  it('is left out before 2007, which the result says', () => {
    const result = prove(2004, cooled('room-units'));
    expect(result.values).toEqual(prove(2004).values);
    expect(setAside(result)).toContain('systems.cooling[0]');
  });

  it('of the supply air forfeits the heat recovery before 2007', () => {
    const result = proveWith(
      2004,
      [['heating', GAS, 9000, 9000]],
      {},
      cooled('supply-air'),
      systems({ ventilation: [{ id: 'fan', kind: 'balanced', heatRecovery: 0.8 }] }),
    );
    expect(checkOf(result, 'primaryEnergy').reasons).toMatchObject([
      { code: 'method-not-allowed', path: 'systems.cooling[0]' },
    ]);
  });

  it.each([
    ['enev-2014', 'din4108'],
    ['geg-2020', 'din4108'],
  ])('leaves the primary energy undetermined under %s by %s', (edition, method) => {
    const result = engine.check(house(2016, cooled('room-units')), { edition, method });
    expect(checkOf(result, 'primaryEnergy')).toMatchObject({
      verdict: 'undetermined',
      reasons: [{ path: 'systems.cooling' }],
    });
    expect([result.values.finalEnergy, result.values.emissions, result.classes.efficiency]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe('the plant expenditure factor', () => {
  const demandOf = (result) => valueOf(result, 'heatingDemand') + 12.5 * 160;
  const declared = inputs('din4701', { expenditureFactor: 1.25 });

  it.each([2002, 2007, 2016])('of %d is Q_P over the demand for heat', (year) => {
    const result = prove(year);
    expect(valueOf(result, 'plantExpenditureFactor')).toBeCloseTo(
      valueOf(result, 'primaryEnergy') / demandOf(result),
      9,
    );
  });

  it.each([
    ['enev-2002', 'heating-period'],
    ['enev-2009', 'din4108'],
    ['geg-2020', 'din4108'],
  ])('may be declared in place of the plant under %s by %s', (edition, method) => {
    const result = engine.check(
      house(2009, declared, (d) => delete d.systems),
      { edition, method },
    );
    expect(valueOf(result, 'primaryEnergy')).toBeCloseTo(1.25 * demandOf(result), 6);
    expect(limitOf(result)).toBe(limitOf(engine.check(house(2009), { edition, method })));
    expect(checkOf(result, 'primaryEnergy').verdict).not.toBe('undetermined');
  });

  it('is set aside under DIN V 18599', () => {
    const result = engine.check(house(2016, declared), { method: 'din18599' });
    expect(result.values).toEqual(engine.check(house(2016), { method: 'din18599' }).values);
    expect(setAside(result)).toContain('standards.din4701.expenditureFactor');
  });
});

describe('efficiency classes, Anlage 10 of 2014', () => {
  const classAt = (year, specific, edition) =>
    proveWith(year, [['heating', GAS, 1, 12 * specific * 160]], { edition }, (d) => (d.zones[0].grossVolume = 6000))
      .classes.efficiency?.value;

  it.each([
    [30, 'A+', 'A'],
    [50, 'A', 'B'],
    [75, 'B', 'C'],
    [100, 'C', 'D'],
    [130, 'D', 'E'],
    [160, 'E', 'F'],
    [200, 'F', 'G'],
    [250, 'G', 'H'],
  ])('change just below %d from %s to %s', (limit, below, at) => {
    expect([classAt(2014, limit - 0.01), classAt(2014, limit)]).toEqual([below, at]);
  });

  it('put exactly 50 one class below the GEG', () => expect(classAt(2016, 50, 'geg-2020')).toBe('A'));
  it('do not turn on the last bit of a quotient', () => {
    expect([efficiencyClassOf(50 - 1e-14, 'below'), efficiencyClassOf(50 + 1e-14, 'up to')]).toEqual(['B', 'A']);
  });
  it('do not exist in 2009', () => expect(prove(2009).classes).toEqual({}));
});
