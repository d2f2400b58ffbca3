// Every example under every edition, so that a number that moves shows in review. These guard against drift and prove
// nothing. After a deliberate change: npx vitest run test/results.test.ts --update
import { readdirSync } from 'node:fs';
import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { example } from './buildings.js';

const engine = createEngine({ plugins: allPlugins });
const examples = readdirSync('examples/buildings')
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => file.replace('.yaml', ''));
const short = (number) => (number === undefined ? '-' : Number(number.toPrecision(6)));

function linesOf({ verdict, checks, values, classes, reference, parts }) {
  if (parts) return [`verdict ${verdict}`, ...parts.flatMap((part) => [`## ${part.id}`, ...linesOf(part)])];
  return [
    `verdict ${verdict}`,
    ...checks.map(
      ({ id, subject, actual, limit, verdict: own }) =>
        `check ${[id, subject].filter(Boolean).join(' ')}: ${own} ${short(actual)} ${short(limit)}`,
    ),
    ...Object.entries(values).map(
      ([id, { value }]) => `${id} ${short(value)}${reference ? ` ${short(reference.values[id]?.value)}` : ''}`,
    ),
    ...Object.entries(classes).map(([id, { value }]) => `class ${id} ${value}`),
  ];
}

describe.each(engine.editions().map(({ id }) => id))('the examples under %s', (edition) => {
  it('give the committed results', async () => {
    const text = examples
      .flatMap((name) => [`# ${name}`, ...linesOf(engine.check(example(name), { edition })), ''])
      .join('\n');
    await expect(text).toMatchFileSnapshot(`results/${edition}.txt`);
  });
});
