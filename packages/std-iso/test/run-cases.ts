// Runs a YAML list of cases. Each has:
//   name, source
//   given       the inputs; `$x` stands for a value of `vary.x`. `case` or `series` takes shipped documents
//   vary        optional lists; every combination is run, and the last list changes fastest
//   printed     figures by their path in the outcome, or `calculated` where no publication prints them
//   tolerance   absolute; one number, or one for each figure
// With `--reporter=json`, each test's `meta` holds the count of its values and their largest deviation.
import { describe, expect, it } from 'vitest';
import { readYaml } from '../../../test/buildings.js';
import { shippedCase, shippedSeries } from '../../../test/shipped.js';

// A figure that lies exactly half way between two printed digits must not fail by its last bit.
const FLOAT_NOISE = 1e-9;

const combinations = (vary) =>
  Object.entries(vary).reduce(
    (sofar, [name, values]) => sofar.flatMap((chosen) => values.map((value) => ({ ...chosen, [`$${name}`]: value }))),
    [{}],
  );

const filledIn = (given, chosen) =>
  JSON.parse(JSON.stringify(given), (_, value) => (typeof value === 'string' ? (chosen[value] ?? value) : value));

function inputsOf(given, vary) {
  if (given.case) return [shippedCase(given.case).document];
  if (given.series) return shippedSeries(given.series).map(({ document }) => document);
  return combinations(vary).map((chosen) => filledIn(given, chosen));
}

const unwrapped = (figure) => figure?.value ?? figure;
const figureAt = (outcome, path) => path.split('.').reduce((part, key) => unwrapped(part?.[key]), outcome);

export function runCases(folder, file, calculate) {
  describe(file, () => {
    for (const entry of readYaml(new URL(`cases/${file}.yaml`, folder))) {
      const { name, source, given, vary = {}, printed, calculated, tolerance } = entry;
      it(`${name} (${source})`, ({ task }) => {
        expect.hasAssertions();
        const outcomes = inputsOf(given, vary).map((inputs) => calculate(inputs));
        task.meta.published = printed !== undefined;
        task.meta.figures = {};
        for (const [path, values] of Object.entries(printed ?? calculated)) {
          const expected = [values].flat(Infinity);
          const actual = outcomes.flatMap((outcome) => figureAt(outcome, path));
          expect(actual, path).toHaveLength(expected.length);
          const deviations = expected.map((value, index) => Math.abs(actual[index] - value));
          task.meta.figures[path] = { count: expected.length, largestDeviation: Math.max(...deviations) };
          deviations.forEach((deviation, index) => {
            expect
              .soft(deviation, `${path}[${index}] is ${actual[index]}, against ${expected[index]}`)
              .toBeLessThanOrEqual((tolerance[path] ?? tolerance) + FLOAT_NOISE);
          });
        }
      });
    }
  });
}
