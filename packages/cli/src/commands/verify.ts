import { dirname, isAbsolute, join } from 'node:path';
import { BaubilanzError, message, type Plugin } from '@baubilanz/kernel';
import { runCases, type Case, type CaseReport } from '@baubilanz/testkit';
import { fieldsOf } from '../input/source.js';
import { Rejection, rejection } from '../rejection.js';
import { renderVerification, type Verification } from '../render/verification.js';
import { printJson, withDocument, type Session } from '../session.js';
import { EXIT } from '../terminal.js';

const noCases = message('error', 'usage', () => ({
  en: 'This installation has no cases. Name a file of them.',
  de: 'Diese Installation enthält keine Fälle. Nennen Sie eine Datei mit Fällen.',
}));

function replay({ engine, language }: Session, cases: unknown): CaseReport[] {
  return runCases(engine, cases as Case[], { language });
}

/** In a file, a case's document may be the path of another file, as seen from that one. */
function replayFile(session: Session, file: string): CaseReport[] {
  const withItsDocument = (one: unknown): unknown => {
    const path = fieldsOf(one)?.document;
    if (typeof path !== 'string') return one;
    const named = isAbsolute(path) ? path : join(dirname(file), path);
    return { ...fieldsOf(one), document: withDocument(session, named, ({ document }) => document) };
  };
  return withDocument(session, file, ({ document }) =>
    replay(session, Array.isArray(document) ? document.map(withItsDocument) : document),
  );
}

function replayPlugin(session: Session, name: string, cases: unknown): CaseReport[] {
  try {
    return replay(session, cases);
  } catch (error) {
    if (!(error instanceof BaubilanzError)) throw error;
    throw new Rejection(error.diagnostics.map((fault) => ({ ...fault, path: `cases${fault.path}`, file: name })));
  }
}

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** A result lists every loaded plugin but other editions, so that list does not tell whether a change was at work. */
function isReached({ id, editions, overrides, hooks }: Plugin, report: CaseReport): boolean {
  if (editions?.length) return report.plugins.some((plugin) => plugin.id === id);
  return !(overrides ?? hooks) || report.overrides.some(({ plugin }) => plugin === id);
}

function summarise(cases: readonly CaseReport[], added: readonly Plugin[]): Verification {
  const outcomes = cases.flatMap((one) => one.outcomes);
  const failed = outcomes.filter(({ asRecorded }) => !asRecorded).length;
  const met = outcomes.filter((outcome) => outcome.met && outcome.asRecorded).length;
  return {
    passed: failed === 0,
    summary: {
      cases: cases.length,
      figures: outcomes.length,
      met,
      knownMisses: outcomes.length - met - failed,
      failed,
    },
    plugins: distinct(cases.flatMap(({ plugins }) => plugins)),
    overrides: distinct(cases.flatMap(({ overrides }) => overrides)),
    unreached: distinct(added.filter((plugin) => !cases.some((one) => isReached(plugin, one))).map(({ id }) => id)),
    cases,
  };
}

/** Replays the named files, or else the published cases and those of the plugins. */
export function verify(session: Session, files: readonly string[], published: readonly Case[]): number {
  const reports =
    files.length > 0
      ? files.flatMap((file) => replayFile(session, file))
      : [
          ...(published.length > 0 ? replay(session, published) : []),
          ...[...session.pluginCases].flatMap(([name, cases]) => replayPlugin(session, name, cases)),
        ];
  if (reports.length === 0) throw rejection(noCases(''), session.language);
  const verification = summarise(reports, session.added);
  if (session.json) printJson(session, verification);
  else session.terminal.out(`${renderVerification(verification, session.language)}\n`);
  return verification.passed ? EXIT.pass : EXIT.fail;
}
