import * as iso from '@baubilanz/std-iso/internal';
import { allPlugins, createEngine } from 'baubilanz';
import { block } from '../../../test/buildings.js';
import { stated } from '../../std-iso/test/setup.js';

export const engine = createEngine({ plugins: allPlugins });

/** The block as it stands, with the least that one can know about a plant of 1975. */
export function oldHouse({ boiler, heating, hotWater, ventilation, more = [], inputs, edit } = {}) {
  return block((document) => {
    document.project = { kind: 'existing' };
    document.systems = {
      generators: [{ id: 'boiler', kind: 'boiler', carrier: 'gas', year: 1975, ...boiler }, ...more],
      heating: [{ id: 'rooms', generators: ['boiler'], year: 1975, ...heating }],
      hotWater: [{ id: 'taps', generators: ['boiler'], year: 1975, store: {}, ...hotWater }],
      ...(ventilation && { ventilation: [{ id: 'fans', ...ventilation }] }),
    };
    if (inputs) document.standards = { de: { oldPlant: inputs } };
    edit?.(document);
  });
}

const engines = new Map();

/** Rated by DIN V 4701-10 for a stated area, and a stated heating demand per m². */
export function rate({ area = 150, demand = 100, edition = 'enev-2009', ...plant } = {}) {
  const key = `${area} ${demand}`;
  if (!engines.has(key)) {
    const provides = [stated(iso.referenceArea, area), stated(iso.heatingDemand, Array(12).fill((demand * area) / 12))];
    const inputs = { id: 'test-inputs', version: '1.0.0', overrides: [{ provides }] };
    engines.set(key, createEngine({ plugins: [...allPlugins, inputs] }));
  }
  return engines.get(key).check(oldHouse(plant), { edition, method: 'din4108' });
}

/** The default that a result lists for a path below `systems`. */
export const listed = (result, path) => result.defaults.find((entry) => entry.path === `systems.${path}`)?.value;
