import { readFileSync } from 'node:fs';
import { allPlugins, createEngine } from 'baubilanz';
import { expect, it } from 'vitest';
import { example } from './buildings.js';

const engine = createEngine({ plugins: allPlugins });
const SERVICES = [
  ['heatingOutput'],
  ['hotWaterOutput'],
  ['ventilationAuxiliaryEnergy'],
  ['lightingEnergy'],
  ['coolingFinalEnergy', 'coolingAuxiliaryEnergy'],
];
// Rows 7, 21 and 44 of the notice of 15 April 2021; cooling with its drives.
const BENCHMARKS = {
  office: [49.0, 8.1, 4.7, 12.9, 2.9 + 2.2],
  school: [49.3, 22.4, 3.9, 5.5, 0.3 + 0.2],
  warehouse: [38.1, 19.3, 3.3, 13.2, 1.7 + 1],
};
const page = readFileSync('docs/validation.md', 'utf8').replace(/ +/g, ' ');

it.each(Object.entries(BENCHMARKS))('the validation page has the figures of the %s', (name, [heating, ...others]) => {
  const { values, reference } = engine.check(example(name), { edition: 'gmodg-2026' });
  const area = values.referenceArea.value;
  const perArea = (own) => SERVICES.map((ids) => ids.reduce((sum, id) => sum + (own[id]?.value ?? 0), 0) / area);
  const rows = {
    'as built': perArea(values),
    reference: perArea(reference.values),
    benchmark: [heating * (4.53 * area ** -0.215 + 0.27), ...others],
  };
  for (const [kind, figures] of Object.entries(rows))
    expect(page).toContain(`| ${[name, kind, ...figures.map((figure) => figure.toFixed(1))].join(' | ')} |`);
});

it.each(Object.keys(BENCHMARKS))('the %s has a whole proof in both countries, and it is provisional', (name) => {
  for (const edition of ['gmodg-2026', 'oib-2023']) {
    const { verdict, checks, unconfirmed } = engine.check(example(name), { edition });
    expect(verdict).toBe('pass');
    expect(checks.filter((check) => check.decisive && check.verdict === 'undetermined')).toEqual([]);
    expect(checks.find((check) => ['primaryEnergy', 'fGee'].includes(check.id) && check.actual).provisional).toBe(true);
    expect(unconfirmed.length).toBeGreaterThan(0);
  }
});
