// The section of the validation page on the published cases.
import { groupBy, markdownTable } from './validation-common.js';

/** @typedef {import('@baubilanz/testkit').CaseReport} CaseReport */
/** @typedef {import('@baubilanz/testkit').Outcome} Outcome */

/**
 * The cells of a printed table are cases numbered behind a slash.
 * @type {(one: { id: string }) => string}
 */
export const seriesOf = ({ id }) => id.replace(/\/\d+$/, '');

/** @type {(value: number, digits: Intl.NumberFormatOptions) => string} */
const written = (value, digits) => value.toLocaleString('en', digits).replace('-', '−');

/**
 * Relative to the printed value. Noise in the last binary digits must not choose among equals.
 * @type {(outcome: Outcome) => number}
 */
const shareOf = ({ deviation = 0, expected }) =>
  typeof expected === 'number' && expected !== 0 ? Number((deviation / Math.abs(expected)).toFixed(9)) : 0;

/**
 * @param {Outcome[]} outcomes
 * @returns {string[]}
 */
function worstOf(outcomes) {
  const missed = outcomes.filter(({ met }) => !met);
  const worst = (missed.length > 0 ? missed : outcomes).reduce((sofar, one) =>
    Math.abs(shareOf(one)) > Math.abs(shareOf(sofar)) ? one : sofar,
  );
  const { figure, month, expected, actual = '–', met } = worst;
  return [
    `\`${figure}\`${month ? `, month ${month}` : ''}`,
    typeof expected === 'number' ? written(expected, { maximumSignificantDigits: 7 }) : expected,
    typeof actual === 'number' ? written(Number(actual.toFixed(9)), { maximumSignificantDigits: 5 }) : actual,
    met || worst.deviation
      ? `${written(100 * shareOf(worst), { minimumFractionDigits: 1, maximumFractionDigits: 1, signDisplay: 'exceptZero' })} %`
      : '–',
  ];
}

/**
 * @param {CaseReport[]} reports
 * @returns {string[]}
 */
export function caseSection(reports) {
  const all = reports.flatMap(({ outcomes }) => outcomes);
  /** @type {(outcomes: Outcome[]) => number} */
  const missed = (outcomes) => outcomes.filter(({ met }) => !met).length;
  const rows = Array.from(groupBy(reports, seriesOf), ([id, own]) => {
    const outcomes = own.flatMap((one) => one.outcomes);
    return [id, outcomes.length, missed(outcomes) || '', ...worstOf(outcomes)];
  });
  const count = (/** @type {number} */ value) => written(value, {});
  return [
    '## Published cases',
    `Of ${count(all.length)} figures in ${count(reports.length)} cases, ${count(all.length - missed(all))} are within their tolerance and ${count(missed(all))} are missed.
The cases of one printed table share a row. The worst figure is the miss, or else the figure, that is furthest from
its source in per cent; within the tolerance that is mostly the rounding of a print. \`baubilanz verify\` prints
every figure with its unit, tolerance and source, and says what was fitted.`,
    markdownTable(['Case', 'Figures:', 'Missed:', 'Worst figure', 'Source:', 'baubilanz:', 'Deviation:'], rows),
  ];
}
