// Runs a YAML list of published cases. Each has:
//   name, source
//   given       the inputs, or a list of them, whose figures are then set one after the other
//   printed     figures by their name; one number stands for the sum of the months
//   tolerance   `percent` of the printed value or `absolute`, whichever is larger
//   missed      figures outside the tolerance, with their deviation in per cent (of several values, the largest). The
//               test fails if that moves by 0.1, so that docs/validation-germany.md stays true.
// With `--reporter=json`, each test's `meta` holds what was measured.
import { describe, expect, it } from 'vitest';
import { readYaml } from '../../../test/buildings.js';

const FLOAT_NOISE = 1e-9;
const RECORDED_TO = 0.1;

export const sum = (values) => values.reduce((total, value) => total + value, 0);
const largest = (values) => values.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);

export function runPublished(file, calculate) {
  describe(file, () => {
    for (const entry of readYaml(new URL(`cases/${file}.yaml`, import.meta.url))) {
      const { name, source, given = {}, printed, tolerance, missed = {} } = entry;
      const { percent = 0, absolute = 0 } = tolerance;
      const verdict = Object.keys(missed).length > 0 ? `; NOT reproduced: ${Object.keys(missed).join(', ')}` : '';
      it(`${name} (${source})${verdict}`, ({ task }) => {
        expect(Object.keys(printed)).toEqual(expect.arrayContaining(Object.keys(missed)));
        const outcomes = [given].flat().map((inputs) => calculate(inputs, entry));
        task.meta.published = true;
        task.meta.figures = {};
        for (const [figure, values] of Object.entries(printed)) {
          const expected = [values].flat();
          const all = outcomes.flatMap((outcome) => outcome[figure]?.value ?? outcome[figure]);
          const actual = Array.isArray(values) ? all : [sum(all)];
          expect(actual.filter(Number.isFinite), figure).toHaveLength(expected.length);
          const offs = expected.map((value, index) => actual[index] - value);
          const inPercent = largest(expected.map((value, index) => (value === 0 ? 0 : (100 * offs[index]) / value)));
          const outside = expected.flatMap((value, index) =>
            Math.abs(offs[index]) > Math.max(absolute, (Math.abs(value) * percent) / 100) + FLOAT_NOISE
              ? [`${figure}[${index}] is ${actual[index]}, against ${value}`]
              : [],
          );
          task.meta.figures[figure] = {
            count: expected.length,
            total: sum(actual),
            printedTotal: sum(expected),
            largestDeviation: largest(offs),
            inPercent,
            outside,
          };
          if (figure in missed) {
            expect.soft(outside, `${figure} is no longer missed`).not.toEqual([]);
            expect
              .soft(Math.abs(inPercent - missed[figure]), `${figure} is off by ${inPercent} %`)
              .toBeLessThan(RECORDED_TO);
          } else expect.soft(outside).toEqual([]);
        }
      });
    }
  });
}
