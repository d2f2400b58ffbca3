// One room in a building that has nothing else, under either edition of DIN 4108-2 and no law.
import { check } from '@baubilanz/kernel';
import {
  judgeRoom,
  olderSolarInputMethod,
  roomProofs,
  solarInputMethod,
  summerRequirement,
} from '@baubilanz/std-din4108/internal';
import { bareEngine } from './bare.js';

const judged = check('summer', { roomProofs }, (needs) =>
  needs.roomProofs.map((proof) => judgeRoom(proof, summerRequirement('Test'))),
);
export const current = bareEngine(...solarInputMethod, judged);
export const older = bareEngine(...olderSolarInputMethod, judged);

export const outside = (kind, more) => ({ position: 'outside', kind, ...more });
export const inside = (kind, more) => ({ position: 'inside', kind, ...more });

/** Each window gets a wall of its own, `wall-0` and so on. Left alone: a dwelling in region B, 20 m², 2.5 m high. */
export function roomDocument({
  windows,
  use = 'residential',
  region = 'B',
  dwellings = 3,
  surfaces = [],
  constructions,
  materials,
  interpretations,
  standards,
  ...room
}) {
  const walls = windows.map(({ azimuth = 'S', tilt, boundary = 'outside', ...opening }, index) => ({
    id: `wall-${index}`,
    kind: tilt === undefined ? 'wall' : 'roof',
    boundary,
    azimuth: azimuth ?? undefined,
    tilt,
    area: 100,
    u: 0.2,
    openings: [{ id: `window-${index}`, kind: 'window', ...(!opening.frame && { u: 1 }), g: 0.6, ...opening }],
  }));
  return {
    format: 1,
    project: { kind: 'new' },
    site: { country: 'DE', summerRegion: region ?? undefined },
    building: { mass: 'light', dwellings },
    zones: [{ id: 'house', use, grossVolume: 500 }],
    constructions,
    materials,
    surfaces: [...walls, ...surfaces, { id: 'top', kind: 'roof', boundary: 'outside', area: 100, u: 0.2 }],
    rooms: [
      {
        id: 'room',
        height: 2.5,
        ...(room.width === undefined && { floorArea: 20 }),
        windows: windows.map((_, index) => ({ opening: `window-${index}` })),
        ...room,
      },
    ],
    interpretations,
    standards,
  };
}

/** The finding, with the cells of the room's first row by column. */
export function proveDocument(document, engine) {
  const result = engine.check(document, { edition: 'bare' });
  const { columns = [], rows = [] } = result.tables.summerProtection ?? {};
  const bays = rows.map((row) => Object.fromEntries(columns.map(({ id }, index) => [id, row[index]])));
  const [finding] = result.checks;
  return {
    ...bays[0],
    bays,
    finding,
    result,
    verdict: finding.verdict,
    reasons: finding.reasons?.map(({ path }) => path),
    notices: result.diagnostics.map(({ code, path }) => `${code} at ${path}`),
  };
}

export const prove = (room, engine = current) => proveDocument(roomDocument(room), engine);

/** The reliefs that the room earns, whatever its solar input. */
export const reliefsOf = (room, engine = current) =>
  engine
    .evaluate(roomDocument(room), roomProofs, { edition: 'bare' })[0]
    .reliefs.filter(({ met }) => met.value)
    .map(({ en }) => en.split(' ').at(-1));
