import type { Step } from '@baubilanz/kernel';
import { checkName, readingsOf, type AnyResult } from '../proof.js';
import {
  clauseFaults,
  definitionFaults,
  faultUnless,
  isText,
  languageFaults,
  unitFaults,
  type Fault,
} from './fault.js';
import type { Trace } from './trace.js';

/** A step without a definition is a field of a document, or a gap. */
export const isRule = (step: Step): boolean => 'symbol' in step;

export function stepFaults(step: Step, german: Step | undefined): Fault[] {
  const subject = `step "${[step.label, german?.label, step.symbol, step.path].find(isText) ?? ''}"`;
  return definitionFaults(subject, { ...step, en: step.label, de: german?.label });
}

/** All that `resultFaults` looks at. */
export function wordingsOf({ checks, tables, diagnostics }: AnyResult): string[] {
  return [
    ...checks.map(({ id, label, clause, unit }) => [id, label, clause, unit]),
    ...Object.entries(tables).map(([id, { columns }]) => [id, columns]),
    ...[...diagnostics, ...checks.flatMap(({ reasons = [] }) => reasons)].map(({ code, message }) => [code, message]),
  ].map((wording) => JSON.stringify(wording));
}

/** Checks, columns and remarks, which no explanation shows. */
export function resultFaults(english: AnyResult, german: AnyResult): Fault[] {
  return [
    ...english.checks.flatMap((check, index) => [
      ...clauseFaults(`checks.${check.id}`, check),
      ...unitFaults(`checks.${check.id}`, check),
      ...languageFaults(`checks.${check.id}`, { en: check.label, de: german.checks[index]?.label }),
      ...(check.reasons ?? []).flatMap(({ code, message }, position) =>
        languageFaults(`message ${code}`, { en: message, de: german.checks[index]?.reasons?.[position]?.message }),
      ),
    ]),
    ...Object.entries(english.tables).flatMap(([id, { columns }]) =>
      columns.flatMap((column, index) => {
        const subject = `tables.${id}, column "${column.id}"`;
        const de = german.tables[id]?.columns[index]?.label;
        return [...unitFaults(subject, column), ...languageFaults(subject, { en: column.label, de })];
      }),
    ),
    ...[...english.diagnostics, ...german.diagnostics].flatMap(({ code, message }) =>
      faultUnless(isText(message), 'language', `message ${code}`, 'lacks a language'),
    ),
  ];
}

/** A check sets figures of its own unit against each other. */
export function checkUnitFaults({ checks }: AnyResult, { figures }: Trace): Fault[] {
  return checks.flatMap(({ id, subject, unit }) =>
    ['actual', 'limit'].flatMap((side) => {
      const step = figures.get(`${checkName(id, subject)}.${side}`);
      const agrees = typeof step?.value !== 'number' || !isRule(step) || step.unit === unit;
      return faultUnless(agrees, 'unit', `checks.${id}`, `is in "${unit}", but its ${side} in "${step?.unit ?? ''}"`);
    }),
  );
}

export function traceFaults(result: AnyResult, { figures }: Trace): Fault[] {
  return [...readingsOf(result)].flatMap(([name, { value, monthly }]) => {
    if (value === undefined || /(^|\.)verdict$/.test(name)) return [];
    const explained = figures.get(name)?.value;
    if (explained === undefined)
      return [{ rule: 'trace', subject: name, message: 'is in the result, but cannot be explained' }];
    const [shown, traced] = [monthly ?? value, explained].map((one) => JSON.stringify(one));
    const total = monthly?.reduce((sum, month) => sum + month, 0) ?? value;
    return faultUnless(
      shown === traced && total === value,
      'trace',
      name,
      'differs between the result and its explanation',
    );
  });
}
