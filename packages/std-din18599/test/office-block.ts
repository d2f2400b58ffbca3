// Made-up zones with round figures, for the balance of buildings that are not lived in.
import { zoneBalances } from '@baubilanz/std-din18599/internal';
import { engine, GAS } from './setup.js';

export const OPTIONS = { edition: 'geg-2024' };
export const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
export const OUTDOORS = [1, 1.9, 4.7, 9.2, 14.1, 16.7, 19, 18.6, 14.3, 9.5, 4.1, 0.9];
export const sum = (values) => values.reduce((all, value) => all + value, 0);

/** 200 m² and 600 m³, behind 80 m² of wall, 20 m² of south window and 200 m² of roof; all times `size`. */
export function zone(id, { size = 1, u = 0.25, window = {}, ...more } = {}) {
  const glass = { id: `${id}-window`, kind: 'window', area: 20 * size, u: 1, g: 0.5, ...window };
  const outside = { zone: id, boundary: 'outside', u };
  return {
    zone: {
      ...{ id, use: 'office', activity: 'group-office', height: 3 },
      ...{ netFloorArea: 200 * size, netVolume: 600 * size, grossVolume: 750 * size, ...more },
    },
    surfaces: [
      { ...outside, id: `${id}-wall`, kind: 'wall', azimuth: 'S', area: 100 * size, openings: [glass] },
      { ...outside, id: `${id}-roof`, kind: 'roof', area: 200 * size },
    ],
  };
}

export function offices(zones, ...edits) {
  const document = {
    format: 1,
    project: { kind: 'new', date: '2024-06-01' },
    site: { country: 'DE' },
    building: {
      ...{ storeys: 1, storeyHeight: 3.5, attachment: 'detached', mass: 'medium' },
      airtightness: { tested: true, n50: 0.5 },
      thermalBridges: { surcharge: 0.05 },
    },
    zones: zones.map((one) => structuredClone(one.zone)),
    surfaces: zones.flatMap((one) => structuredClone(one.surfaces)),
    systems: {
      generators: [
        { id: 'boiler', ...GAS, location: 'inside' },
        { id: 'heaters', kind: 'electric' },
      ],
      heating: [
        {
          ...{ id: 'radiators', generators: ['boiler'], emitter: 'radiators', control: 'thermostat-1k' },
          ...{ flow: 55, return: 45, distribution: 'inside', risers: 'inside', pump: 'controlled' },
        },
      ],
      hotWater: [
        { id: 'taps', generators: ['heaters'], supply: 'single-tap', circulation: false, distribution: 'inside' },
      ],
      lighting: [
        { id: 'lights', lamp: 'led', distribution: 'direct', presenceControl: false, daylightControl: 'manual' },
      ],
    },
  };
  for (const edit of edits) edit(document);
  return document;
}

export const balancesOf = (document) => engine.evaluate(document, zoneBalances, OPTIONS);

export const stating = (more) => (d) => (d.standards = { din18599: { ...d.standards?.din18599, ...more } });
export const partition = (from, to) => (d) =>
  d.surfaces.push({
    id: 'partition',
    zone: from,
    kind: 'wall',
    boundary: 'heated',
    adjacent: { zone: to },
    area: 50,
    u: 2,
  });
export const airHandling = (more) => (d) =>
  (d.systems.ventilation = [
    { id: 'unit', kind: 'balanced', heatRecovery: 0.7, heatedBy: 'radiators', supplyTemperature: 18, ...more },
  ]);
export const chilled = (d) => {
  d.systems.chillers = [
    { id: 'chiller', kind: 'compression', compressor: 'scroll', control: 'staged', heatRejection: 'air' },
  ];
  d.systems.cooling = [
    { id: 'ceilings', kind: 'chilled-surfaces', chillers: ['chiller'], flow: 14, return: 18, pump: 'controlled' },
  ];
};
