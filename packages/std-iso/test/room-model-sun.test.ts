import { clearDay, irradianceOnPlane, skyOf } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';
import { sunPath } from '../src/room-model/sun.js';

const degrees = (radians) => (radians * 180) / Math.PI;

describe('the position of the sun', () => {
  it.each([
    [172, 90 - 52 + 23.44],
    [355, 90 - 52 - 23.44],
  ])('stands at noon of day %d at 90° − φ ± 23.44°', (day, height) => {
    expect(degrees(Math.asin(sunPath({ latitude: 52 }, day)(12).up))).toBeCloseTo(height, 1);
  });

  // The almanac's extremes of the equation of time: −14.2 minutes on 11 February, +16.4 on 3 November.
  it.each([
    [42, 14.2],
    [307, -16.4],
  ])('passes south on day %d at 10° east %d minutes after 12:20 CET', (day, minutes) => {
    const sunAt = sunPath({ latitude: 50, clock: { longitude: 10, utcOffset: 1 } }, day);
    expect(sunAt(12 + (20 + minutes - 0.5) / 60).east).toBeGreaterThan(0);
    expect(sunAt(12 + (20 + minutes + 0.5) / 60).east).toBeLessThan(0);
  });
});

describe('irradiance on a plane', () => {
  const weather = { latitude: 48, firstDay: 196, temperature: [], ...clearDay(48, 196) };
  const on = (tilt, azimuth, more = {}) => irradianceOnPlane(skyOf({ ...weather, ...more }), { tilt, azimuth }).total;

  it('returns what was measured on the horizontal, also at dawn', () => {
    expect([...on(0, 0)]).toEqual(
      weather.direct.map((direct, hour) => expect.closeTo(direct + weather.diffuse[hour], 9)),
    );
  });

  it('mirrors east and west, with the east lit in the morning', () => {
    expect([...on(90, 90)]).toEqual([...on(90, 270)].reverse().map((value) => expect.closeTo(value, 6)));
    expect(on(90, 90)[7]).toBeGreaterThan(5 * on(90, 270)[7]);
  });

  it('follows Perez in a case worked by hand', () => {
    // Equator, day 80 (δ = −0.07°), 8:30: zenith 52.5°, DNI = 400/0.6088 = 657.1, m = 1.640, I₀ = 1375.7, Δ = 0.1788,
    // ε = 3.43, F1 = 0.5333, F2 = 0.1922. East: 521.3 + 150·(0.2333 + 0.6950 + 0.1922) + 55 = 744.4.
    const hours = (value) => new Array(24).fill(value);
    expect(on(90, 90, { latitude: 0, firstDay: 80, direct: hours(400), diffuse: hours(150) })[8]).toBeCloseTo(744.4, 0);
  });

  it('stays below the solar constant where the data put a beam at sunrise', () => {
    const direct = weather.direct.map((_, hour) => (hour === 4 || hour === 3 ? 80 : 0));
    expect(Math.max(...on(90, 60, { direct }))).toBeLessThan(1367);
  });
});
