import { createEngine, type BuildingDocument, type Result, type ResultCheck } from '@baubilanz/kernel';
import { allPlugins } from '../../../src/index.js';

export const engine = createEngine({ plugins: allPlugins });

export type Edit = (document: BuildingDocument) => unknown;

/**
 * One made-up zone of 40 × 20 × 3.5 m: 360 m² of wall at 0.25, 60 m² of window at 1.2, 800 m² of roof at 0.2 and a slab
 * at 0.4, of which 800 − 30·10 = 500 m² lie within 5 m of the edge.
 */
export function depot(...edits: Edit[]): BuildingDocument {
  const document: BuildingDocument = {
    format: 1,
    project: { kind: 'new' },
    site: { country: 'DE' },
    building: { storeys: 1, attachment: 'detached', mass: 'medium', thermalBridges: { surcharge: 0.05 } },
    zones: [{ id: 'rooms', use: 'office', activity: 'circulation', height: 3, grossVolume: 2800, netFloorArea: 750 }],
    surfaces: [
      {
        id: 'wall',
        kind: 'wall',
        boundary: 'outside',
        azimuth: 'S',
        area: 420,
        u: 0.25,
        openings: [{ id: 'window', kind: 'window', area: 60, u: 1.2, g: 0.5, lightTransmittance: 0.7 }],
      },
      { id: 'roof', kind: 'roof', boundary: 'outside', area: 800, u: 0.2 },
      { id: 'slab', kind: 'floor', boundary: 'ground', area: 800, perimeter: 120, u: 0.4 },
    ],
    systems: {
      generators: [{ id: 'heater', kind: 'boiler', technology: 'condensing', carrier: 'gas', location: 'inside' }],
      heating: [
        {
          id: 'circuit',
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
      hotWater: [],
      lighting: [{ id: 'lights', lamp: 'led', distribution: 'direct' }],
    },
  };
  for (const edit of edits) edit(document);
  return document;
}

export const prove = (edition: string, ...edits: Edit[]): Result => engine.check(depot(...edits), { edition });

export const finder =
  (id: string, subject?: string) =>
  (edition: string, ...edits: Edit[]): ResultCheck | undefined =>
    prove(edition, ...edits).checks.find((check) => check.id === id && check.subject === subject);

export const project =
  (kind: 'new' | 'renovation' | 'extension' | 'existing', date?: string): Edit =>
  (document) =>
    (document.project = { kind, ...(date && { date }) });

export const stating =
  (pack: string, inputs: object): Edit =>
  (document) =>
    (document.standards = { ...document.standards, [pack]: { ...(document.standards?.[pack] as object), ...inputs } });

export const changing =
  (id: string, changes: object): Edit =>
  ({ zones = [], surfaces = [], systems }) =>
    Object.assign(
      [...zones, ...surfaces.flatMap((one) => [one, ...(one.openings ?? [])]), ...(systems?.generators ?? [])].find(
        (part) => part.id === id,
      )!,
      changes,
    );

export const withPlant =
  (systems: BuildingDocument['systems']): Edit =>
  (document) =>
    (document.systems = { ...document.systems, ...systems });

export const asHall =
  (height: number): Edit =>
  (document) => {
    changing('rooms', { height })(document);
    withPlant({
      generators: [{ id: 'heater', kind: 'radiant-heater', carrier: 'gas' }],
      heating: [{ id: 'circuit', generators: ['heater'], emitter: 'radiant', control: 'thermostat-1k' }],
    })(document);
  };
