// Whole proofs of offices with many zones: validation, building and reference building. Time should be linear.
import { readFileSync } from 'node:fs';
import { allPlugins, createEngine } from 'baubilanz';
import { parse } from 'yaml';
import { median, time } from './timing.js';

const EDITION = 'gmodg-2026';
const SIZES = [10, 50, 100, 500];
const ROUNDS = 5;
const WARM_UP = 300;

const office = JSON.stringify(
  parse(readFileSync(new URL('../examples/buildings/office.yaml', import.meta.url), 'utf8'), { merge: true }),
);

/**
 * The example's five zones with their surfaces, repeated on the same plant.
 * @param {number} count
 * @returns {object}
 */
function withZones(count) {
  const document = JSON.parse(office);
  const copies = Array.from({ length: count / document.zones.length }, (_, copy) =>
    JSON.parse(office, (key, value) => {
      if (key === 'id' || key === 'zone') return `${value}-${copy}`;
      return key === 'zones' && typeof value[0] === 'string'
        ? value.map((/** @type {string} */ id) => `${id}-${copy}`)
        : value;
    }),
  );
  document.zones = copies.flatMap((copy) => copy.zones);
  document.surfaces = copies.flatMap((copy) => copy.surfaces);
  for (const [list, entries] of Object.entries(document.systems))
    for (const [index, entry] of entries.entries())
      if (entry.zones) entry.zones = copies.flatMap((copy) => copy.systems[list][index].zones);
  return document;
}

const engine = createEngine({ plugins: allPlugins });
const first = withZones(SIZES[0] ?? 0);
for (let run = 0; run < WARM_UP; run++) engine.check(first, { edition: EDITION });

console.table(
  SIZES.map((zones) => {
    const document = withZones(zones);
    const prove = () => engine.check(document, { edition: EDITION });
    // A proof with a gap skips its formulas, and would look fast.
    if (!prove().reference?.values.primaryEnergy?.value || !prove().values.primaryEnergy?.value)
      throw new Error(`the proof of ${zones} zones is incomplete`);
    const proof = median(Array.from({ length: ROUNDS }, () => time(prove)));
    return {
      zones,
      edition: EDITION,
      'ms/proof': Number((proof / 1000).toFixed(1)),
      'µs/zone': Math.round(proof / zones),
    };
  }),
);
