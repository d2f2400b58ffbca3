import { describe, expect, it } from 'vitest';
import {
  boiler,
  collectors,
  directElectric,
  dwellings,
  fedBy,
  finding,
  GAS,
  HEAT_PUMP,
  inputs,
  NETWORK,
  PELLETS,
  photovoltaics,
  project,
  prove,
  REFERENCE_LOSS,
  undercut,
  ventilation,
} from './duties-house.js';

const heat = finding('renewableHeat');
const plant = (values) => (house) => (house.standards.de.plant = values);
const replacement = [project({ kind: 'renovation' }), boiler({ renewed: true })];

describe.each(['geg-2020', 'geg-2023'])('the quotas of %s', (edition) => {
  // A_N = 160 m² on two storeys: 0.03·160/2 = 2.4 kW of photovoltaics, or 0.04·160 = 6.4 m² of collectors.
  it.each([
    ['a gas boiler alone', [], 0, 'fail'],
    ['an envelope 15 % below the reference', [undercut(0.15)], 100, 'pass'],
    ['an envelope 12 % below it', [undercut(0.12)], 80, 'fail'],
    ['2.4 kW of photovoltaics', [photovoltaics(2.4)], 100, 'pass'],
    ['half of each', [photovoltaics(1.2), undercut(0.075)], 100, 'pass'],
    ['1.6 kW on three heated storeys', [photovoltaics(1.6), inputs({ heatedStoreys: 3 })], 100, 'pass'],
    ['6.4 m² of collectors', [collectors(6.4)], 100, 'pass'],
    ['4.8 m² for three dwellings', [collectors(4.8), dwellings(3)], 100, 'pass'],
    ['a pellet boiler', [fedBy(PELLETS)], 200, 'pass'],
    ['40 % biomethane', [boiler({ renewableShare: 0.4 })], 80, 'fail'],
    [
      'biogas in a boiler that does not condense',
      [boiler({ carrier: 'biogas', technology: 'low-temperature' })],
      0,
      'fail',
    ],
    ['a network with 60 % renewable heat', [fedBy({ ...NETWORK, renewableShare: 0.6 })], 120, 'pass'],
    [
      'a network with 20 % renewable heat and 35 % cogeneration',
      [fedBy({ ...NETWORK, renewableShare: 0.2 }), plant({ networkCogenerationShare: 0.35 })],
      110,
      'pass',
    ],
  ])('rate %s', (_, edits, degree, verdict) => {
    expect(heat(edition, ...edits)).toMatchObject({ actual: expect.closeTo(degree, 6), verdict, decisive: false });
  });

  it('count a heat pump', () => expect(heat(edition, fedBy(HEAT_PUMP)).verdict).toBe('pass'));

  it('count recovered heat', () => {
    expect(heat(edition, ventilation({ kind: 'balanced', heatRecovery: 0.8 })).actual).toBeGreaterThan(10);
  });

  it('count cogeneration only if it is highly efficient', () => {
    const unit = fedBy(
      { id: 'unit', kind: 'chp', carrier: 'gas', share: 0.6, powerToHeat: 0.4 },
      { ...GAS, share: 0.4 },
    );
    expect(heat(edition, unit).verdict).toBe('undetermined');
    expect(heat(edition, unit, plant({ highEfficiency: false })).verdict).toBe('fail');
    expect(heat(edition, unit, plant({ highEfficiency: true })).verdict).toBe('pass');
  });

  it('do not guess the mix of a network, unless the rest is enough', () => {
    expect(heat(edition, fedBy(NETWORK)).verdict).toBe('undetermined');
    expect(heat(edition, fedBy(NETWORK), undercut(0.2)).verdict).toBe('pass');
  });

  it('leave a shortfall open where the source of a network could decide', () => {
    // § 44 (1): 0.4·0.6 = 24 % of the heat misses the 50 % of biomass, but meets the 15 % of solar heat.
    const partly = (share) => fedBy({ ...NETWORK, renewableShare: 0.6, share }, { ...GAS, share: 1 - share });
    const none = plant({ networkCogenerationShare: 0 });
    expect(heat(edition, partly(0.4), none).verdict).toBe('undetermined');
    expect(heat(edition, partly(0.2), none).verdict).toBe('fail');
  });

  it('do not count more than the whole of a network', () => {
    const more = plant({ networkCogenerationShare: 0.8 });
    expect(heat(edition, fedBy({ ...NETWORK, renewableShare: 0.3 }), more).verdict).toBe('undetermined');
  });

  it('leave open what cold from the ground counts', () => {
    const cooled = ({ systems }) => (systems.cooling = [{ id: 'cooler', kind: 'natural-sink' }]);
    expect(heat(edition, cooled, fedBy(PELLETS)).verdict).toBe('pass');
    expect(heat(edition, cooled).verdict).toBe('undetermined');
    expect(heat(edition, cooled, undercut(0.15)).verdict).toBe('pass');
  });

  it('count the heat of collectors whose area is not given', () => {
    const unsized = [collectors(6), ({ systems }) => delete systems.generators.at(-1).area];
    expect(heat(edition, ...unsized, undercut(0.14)).verdict).toBe('pass');
  });

  it('bind new buildings only', () => expect(heat(edition, ...replacement).verdict).toBe('not-applicable'));
});

describe('the 65 % rule', () => {
  const verdict = (...edits) => heat('geg-2024', ...edits).verdict;
  const hybrid = (operation, heatPumpPower) => [
    // It stops at 12 °C, so its calculated share is far too small.
    fedBy({ ...HEAT_PUMP, operation, bivalencePoint: 12 }, { ...GAS, power: 10 }),
    inputs({ plant: { heatPumpPower, hybridControl: true } }),
  ];

  it.each([
    ['a gas boiler', [], 'fail'],
    ['a heat pump', [fedBy(HEAT_PUMP)], 'pass'],
    ['a pellet boiler', [fedBy(PELLETS)], 'pass'],
    ['65 % biomethane', [boiler({ renewableShare: 0.65 })], 'pass'],
    ['60 % beside 0.07·160 m² of collectors', [boiler({ renewableShare: 0.6 }), collectors(11.2)], 'pass'],
    ['a network that nothing is known of', [fedBy(NETWORK)], 'undetermined'],
    ['a confirmed network', [fedBy(NETWORK), inputs({ plant: { networkConfirmed: true } })], 'pass'],
    ['a network with 70 %', [fedBy({ ...NETWORK, renewableShare: 0.7 })], 'pass'],
    ['a parallel hybrid with 30 %', hybrid('parallel', 3), 'pass'],
    ['an alternative hybrid with 30 %', hybrid('alternative', 3), 'fail'],
    ['an alternative hybrid with 40 %', hybrid('alternative', 4), 'pass'],
    ['a renovation that keeps its boiler', [project({ kind: 'renovation' })], 'not-applicable'],
    ['an infill building', [inputs({ infill: true, heatPlanDecision: 'none' })], 'not-applicable'],
    ['a replacement without word of a heat plan', replacement, 'undetermined'],
    ['a claimed exemption', [inputs({ exemptions: ['renewableHeat'] })], 'not-applicable'],
    ['a building without plant', [(house) => delete house.systems], 'undetermined'],
  ])('judges %s', (_, edits, expected) => expect(verdict(...edits)).toBe(expected));

  it('shows the share where it decides', () => {
    expect(heat('geg-2024', boiler({ renewableShare: 0.5 }))).toMatchObject({
      actual: expect.closeTo(50),
      limit: 65,
      verdict: 'fail',
    });
  });

  it.each([
    ['2025-04-14', '2025-03-15', 5e5, 'not-applicable'],
    ['2025-04-15', '2025-03-15', 5e5, 'fail'],
    ['2025-02-28', '2025-01-31', 5e5, 'fail'],
    ['2026-10-31', 'none', 100_001, 'not-applicable'],
    ['2026-11-01', 'none', 100_001, 'fail'],
    ['2028-06-30', 'none', 100_000, 'not-applicable'],
    ['2028-07-01', 'none', 100_000, 'fail'],
  ])(
    'on %s, with the decision %s and %i inhabitants, finds a gas boiler %s',
    (date, heatPlanDecision, inhabitants, expected) => {
      expect(verdict(...replacement, project({ date }), inputs({ heatPlanDecision, inhabitants }))).toBe(expected);
    },
  );

  it('asks for electronic control of instantaneous heaters', () => {
    const house = [directElectric, undercut(0.45)];
    expect(verdict(...house)).toBe('undetermined');
    expect(verdict(...house, inputs({ plant: { electronicWaterHeaters: true } }))).toBe('pass');
  });
});

describe('direct electric heating', () => {
  const electric = finding('directElectric');
  const renewed = [directElectric, dwellings(3), ...replacement];

  it.each(['geg-2024', 'gmodg-2026'])('needs 45 % less loss in a new building under %s', (edition) => {
    const limit = expect.closeTo(0.55 * REFERENCE_LOSS, 6);
    expect(electric(edition, directElectric, dwellings(3), undercut(0.45))).toMatchObject({ limit, verdict: 'pass' });
    expect(electric(edition, directElectric, dwellings(3), undercut(0.44)).verdict).toBe('fail');
    expect(electric(edition, directElectric).verdict).toBe('undetermined');
    expect(electric(edition, directElectric, inputs({ ownerOccupied: true })).verdict).toBe('not-applicable');
  });

  it('needs 30 % in an existing one, and until 2026 45 % after water-borne heating', () => {
    const had = (hadWaterHeating) => inputs({ plant: { hadWaterHeating } });
    expect(electric('geg-2024', ...renewed, undercut(0.3), had(false)).verdict).toBe('pass');
    expect(electric('geg-2024', ...renewed, undercut(0.3), had(true)).verdict).toBe('fail');
    expect(electric('geg-2024', ...renewed, undercut(0.3)).verdict).toBe('undetermined');
    expect(electric('gmodg-2026', ...renewed, undercut(0.3), had(true)).verdict).toBe('pass');
  });
});

describe('the fuel steps of the GModG', () => {
  const on = (date, ...edits) =>
    heat(date < '2030' ? 'gmodg-2028' : 'gmodg-2030', ...replacement, project({ date }), ...edits).verdict;

  it('let a gas boiler pass for now, and name what follows', () => {
    const { checks, diagnostics } = prove('gmodg-2026');
    expect(checks.find(({ id }) => id === 'renewableHeat').verdict).toBe('pass');
    expect(diagnostics).toContainEqual(expect.objectContaining({ code: 'later-duty', path: 'systems.generators[0]' }));
  });

  it.each([
    ['2029-01-01', 0.1],
    ['2030-01-01', 0.15],
    ['2035-01-01', 0.3],
    ['2040-01-01', 0.6],
  ])('ask on %s for a share of %f', (date, share) => {
    expect(on(date, boiler({ renewableShare: share }))).toBe('pass');
    expect(on(date, boiler({ renewableShare: share - 0.01 }))).toBe('fail');
  });

  it('accept heat recovery until 2034', () => {
    const recovery = (heatRecovery) => [
      ventilation({ kind: 'balanced', heatRecovery }),
      plant({ recoveryPerformance: 10 }),
    ];
    expect(on('2034-12-31', ...recovery(0.73))).toBe('pass');
    expect(on('2034-12-31', ...recovery(0.72))).toBe('fail');
    expect(on('2035-01-01', ...recovery(0.73))).toBe('fail');
  });

  it('accept 0.04·150 m² of collectors', () => expect(on('2034-12-31', collectors(6))).toBe('pass'));

  it('credit 15 % for collectors beside the fuel, without proof', () => {
    expect(on('2035-01-01', collectors(6), boiler({ renewableShare: 0.15 }))).toBe('pass');
    expect(on('2035-01-01', collectors(6), boiler({ renewableShare: 0.05 }))).toBe('fail');
  });

  it('credit 30 % for the heat pump of six dwellings in 2040', () => {
    const hybrid = (renewableShare) => [
      fedBy(
        { ...HEAT_PUMP, operation: 'alternative', bivalencePoint: 12 },
        { ...GAS, power: 10, renewed: true, renewableShare },
      ),
      inputs({ plant: { heatPumpPower: 4 } }),
      dwellings(6),
    ];
    expect(on('2040-01-01', ...hybrid(0.3))).toBe('pass');
    expect(on('2040-01-01', ...hybrid(0.1))).toBe('fail');
  });

  it('fail heat recovery from 2035 only provisionally', () => {
    const recovery = [ventilation({ kind: 'balanced', heatRecovery: 0.8 }), plant({ recoveryPerformance: 10 })];
    const late = [...replacement, project({ date: '2035-01-01' })];
    expect(heat('gmodg-2030', ...late, ...recovery)).toMatchObject({ verdict: 'fail', provisional: true });
    expect(heat('gmodg-2030', ...late)).toMatchObject({ verdict: 'fail', provisional: false });
  });

  it('accept a hybrid plant', () => {
    const hybrid = fedBy(
      { ...HEAT_PUMP, operation: 'parallel', bivalencePoint: 12 },
      { ...GAS, power: 10, renewed: true },
    );
    expect(on('2040-01-01', hybrid, inputs({ plant: { heatPumpPower: 3 } }))).toBe('pass');
  });
});

describe('the fuel steps for a plant as a whole', () => {
  const in2030 = (...edits) => heat('gmodg-2030', project({ kind: 'renovation' }), ...edits).verdict;

  it('let one boiler’s biofuel help another', () => {
    // Half of the heat from 30 % biomethane is the 15 % of § 43 (1).
    const pair = (renewableShare) =>
      fedBy({ ...GAS, renewed: true, share: 0.5 }, { ...GAS, id: 'second', renewed: true, share: 0.5, renewableShare });
    expect(in2030(pair(0.3))).toBe('pass');
    expect(in2030(pair(0.29))).toBe('fail');
  });

  it('leave open whether they bind highly efficient cogeneration', () => {
    const unit = (renewableShare) =>
      fedBy({ id: 'unit', kind: 'chp', carrier: 'gas', powerToHeat: 0.4, renewed: true, renewableShare });
    expect(in2030(unit(0), plant({ highEfficiency: true }))).toBe('undetermined');
    expect(in2030(unit(0))).toBe('undetermined');
    expect(in2030(unit(0), plant({ highEfficiency: false }))).toBe('fail');
    expect(in2030(unit(0.15))).toBe('pass');
  });
});

describe('a stove', () => {
  const stove = (carrier) => (house) => {
    house.systems.generators.push({ id: 'stove', kind: 'stove', carrier, renewed: true, share: 0.1 });
    house.systems.heating[0].generators.push('stove');
  };
  const renovation = project({ kind: 'renovation' });

  it.each([
    ['geg-2024', 'logs', 'not-applicable'],
    // DIN V 18599 does not rate stoves here, so only a listed kind could pass.
    ['geg-2024', 'pellets', 'undetermined'],
    ['geg-2024', 'gas', 'undetermined'],
    ['gmodg-2030', 'logs', 'pass'],
    ['gmodg-2030', 'pellets', 'fail'],
    ['gmodg-2030', 'oil', 'fail'],
  ])('is judged under %s with %s: %s', (edition, carrier, verdict) => {
    expect(heat(edition, renovation, stove(carrier)).verdict).toBe(verdict);
  });

  it('makes no hybrid of a gas boiler', () => {
    expect(heat('gmodg-2030', ...replacement, stove('logs')).verdict).toBe('fail');
  });

  it('burns no coal in a new building from 2030', () => {
    expect(heat('gmodg-2030', fedBy(HEAT_PUMP), stove('coal')).verdict).toBe('fail');
    expect(heat('gmodg-2030', fedBy(HEAT_PUMP), stove('logs')).verdict).toBe('pass');
  });
});

describe('a small building', () => {
  // § 104 with Anlage 7: walls, roofs and floors over outside air up to 0.24, windows up to 1.3.
  const hut = (area, u) => (house) => {
    Object.assign(house.zones[0], { netFloorArea: area, grossVolume: area / 0.32 });
    for (const surface of house.surfaces) {
      surface.u = surface.kind === 'roof' ? 0.24 : u;
      for (const opening of surface.openings ?? []) opening.u = 1.3;
    }
  };
  const in2029 = project({ date: '2029-01-01' });

  it.each([
    ['geg-2020', [], 'not-applicable'],
    ['geg-2023', [], 'not-applicable'],
    ['geg-2024', [], 'undetermined'],
    ['gmodg-2028', [in2029], 'not-applicable'],
    ['gmodg-2030', [], 'not-applicable'],
  ])('with a gas boiler under %s', (edition, edits, verdict) => {
    expect(heat(edition, hut(40, 0.24), ...edits).verdict).toBe(verdict);
    expect(heat(edition, hut(40, 0.25), ...edits).verdict).toBe('fail');
    expect(heat(edition, hut(60, 0.24), ...edits).verdict).toBe('fail');
    expect(heat(edition, hut(40, undefined), ...edits).verdict).toBe('undetermined');
  });

  it('has up to 50 m², and from 2027 less', () => {
    expect(heat('geg-2020', hut(50, 0.24)).verdict).toBe('not-applicable');
    expect(heat('gmodg-2030', hut(50, 0.24)).verdict).toBe('fail');
  });
});

describe('a new building from 2030', () => {
  it('burns no fossil fuel', () => {
    expect(heat('gmodg-2030', boiler({ renewableShare: 0.9 })).verdict).toBe('fail');
    for (const generator of [
      HEAT_PUMP,
      PELLETS,
      NETWORK,
      { ...GAS, carrier: 'biogas' },
      { ...GAS, carrier: 'electricity' },
    ])
      expect(heat('gmodg-2030', fedBy(generator)).verdict).toBe('pass');
  });

  it('has a solar plant', () => {
    const solar = finding('solarDuty');
    expect(solar('gmodg-2028')).toBeUndefined();
    expect(solar('gmodg-2030').verdict).toBe('fail');
    expect(solar('gmodg-2030', photovoltaics(1)).verdict).toBe('pass');
    expect(solar('gmodg-2030', collectors(4)).verdict).toBe('pass');
  });
});

it('names the life-cycle report from 2028 above 1,000 m², and from 2030 always', () => {
  const report = finding('lifeCycleReport');
  const area = (netFloorArea) => (house) =>
    Object.assign(house.zones[0], { netFloorArea, grossVolume: 3500, grossFloorArea: 1200 });
  expect(report('gmodg-2027', area(1001))).toBeUndefined();
  expect(report('gmodg-2028', area(1000))).toBeUndefined();
  expect(report('gmodg-2028', area(1001)).verdict).toBe('undetermined');
  expect(report('gmodg-2030').verdict).toBe('undetermined');
});
