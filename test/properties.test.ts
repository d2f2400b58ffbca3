import { allPlugins, createEngine } from 'baubilanz';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { block, example } from './buildings.js';

const engine = createEngine({ plugins: allPlugins });
const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 1, numRuns });
const between = (min, max) => fc.double({ min, max, noNaN: true });

const leaves = (value, path = []) =>
  typeof value === 'object'
    ? [path, ...Object.entries(value).flatMap(([key, child]) => leaves(child, [...path, key]))]
    : [path];

describe.each(engine.editions().map(({ id }) => id))('under %s', (edition) => {
  const values = (edit?) => engine.check(block(edit), { edition }).values;
  const expectSame = (changed) => {
    for (const [id, { value }] of Object.entries(values())) expect(changed[id].value, id).toBeCloseTo(value, 6);
  };

  it('a better roof or wall never raises the heating demand', () => {
    holds(60, fc.nat(4), between(0.05, 3), between(0.1, 0.99), (index, u, share) => {
      const demand = (value) => values((d) => (d.surfaces[index].u = value)).heatingDemand.value;
      expect(demand(u * share)).toBeLessThanOrEqual(demand(u));
    });
  });

  it('the order of the surfaces changes nothing', () => {
    holds(20, fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }), (order) => {
      expectSame(values((d) => (d.surfaces = order.map((index) => d.surfaces[index]))));
    });
  });

  it('splitting the slab and the zone changes nothing', () => {
    holds(20, between(0.01, 0.99), between(0, 1), (share, edge) => {
      expectSame(
        values((d) => {
          const slab = d.surfaces.pop();
          const part = (id, size, perimeter) => {
            d.zones.push({ id, use: 'residential', grossVolume: 500 * size, grossFloorArea: 160 * size });
            d.surfaces.push({ ...slab, id, area: 80 * size, perimeter: 36 * perimeter });
          };
          d.zones = [];
          part('a', share, edge);
          part('b', 1 - share, 1 - edge);
          for (const surface of d.surfaces) surface.zone = surface.id === 'b' ? 'b' : 'a';
        }),
      );
    });
  });

  it('a damaged document gives finite figures or a fault of its own, never one of a plugin', () => {
    const house = JSON.stringify(example('timber-house'));
    const paths = leaves(JSON.parse(house)).slice(1);
    const junk = fc.constantFrom(
      undefined,
      undefined,
      undefined,
      null,
      0,
      1e-6,
      0.001,
      1,
      19,
      90,
      1e8,
      -1,
      'x',
      '__proto__',
      [],
      {},
      true,
      'ground',
      'heated',
      'floor',
      'unheated',
    );
    holds(1500, fc.array(fc.tuple(fc.constantFrom(...paths), junk), { minLength: 1, maxLength: 3 }), (edits) => {
      const document = JSON.parse(house);
      for (const [path, value] of edits) {
        const parent = path.slice(0, -1).reduce((node, key) => node?.[key], document);
        if (typeof parent === 'object' && parent !== null) parent[path.at(-1)] = structuredClone(value);
      }
      try {
        expect(JSON.stringify(engine.check(document, { edition }))).not.toMatch(/[:,[]null/);
      } catch (error) {
        if (!error.diagnostics || error.diagnostics.some(({ code }) => code.startsWith('plugin'))) throw error;
      }
    });
  });
});
