// Expected values are hand calculations from EnEV 2007 Anlage 1 Tabelle 2 and 3, and Anlage 3 Tabelle 2.
import { classesForOldHouses, existingBuildingConditions, windowShare } from '@baubilanz/std-din4108/internal';
import { describe, expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { runCases } from '../../std-iso/test/run-cases.js';
import { bare, bareEngine, demandOf, notices } from './bare.js';

const PERIOD = { method: 'heating-period' };
const withClasses = bareEngine(
  ...classesForOldHouses,
  ...existingBuildingConditions('Nr. 8', { listsEveryCase: true }),
);

const glass = (id, area) => ({ id, kind: 'window', area, u: 1.4, g: 0.6 });
const wall = (id, azimuth, area, openings) => ({
  id,
  kind: 'wall',
  boundary: 'outside',
  azimuth,
  area,
  u: 0.3,
  openings,
});

/** V_e = 600 m³, A_N = 192 m², A = 380 m², untested. */
const house = (edit = () => {}) =>
  block((document) => {
    document.building = {};
    document.zones[0].grossVolume = 600;
    document.surfaces = [
      wall('south', 'S', 95, [glass('a', 20)]),
      wall('north', 'N', 85, [glass('b', 10)]),
      { id: 'top', kind: 'ceiling', boundary: 'attic', area: 100, u: 0.2 },
      { id: 'slab', kind: 'floor', boundary: 'ground', area: 100, u: 0.4 },
    ];
    edit(document);
  });
const proof = (edit, engine = bare) => engine.check(house(edit), PERIOD);
const withoutGlass = ({ surfaces }) => surfaces.forEach((surface) => delete surface.openings);

runCases(import.meta.url, 'heating-period', ({ tested }) => {
  const { values } = proof((document) => {
    withoutGlass(document);
    document.building.airtightness = { tested };
  });
  return {
    degreeHours: values.heatLosses.value / (values.transmissionCoefficient.value + values.ventilationCoefficient.value),
    ventilationPerVolume: values.ventilationCoefficient.value / 600,
    internalPerArea: values.heatGains.value / 192,
  };
});

it('balances a house', () => {
  const { values } = proof();
  // 45 + 42 + 16 + 24 + 19
  expect(values.transmissionCoefficient.value).toBeCloseTo(146, 9);
  expect(values.heatGains.value).toBeCloseTo(0.567 * 0.6 * (270 * 20 + 100 * 10) + 22 * 192, 9);
  expect(values.heatingDemand.value).toBeCloseTo(11078.784, 6);
});

it('spreads the year over October to April by degree days', () => {
  const { monthly } = proof().values.heatingDemand;
  expect(monthly.slice(4, 9)).toEqual([0, 0, 0, 0, 0]);
  expect(monthly[0] / monthly[3]).toBeCloseTo((31 * 20.3) / (30 * 9.5), 9);
});

it('lies 0 to 15 % above the monthly balance, as the textbook says of it', () => {
  const ratio = bare.check(block(), PERIOD).values.heatingDemand.value / demandOf(block());
  expect(ratio).toBeGreaterThan(1);
  expect(ratio).toBeLessThan(1.15);
});

it('never gives a negative demand', () => {
  expect(
    proof(({ zones, building, surfaces }) => {
      zones[0].grossVolume = 100;
      building.airtightness = { tested: true };
      for (const part of surfaces.flatMap((surface) => [surface, ...(surface.openings ?? [])])) part.u = 0.001;
    }).values.heatingDemand.value,
  ).toBe(0);
});

it.each([
  ['outside', 1],
  ['attic', 0.8],
  ['unheated', 0.5],
  ['garage', 0.5],
  ['sunspace', 0.5],
  ['basement', 0.6],
  ['ground', 0.6],
  ['low-heated', 0.35],
  ['heated', 0],
])('weighs a wall to "%s" with %d', (boundary, factor) => {
  const { surfaces } = proof((document) => (document.surfaces[1].boundary = boundary));
  expect([surfaces.north.temperatureFactor, surfaces.b.temperatureFactor]).toEqual([factor, factor]);
});

it.each([
  [{ azimuth: 134 }, 155],
  [{ azimuth: 'SE' }, 270],
  [{ azimuth: 'SW' }, 270],
  [{ azimuth: 226 }, 155],
  [{ azimuth: 314 }, 155],
  [{ azimuth: 'NW' }, 100],
  [{ azimuth: 360 }, 100],
  [{ azimuth: 'NE' }, 100],
  [{ azimuth: 46 }, 155],
  [{ kind: 'roof', tilt: 29.9 }, 225],
  [{ kind: 'roof', tilt: 30 }, 270],
  [{ openings: [{ ...glass('a', 20), shading: 0.5 }] }, 270],
  [{ openings: [{ ...glass('a', 20), shading: 0.49 }] }, 100],
])('gives a window in %j %d kWh/m²', (change, irradiation) => {
  const { values } = proof(({ surfaces }) => Object.assign(surfaces[0], change));
  expect(values.heatGains.value).toBeCloseTo(0.567 * 0.6 * (irradiation * 20 + 1000) + 4224, 9);
});

it('sets aside what its constants stand for', () => {
  const result = proof((document) => {
    document.building.thermalBridges = { surcharge: 0.02 };
    document.surfaces[3].temperatureFactor = 0.2;
    Object.assign(document.surfaces[0].openings[0], { glazedFraction: 0.9, shading: 1 });
    document.standards = { din4108: { nightShutdown: 0 } };
  });
  expect(result.values.heatingDemand.value).toBeCloseTo(11078.784, 6);
  expect(notices(result).toSorted()).toEqual([
    'set-aside at building.thermalBridges.surcharge',
    'set-aside at standards.din4108.nightShutdown',
    'set-aside at surfaces[0].openings[0].glazedFraction',
    'set-aside at surfaces[0].openings[0].shading',
    'set-aside at surfaces[3].temperatureFactor',
  ]);
});

describe('the window share', () => {
  const southGlass =
    (area, kind = 'new') =>
    (document) => {
      document.project.kind = kind;
      document.surfaces[0].openings[0].area = area;
    };

  it('allows the method at 30 % and bars it above', () => {
    expect(proof(southGlass(44)).values.heatingDemand.value).toBeGreaterThan(0);
    const barred = proof(southGlass(44.01));
    expect(barred.values.heatingDemand?.value ?? undefined).toBeUndefined();
    expect(barred.values.transmissionCoefficient?.value ?? undefined).toBeUndefined();
    expect(barred.diagnostics.find(({ code }) => code === 'method-not-allowed').message).toMatch(/30\.1 %, and Scope/);
  });

  it('only warns in an existing building', () => {
    const result = proof(southGlass(60, 'existing'));
    expect(result.values.heatingDemand.value).toBeGreaterThan(0);
    expect(notices(result)).toContain('beyond-method at surfaces');
  });

  it.each([
    ['a roof slope as wall', { kind: 'roof', tilt: 40, openings: [glass('c', 6)] }, 36 / 280],
    ['no flat roof, but its windows', { kind: 'roof', openings: [glass('c', 6)] }, 36 / 186],
    ['no opaque door', { kind: 'wall', openings: [{ id: 'c', kind: 'door', area: 2, u: 2 }] }, 30 / 278],
    ['no party wall', { kind: 'wall', boundary: 'heated' }, 30 / 180],
  ])('counts %s', (_, change, share) => {
    const document = house(({ surfaces }) => Object.assign(surfaces[2], { boundary: 'outside', azimuth: 'E' }, change));
    expect(bare.evaluate(document, windowShare).value).toBeCloseTo(share, 10);
  });
});

it('is barred from an office', () => {
  expect(notices(proof(({ zones }) => (zones[0].use = 'office')))).toContain('method-not-allowed at zones[0].use');
});

describe('the classes for old houses', () => {
  // Without the top ceiling, H_T + H_V = 111 + 0.10·380 + 114 = 263 W/K.
  const old =
    (lossPerArea, kind = 'existing', edit = () => {}) =>
    (document) => {
      document.project.kind = kind;
      document.surfaces[2].u = (lossPerArea * 192 - 263) / 80;
      edit(document);
    };

  it.each([
    [1.999, 66, 0.95, 22, 270, 100],
    [2, 75, 0.9, 29, 410, 215],
    [4, 75, 0.9, 29, 410, 215],
    [4.001, 82, 0.85, 36, 584, 400],
  ])('at %d W/(m²·K)', (specific, degreeHours, utilisation, internal, south, north) => {
    const gains = 0.567 * 0.6 * (20 * south + 10 * north) + internal * 192;
    expect(proof(old(specific), withClasses).values.heatingDemand.value).toBeCloseTo(
      degreeHours * specific * 192 - utilisation * gains,
      6,
    );
  });

  it.each([
    [3, 29, 300, 455],
    [5, 36, 480, 745],
  ])('at %d W/(m²·K) with east and flat windows', (specific, internal, east, flat) => {
    const turned = old(specific, 'renovation', ({ surfaces }) => {
      surfaces[0].azimuth = 'E';
      Object.assign(surfaces[1], { kind: 'roof', tilt: 25 });
    });
    expect(proof(turned, withClasses).values.heatGains.value).toBeCloseTo(
      0.567 * 0.6 * (20 * east + 10 * flat) + internal * 192,
      6,
    );
  });

  it('apply neither to a new building nor under a law without them', () => {
    const expected = 66 * (3 * 192 - 19);
    expect(proof(old(3, 'new'), withClasses).values.heatLosses.value).toBeCloseTo(expected, 6);
    expect(proof(old(3)).values.heatLosses.value).toBeCloseTo(expected, 6);
  });

  it('count leaks and inside insulation', () => {
    const { values } = proof((document) => {
      document.project.kind = 'existing';
      document.building = { airtightness: { obviousLeaks: true }, thermalBridges: { insideInsulation: true } };
    }, withClasses);
    expect(values.ventilationCoefficient.value).toBeCloseTo(0.27 * 600, 9);
    expect(values.transmissionCoefficient.value).toBeCloseTo(127 + 0.15 * 380, 9);
  });
});
