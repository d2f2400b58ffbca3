import { describe, expect, it } from 'vitest';
import { boiler, dwellings, finding, inputs, project } from './duties-house.js';

const existing = project({ kind: 'existing', date: '2025-06-01' });

describe('the boiler ban', () => {
  const ban = finding('boilerBan', 'boiler');
  const old = boiler({ technology: 'constant-temperature', power: 20, year: 1994 });

  it.each([
    [{}, 'fail'],
    [{ year: 1995 }, 'undetermined'],
    [{ year: 1996 }, 'pass'],
    [{ year: undefined }, 'undetermined'],
    [{ technology: 'low-temperature' }, 'pass'],
    [{ power: 3.9 }, 'pass'],
    [{ power: 400 }, 'fail'],
    [{ power: 401 }, 'pass'],
  ])('judges a boiler of 1994 with %o in 2025', (change, verdict) => {
    expect(ban('geg-2024', existing, dwellings(3), old, boiler(change)).verdict).toBe(verdict);
  });

  it('spares an owner of long standing', () => {
    expect(ban('geg-2024', existing, old).verdict).toBe('undetermined');
    expect(ban('geg-2024', existing, old, inputs({ ownerSince2002: true })).verdict).toBe('pass');
    expect(ban('geg-2024', existing, old, inputs({ ownerSince2002: false })).verdict).toBe('fail');
  });

  it('ends with the GModG', () => expect(ban('gmodg-2026', existing, dwellings(3), old)).toBeUndefined());
});

describe('the top ceiling', () => {
  const ceiling = (u) => (house) =>
    (house.surfaces[4] = { id: 'top', kind: 'ceiling', boundary: 'attic', area: 80, u });

  // R = 1/U − 0.2 is 1.75 at U = 0.513, and 0.90 at U = 0.909.
  it.each([
    [0.51, {}, 'pass'],
    [0.52, {}, 'undetermined'],
    [0.9, { meetsMinimum: true }, 'pass'],
    [0.9, { meetsMinimum: false }, 'fail'],
    [0.92, {}, 'fail'],
    [0.92, { roofInsulated: true }, 'pass'],
  ])('with U = %f and %o', (u, topCeiling, verdict) => {
    const edits = [existing, dwellings(3), ceiling(u), inputs({ topCeiling })];
    expect(finding('topCeiling', 'top')('gmodg-2026', ...edits).verdict).toBe(verdict);
  });

  it('fails firmly only once the roof is known to be bare', () => {
    const top = (topCeiling) =>
      finding('topCeiling', 'top')('gmodg-2026', existing, dwellings(3), ceiling(1), inputs({ topCeiling }));
    expect(top({})).toMatchObject({ verdict: 'fail', provisional: true });
    expect(top({ roofInsulated: false })).toMatchObject({ verdict: 'fail', provisional: false });
  });
});

describe('pipe insulation', () => {
  const pipe = (values) => (house) =>
    (house.systems.heating[0].pipes = [
      {
        part: 'mains',
        length: 10,
        u: 0.2,
        location: 'unheated',
        innerDiameter: 0.02,
        insulationThickness: 0.02,
        insulationConductivity: 0.035,
        ...values,
      },
    ]);
  const first = (...edits) => finding('pipeInsulation', 'radiators.pipes[0]')('gmodg-2026', ...edits);

  it.each([
    [{ innerDiameter: 0.022 }, 20, 'pass'],
    [{ innerDiameter: 0.023 }, 30, 'fail'],
    [{ innerDiameter: 0.035 }, 30, 'fail'],
    [{ innerDiameter: 0.05 }, 50, 'fail'],
    [{ innerDiameter: 0.15 }, 100, 'fail'],
    [{ location: 'outside' }, 40, 'fail'],
    // Twice the conductivity squares the ratio of the diameters: 20·(3² − 1)/2.
    [{ insulationConductivity: 0.07 }, 80, 'fail'],
  ])('of %o has to be %i mm', (values, limit, verdict) => {
    expect(first(pipe(values))).toMatchObject({ actual: 20, limit: expect.closeTo(limit), verdict, decisive: false });
  });

  it.each([
    [undefined, 'undetermined'],
    ['other', 'fail'],
    ['between-users', 'fail'],
    ['in-floor', 'pass'],
    ['one-user', 'not-applicable'],
  ])('of 9 mm inside, laid %s', (mains, verdict) => {
    expect(
      first(pipe({ location: 'inside', insulationThickness: 0.009 }), inputs({ pipework: { mains } })).verdict,
    ).toBe(verdict);
  });

  it('is undetermined without data', () => {
    expect(finding('pipeInsulation')('geg-2020').verdict).toBe('undetermined');
    expect(first(pipe({ insulationConductivity: undefined })).verdict).toBe('undetermined');
  });

  it('takes ratios, provisionally', () => {
    const mains = (ratio) =>
      finding('pipeInsulation', 'taps.mains')(
        'geg-2020',
        (house) => (house.systems.hotWater[0].insulation = { mains: ratio }),
      );
    expect(mains('3/3')).toMatchObject({ verdict: 'pass', provisional: true });
    expect(mains('2/3').verdict).toBe('fail');
  });

  it('is asked of new fittings, but is not retrofitted to them', () => {
    const bare = (house) =>
      Object.assign(house.systems.heating[0], {
        distribution: 'unheated',
        insulation: { mains: '3/3', fittings: 'bare' },
      });
    const fittings = (...edits) => finding('pipeInsulation', 'radiators.fittings')('gmodg-2026', bare, ...edits);
    expect(fittings().verdict).toBe('fail');
    expect(fittings(existing, dwellings(3))).toBeUndefined();
  });

  it('is retrofitted only where a pipe is bare', () => {
    expect(first(existing, dwellings(3), pipe({ insulationThickness: 0 }))).toMatchObject({
      limit: 20,
      verdict: 'fail',
      provisional: true,
    });
    expect(first(existing, dwellings(3), pipe({ insulationThickness: 0.005 }))).toBeUndefined();
    expect(first(existing, pipe({ insulationThickness: 0.005 }), inputs({ pipework: { renewed: true } })).verdict).toBe(
      'fail',
    );
  });
});
