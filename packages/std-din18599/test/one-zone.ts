// One zone of 100 m² and 3 m height, whose south wall of 30 m² may be given windows.
import { usedZones, zoneLighting } from '@baubilanz/std-din18599/internal';
import { engine } from './setup.js';

export const TUBES = { id: 'lights', lamp: 'fluorescent', ballast: 'electronic', distribution: 'direct' };

export function oneZone({ zone, use, lighting, openings, wall, roof, building, automation } = {}) {
  return {
    format: 1,
    project: { kind: 'new' },
    site: { country: 'DE' },
    building: { mass: 'heavy', ...building },
    zones: [{ id: 'z', use: 'office', netFloorArea: 100, height: 3, ...zone }],
    surfaces: [
      { id: 'wall', kind: 'wall', boundary: 'outside', azimuth: 'S', area: 30, u: 0.2, openings, ...wall },
      { id: 'roof', kind: 'roof', boundary: 'outside', area: 100, u: 0.2, ...roof },
    ],
    systems: lighting === null ? {} : { lighting: [{ ...TUBES, ...lighting }] },
    standards: { din18599: { automation, uses: use && { z: use } } },
  };
}

export const zoneOf = (options, edition = 'geg-2024') => engine.evaluate(oneZone(options), usedZones, { edition })[0];
export const lightOf = (options, edition = 'geg-2024') =>
  engine.evaluate(oneZone(options), zoneLighting, { edition })[0];
export const noticesOf = (options, edition = 'geg-2024') =>
  engine.check(oneZone(options), { edition }).diagnostics.map(({ code, path }) => `${code} ${path}`);
