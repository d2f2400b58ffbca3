import { defineClimate, irradianceAt } from '@baubilanz/std-iso/internal';
import { expect, it } from 'vitest';
import { figure } from './setup.js';

const all = (value) => Array(12).fill(value);

// A made-up climate. Only its upright planes tell west from east.
const climate = defineClimate({
  clause: 'Test',
  evidence: 'text',
  temperature: all(10),
  horizontal: all(100),
  tilted: {
    30: { N: all(60), NE: all(70), E: all(90), SE: all(120), S: all(160) },
    90: { N: all(10), NE: all(20), E: all(40), SE: all(70), S: all(110), W: all(50), NW: all(28) },
  },
});

it.each([
  ['a tabulated plane', 'SE', 90, 70],
  ['the same in degrees', 135, 90, 70],
  ['a third of the way from east to south-east', 105, 90, 50],
  ['half way from north-west to north', 337.5, 90, 19],
  ['a full turn', 360, 90, 10],
  ['a western plane that mirrors the eastern', 'SW', 30, 120],
  ['a western plane of its own', 'W', 90, 50],
  ['half way from flat to 30°', 'S', 15, 130],
  ['between both directions and tilts', 157.5, 60, (120 + 160 + 70 + 110) / 4],
  ['a flat plane, whichever way it faces', 'N', 0, 100],
])('%s', (_, azimuth, tilt, expected) => {
  const { value } = irradianceAt(climate, figure(azimuth), figure(tilt));
  expect(value).toEqual(all(expect.closeTo(expected, 10)));
});
