import { solarGains } from '@baubilanz/std-din4108/internal';
import { expect, it } from 'vitest';
import { runCases } from '../../std-iso/test/run-cases.js';
import { engine, notices, withSurfaces } from '../../std-iso/test/setup.js';

function facade({ azimuth = 'S', latitude, ...window }) {
  const openings = [{ id: 'window', kind: 'window', area: 2, u: 1, g: 0.5, ...window }];
  return withSurfaces([{ kind: 'wall', boundary: 'outside', azimuth, area: 10, u: 0.2, openings }], ({ site }) => {
    site.latitude = latitude;
  });
}

/** The gain of the window over that of an unshaded one. */
function shadingOf(window) {
  const gain = (which) => engine.evaluate(facade(which), solarGains).transparent.value[0];
  return gain(window) / gain({ azimuth: window.azimuth, shading: 1 });
}

runCases(import.meta.url, 'shading', (window) => ({ shading: shadingOf(window) }));

it.each([
  ['nothing said', {}, 0.9],
  ['a stated factor', { shading: 0.6 }, 0.6],
  ['no angle at all', { obstruction: { horizon: 0, overhang: 0, fin: 0 } }, 1],
  ['an angle between two rows', { obstruction: { horizon: 25 }, latitude: 45 }, (0.85 + 0.62) / 2],
  ['an angle below the first row', { obstruction: { overhang: 15 }, latitude: 45 }, 0.95],
  ['west, as east', { obstruction: { horizon: 30 }, latitude: 45, azimuth: 'W' }, 0.7],
  ['south-west', { obstruction: { horizon: 30 }, latitude: 45, azimuth: 'SW' }, (0.62 + 0.7) / 2],
  ['north-east', { obstruction: { horizon: 30 }, latitude: 45, azimuth: 45 }, (0.7 + 0.94) / 2],
  ['a latitude between the tables', { obstruction: { horizon: 20 }, latitude: 53 }, 0.2 * 0.85 + 0.8 * 0.68],
  ['no latitude', { obstruction: { horizon: 20 } }, (0.85 + 0.68) / 2],
  ['three obstructions', { obstruction: { horizon: 20, overhang: 45, fin: 60 }, latitude: 55 }, 0.68 * 0.8 * 0.74],
])('shading with %s', (_, window, factor) => {
  expect(shadingOf(window)).toBeCloseTo(factor, 10);
});

it('holds the last row beyond the table, and warns', () => {
  const warning = 'beyond-table at surfaces[0].openings[0].obstruction.horizon';
  const behind = (horizon) => ({ obstruction: { horizon }, latitude: 45 });
  expect(shadingOf(behind(41))).toBeCloseTo(0.46, 10);
  expect(notices(engine.check(facade(behind(41))))).toContain(warning);
  expect(notices(engine.check(facade(behind(40))))).not.toContain(warning);
});
