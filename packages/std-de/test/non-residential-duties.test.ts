import { constant, createEngine, provide, type GeneratorData, type VentilationData } from '@baubilanz/kernel';
import { describe, expect, it } from 'vitest';
import { allPlugins } from '../../../src/index.js';
import { asHall, changing, depot, finder, project, prove, stating, withPlant, type Edit } from './depot.js';

// Expected values are hand calculations from the texts.

const heat = finder('renewableHeat');
const heatPump = withPlant({ generators: [{ id: 'heater', kind: 'heat-pump', source: 'brine', location: 'inside' }] });
const ofAuthority = (publicBuilding: boolean): Edit => stating('de', { publicBuilding });

describe('renewable heat', () => {
  it('is replaced in 2020 by mean U-values that are all 15 % better', () => {
    const at = (u: number): unknown => heat('geg-2020', changing('window', { u }))?.verdict;
    expect([at(1.275), at(1.276)]).toEqual(['pass', 'fail']);
  });

  it('gives collectors and photovoltaics no flat rule', () => {
    const poor = changing('window', { u: 1.5 });
    const pv = withPlant({
      photovoltaics: [{ id: 'pv', peakPower: 30, cells: 'monocrystalline', azimuth: 'S', tilt: 30 }],
    });
    expect(heat('geg-2020', poor, pv)).toMatchObject({ actual: 0, verdict: 'fail' });
  });

  it('counts cold in the demand', () => {
    const cooled = withPlant({ cooling: [{ id: 'split', kind: 'room-units' }] });
    const poor = changing('window', { u: 1.5 });
    // A heat pump that makes all of the heat reaches twice its quota.
    expect(heat('geg-2020', poor, heatPump)?.actual).toBeCloseTo(200, 9);
    expect(heat('geg-2020', poor, heatPump, cooled)?.actual).toBeLessThan(199.9);
  });

  it('spares halls in 2020 and from 2026 to 2029', () => {
    const poor = changing('window', { u: 1.5 });
    const verdicts = ['geg-2020', 'geg-2024', 'gmodg-2028', 'gmodg-2030'].map(
      (edition) => heat(edition, poor, asHall(6), project('new', '2029-06-01'))?.verdict,
    );
    expect(verdicts).toEqual(['not-applicable', 'fail', 'not-applicable', 'fail']);
    expect(heat('geg-2020', poor, asHall(4))?.verdict).toBe('fail');
  });

  it('measures a public building’s saving by 30 % of the reference H′T', () => {
    const dated = project('new', '2013-01-01');
    const { values, reference, checks } = prove('enev-2009', dated, ofAuthority(true), changing('roof', { u: 0.1 }));
    const margin = 1 - values.transmissionCoefficient!.value! / reference!.values.transmissionCoefficient!.value!;
    expect(checks.find(({ id }) => id === 'renewableHeat')?.actual).toBeCloseTo((100 * margin) / 0.3, 9);
  });

  it('allows direct electric heating in 2024 at 55 % of every mean', () => {
    const electric = withPlant({
      generators: [{ id: 'heater', kind: 'electric' }],
      heating: [{ id: 'circuit', generators: ['heater'] }],
    });
    const at = (u: number): unknown =>
      finder('directElectric', 'transparent')('geg-2024', electric, changing('window', { u }))?.verdict;
    expect([at(0.825), at(0.826)]).toEqual(['pass', 'fail']);
    expect(finder('directElectric')('gmodg-2026', electric)?.verdict).toBe('not-applicable');
  });

  it('bans fossil fuel from new public buildings in 2028', () => {
    const clean = finder('zeroEmission');
    const verdicts = [[ofAuthority(true)], [ofAuthority(false)], [], [heatPump]].map(
      (edits) => clean('gmodg-2028', ...edits)?.verdict,
    );
    expect(verdicts).toEqual(['fail', undefined, 'undetermined', 'pass']);
    expect(clean('gmodg-2027', ofAuthority(true))).toBeUndefined();
  });
});

it('an old boiler has no owner’s exemption outside dwellings', () => {
  const old = changing('heater', { technology: 'constant-temperature', year: 1985, power: 80 });
  expect(finder('boilerBan', 'heater')('geg-2020', project('existing', '2021-01-01'), old)?.verdict).toBe('fail');
});

describe('air handling', () => {
  const unit = (data: Partial<VentilationData>): Edit =>
    withPlant({ ventilation: [{ id: 'unit', kind: 'balanced', flow: 4000, heatRecovery: 0.7, ...data }] });
  const fans = (specificPower: number, flow = 4000): Edit =>
    unit({ flow, supplyFan: { specificPower }, exhaustFan: { pressure: 1200, efficiency: 0.6 } });
  const power = finder('fanPower', 'unit');

  it('limits the fans from 4,000 m³/h', () => {
    expect(power('geg-2020', fans(2, 3999))).toBeUndefined();
    expect([2, 2.1, 5.3].map((own) => power('geg-2020', fans(own))?.verdict)).toEqual(['pass', 'undetermined', 'fail']);
    const allowed = (unit: number): unknown =>
      power('geg-2020', fans(2.6), stating('de', { fanAllowances: { unit } }))?.verdict;
    expect([allowed(0.3), allowed(0.29)]).toEqual(['pass', 'fail']);
    expect(power('enev-2007', fans(2.1))?.verdict).toBe('fail');
    expect(power('geg-2020', unit({}))?.verdict).toBe('undetermined');
  });

  it('asks for heat recovery from 2009', () => {
    const recovery = finder('heatRecovery', 'unit');
    const verdicts = [0.7, 0.69, 0].map((heatRecovery) => recovery('enev-2009', unit({ heatRecovery }))?.verdict);
    expect(verdicts).toEqual(['pass', 'undetermined', 'fail']);
    expect(recovery('enev-2007', unit({}))).toBeUndefined();
  });

  it('asks for flow control above 9 m³/(h·m²)', () => {
    const units = [{ flow: 6750 }, { flow: 6751 }, { flow: 6751, demandControlled: true }];
    const verdicts = units.map((data) => finder('flowControl', 'unit')('geg-2020', unit(data))?.verdict);
    expect(verdicts).toEqual([undefined, 'undetermined', 'pass']);
  });
});

describe('building automation', () => {
  const ofClass = (edition: string, power: number, automation?: string): unknown =>
    finder('buildingAutomation', 'class')(edition, changing('heater', { power }), stating('din18599', { automation }))
      ?.verdict;

  it('begins above 290 kW in 2024 and above 70 kW in 2026', () => {
    expect([290, 291].map((power) => ofClass('geg-2024', power, 'C'))).toEqual([undefined, 'fail']);
    expect([70, 71, 290, 291].map((power) => ofClass('gmodg-2026', power, 'C'))).toEqual([
      undefined,
      'pass',
      'pass',
      'fail',
    ]);
    expect([ofClass('geg-2024', 291, 'B'), ofClass('geg-2024', 291)]).toEqual(['pass', 'undetermined']);
  });

  it('binds an existing building after its deadline', () => {
    const edits = [changing('heater', { power: 300 }), stating('geg', { energyMonitoring: false })];
    const on = (date: string): unknown =>
      finder('buildingAutomation', 'monitoring')('geg-2024', project('existing', date), ...edits)?.verdict;
    expect([on('2024-12-31'), on('2025-01-01')]).toEqual(['not-applicable', 'fail']);
  });
});

describe('from 2027', () => {
  const RATIO = { symbol: '', unit: '', en: 'Ratio', de: 'Verhältnis', clause: 'test', evidence: 'text' } as const;
  let ratio = 1;
  const fixedRatio = provide({ id: 'geg.primaryRatio', kind: 'procedure' }, {}, () => constant(RATIO, ratio));
  const engine = createEngine({
    plugins: [...allPlugins, { id: 'ratio', version: '1.0.0', overrides: [{ provides: [fixedRatio] }] }],
  });
  const at = (value: number, ...edits: Edit[]): ReturnType<typeof prove> => {
    ratio = value;
    return engine.check(depot(...edits), { edition: 'gmodg-2030' });
  };
  const verdictOf = ({ checks }: ReturnType<typeof prove>, wanted: string): unknown =>
    checks.find(({ id }) => id === wanted)?.verdict;

  it('the ratio takes the reference at 0.7 in any year', () => {
    const { values, reference } = prove('gmodg-2030');
    const expected = values.specificPrimaryEnergy!.value! / reference!.values.specificPrimaryEnergy!.value!;
    expect(values.primaryRatio?.value).toBeCloseTo(expected, 9);
    expect(prove('gmodg-2027').values.primaryRatio?.value).toBeCloseTo(expected, 9);
  });

  it('each class includes its upper bound, and A is free of fossil fuel', () => {
    const classes = [1, 1.48, 1.97, 2.46, 2.95, 3.5].map((bound) =>
      [bound, bound + 0.001].map((value) => at(value, heatPump).classes?.efficiency?.value).join(''),
    );
    expect(classes).toEqual(['AB', 'BC', 'CD', 'DE', 'EF', 'FG']);
    expect(at(0.9).classes?.efficiency?.value).toBe('B');
  });

  const standard = (value: number, date: string, yearBuilt?: number, ...edits: Edit[]): unknown =>
    verdictOf(at(value, project('existing', date), stating('geg', { yearBuilt }), ...edits), 'minimumStandard');

  it('the minimum standard is 3.5 from 2030 and 2.95 from 2033', () => {
    expect([3.5, 3.501].map((value) => standard(value, '2032-12-31', 1995))).toEqual(['pass', 'fail']);
    expect([2.95, 2.951].map((value) => standard(value, '2033-01-01', 1995))).toEqual(['pass', 'fail']);
    ratio = 4;
    const before = depot(project('existing', '2029-12-31'), stating('geg', { yearBuilt: 1995 }));
    expect(verdictOf(engine.check(before), 'minimumStandard')).toBe('not-applicable');
  });

  it('it is deemed met by age or heating, and open while the age is unknown', () => {
    expect(standard(4, '2030-01-01', 1996)).toBe('not-applicable');
    expect(standard(4, '2030-01-01', 1960, heatPump)).toBe('not-applicable');
    expect(standard(4, '2030-01-01')).toBe('undetermined');
  });

  it('a new building needs a solar plant above 250 m², a public one at any size', () => {
    const solar = (netFloorArea: number, isPublic: boolean): unknown =>
      finder('solarDuty')('gmodg-2027', changing('rooms', { netFloorArea }), ofAuthority(isPublic))?.verdict;
    expect([solar(250, false), solar(251, false), solar(250, true)]).toEqual([undefined, 'fail', 'fail']);
  });

  it('an existing public building needs one by size and year, unless § 40 comes first', () => {
    const solar = (value: number, date: string): unknown =>
      verdictOf(
        at(value, project('existing', date), ofAuthority(true), stating('geg', { yearBuilt: 1960 })),
        'solarDuty',
      );
    expect([solar(2, '2030-12-31'), solar(2, '2031-01-01'), solar(4, '2031-01-01')]).toEqual([
      undefined,
      'fail',
      'not-applicable',
    ]);
  });
});

describe('what stays open of the plant', () => {
  it.each([
    ['enev-2009', 'EnEV 2009 § 14', 'EnEV 2009 §§ 14 und 15'],
    ['gmodg-2026', 'GModG §§ 61 bis 64', 'GModG §§ 61 bis 68'],
  ])('leaves out air handling under %s only where that is judged', (edition, ofNew, ofRenovated) => {
    const open = finder('plantRules');
    expect([open(edition)?.clause, open(edition, project('renovation'))?.clause]).toEqual([ofNew, ofRenovated]);
  });

  it('says so where a unit is spared by a flow that the document does not state', () => {
    const unit = withPlant({ ventilation: [{ id: 'unit', kind: 'balanced', heatRecovery: 0.7 }] });
    expect(finder('fanPower', 'unit')('geg-2020', unit)).toMatchObject({
      verdict: 'not-applicable',
      reasons: [{ path: 'systems.ventilation[0].flow' }],
    });
  });
});

const beside =
  (generator: GeneratorData): Edit =>
  ({ systems }) => {
    systems!.generators!.push(generator);
    systems!.heating![0]!.generators.push(generator.id);
  };

it('a generator without a power does not hide a large one from the duty of automation', () => {
  const second = beside({ id: 'second', kind: 'boiler', technology: 'condensing', carrier: 'gas', location: 'inside' });
  const monitoring = (power: number): unknown =>
    finder('buildingAutomation', 'monitoring')('geg-2024', changing('heater', { power }), second)?.verdict;
  expect([monitoring(290), monitoring(291)]).toEqual([undefined, 'undetermined']);
});

it('EnEV 2009 § 10a bans old storage heaters above 500 m², at 19 °C or more', () => {
  const heaters = withPlant({
    generators: [{ id: 'heater', kind: 'electric', storageHeater: true, year: 1980, power: 60 }],
    heating: [{ id: 'circuit', generators: ['heater'] }],
  });
  const ban = (zone: object): unknown =>
    finder('storageHeaterBan')(
      'enev-2009',
      project('existing', '2020-01-01'),
      heaters,
      stating('enev', { meets1995Level: false }),
      changing('rooms', zone),
    )?.verdict;
  const zones = [{ netFloorArea: 500 }, { netFloorArea: 501 }, { temperature: 18.9 }, { temperature: 19 }];
  expect(zones.map(ban)).toEqual(['pass', 'fail', 'pass', 'fail']);
});

it('GEG 2024 § 71m leaves a new gas heater open in an existing hall, but not in a room of 4 m', () => {
  const edits = [changing('heater', { renewed: true }), project('renovation', '2026-07-15')];
  const decided = stating('geg', { inhabitants: 200000, heatPlanDecision: '2025-01-01' });
  expect([4, 4.01].map((height) => heat('geg-2024', asHall(height), ...edits, decided)?.verdict)).toEqual([
    'fail',
    'undetermined',
  ]);
});

describe('collectors', () => {
  const collectors = (area: number): Edit => beside({ id: 'sun', kind: 'solar-thermal', area, azimuth: 'S', tilt: 45 });

  it('need 0.06 m² for each m² beside 60 % of biogas (GEG 2024 § 71h)', () => {
    const bio = changing('heater', { renewableShare: 0.6 });
    const pathOf = (area: number): unknown => heat('geg-2024', bio, collectors(area));
    // 0.06·750 = 45 m². With less, the share has to be calculated.
    expect(pathOf(45)).toMatchObject({ verdict: 'pass' });
    expect(pathOf(45)).not.toHaveProperty('limit');
    expect(pathOf(44)).toHaveProperty('limit', 65);
  });

  it.each([
    ['enev-2009', '2010-01-01'],
    ['geg-2020', '2021-01-01'],
    ['gmodg-2026', '2029-01-01'],
  ])('have no flat rule of 0.03 or 0.04 under %s', (edition, date) => {
    const certified = stating('enev', { renewableHeat: { generators: { sun: { certified: true } } } });
    const draughty = changing('wall', { u: 3 });
    const found = heat(edition, project('new', date), collectors(30), certified, draughty, ofAuthority(false));
    expect(found?.verdict).toMatch(/fail|undetermined/);
  });
});

it('the EEWärmeG takes the smallest margin of primary energy and all means as the saving', () => {
  // A saving of 15 % meets the duty. Windows may reach 1.9.
  const good = [changing('roof', { u: 0.1 }), changing('wall', { u: 0.1 }), project('new', '2010-01-01')];
  // District heat of fossil origin earns no share, but keeps the primary energy well below its limit.
  good.push(
    withPlant({
      generators: [
        {
          id: 'heater',
          kind: 'district-heat',
          supplier: 'cogeneration',
          location: 'inside',
          primaryEnergyFactor: 0.3,
          renewableShare: 0,
        },
      ],
    }),
    stating('de', { plant: { networkCogenerationShare: 0 } }),
  );
  const at = (u: number): ReturnType<typeof heat> => heat('enev-2009', ...good, changing('window', { u }));
  expect([at(1.615)?.verdict, at(1.616)?.verdict]).toEqual(['pass', 'fail']);
  expect(at(1.805)?.actual).toBeCloseTo((100 * 5) / 15, 9);
});

it('a renovation above 500 m² needs a solar plant from 2028, once a component misses its limit', () => {
  const solar = (date: string, netFloorArea: number, u: number): unknown =>
    finder('solarDuty')(
      date < '2028' ? 'gmodg-2027' : 'gmodg-2028',
      project('renovation', date),
      changing('rooms', { netFloorArea }),
      changing('window', { renewed: true, u }),
      ofAuthority(false),
      stating('geg', { yearBuilt: 2000 }),
    )?.verdict;
  expect(solar('2028-01-01', 501, 1.4)).toBe('fail');
  expect([solar('2027-12-31', 501, 1.4), solar('2028-01-01', 500, 1.4), solar('2028-01-01', 501, 1.3)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
