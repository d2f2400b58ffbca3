// Runs the cases taken from published energy certificates. It differs from the runner of std-iso in two ways:
// tolerances may be relative, and a figure that we do not reproduce is recorded with its deviation. Each case has:
//   name, source
//   given       `building` names a shipped certificate; `climate` is RK (reference) or SK (site)
//   printed     figures by their path in the outcome; one number stands for the year, twelve for the months
//   tolerance   `percent` of the printed value or `absolute`, whichever is larger; under `for`, those of single figures
//   missed      figures outside the tolerance, with their deviation in per cent (of months, the largest). The test
//               fails if that moves by more than 0.1, so that docs/validation-austria.md stays true.
// With `--reporter=json`, each test's `meta` holds what was measured.
import { createEngine } from '@baubilanz/kernel';
import { describe, expect, it } from 'vitest';
import { readYaml } from '../../../test/buildings.js';
import { shippedCase } from '../../../test/shipped.js';
import { oib2015, oib2019, referenceOutcome, siteOutcome } from '../src/index.js';
import { cube } from './cube.js';

const FLOAT_NOISE = 1e-9;
const RECORDED_TO = 0.1;

const casesIn = (file) => readYaml(new URL(`cases/${file}.yaml`, import.meta.url));
const caseOf = (building) => (building === 'cube' ? structuredClone(cube) : shippedCase(`certificate/${building}`));
const EDITIONS = { 'oib-2015': oib2015, 'oib-2019': oib2019 };

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const yearOf = (quantity) => sum([quantity.value].flat());

export const engineFor = (building, ...provides) =>
  createEngine({
    plugins: [EDITIONS[caseOf(building).edition], { id: 'test-inputs', version: '1.0.0', overrides: [{ provides }] }],
  });

export const documentOf = (building) => caseOf(building).document;

/** Every stage in one climate. */
export const calculated = ({ building, climate = 'RK' }, document = documentOf(building)) => ({
  ...engineFor(building).evaluate(document, climate === 'RK' ? referenceOutcome : siteOutcome),
  area: document.zones[0].grossFloorArea,
});

function compared(figure, printed) {
  const months = [figure?.value ?? figure].flat();
  const expected = [printed].flat();
  const actual = expected.length === 1 ? [sum(months)] : months;
  expect(actual).toHaveLength(expected.length);
  return expected.map((value, index) => ({ value, actual: actual[index], off: actual[index] - value }));
}

const largest = (values) => values.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);

export function runCertificates(file, calculate) {
  describe(file, () => {
    for (const { name, source, given, printed, tolerance, missed = {} } of casesIn(file)) {
      const verdict = Object.keys(missed).length > 0 ? `; NOT reproduced: ${Object.keys(missed).join(', ')}` : '';
      it(`${name} (${source})${verdict}`, ({ task }) => {
        expect(Object.keys(printed)).toEqual(expect.arrayContaining(Object.keys(missed)));
        const outcome = calculate(given);
        task.meta.published = true;
        task.meta.figures = {};
        for (const [path, values] of Object.entries(printed)) {
          const rows = compared(
            path.split('.').reduce((part, key) => part?.[key], outcome),
            values,
          );
          const inPercent = largest(rows.map(({ value, off }) => (value === 0 ? 0 : (100 * off) / value)));
          task.meta.figures[path] = {
            count: rows.length,
            total: sum(rows.map(({ actual }) => actual)),
            printedTotal: sum([values].flat()),
            largestDeviation: largest(rows.map(({ off }) => off)),
            inPercent,
          };
          if (path in missed) {
            expect
              .soft(Math.abs(inPercent - missed[path]), `${path} is off by ${inPercent} %`)
              .toBeLessThan(RECORDED_TO);
            continue;
          }
          const { percent = 0, absolute = 0 } = tolerance.for?.[path] ?? tolerance;
          rows.forEach(({ value, actual, off }, index) => {
            expect
              .soft(Math.abs(off), `${path}[${index}] is ${actual}, against ${value}`)
              .toBeLessThanOrEqual(Math.max(absolute, (Math.abs(value) * percent) / 100) + FLOAT_NOISE);
          });
        }
      });
    }
  });
}
