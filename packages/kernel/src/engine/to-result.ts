import { figuresOf, type Finding } from '../check/requirement.js';
import { overallVerdict } from '../check/verdict.js';
import { toDiagnostic, type Diagnostic, type Language } from '../diagnostics/message.js';
import type { Figures, FigureTable } from '../plugin/outputs.js';
import { UNCONFIRMED } from '../quantity/evidence.js';
import type { Monthly, Quantity } from '../quantity/quantity.js';
import { assumptionsOf, gapsOf } from '../quantity/pedigree.js';
import { overridesIn } from './pipeline.js';
import type { Proof } from './proof.js';
import type { Result, ResultCheck, ResultFigures, ResultSurface, ResultTable, ResultValue } from './result.js';

type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

function toValue(
  id: string,
  { value, definition, evidence }: Quantity<number | Monthly>,
  language: Language,
): ResultValue | undefined {
  if (value === undefined) return undefined;
  const unit = definition?.unit ?? '';
  const label = definition?.[language] ?? id;
  const symbol = definition?.symbol ?? '';
  if (typeof value === 'number') return { value, unit, evidence, label, symbol };
  return { value: value.reduce((sum, month) => sum + month, 0), unit, monthly: value.slice(), evidence, label, symbol };
}

function toTable(
  id: string,
  { value, definition, evidence }: Quantity<FigureTable>,
  language: Language,
): ResultTable | undefined {
  return (
    value && {
      label: definition?.[language] ?? id,
      evidence,
      columns: value.columns.map((column) => ({ id: column.id, label: column[language], unit: column.unit })),
      rows: value.rows.map((row) => row.map((cell) => (typeof cell === 'object' ? cell[language] : cell))),
      ...(value.detail && { detail: true }),
    }
  );
}

/** Also adds each figure to `roots`. */
function toFigures(figures: Required<Figures>, language: Language, roots: Quantity<unknown>[]): ResultFigures {
  const values: Record<string, ResultValue> = {};
  for (const [id, figure] of Object.entries(figures.values)) {
    const value = toValue(id, figure, language);
    if (value) values[id] = value;
    roots.push(figure);
  }
  const classes: Draft<ResultFigures['classes']> = {};
  for (const [id, figure] of Object.entries(figures.classes)) {
    if (figure.value !== undefined)
      classes[id] = { value: figure.value, evidence: figure.evidence, label: figure.definition?.[language] ?? id };
    roots.push(figure);
  }
  const tables: Record<string, ResultTable> = {};
  for (const [id, figure] of Object.entries(figures.tables)) {
    const table = toTable(id, figure, language);
    if (table) tables[id] = table;
    roots.push(figure);
  }
  const surfaces = figures.surfaces.map(({ id, netArea, u, temperatureFactor }): [string, ResultSurface] => {
    const surface: Draft<ResultSurface> = {};
    if (netArea.value !== undefined) surface.netArea = netArea.value;
    if (u.value !== undefined) surface.u = u.value;
    if (temperatureFactor.value !== undefined) surface.temperatureFactor = temperatureFactor.value;
    roots.push(u, temperatureFactor);
    return [id, surface];
  });
  // fromEntries defines its keys, so a surface may be called `__proto__`.
  return { values, classes, tables, surfaces: Object.fromEntries(surfaces) };
}

function toCheck(finding: Finding, language: Language): ResultCheck {
  const { requirement, verdict, subject, actual, limit, bound, reason } = finding;
  const { id, clause, unit, decisive, group, route } = requirement;
  const decided = verdict === 'pass' || verdict === 'fail';
  const provisional = decided && (actual?.weakness === UNCONFIRMED || limit?.weakness === UNCONFIRMED);
  const check: Draft<ResultCheck> = { id, label: requirement[language], clause, unit, verdict, decisive, provisional };
  if (subject !== undefined) check.subject = subject;
  if (typeof actual?.value === 'number') check.actual = actual.value;
  if (limit?.value !== undefined) check.limit = limit.value;
  if (bound) check.bound = bound;
  if (group !== undefined) check.group = group;
  if (route !== undefined) check.route = route;
  if (!decided)
    check.reasons = (reason ? [reason] : gapsOf(figuresOf(finding))).map((notice) => toDiagnostic(notice, language));
  return check;
}

function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [
    ...new Map(diagnostics.map((diagnostic) => [`${diagnostic.path} ${diagnostic.message}`, diagnostic])).values(),
  ];
}

export function toResult(proof: Proof, language: Language): Result {
  const { plan, building } = proof.actual;
  const roots: Quantity<unknown>[] = [];
  const { values, classes, surfaces, tables } = toFigures(proof.figures, language, roots);
  const gaps = gapsOf(roots).map((notice) => toDiagnostic(notice, language));
  const reference = proof.referenceFigures && toFigures(proof.referenceFigures, language, roots);
  for (const { actual, limit } of proof.findings) {
    if (actual) roots.push(actual);
    if (limit) roots.push(limit);
  }
  const { defaults, unconfirmed } = assumptionsOf(roots, building);
  const checks = proof.findings.map((finding) => toCheck(finding, language));
  for (const { reasons = [] } of checks) gaps.push(...reasons);
  const remarks = proof.journal.notices.map((notice) => toDiagnostic(notice, language));
  return {
    format: 1,
    ...(building.data.name !== undefined && { name: building.data.name }),
    edition: plan.edition.id,
    ...(plan.edition.regime !== undefined && { regime: plan.edition.regime }),
    method: plan.method.id,
    plugins: plan.plugins,
    overrides: overridesIn(proof.actual),
    verdict: overallVerdict(proof.findings),
    values,
    classes,
    surfaces,
    tables,
    ...(reference && { reference }),
    checks,
    defaults: Array.from(defaults, ([path, { value, definition, evidence }]) => ({
      path,
      value,
      unit: definition?.unit ?? '',
      label: definition?.[language] ?? path,
      clause: definition?.clause ?? '',
      evidence,
    })),
    interpretations: Array.from(proof.journal.interpretations, ([reading, option]) => ({
      id: reading.id,
      option,
      label: reading[language],
      clause: reading.clause,
    })),
    unconfirmed: Array.from(unconfirmed, (definition) => ({
      label: definition[language],
      symbol: definition.symbol,
      clause: definition.clause,
    })),
    // A reason that is only an `info` concerns one check, and stands there.
    diagnostics: distinct([...remarks, ...gaps.filter(({ severity }) => severity !== 'info')]),
  };
}
