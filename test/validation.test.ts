import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { auditEditions, cases, validationPage } from '../scripts/validation-page.js';
import { publishedCases } from '../src/cases.js';

let audit;
beforeAll(() => {
  audit = auditEditions();
}, 120_000);

it('every edition passes the audit, with the example buildings and the published cases', () => {
  expect(audit.faults).toEqual([]);
});

it('the validation page is what `npm run validation` writes, from the cases that the command replays', () => {
  expect(cases.map(({ id }) => id)).toEqual(publishedCases.map(({ id }) => id));
  expect(readFileSync('docs/validation.md', 'utf8')).toBe(validationPage(audit));
});
