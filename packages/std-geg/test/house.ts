import { createEngine, type BuildingDocument, type Result, type SurfaceData } from '@baubilanz/kernel';
import { gmodg2030 } from '../src/index.js';

export { checkOf } from '../../../test/buildings.js';

export const engine = createEngine({ plugins: [gmodg2030] });

export type Edit = (document: BuildingDocument) => unknown;

const wall = (azimuth: 'N' | 'E' | 'S' | 'W'): SurfaceData => ({
  id: `wall-${azimuth}`,
  kind: 'wall',
  boundary: 'outside',
  area: 50,
  azimuth,
  u: 0.24,
  openings: [{ id: `window-${azimuth}`, kind: 'window', area: 5, u: 1.1, g: 0.5, glazedFraction: 0.7 }],
});

/** 625 m³, so A_N is 200 m², in an envelope of 400 m². */
export function house(date: string, ...edits: Edit[]): BuildingDocument {
  const document: BuildingDocument = {
    format: 1,
    project: { kind: 'new', date },
    site: { country: 'DE' },
    building: {
      dwellings: 1,
      storeys: 2,
      storeyHeight: 3,
      attachment: 'detached',
      mass: 'heavy',
      airtightness: { tested: true, n50: 1.5 },
      thermalBridges: { surcharge: 0.05 },
    },
    zones: [{ id: 'house', use: 'residential', grossVolume: 625, netFloorArea: 170 }],
    surfaces: [
      wall('N'),
      wall('E'),
      wall('S'),
      wall('W'),
      { id: 'roof', kind: 'roof', boundary: 'outside', area: 100, u: 0.22 },
      { id: 'slab', kind: 'floor', boundary: 'ground', area: 100, perimeter: 40, u: 0.4 },
    ],
    systems: {
      generators: [
        { id: 'heater', kind: 'boiler', technology: 'improved-condensing', carrier: 'gas', location: 'inside' },
      ],
      heating: [
        {
          id: 'radiators',
          generators: ['heater'],
          emitter: 'radiators',
          control: 'thermostat-1k',
          flow: 55,
          return: 45,
          distribution: 'inside',
          risers: 'inside',
          pump: 'controlled',
        },
      ],
      hotWater: [
        {
          id: 'taps',
          generators: ['heater'],
          circulation: false,
          distribution: 'inside',
          store: { location: 'inside' },
        },
      ],
    },
  };
  for (const edit of edits) edit(document);
  return document;
}

export const prove = (date: string, ...edits: Edit[]): Result => engine.check(house(date, ...edits));

export const valueOf = (figures: Pick<Result, 'values'> | undefined, id: string): number =>
  figures?.values[id]?.value ?? NaN;

export const stating =
  (geg: object): Edit =>
  (document) =>
    (document.standards = { ...document.standards, geg });

export const ofKind =
  (kind: 'renovation' | 'extension' | 'existing' | undefined): Edit =>
  (document) =>
    (document.project = { ...document.project, kind });

export const changing =
  (id: string, changes: object): Edit =>
  ({ surfaces }) =>
    Object.assign(
      surfaces.flatMap((surface) => [surface, ...(surface.openings ?? [])]).find((part) => part.id === id)!,
      changes,
    );
