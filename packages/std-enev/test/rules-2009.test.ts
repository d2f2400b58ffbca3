import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { block, checkOf, refusalOf } from '../../../test/buildings.js';

const engine = createEngine({ plugins: allPlugins });
const prove = (edit?) => engine.check(block(edit), { edition: 'enev-2009' });
const withBuilding =
  (more, grossVolume = 500) =>
  (d) => {
    Object.assign(d.building, more);
    d.zones[0].grossVolume = grossVolume;
  };
// The duty to insulate pipes asks for inputs of its own, and has its own tests.
const ofTheProof = ({ diagnostics }) => diagnostics.filter(({ path }) => !path.includes('.insulation'));
const exhaust = (d) => (d.systems.ventilation = [{ id: 'fan', kind: 'exhaust', motor: 'dc' }]);

it.each(['2009-09-30', '2014-05-01'])('is not the law on %s', (date) => {
  const codes = ofTheProof(prove((d) => (d.project.date = date))).map(({ code }) => code);
  expect(codes).toEqual(['outside-validity']);
});

describe('sizes, Anlage 1 Nr. 1.3 and 2.4', () => {
  it.each([
    [2.4, 188.33333],
    [2.5, 160],
    [3, 160],
    [4, 105],
  ])('at a storey height of %d m, A_N is %d m²', (storeyHeight, area) => {
    expect(prove(withBuilding({ storeyHeight })).values.referenceArea.value).toBeCloseTo(area, 4);
  });

  it.each([
    [3, 380],
    [4, 400],
  ])('with %d storeys the air volume is %d m³', (storeys, volume) => {
    expect(prove(withBuilding({ storeys })).values.ventilationCoefficient.value).toBeCloseTo(0.34 * 0.6 * volume, 9);
  });

  it('takes a stated air volume', () => {
    expect(prove((d) => (d.zones[0].netVolume = 350)).values.ventilationCoefficient.value).toBeCloseTo(
      0.34 * 0.6 * 350,
      9,
    );
  });

  it('leaves party walls out of H_T and A', () => {
    const { values } = prove((d) => d.surfaces.push({ id: 'party', kind: 'wall', boundary: 'heated', area: 50 }));
    // 195·0.2 + 30·1 + 80·0.15 + 0.6·80·0.25 + 0.05·385
    expect(values.specificTransmissionLoss.value).toBeCloseTo(112.25 / 385, 9);
  });
});

it.each([
  ['detached', 1093.75, 0.4],
  ['detached', 1094, 0.5],
  ['one-side', 2000, 0.45],
  ['other', 500, 0.65],
])('limits H′T of a house that is %s, with %d m³, to %d (Tabelle 2)', (attachment, volume, limit) => {
  expect(checkOf(prove(withBuilding({ attachment }, volume)), 'transmissionLoss').limit).toBe(limit);
});

describe('the pressure test, Anlage 4 Nr. 2', () => {
  it.each([
    [{ tested: true, n50: 3 }, false, 'pass', 0.6],
    [{ tested: true, n50: 3.1 }, false, 'fail', 0.7],
    [{ tested: true, n50: 1.5 }, true, 'pass', 0.55],
    [{ tested: true, n50: 1.6 }, true, 'fail', 0.7],
    [{ tested: false, n50: 0.6 }, true, 'not-applicable', 0.7],

    [undefined, false, 'not-applicable', 0.7],
  ])('%j, with a fan: %s, is %s at %d air changes', (airtightness, fan, verdict, airChange) => {
    const result = prove((d) => {
      d.building.airtightness = airtightness;
      if (fan) exhaust(d);
    });
    expect(checkOf(result, 'airtightness').verdict).toBe(verdict);
    expect(result.values.ventilationCoefficient.value).toBeCloseTo(0.34 * airChange * 380, 9);
  });
});

describe('the reference building, Tabelle 1', () => {
  it.each([
    ['wall', 'outside', 0.28],
    ['floor', 'outside', 0.28],
    ['wall', 'ground', 0.35],
    ['floor', 'basement', 0.35],
    ['ceiling', 'unheated', 0.35],
    ['wall', 'garage', 0.35],
    ['roof', 'outside', 0.2],
    ['ceiling', 'attic', 0.2],
    ['wall', 'attic', 0.2],
    ['wall', 'low-heated', 0.9],
  ])('gives a %s to %s the U-value %d', (kind, boundary, u) => {
    const { reference } = prove((d) =>
      d.surfaces.push({ id: 'x', kind, boundary, area: 10, u: 0.9, azimuth: 'N', perimeter: 5 }),
    );
    expect(reference.surfaces.x.u).toBe(u);
  });

  it.each([
    [0, 'window', 1.3, 0.6],
    [4, 'window', 1.4, 0.6],
    [4, 'dome', 2.7, 0.64],
    [0, 'door', 1.8, 0.3],
    [4, 'glass-roof', 0.9, 0.3],
  ])('gives an opening in surface %d of the kind %s U = %d and g = %d', (host, kind, u, g) => {
    const document = block(
      (d) =>
        (d.surfaces[host].openings = [{ id: 'x', kind, area: 2, u: 0.9, g: 0.3, glazedFraction: 0.5, shading: 0.7 }]),
    );
    expect(engine.referenceBuilding(document).surfaces[host].openings[0]).toMatchObject({
      u,
      g,
      glazedFraction: 0.5,
      shading: 0.7,
    });
  });

  it('follows the chosen reading for low-heated rooms, and lists it', () => {
    const result = prove((d) => {
      d.surfaces.push({ id: 'x', kind: 'wall', boundary: 'low-heated', area: 10, u: 0.9 });
      d.interpretations = { 'low-heated-reference': 'as-unheated' };
    });
    expect(result.reference.surfaces.x.u).toBe(0.35);
    expect(result.interpretations).toContainEqual(
      expect.objectContaining({ id: 'low-heated-reference', option: 'as-unheated' }),
    );
  });

  it.each([
    [2, 1562.5, 'inside'],
    [3, 500, 'unheated'],
    [1, 1563, 'unheated'],
  ])('of %d dwellings and %d m³ has boiler and store %s', (dwellings, volume, location) => {
    const { systems } = engine.referenceBuilding(block(withBuilding({ dwellings }, volume)));
    expect([systems.generators[0].location, systems.hotWater[0].store.location]).toEqual([location, location]);
  });

  it('derives its own temperature factors and bridges', () => {
    const result = prove((d) => {
      Object.assign(d.surfaces[5], { u: 2, temperatureFactor: 0.1 });
      d.building.thermalBridges = { linear: [{ id: 'edge', psi: 0.01, length: 1 }] };
    });
    expect([result.surfaces.slab.temperatureFactor, result.reference.surfaces.slab.temperatureFactor]).toEqual([
      0.1, 0.6,
    ]);
    expect(result.reference.values.transmissionCoefficient.value).toBeCloseTo(
      195 * 0.28 + 30 * 1.3 + 80 * 0.2 + 0.6 * 80 * 0.35 + 0.05 * 385,
      9,
    );
  });

  it('is an ordinary document that lands exactly on its own limit', () => {
    const { actual, limit, verdict } = checkOf(
      engine.check(JSON.parse(JSON.stringify(engine.referenceBuilding(block())))),
      'primaryEnergy',
    );
    expect([actual, verdict]).toEqual([limit, 'pass']);
    expect(limit).toBe(checkOf(prove(), 'primaryEnergy').limit);
  });
});

describe('for a building abroad', () => {
  const abroad = (d) => {
    d.site.country = 'AT';
    d.surfaces[5].temperatureFactor = 0.7;
  };

  it('sets national values aside and says so', () => {
    const result = prove(abroad);
    expect(result.surfaces.slab.temperatureFactor).toBe(0.6);
    expect(result.values.transmissionCoefficient.value).toBeCloseTo(93 + 0.1 * 385, 9);
    expect(result.diagnostics.filter(({ code }) => code === 'set-aside').map(({ path }) => path)).toEqual([
      'surfaces[5].temperatureFactor',
      'building.thermalBridges.surcharge',
    ]);
    expect(result.reference).toEqual(prove().reference);
  });

  it('takes those given under standards.de, and refuses them for what does not exist', () => {
    const withFactor = (id) =>
      prove((d) => (abroad(d), (d.standards = { de: { temperatureFactors: { [id]: 0.45 } } })));
    expect(withFactor('slab').surfaces.slab.temperatureFactor).toBe(0.45);
    expect(refusalOf(() => withFactor('slap'))).toMatchObject([
      { code: 'unknown-id', path: 'standards.de.temperatureFactors.slap' },
    ]);
  });
});

describe('what is missing or not covered never passes', () => {
  it.each([
    ['building.airtightness.n50', (d) => delete d.building.airtightness.n50, 'pass'],
    [
      'surfaces[5].perimeter',
      (d) => Object.assign(d.surfaces[5], { perimeter: undefined, temperatureFactor: 0.5 }),
      'pass',
    ],
    [
      'building.thermalBridges',
      (d) => (d.building.thermalBridges = { linear: [{ id: 'x', psi: -10, length: 40 }] }),
      'undetermined',
    ],
    ['building.mass', (d) => delete d.building.mass, 'pass'],
    ['building.dwellings', (d) => delete d.building.dwellings, 'pass'],
    ['building.storeys', (d) => delete d.building.storeys, 'pass'],
    ['surfaces[0].azimuth', (d) => delete d.surfaces[0].azimuth, 'pass'],
    ['surfaces[0].openings[0].g', (d) => delete d.surfaces[0].openings[0].g, 'pass'],
    ['systems.hotWater', (d) => delete d.systems.hotWater, 'pass'],
    ['systems.generators[0].carrier', (d) => delete d.systems.generators[0].carrier, 'pass'],
    ['surfaces[4].u', (d) => delete d.surfaces[4].u, 'undetermined'],
    ['surfaces[5].perimeter', (d) => delete d.surfaces[5].perimeter, 'undetermined'],
    ['zones[0].grossVolume', (d) => delete d.zones[0].grossVolume, 'undetermined'],
    ['project.kind', (d) => delete d.project.kind, 'undetermined'],
  ])('%s', (path, edit, envelope) => {
    const result = prove(edit);
    expect(result.verdict).toBe('undetermined');
    expect(checkOf(result, 'primaryEnergy').reasons.map((reason) => reason.path)).toEqual([path]);
    expect(ofTheProof(result).map((diagnostic) => diagnostic.path)).toEqual([path]);
    expect(checkOf(result, 'transmissionLoss').verdict).toBe(envelope);
  });

  it('an existing building gets its figures and no limits', () => {
    const result = prove((d) => (d.project.kind = 'existing'));
    expect(checkOf(result, 'primaryEnergy').verdict).toBe('not-applicable');
    expect(checkOf(result, 'transmissionLoss').verdict).toBe('not-applicable');
    expect(result.values.transmissionCoefficient).toEqual(prove().values.transmissionCoefficient);
    // Anlage 3 Nr. 8.3 leaves 0.6 of each window to the sun, in place of 0.7.
    expect(result.values.primaryEnergy.value).toBeGreaterThan(prove().values.primaryEnergy.value);
  });
});

describe('a worse plant never rates better', () => {
  const withSun = (store, collectors = {}) =>
    prove((d) => {
      d.systems.generators.push({ id: 'sun', kind: 'solar-thermal', ...collectors });
      Object.assign(d.systems.hotWater[0], {
        generators: ['boiler', 'sun'],
        store: { kind: 'indirect', location: 'inside', ...store },
      });
    });

  it('for a store that loses far more than the standard one', () => {
    const energies = [2.5, 5, 10, 30].map((standbyLoss) => withSun({ standbyLoss }).values.primaryEnergy.value);
    expect(energies).toEqual(energies.toSorted((a, b) => a - b));
    expect(checkOf(withSun({ standbyLoss: 5 }), 'primaryEnergy').provisional).toBe(true);
  });

  it('for collectors that face north', () => {
    expect(withSun({}, { azimuth: 'N' }).verdict).toBe('undetermined');
  });
});

it('warns of surfaces that cannot enclose the volume', () => {
  expect(ofTheProof(prove((d) => d.surfaces.splice(1)))).toMatchObject([{ code: 'envelope-too-small' }]);
});
