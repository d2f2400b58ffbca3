import { allPlugins, createEngine } from 'baubilanz';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkOf, example, refusalOf } from '../../../test/buildings.js';

// Expected values are read from Anlage 2 of each text, or calculated by hand from the clause that the test names.

const engine = createEngine({ plugins: allPlugins });
const FACTORS = {
  'enev-2007': 1,
  'enev-2009': 1,
  'enev-2014': 1,
  'enev-2016': 0.75,
  'geg-2020': 0.75,
  'geg-2023': 0.55,
  'geg-2024': 0.55,
  'gmodg-2026': 0.55,
  'gmodg-2027': 1,
  'gmodg-2028': 1,
  'gmodg-2030': 1,
};

/** An example after `edit`. The copy undoes YAML's shared nodes. */
function edited(name, edit?) {
  const document = JSON.parse(JSON.stringify(example(name)));
  edit?.(document);
  return document;
}
const proof = (name, edition, edit?) => engine.check(edited(name, edit), { edition });
const reference = (name, edition, edit?) => engine.referenceBuilding(edited(name, edit), { edition });
const byId = (list, id) => list.find((entry) => entry.id === id);
const serving = (list, zone) => list.find(({ zones }) => zones?.includes(zone));
const openingOf = ({ surfaces }, id) =>
  byId(
    surfaces.flatMap(({ openings = [] }) => openings),
    id,
  );
const limitOf = (result) => checkOf(result, 'primaryEnergy').limit;
const valueOf = ({ values }, id) => values[id].value;
const unscaledOf = ({ reference: own }) =>
  (valueOf(own, 'primaryEnergy') - (own.values.uncountedCooling?.value ?? 0)) / valueOf(own, 'referenceArea');
const withHallHeaters = ({ systems }) => {
  systems.generators.push({ id: 'tubes', kind: 'radiant-heater', carrier: 'gas' });
  systems.heating[1] = { id: 'hall', zones: ['hall'], generators: ['tubes'], emitter: 'radiant' };
};

describe.each(Object.entries(FACTORS))('under %s', (edition, factor) => {
  it(`a new building may reach ${factor} of the reference, per m² of heated net floor area`, () => {
    const result = proof('warehouse', edition);
    expect(valueOf(result, 'referenceArea')).toBe(2340 + 320 + 105);
    expect(limitOf(result)).toBeCloseTo(factor * unscaledOf(result), 9);
    if (edition < 'gmodg-2027') expect(result.classes).toEqual({});
  });

  it.each(['din4108', 'heating-period'])('%s is refused with the clause', (method) => {
    const [{ message }] = refusalOf(() => engine.check(example('office'), { edition, method }));
    expect(message).toMatch(/Anlage 2 Nr. 2.1.1|§ 21 \(1\)/);
  });

  // The discount on cooling lowers only the limit, so a cooled building lies above it by just that amount.
  it('a building made as its reference lands on the unscaled limit, but for the cooling that does not count', () => {
    const activity = fc.constantFrom('group-office', 'meeting', 'classroom', 'shop', 'hotel-room', 'sports-hall');
    const zone = fc.record({
      activity,
      height: fc.constantFrom(2.8, 4, 4.5),
      temperature: fc.constantFrom(undefined, 17),
    });
    const property = fc.property(
      fc.constantFrom('office', 'school', 'warehouse'),
      fc.tuple(zone, zone),
      fc.boolean(),
      (name, zones, curtainWall) => {
        const made = reference(name, edition, (d) => {
          zones.forEach((own, index) =>
            Object.assign(d.zones[index], own, { grossVolume: 2 * d.zones[index].grossVolume }),
          );
          const window = d.surfaces.flatMap(({ openings = [] }) => openings).find(({ kind }) => kind === 'window');
          if (curtainWall) window.form = 'curtain-wall';
        });
        const result = engine.check(made, { edition });
        const uncounted = (result.reference.values.uncountedCooling?.value ?? 0) / valueOf(result, 'referenceArea');
        expect(checkOf(result, 'primaryEnergy').actual - uncounted).toBeCloseTo(unscaledOf(result), 9);
        if (factor === 1) expect(limitOf(result)).toBeCloseTo(unscaledOf(result), 9);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 12 });
  });
});

describe('the envelope', () => {
  it.each(['enev-2009', 'geg-2020', 'gmodg-2030'])('has a column for warm and one for cool zones in %s', (edition) => {
    const made = reference('warehouse', edition);
    const u = (id) => byId(made.surfaces, id).u;
    expect(['offices-south', 'offices-roof', 'offices-slab', 'partition'].map(u)).toEqual([0.28, 0.2, 0.35, 0.3]);
    expect(['hall-east', 'hall-roof', 'hall-slab'].map(u)).toEqual([0.35, 0.35, 0.35]);
    expect([openingOf(made, 'entrance').u, openingOf(made, 'gates').u]).toEqual([1.8, 2.9]);
    expect(openingOf(made, 'domes')).toMatchObject({ u: 2.7, g: 0.64, lightTransmittance: 0.59 });
    expect(made.standards.de.zoneBridgeSurcharges).toEqual({ hall: 0.1, offices: 0.05, corridors: 0.05 });
  });

  it.each([
    ['office-windows', { g: 0.41 }, [1.3, 0.6, 0.78]],
    ['office-windows', { g: 0.4 }, [1.3, 0.35, 0.62]],
    ['office-windows', { form: 'curtain-wall' }, [1.4, 0.48, 0.72]],
    ['office-windows', { form: 'curtain-wall', g: 0.3 }, [1.4, 0.35, 0.58]],
    ['domes', { form: 'rooflight-band' }, [2.4, 0.55, 0.48]],
    ['domes', { kind: 'glass-roof' }, [2.7, 0.63, 0.76]],
    ['domes', { kind: 'window' }, [1.9, 0.6, 0.78]],
  ])('gives %s with %o its row', (id, change, row) => {
    const made = reference('warehouse', 'geg-2024', (d) => Object.assign(openingOf(d, id), change));
    const { u, g, lightTransmittance } = openingOf(made, id);
    expect([u, g, lightTransmittance]).toEqual(row);
  });

  it('keeps the real blind, with a value for glass and blind turned into a factor', () => {
    const made = reference('warehouse', 'geg-2024', (d) => (openingOf(d, 'office-windows').blind.gTotal = 0.1));
    expect(openingOf(made, 'office-windows').blind).toMatchObject({ kind: 'venetian', factor: 0.2 });
  });

  it('adds each zone’s bridges, and none for a curtain wall', () => {
    const loss = (surcharges) =>
      valueOf(
        proof('warehouse', 'geg-2024', (d) => (d.standards = { de: { zoneBridgeSurcharges: surcharges } })),
        'transmissionCoefficient',
      );
    expect(loss({ offices: 0.1 }) - loss({})).toBeCloseTo(0.1 * (163 + 68 + 180 + 180), 9);
    const made = reference('warehouse', 'geg-2024', (d) => (openingOf(d, 'office-windows').form = 'curtain-wall'));
    expect(made.standards.de.zoneBridgeSurcharges.offices).toBeCloseTo(0.05 * (1 - 56 / 591), 12);
    expect(refusalOf(() => loss({ office: 0.1 }))[0].path).toBe('standards.de.zoneBridgeSurcharges.office');
  });

  it('has in 2007 the H′T of each zone, by temperature and share of windows', () => {
    const shape = 22752 / (6397 + 591 + 188);
    const expected = (a, b) => 6397 * (0.53 + 0.1 * shape) + 591 * (a + b * shape) + 188 * (0.23 + 0.12 * shape);
    const loss = (windows) =>
      valueOf(
        proof('warehouse', 'enev-2007', (d) => (openingOf(d, 'office-windows').area = windows)).reference,
        'transmissionCoefficient',
      );
    // With the 10 m² to the east, 59.3 m² are 30 % of the offices' 231 m² of façade.
    expect(loss(59.3)).toBeCloseTo(expected(0.23, 0.12), 6);
    expect(loss(59.4)).toBeCloseTo(expected(0.27, 0.18), 6);
  });
});

describe('rooms over 4 m', () => {
  const hallAt = (height, edition) => {
    const { systems, standards } = reference('warehouse', edition, (d) => (d.zones[0].height = height));
    const { emitter, generators } = serving(systems.heating, 'hall');
    const { kind, carrier } = byId(systems.generators, generators[0]);
    return [emitter, kind, carrier, standards.din18599.operation.hall.night];
  };

  it.each([
    ['enev-2007', ['radiators', 'boiler', 'gas', 'set-back'], ['radiant', 'boiler', 'gas', 'set-back']],
    ['enev-2009', ['radiators', 'boiler', 'oil', 'set-back'], ['air', 'air-heater', 'gas', 'shut-down']],
    ['geg-2024', ['radiators', 'boiler', 'gas', 'set-back'], ['air', 'air-heater', 'gas', 'shut-down']],
    [
      'gmodg-2027',
      ['radiators', 'district-heat', 'district-heat', 'set-back'],
      ['air', 'air-heater', 'biogas', 'shut-down'],
    ],
  ])('have a heating of their own in %s, and exactly 4 m is a normal room', (edition, room, hall) => {
    expect(hallAt(4, edition)).toEqual(room);
    expect(hallAt(4.01, edition)).toEqual(hall);
    expect(serving(reference('warehouse', edition).systems.heating, 'offices').emitter).toBe('radiators');
  });

  const factorOf = (edition, edit) => {
    const result = proof('warehouse', edition, edit);
    return limitOf(result) / unscaledOf(result);
  };

  it('are spared the factor of 2016 only with decentralised heaters, and not under the GEG', () => {
    expect(factorOf('enev-2016', undefined)).toBeCloseTo(0.75, 12);
    expect(factorOf('geg-2020', withHallHeaters)).toBeCloseTo(0.75, 12);
    const low = (d) => {
      withHallHeaters(d);
      d.zones[0].height = 4;
    };
    expect(factorOf('enev-2016', low)).toBeCloseTo(0.75, 12);
  });

  it('are spared it zone by zone, nearly as if they stood alone', () => {
    const alone = proof('warehouse', 'enev-2016', (d) => {
      withHallHeaters(d);
      delete d.standards;
      d.zones = d.zones.slice(0, 1);
      d.surfaces = d.surfaces.filter(({ zone }) => zone === 'hall');
      d.systems = { generators: d.systems.generators.slice(-1), heating: d.systems.heating.slice(1) };
    });
    expect(limitOf(alone)).toBeCloseTo(unscaledOf(alone), 9);
    const whole = valueOf(proof('warehouse', 'enev-2016').reference, 'primaryEnergy');
    const share = valueOf(alone.reference, 'primaryEnergy') / whole;
    // Alone, the hall lacks its hot water and the heat of its neighbour.
    expect(Math.abs(factorOf('enev-2016', withHallHeaters) - 0.75 - 0.25 * share)).toBeLessThan(0.01);
  });

  it('a room that claims to be shut down leaves the limit open', () => {
    const verdict = (night) =>
      checkOf(
        proof('office', 'geg-2024', (d) => (d.standards = { din18599: { operation: { offices: { night } } } })),
        'primaryEnergy',
      ).verdict;
    expect(['none', 'set-back', 'shut-down'].map(verdict)).toEqual(['pass', 'pass', 'undetermined']);
  });
});

describe('the reference building’s cooling', () => {
  const uncounted = (edition, activity, kind = 'new') => {
    const { reference: own } = proof('office', edition, (d) => {
      d.project.kind = kind;
      for (const zone of d.zones) zone.activity = activity;
    });
    const electricity = valueOf(own, 'coolingFinalEnergy') + valueOf(own, 'coolingAuxiliaryEnergy');
    return valueOf(own, 'uncountedCooling') / electricity;
  };

  it.each([
    ['enev-2007', 'single-office', 2.7],
    ['enev-2009', 'single-office', 2.6 / 2],
    ['enev-2016', 'other-occupied', 1.8 / 2],
    ['geg-2020', 'other-occupied', 0],
    ['geg-2020', 'classroom', 1.8 / 2],
    ['gmodg-2027', 'sports-hall', 1.5 / 2],
    ['enev-2007', 'meeting', 0],
  ])('in %s, of a %s, leaves out %d kWh for each of electricity', (edition, activity, expected) => {
    expect(uncounted(edition, activity)).toBeCloseTo(expected, 9);
  });

  it('counts in full for an existing building in 2007', () => {
    expect(uncounted('enev-2007', 'single-office', 'existing')).toBe(0);
  });

  it('has a chiller of its own above 5,000 m² of cooled rooms', () => {
    const flows = (area) =>
      reference('office', 'geg-2024', (d) =>
        Object.assign(d.zones[0], { netFloorArea: area - 180, grossFloorArea: 6000, grossVolume: 20000 }),
      ).systems.chillers.map(({ flow }) => flow);
    expect([flows(5000), flows(5001)]).toEqual([[6], [14, 6]]);
  });
});

describe('the plant', () => {
  it('has only the services that the real building has', () => {
    const { systems } = reference('warehouse', 'geg-2024', (d) => {
      delete d.systems.hotWater;
      d.systems.generators.pop();
      d.systems.lighting[0].zones = ['hall'];
    });
    expect([systems.hotWater, systems.ventilation, systems.cooling, systems.chillers]).toEqual([[], [], [], []]);
    expect(systems.lighting.flatMap(({ zones }) => zones)).toEqual(['hall', 'offices', 'corridors']);
    expect(systems.photovoltaics).toBeUndefined();
  });

  it.each([
    ['enev-2007', 'offices', ['fluorescent', 'direct', false, 'manual', false]],
    ['enev-2009', 'offices', ['fluorescent', 'direct-indirect', false, 'manual', true]],
    ['enev-2009', 'meeting', ['fluorescent', 'direct-indirect', true, 'manual', false]],
    ['enev-2014', 'meeting', ['fluorescent', 'direct-indirect', true, 'dimming', true]],
    ['gmodg-2027', 'corridors', ['led', 'direct-indirect', true, 'manual', false]],
  ])('is lit by use in %s: %s', (edition, zone, expected) => {
    const own = serving(reference('office', edition).systems.lighting, zone);
    expect([own.lamp, own.distribution, own.presenceControl, own.daylightControl, own.constantLight]).toEqual(expected);
  });

  it('lights a shop as built under the EnEV only', () => {
    const distribution = (edition) =>
      serving(reference('office', edition, (d) => (d.zones[4].activity = 'shop')).systems.lighting, 'stores')
        .distribution;
    expect(['enev-2014', 'geg-2020'].map(distribution)).toEqual(['direct', 'direct-indirect']);
  });

  it.each([
    ['enev-2007', [2, 1.25, 0.45, true, true], 'electric-steam'],
    ['enev-2014', [1.5, 1, 0.6, false, true], 'gas-steam'],
    ['gmodg-2027', [1.5, 1, 0.73, false, true], 'gas-steam'],
  ])('handles air in %s', (edition, expected, humidifier) => {
    const { ventilation } = reference(
      'office',
      edition,
      (d) => (d.systems.ventilation[0].humidifier = 'gas-steam'),
    ).systems;
    const [unit, ofMeeting] = [serving(ventilation, 'offices'), serving(ventilation, 'meeting')];
    const fans = [unit.supplyFan.specificPower, unit.exhaustFan.specificPower];
    expect([...fans, unit.heatRecovery, unit.demandControlled, ofMeeting.demandControlled]).toEqual(expected);
    expect(unit.humidifier).toBe(humidifier);
  });

  it('recovers heat by run-around coils in 2007 and by plates since, and never takes a stated flow', () => {
    const units = ['enev-2007', 'enev-2009'].map(
      (edition) => reference('office', edition, (d) => (d.systems.ventilation[0].flow = 20000)).systems.ventilation[0],
    );
    expect(units.map(({ recoveryKind }) => recoveryKind)).toEqual(['run-around', 'plate']);
    expect(units.map(({ flow }) => flow)).toEqual([undefined, undefined]);
  });

  it('is lit from 2009 with 0.84 of the power of 2007, and 0.9 of that under constant light (Tabelle 3)', () => {
    const energy = (edition, constantLight) =>
      valueOf(
        proof('office', edition, ({ systems }) => {
          systems.lighting = [{ id: 'all', lamp: 'fluorescent', distribution: 'direct', constantLight }];
        }),
        'lightingEnergy',
      );
    expect(energy('enev-2009', false) / energy('enev-2007', false)).toBeCloseTo(0.84, 2);
    expect(energy('enev-2009', true) / energy('enev-2009', false)).toBeCloseTo(0.9, 9);
    expect(energy('enev-2007', true)).toBe(energy('enev-2007', false));
  });

  it('heats water at the tap only up to 200 Wh/(m²·d), but in 2007 always', () => {
    const network = (edition, need) =>
      serving(
        reference('warehouse', edition, (d) => {
          d.standards = { din18599: { uses: { offices: { hotWater: { units: 32, perUnit: need / 100 } } } } };
        }).systems.hotWater,
        'offices',
      ).generators;
    expect(network('geg-2024', 200)).toEqual(['water-heaters']);
    expect(network('geg-2024', 201)).toEqual(['central', 'collectors']);
    expect(network('gmodg-2027', 201)).toEqual(['central']);
    expect(network('enev-2007', 201)).toEqual(['water-heaters']);
  });

  it('has in 2009 collectors by its formula, and shorter heating pipes', () => {
    const made = reference('office', 'enev-2009', (d) => (d.systems.hotWater[0].supply = 'central'));
    expect(byId(made.systems.generators, 'collectors').area).toBeCloseTo(0.09 * (1.5 * 2140) ** 0.8, 9);
    expect(made.standards.de).toMatchObject({ heatingPipeShare: 0.7, shadedDaylightSupply: 0.15 });
    const energy = (share) =>
      valueOf(
        engine.check({ ...made, standards: { de: { heatingPipeShare: share } } }, { edition: 'enev-2009' }),
        'finalEnergy',
      );
    expect(energy(0.7)).toBeLessThan(energy(1));
  });

  it.each([
    ['gmodg-2027', true, 0.75],
    ['gmodg-2028', false, 0.75],
    ['gmodg-2028', true, 0.7],
    ['gmodg-2030', false, 0.7],
  ])('has in %s, public: %s, a neutral generator of %d', (edition, publicBuilding, factor) => {
    const made = reference('office', edition, (d) => (d.standards = { de: { publicBuilding } }));
    expect(byId(made.systems.generators, 'central').primaryEnergyFactor).toBe(factor);
  });
});

describe('light and cold in the totals', () => {
  it('count once, in final and primary energy and in the emissions', () => {
    for (const [edition, factor] of [
      ['enev-2009', 2.6],
      ['geg-2024', 1.8],
    ] as const) {
      const result = proof('office', edition, (d) => delete d.systems.photovoltaics);
      const parts = ['heatingFinal', 'hotWaterFinal', 'lighting', 'coolingFinal'].map((id) =>
        valueOf(result, `${id}Energy`),
      );
      const final = parts.reduce((sum, part) => sum + part, valueOf(result, 'auxiliaryEnergy'));
      expect(valueOf(result, 'finalEnergy')).toBeCloseTo(final, 6);
      expect(valueOf(result, 'primaryEnergy')).toBeCloseTo(factor * final, 6);
      if (edition === 'geg-2024') expect(valueOf(result, 'emissions')).toBeCloseTo(0.56 * final, 6);
    }
  });

  const onGas = (edition, array) =>
    proof('warehouse', edition, ({ systems }) => {
      systems.generators[0] = {
        id: 'heat-pump',
        kind: 'boiler',
        technology: 'condensing',
        carrier: 'gas',
        location: 'inside',
      };
      systems.photovoltaics = [{ id: 'pv', azimuth: 'S', tilt: 30, ...array }];
    });
  const creditOf = (result) => valueOf(result, 'primaryEnergyCredit');

  it('GEG 2020 § 23 (3) gives 150 kWh a kW, and from 0.01 kW/m² a share of the demand up to 1.8 times the yield', () => {
    expect(creditOf(onGas('geg-2020', { peakPower: 27.6 }))).toBeCloseTo(150 * 27.6, 6);
    expect(creditOf(onGas('geg-2020', { peakPower: 20, battery: 20 }))).toBeCloseTo(200 * 20, 6);
    const large = onGas('geg-2020', { peakPower: 27.7 });
    expect(creditOf(large)).toBeCloseTo(150 * 27.7 + 0.7 * valueOf(large, 'finalEnergyElectricity'), 6);
    const shaded = onGas('geg-2020', { peakPower: 27.7, azimuth: 'N', tilt: 90, performanceFactor: 0.3 });
    expect(creditOf(shaded)).toBeCloseTo(1.8 * valueOf(shaded, 'photovoltaicYield'), 6);
    const huge = onGas('geg-2020', { peakPower: 900 });
    expect(creditOf(huge)).toBeCloseTo(0.3 * valueOf(huge.reference, 'primaryEnergy'), 6);
  });

  it('GEG 2020 § 23 (4) goes by months where electricity outweighs heating, as all later editions do', () => {
    const [first, later] = [proof('office', 'geg-2020'), proof('office', 'geg-2023')];
    expect(valueOf(first, 'electricityCredit')).toBeGreaterThan(0);
    expect(creditOf(first)).toBeCloseTo(creditOf(later), 6);
    expect(valueOf(onGas('geg-2020', { peakPower: 20 }), 'electricityCredit')).toBe(0);
  });
});

it('EnEV 2007 § 4 (4) lifts the limit for heating that cannot be rated, and 2009 does not', () => {
  const verdict = (edition) =>
    checkOf(
      proof('school', edition, (d) => (d.standards = { enev: { unratedHeating: true } })),
      'primaryEnergy',
    ).verdict;
  expect(['enev-2007', 'enev-2009'].map(verdict)).toEqual(['not-applicable', 'pass']);
});

it('an extension keeps its plant and bridges in the reference of 2009, and is spared the factor of 2016', () => {
  const extension = (d) => {
    d.project.kind = 'extension';
    d.building.airtightness = { tested: false };
    d.systems.generators[0].renewed = false;
    d.systems.generators[1].renewed = false;
  };
  const made = reference('warehouse', 'enev-2009', extension);
  expect(made.systems.generators.map(({ kind }) => kind)).toEqual(['heat-pump', 'electric']);
  expect(made.building).toMatchObject({ thermalBridges: { surcharge: 0.05 }, airtightness: { tested: false } });
  expect(made.standards.de.zoneBridgeSurcharges).toBeUndefined();
  const later = proof('warehouse', 'enev-2016', (d) => {
    extension(d);
    d.systems.generators[0].renewed = true;
  });
  expect(limitOf(later)).toBeCloseTo(unscaledOf(later), 9);
  expect(reference('warehouse', 'enev-2016', extension).building.airtightness.tested).toBe(false);
});

it('the cooling that an extension keeps counts in full in the limit of 2009 (Auslegung XIV-3 Nr. 4)', () => {
  const extension = (renewed) => (d) => {
    d.project.kind = 'extension';
    d.building.airtightness = { tested: false };
    d.standards = { din18599: { tightness: 'III' } };
    d.systems.generators[0].renewed = renewed;
  };
  const [kept, renewed] = [false, true].map((is) => proof('office', 'enev-2009', extension(is)));
  expect(limitOf(kept)).toBeCloseTo(valueOf(kept.reference, 'specificPrimaryEnergy'), 9);
  expect(limitOf(renewed)).toBeLessThan(valueOf(renewed.reference, 'specificPrimaryEnergy') - 1);
  expect(reference('office', 'enev-2009', extension(false)).standards.din18599.tightness).toBe('III');
});
