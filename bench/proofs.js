// Whole proofs a second: validation, building and reference building, without an explanation.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { allPlugins, createEngine } from 'baubilanz';
import { parse } from 'yaml';
import { median, time } from './timing.js';

const ROUNDS = 5;
// Most procedures run once or twice in a proof, so it takes thousands before they are optimised.
const WARM_UP = 5000;
const CASES = [
  {
    name: 'timber house, U-values given',
    file: '../packages/std-enev/src/cases/timber-house.json',
    edition: 'enev-2009',
  },
  {
    name: 'timber house, from layers and panes',
    file: '../examples/buildings/timber-house.yaml',
    edition: 'enev-2009',
  },
  { name: 'timber house, from layers and panes', file: '../examples/buildings/timber-house.yaml', edition: 'oib-2023' },
  { name: 'heat-pump house', file: '../examples/buildings/heat-pump-house.yaml', edition: 'gmodg-2026' },
];

const engine = createEngine({ plugins: allPlugins });
console.log(`Node ${process.version}, ${cpus()[0]?.model}; median of ${ROUNDS} rounds`);
const rows = CASES.map(({ name, file, edition }) => {
  const json = JSON.stringify(parse(readFileSync(new URL(file, import.meta.url), 'utf8'), { merge: true }));
  const document = JSON.parse(json);
  for (let run = 0; run < WARM_UP; run++) engine.check(document, { edition });
  // In turn, so that a busy moment on the machine slows both alike.
  const rounds = Array.from({ length: ROUNDS }, () => ({
    parse: time(() => JSON.parse(json)),
    proof: time(() => engine.check(document, { edition })),
  }));
  const proof = median(rounds.map((round) => round.proof));
  return {
    document: name,
    edition,
    'proofs/s': Math.round(1e6 / proof),
    'µs/proof': Math.round(proof),
    'µs/JSON.parse': Number(median(rounds.map((round) => round.parse)).toFixed(1)),
    '× JSON.parse': Number(median(rounds.map((round) => round.proof / round.parse)).toFixed(1)),
  };
});
console.table(rows);
