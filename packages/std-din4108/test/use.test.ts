import { heatCapacity, indoorTemperature, internalGains, shutdownSaving } from '@baubilanz/std-din4108/internal';
import { describe, expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { bare, notices } from './bare.js';

const used = (zone, din4108, edit = () => {}) =>
  block((document) => {
    Object.assign(document.zones[0], zone);
    document.standards = { din4108: din4108 ?? {} };
    edit(document);
  });
const saving = (din4108, zone) => bare.evaluate(used(zone, din4108), shutdownSaving).value;

// DIN V 4108-6 table D.3 and table 3, as the ZUB Helena manual quotes them.
describe('uses', () => {
  it.each([
    ['residential', 5, 7],
    ['care-home', 5, 7],
    ['office', 6, 10],
    ['school', 5, 7],
  ])('%s: %d W/m² and %d hours', (use, gains, hours) => {
    expect(bare.evaluate(used({ use }), internalGains).value).toBeCloseTo(gains * 160, 9);
    expect(saving({}, { use })).toEqual(saving({ nightShutdown: hours }, { use: 'office' }));
  });

  it('sets aside a longer night than the use allows', () => {
    expect(saving({ nightShutdown: 7.1 })).toEqual(saving({}));
    expect(notices(bare.check(used({}, { nightShutdown: 7.1 })))).toEqual([
      'set-aside at standards.din4108.nightShutdown',
    ]);
  });

  const twoZones = (zone) =>
    used({ use: 'retail' }, {}, ({ zones, surfaces }) => {
      zones.push({ id: 'second', ...zone });
      for (const surface of surfaces) surface.zone = 'house';
    });

  it.each([
    [500, 5],
    [501, 6],
  ])('follows %d m³ of offices beside 500 m³ of shops with %d W/m²', (grossVolume, gains) => {
    expect(bare.evaluate(twoZones({ use: 'office', grossVolume }), internalGains).value).toBeCloseTo(
      gains * 0.32 * (500 + grossVolume),
      9,
    );
  });

  it.each([
    ['other', 18.9, 18.9, 0.55],
    ['other', 19, 19, 0.6],
    ['other', 22, 19, 0.6],
    ['residential', 15, 19, 0.6],
  ])('%s at %d °C is calculated at %d °C, its slab with %d', (use, temperature, indoors, factor) => {
    expect(bare.evaluate(used({ use, temperature }), indoorTemperature).value).toBe(indoors);
    expect(bare.check(used({ use, temperature })).surfaces.slab.temperatureFactor).toBe(factor);
  });

  it.each([
    [36, 1, 0.2],
    [32, 1, 0.15],
    [15, 1, 0.1],
    [32, 0.25, 0.5],
    [15, 0.25, 0.35],
  ])('a low-heated slab with P = %d m and U = %d takes %d', (perimeter, u, factor) => {
    const document = used({ use: 'other', temperature: 15 }, {}, ({ surfaces }) =>
      Object.assign(surfaces[5], { perimeter, u }),
    );
    expect(bare.check(document).surfaces.slab.temperatureFactor).toBe(factor);
  });

  it('does not average normal and low temperatures', () => {
    expect(notices(bare.check(twoZones({ use: 'other', temperature: 15, grossVolume: 50 })))).toContain(
      'mixed-temperatures at zones[1].temperature',
    );
  });

  it('has no factor between two low-heated parts', () => {
    const document = used(
      { use: 'other', temperature: 15 },
      {},
      ({ surfaces }) => (surfaces[0].boundary = 'low-heated'),
    );
    expect(notices(bare.check(document))).toContain('no-temperature-factor at surfaces[0].boundary');
  });

  it('takes a calculated heat capacity', () => {
    const { forGains, forShutdown } = bare.evaluate(used({}, { heatCapacity: { forGains: 30 } }), heatCapacity);
    expect([forGains.value, forShutdown.value]).toEqual([30 * 500, 18 * 500]);
  });
});

describe('night setback', () => {
  /** Wh that one January night saves the block, by small time steps through the same network of air and structure. */
  function simulated(lowest) {
    const [transmission, ventilation, openings, capacity] = [39 + 12 + 12 + 30 + 19.25, 0.34 * 0.6 * 380, 30, 18 * 500];
    const [loss, direct, coupling] = [transmission + ventilation, openings + ventilation, (4 * 160) / 0.13];
    const outwards = 1 / (1 / (loss - direct) - 1 / coupling);
    const [wanted, floor, full, step] = [20.3, lowest + 1.3, 1.5 * 31 * (transmission + 0.17 * 380), 0.002];
    let structure = (wanted * coupling) / (coupling + outwards);
    let saved = 0;
    for (let hour = 0; hour < 48; hour += step) {
      const needed = (hour < 7 ? floor : wanted) * (coupling + direct) - coupling * structure;
      const power = Math.min(full, Math.max(0, needed));
      const air = (power + coupling * structure) / (coupling + direct);
      structure += (step * (coupling * (air - structure) - outwards * structure)) / capacity;
      saved += step * (loss * wanted - power);
    }
    return saved;
  }

  it.each([10, 16.5, 17, 18, 18.8])('to %d °C agrees with a simulation within 1 per cent', (setbackTemperature) => {
    const night = (saving({ setbackTemperature })[0] * 1000) / 31;
    expect(Math.abs(night / simulated(setbackTemperature) - 1)).toBeLessThan(0.01);
  });

  it('saves as much as shutdown if the floor is never reached, and nothing at 19 °C', () => {
    expect(saving({ setbackTemperature: 5 })).toEqual(saving({}));
    expect(Math.max(...saving({ setbackTemperature: 19 }))).toBeCloseTo(0, 9);
  });

  it('saves less in every month the higher the floor', () => {
    const steps = [15, 16, 17, 17.5, 18, 18.5, 18.9].map((setbackTemperature) => saving({ setbackTemperature }));
    steps
      .slice(1)
      .forEach((months, index) =>
        months.forEach((value, month) => expect(value).toBeLessThanOrEqual(steps[index][month] + 1e-9)),
      );
  });
});
