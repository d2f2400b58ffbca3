// What the simulation of one room over one year adds to a proof. The weather is made up.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { allPlugins, createEngine } from 'baubilanz';
import { Bench } from 'tinybench';
import { parse } from 'yaml';

/** @type {(of: (hour: number) => number) => number[]} */
const year = (of) => Array.from({ length: 8760 }, (_, hour) => of(hour));
/** @type {(hour: number) => number} */
const season = (hour) => -Math.cos((2 * Math.PI * hour) / 8760);
/** @type {(hour: number) => number} */
const light = (hour) => Math.max(0, Math.sin(((hour - 5.5) * Math.PI) / 12)) * (1 + 0.7 * season(hour));
const weather = {
  region: 4,
  kind: 'mean',
  latitude: 52,
  clock: 'solar',
  temperature: year((hour) => 10 + 9 * season(hour) + 5 * Math.sin(((hour - 9) * Math.PI) / 12)),
  direct: year((hour) => 200 * light(hour)),
  diffuse: year((hour) => 120 * light(hour)),
  skyRadiation: year((hour) => 310 + 40 * season(hour)),
};

/** @type {(thickness: number, conductivity: number, density: number) => object} */
const layer = (thickness, conductivity, density) => ({ thickness, conductivity, density, specificHeat: 1000 });
const [plaster, brick, wool] = [layer(0.015, 0.7, 1400), layer(0.175, 0.8, 1800), layer(0.16, 0.035, 30)];
const constructions = [
  { id: 'outer', layers: [plaster, brick, wool, plaster] },
  { id: 'partition', layers: [plaster, brick, plaster] },
  { id: 'deck', layers: [layer(0.06, 1.4, 2000), layer(0.04, 0.04, 100), layer(0.2, 2.3, 2300), plaster] },
];
const blind = { position: 'outside', gTotal: 0.15 };
const sides = ['S', 'W'];
const surfaces = sides.map((azimuth) => ({
  id: azimuth,
  kind: 'wall',
  boundary: 'outside',
  azimuth,
  area: 13,
  construction: 'outer',
  openings: [{ id: `glass-${azimuth}`, kind: 'window', area: 4, u: 1, g: 0.5, blind }],
}));
const plain = {
  id: 'corner',
  width: 5,
  depth: 5,
  height: 2.6,
  windows: sides.map((side) => ({ opening: `glass-${side}` })),
};
const enclosure = [
  ...sides.map((surface) => ({ surface, area: 9 })),
  ...sides.map(() => ({ construction: 'partition', kind: 'wall', area: 13 })),
  { construction: 'deck', kind: 'floor', area: 25 },
  { construction: 'deck', kind: 'ceiling', area: 25, reversed: true },
];

const house = parse(
  readFileSync(new URL('../packages/std-enev/src/cases/timber-house.json', import.meta.url), 'utf8'),
  { merge: true },
);
const bare = { ...house, constructions, surfaces: [...house.surfaces, ...surfaces] };
const site = { country: 'DE', summerRegion: 'B', weather };
const layered = { ...bare, site, rooms: [{ ...plain, enclosure }] };
const CASES = {
  'no weather': bare,
  'weather, no room': { ...bare, site },
  'corner room, class of mass': { ...bare, site, rooms: [plain] },
  'corner room, six layered parts': layered,
};

const engine = createEngine({ plugins: allPlugins });
const options = { edition: 'enev-2016' };
if (!engine.check(layered, options).tables.summerSimulation) throw new Error('the room was not simulated');
const bench = new Bench({ time: 1000, iterations: 20, warmupIterations: 3, throws: true });
for (const [name, document] of Object.entries(CASES)) bench.add(name, () => engine.check(document, options));
console.log(`Node ${process.version}, ${cpus()[0]?.model}; whole proofs`);
console.table(
  bench.runSync().map(({ name, result }) => ({
    document: name,
    'median ms': 'latency' in result ? Number(result.latency.p50.toFixed(1)) : NaN,
  })),
);
