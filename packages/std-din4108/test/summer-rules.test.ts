// Expected values are worked by hand from the text of DIN 4108-2:2013-02, section 8.
import { standalone } from '@baubilanz/kernel';
import { summerProtection } from '@baubilanz/std-din4108/internal';
import { describe, expect, test } from 'vitest';
import { inside, outside, prove, reliefsOf } from './summer-room.js';

const near = (value) => expect.closeTo(value, 10);
const factorOf = (window) => prove({ windows: [{ area: 20, ...window }] }).actual / (window.g ?? 0.6);

describe('the waiver by window share', () => {
  test.each([
    [{ area: 2 }, false],
    [{ area: 1.98 }, true],
    [{ area: 2.8, azimuth: 'N' }, true],
    [{ area: 3, azimuth: 'N' }, false],
    [{ area: 2.4, azimuth: 'NE' }, false],
    [{ area: 2.4, azimuth: 22.4 }, true],
    [{ area: 2.4, azimuth: 'NNW' }, false],
    [{ area: 1.4, tilt: 60 }, false],
    [{ area: 1.38, tilt: 60 }, true],
    [{ area: 1.4, tilt: 61 }, true],
  ])('is strict: %j in 20 m² is waived: %s', (window, waived) => {
    expect(reliefsOf({ windows: [window] })).toEqual(waived ? ['share'] : []);
  });

  test('takes the lowest limit present, and the sum of all windows', () => {
    expect(reliefsOf({ windows: [{ area: 2.3, azimuth: 'N' }, { area: 0.1 }] })).toEqual([]);
    expect(reliefsOf({ floorArea: 3, windows: [{ area: 0.1 }, { area: 0.2 }] })).toEqual([]);
  });

  test('passes a room that would fail, or whose region and glass are unknown, without a warning', () => {
    const office = { use: 'office', region: 'C', windows: [{ area: 1.98 }] };
    expect(prove(office)).toMatchObject({ actual: near(0.0594), limit: near(0.018615), verdict: 'pass' });
    expect(prove(office).finding.label).toBe('Summer protection, waived by window share');
    const unknown = prove({ region: null, windows: [{ area: 1 }] });
    expect(unknown.verdict).toBe('pass');
    expect(unknown.notices.join()).not.toContain('summerRegion');
  });

  test('covers a room without windows', () => {
    expect(prove({ windows: [], depth: 20 })).toMatchObject({ actual: 0, verdict: 'pass' });
  });

  test('can read north-east as a point, and names the reading only where it matters', () => {
    const interpretations = { 'summer-north-east-and-west': 'points' };
    expect(reliefsOf({ windows: [{ area: 2.4, azimuth: 44 }], interpretations })).toEqual(['share']);
    expect(prove({ windows: [{ area: 4, azimuth: 46 }], interpretations }).S_5).toBe(0);
    expect(prove({ windows: [{ area: 4, azimuth: 46 }] }).result.interpretations).toHaveLength(1);
    expect(prove({ windows: [{ area: 4, azimuth: 45 }] }).result.interpretations).toEqual([]);
  });
});

describe('the waiver by outside shading', () => {
  const shaded = (factor, more) => ({ area: 7, blind: { position: 'outside', factor }, ...more });
  test.each([
    ['35 % and F_C = 0.30', { windows: [shaded(0.3)] }, true],
    ['35.1 %', { windows: [shaded(0.3, { area: 7.02 })] }, false],
    ['F_C = 0.35', { windows: [shaded(0.35)] }, false],
    ['F_C = 0.35 at g = 0.40', { windows: [shaded(0.35, { g: 0.4 })] }, true],
    ['F_C = 0.36 at g = 0.40', { windows: [shaded(0.36, { g: 0.4 })] }, false],
    ['an office', { use: 'office', windows: [shaded(0.3)] }, false],
    ['a blind inside', { windows: [{ area: 7, blind: { position: 'inside', factor: 0.3 } }] }, false],
    ['g_tot = 0.3·g', { windows: [{ area: 7, g: 0.57, blind: { position: 'outside', gTotal: 0.171 } }] }, true],
    ['a bare north window', { windows: [shaded(0.3, { area: 5 }), { area: 2, azimuth: 'N' }] }, true],
    ['a bare west window', { windows: [shaded(0.3, { area: 5 }), { area: 2, azimuth: 'W' }] }, false],
    ['a bare conservatory', { windows: [shaded(0.3)], conservatory: { soleVentilation: false } }, false],
    [
      'a shaded conservatory',
      { windows: [shaded(0.3)], conservatory: { soleVentilation: false, shadedOutside: true, shadingFactor: 0.3 } },
      true,
    ],
  ])('%s', (_, room, waived) => {
    expect(reliefsOf(room)).toEqual(waived ? ['shading'] : []);
  });

  test('asks for the windows of the other rooms too, unless read otherwise', () => {
    const bare = { id: 'other', kind: 'window', area: 2, u: 1, g: 0.6 };
    const surfaces = [
      { id: 'east', kind: 'wall', boundary: 'outside', azimuth: 'E', area: 9, u: 0.2, openings: [bare] },
    ];
    const room = { windows: [shaded(0.3)], surfaces };
    expect(reliefsOf(room)).toEqual([]);
    expect(reliefsOf({ ...room, interpretations: { 'summer-shaded-windows': 'room' } })).toEqual(['shading']);
  });
});

describe('the floor area', () => {
  const facing = [{ area: 6 }, { area: 3, azimuth: 'N' }];
  test('reaches three clear heights deep', () => {
    expect(prove({ width: 4, depth: 10, windows: [{ area: 6 }] })).toMatchObject({ floorArea: 30, windowShare: 0.2 });
    expect(prove({ width: 4, depth: 7.4, windows: [{ area: 6 }] }).floorArea).toBe(29.6);
    expect(prove({ floorArea: 40, depth: 10, windows: [{ area: 6 }] }).floorArea).toBe(30);
    expect(prove({ width: 4, depth: 10, windows: [{ area: 6 }, { area: 1, azimuth: 'E' }] }).floorArea).toBe(30);
  });

  test('is whole between opposite windows up to six heights', () => {
    expect(prove({ width: 4, depth: 15, windows: facing }).bays).toMatchObject([{ floorArea: 60 }]);
  });

  test('is proved side by side beyond that, and the worse side counts', () => {
    const { bays, finding } = prove({ width: 4, depth: 15.1, windows: facing.toReversed() });
    expect(bays).toMatchObject([
      { room: 'room (0°)', floorArea: near(30), actual: near(0.06), S_5: 0.1 },
      { room: 'room (180°)', floorArea: near(30), actual: near(0.12), S_5: 0 },
    ]);
    expect(finding).toMatchObject({ subject: 'room', verdict: 'fail', actual: near(0.12), limit: near(0.1018) });
  });

  test('is open where a window belongs to neither side', () => {
    const proof = prove({ width: 4, depth: 16, windows: [...facing, { area: 1, azimuth: 'E' }] });
    expect(proof).toMatchObject({ verdict: 'undetermined', reasons: ['rooms[0].windows[2]'] });
  });

  test('draws a warning where it is large and has no depth', () => {
    const warning = 'depth-not-given at rooms[0].floorArea';
    expect(prove({ floorArea: 57, windows: facing }).notices).toContain(warning);
    expect(prove({ floorArea: 56, windows: facing }).notices).not.toContain(warning);
  });
});

describe('the window area', () => {
  test('is the rough opening, frame and all', () => {
    expect(prove({ floorArea: 10, windows: [{ area: 2, glazedFraction: 0.7 }] }).actual).toEqual(near(0.12));
  });

  test('leaves out opaque panels and boxes', () => {
    expect(prove({ windows: [{ area: 5, opaqueFraction: 0.2 }] }).windowShare).toBe(0.2);
    const infill = (height) => ({ u: 1, psi: 0, panes: [{ width: 1, height }] });
    const parts = { width: 1.25, height: 2, count: 2, frame: { u: 1 }, glazing: infill(1.2), panel: infill(0.5) };
    expect(prove({ windows: [parts] }).windowShare).toBe(0.2);
  });
});

describe('the reduction factor', () => {
  test.each([
    [{ blind: outside('shutter') }, 0.3],
    [{ blind: outside('shutter'), g: 0.4 }, 0.35],
    [{ blind: outside('shutter'), g: 0.41 }, 0.3],
    [{ blind: outside('venetian') }, 0.25],
    [{ blind: outside('screen'), g: 0.4 }, 0.3],
    [{ blind: inside('reflective'), glassLayers: 2 }, 0.65],
    [{ blind: inside('reflective'), glassLayers: 3 }, 0.7],
    [{ blind: inside('light'), glassLayers: 3 }, 0.8],
    [{ blind: inside('dark'), glassLayers: 2 }, 0.85],
    [{ blind: inside('dark'), g: 0.3 }, 0.9],
    [{ blind: inside('dark', { factor: 0.5 }) }, 0.5],
    [{ blind: { position: 'between', gTotal: 0.12 } }, 0.2],
    [{}, 1],
  ])('of %j is %d', (window, factor) => {
    expect(factorOf(window)).toEqual(near(factor));
  });

  test.each([
    ['S', { coverAngle: 50 }, 0.5],
    ['S', { coverAngle: 49, sideAngle: 120 }, 1],
    ['SSW', { coverAngle: 50 }, 0.5],
    ['SW', { coverAngle: 79 }, 1],
    ['SW', { coverAngle: 80 }, 0.5],
    ['W', { coverAngle: 84 }, 1],
    ['E', { coverAngle: 85 }, 0.5],
    ['E', { sideAngle: 115 }, 0.5],
    ['E', { coverAngle: 10, sideAngle: 114 }, 1],
    ['S', { coverAngle: 50, coveredShare: 0.4 }, 0.8],
  ])('of a canopy to the %s with %j is %d', (azimuth, angles, factor) => {
    expect(factorOf({ azimuth, blind: outside('canopy', angles) })).toEqual(near(factor));
  });

  test('is 1 under an awning over a roof window', () => {
    expect(factorOf({ tilt: 45, blind: outside('awning', { coverAngle: 90 }) })).toBe(1);
  });

  test('of a closed shutter draws a remark', () => {
    const { notices } = prove({ windows: [{ area: 8, blind: outside('shutter', { factor: 0.1 }) }] });
    expect(notices).toContain('below-table at surfaces[0].openings[0].blind.factor');
  });

  test('is provisional for glass that has no column', () => {
    const provisional = (glassLayers) =>
      prove({ windows: [{ area: 8, glassLayers, blind: inside('light') }] }).finding.provisional;
    expect([1, 2, 3, 4].map(provisional)).toEqual([true, false, false, true]);
  });
});

describe('shade counts once', () => {
  test('a canopy rules out F_S', () => {
    const blind = outside('canopy', { coverAngle: 50 });
    const proof = prove({ windows: [{ area: 20, blind, summerShading: 0.5 }] });
    expect(proof.actual).toEqual(near(0.3));
    expect(proof.notices).toContain('set-aside at surfaces[0].openings[0].summerShading');
    expect(factorOf({ blind: outside('venetian'), summerShading: 0.8 })).toEqual(near(0.2));
    expect(factorOf({ blind: outside('canopy', { coverAngle: 30 }), summerShading: 0.8 })).toEqual(near(0.8));
  });

  test('the building gives F_S or S_5', () => {
    expect(prove({ windows: [{ area: 4, alwaysShaded: true }] })).toMatchObject({ S_5: 0.1, actual: near(0.12) });
    const both = prove({ windows: [{ area: 4, alwaysShaded: true, summerShading: 0.5 }] });
    expect(both).toMatchObject({ S_5: 0, actual: near(0.06) });
  });

  test('the shading factor of the heating season earns nothing', () => {
    const proof = prove({ windows: [{ area: 4, shading: 0.5 }] });
    expect(proof.actual).toEqual(near(0.12));
    expect(proof.notices).toContain('set-aside at surfaces[0].openings[0].shading');
  });
});

describe('the permitted solar input', () => {
  const windows = [{ area: 5 }];
  test('takes the window share as a fraction, and can be negative', () => {
    expect(prove({ use: 'office', region: 'C', windows: [{ area: 10 }] }).limit).toEqual(near(-0.0275));
    expect(prove({ windows }).S_2).toEqual(near(0.00225));
  });

  test('has S_3 for solar control glass and permanent devices only', () => {
    expect(prove({ windows: [{ area: 5, g: 0.62, blind: outside('venetian') }] }).S_3).toBe(0);
    expect(
      prove({
        windows: [
          { area: 4, g: 0.4 },
          { area: 6, g: 0.41 },
        ],
      }).S_3,
    ).toEqual(near(0.012));
    const permanent = (gTotal) => [{ area: 5, blind: { position: 'outside', control: 'permanent', gTotal } }];
    expect([0.4, 0.41].map((gTotal) => prove({ windows: permanent(gTotal) }).S_3)).toEqual([0.03, 0]);
  });

  test('shares S_4 and S_5 by window area', () => {
    const mixed = [
      { area: 2, azimuth: 'N', tilt: 60 },
      { area: 3, azimuth: 'NE' },
      { area: 5, azimuth: 'ENE' },
    ];
    expect(prove({ windows: mixed })).toMatchObject({ S_4: near(-0.007), S_5: near(0.03) });
  });

  test.each([
    [{}, 0.103],
    [{ nightVentilation: 'none' }, 0.067],
    [{ nightVentilation: 'none', nightAirChange: 1.9 }, 0.067],
    [{ nightVentilation: 'none', nightAirChange: 2 }, 0.103],
    [{ nightAirChange: 4 }, 0.103],
    [{ nightAirChange: 5 }, 0.152],
    [{ nightVentilation: 'across-storeys' }, 0.152],
    [{ use: 'office' }, 0.013],
    [{ region: ['A', 'B'] }, 0.103],
    [{ region: ['C', 'A'] }, 0.092],
  ])('has, for medium mass and %j, S_1 = %d', (room, term) => {
    expect(prove({ windows, mass: 'medium', ...room }).S_1).toBe(term);
  });

  test('may be reached exactly', () => {
    // S_zul = 0.088 + 0.060 − 0.231·0.4 = 0.0556 = 0.4·0.139
    const verdictAt = (gTotal) => prove({ windows: [{ area: 8, blind: { position: 'outside', gTotal } }] }).verdict;
    expect([0.139, 0.1391].map(verdictAt)).toEqual(['pass', 'fail']);
  });
});

describe('the solar input method is barred', () => {
  const windows = [{ area: 8, blind: outside('venetian', { gTotal: 0.01 }) }];
  test('behind a double facade or transparent insulation', () => {
    expect(prove({ windows }).verdict).toBe('pass');
    expect(prove({ windows, doubleFacade: true })).toMatchObject({
      verdict: 'undetermined',
      reasons: ['rooms[0].doubleFacade'],
      limit: '',
    });
    const wall = { id: 'solar', kind: 'wall', boundary: 'outside', azimuth: 'S', area: 9, u: 0.5 };
    const surfaces = [{ ...wall, transparentInsulation: { g: 0.5, u: 1 } }];
    expect(prove({ windows, surfaces, enclosure: [{ surface: 'solar', area: 5 }] })).toMatchObject({
      verdict: 'undetermined',
      reasons: ['surfaces[1].transparentInsulation'],
    });
  });

  test.each([
    [{ soleVentilation: true, shadingFactor: 0.35, ventShare: 0.1 }, 'pass'],
    [{ soleVentilation: true, shadingFactor: 0.36, ventShare: 0.1 }, 'undetermined'],
    [{ soleVentilation: true, shadingFactor: 0.35, ventShare: 0.09 }, 'undetermined'],
    [{ soleVentilation: true }, 'undetermined'],
    [{ soleVentilation: false, shadingFactor: 0.35, ventShare: 0.1 }, 'fail'],
    [undefined, 'undetermined'],
  ])('or not, by a conservatory %j: %s', (conservatory, verdict) => {
    expect(prove({ windows: [{ area: 8, boundary: 'sunspace' }], conservatory }).verdict).toBe(verdict);
  });

  test('and the requirement too, behind a shop window', () => {
    expect(prove({ windows: [{ area: 15 }], use: 'retail', shopWindow: true }).verdict).toBe('not-applicable');
  });
});

test.each([
  [{ region: null }, {}, 'site.summerRegion'],
  [{}, { g: undefined }, 'surfaces[0].openings[0].g'],
  [{}, { azimuth: null }, 'surfaces[0].azimuth'],
  [{}, { blind: { position: 'outside' } }, 'surfaces[0].openings[0].blind.kind'],
  [{}, { blind: inside('light') }, 'surfaces[0].openings[0].glassLayers'],
  [{}, { blind: outside('canopy') }, 'surfaces[0].openings[0].blind.coverAngle'],
])('a missing input leaves the room open: %j, %j', (room, window, path) => {
  expect(prove({ ...room, windows: [{ area: 8, ...window }] })).toMatchObject({
    verdict: 'undetermined',
    reasons: [path],
  });
});

test('a room can be proved without an engine', () => {
  const windows = [{ area: 8, azimuth: 'S', g: 0.6, blind: outside('venetian') }];
  const room = { use: 'residential', summerRegion: 'B', floorArea: 20, height: 2.5, mass: 'heavy', windows };
  const { finding } = summerProtection(standalone(room));
  expect([finding.verdict, finding.actual.value, finding.limit.value]).toEqual(['pass', near(0.06), near(0.0806)]);
});
