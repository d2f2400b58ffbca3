// Documents that tests of several packs share. Each call returns a fresh one.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

export const readYaml = (url) => parse(readFileSync(url, 'utf8'), { merge: true });

export const example = (name) => readYaml(new URL(`../examples/buildings/${name}.yaml`, import.meta.url));

/** The timber house with the figures of the Programmgruppe 59 printout, stale ones included. */
export const printedHouse = () =>
  readYaml(new URL('../packages/std-enev/src/cases/timber-house.json', import.meta.url));

/** A made-up block of 10 × 8 × 6.25 m with round figures: V_e = 500 m³, A_N = 160 m², A = 385 m². */
export function block(edit = (document) => document) {
  const wall = (azimuth, area, glass) => ({
    id: `wall-${azimuth}`,
    kind: 'wall',
    boundary: 'outside',
    azimuth,
    area,
    u: 0.2,
    openings: [{ id: `window-${azimuth}`, kind: 'window', area: glass, u: 1, g: 0.5 }],
  });
  const document = {
    format: 1,
    project: { kind: 'new', date: '2011-01-01' },
    site: { country: 'DE' },
    building: {
      dwellings: 1,
      storeys: 2,
      storeyHeight: 3,
      attachment: 'detached',
      mass: 'heavy',
      airtightness: { tested: true, n50: 1 },
      thermalBridges: { surcharge: 0.05 },
    },
    zones: [{ id: 'house', use: 'residential', grossVolume: 500, grossFloorArea: 160 }],
    surfaces: [
      wall('N', 62.5, 5),
      wall('E', 50, 5),
      wall('S', 62.5, 15),
      wall('W', 50, 5),
      { id: 'roof', kind: 'roof', boundary: 'outside', area: 80, u: 0.15 },
      { id: 'slab', kind: 'floor', boundary: 'ground', area: 80, perimeter: 36, u: 0.25 },
    ],
    systems: {
      generators: [
        { id: 'boiler', kind: 'boiler', technology: 'improved-condensing', carrier: 'gas', location: 'inside' },
      ],
      heating: [
        {
          id: 'radiators',
          generators: ['boiler'],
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
          generators: ['boiler'],
          circulation: false,
          distribution: 'inside',
          store: { location: 'inside' },
        },
      ],
    },
  };
  edit(document);
  return document;
}

export const checkOf = (result, id, subject) =>
  result.checks.find((check) => check.id === id && check.subject === subject);

/** The diagnostics with which `work` is refused. */
export function refusalOf(work) {
  try {
    work();
  } catch (error) {
    if (error.name !== 'BaubilanzError') throw error;
    return error.diagnostics;
  }
  throw new Error('it was not refused');
}
