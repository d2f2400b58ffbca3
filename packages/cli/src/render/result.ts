import type { ComponentResult, Language, Override, Result } from '@baubilanz/kernel';
import { renderAssumed } from './assumed.js';
import { renderChecks, renderLacking, renderVerdict } from './checks.js';
import { decimalsFor, fixed, list, printable, table, type Column } from './format.js';
import { renderTables } from './tables.js';
import { WORDS } from './words.js';

type Shown = ComponentResult & Pick<Result, 'reference' | 'parts'>;

function renderValues({ values, reference }: Shown, language: Language): string {
  const words = WORDS[language];
  const rows = Object.entries(values).map(([id, { label, value, unit, evidence }]) => {
    const decimals = decimalsFor(value);
    const other = reference?.values[id]?.value;
    return [
      label,
      fixed(value, decimals, language),
      ...(reference ? [other === undefined ? '' : fixed(other, decimals, language)] : []),
      unit,
      words[evidence],
      id,
    ];
  });
  const figures: Column[] = reference
    ? [
        [words.building, 'right'],
        [words.reference, 'right'],
      ]
    : [[words.value, 'right']];
  return table([[words.figure], ...figures, [words.unit], [words.evidence], [words.name]], rows);
}

const MOST_PLACES = 8;

function renderOverride({ id, plugin, replaces, rows, hook, paths }: Override, language: Language): string {
  const words = WORDS[language];
  const places = (rows ?? paths ?? []).map((place) => (rows ? `"${place}"` : place));
  const rest = places.length - MOST_PLACES;
  const listed = [...places.slice(0, MOST_PLACES), ...(rest > 0 ? [`… (+${rest})`] : [])].join(', ');
  if (hook) return `${words.hook} ${hook}: ${plugin}${id === plugin ? '' : ` (${id})`}${listed && `; ${listed}`}`;
  return `${id}: ${replaces === undefined ? '' : `${replaces} → `}${plugin}${listed && `; ${words.rows}: ${listed}`}`;
}

/** Verdict and checks first, then the figures, then what they rest on. */
export function renderResult(result: Shown, heading: string, language: Language): string {
  const words = WORDS[language];
  if (result.parts)
    return [
      `${printable(heading)}\n${renderVerdict(result, language)}`,
      ...(Object.keys(result.values).length > 0 ? [renderValues(result, language)] : []),
      ...result.parts.map((part) =>
        renderResult(part, `── ${part.label} (--part ${part.id}) · ${part.method}`, language),
      ),
    ].join('\n\n');
  return [
    `${printable(heading)}\n${renderVerdict(result, language)}`,
    ...(result.checks.length > 0 ? [renderChecks(result.checks, language)] : []),
    ...renderLacking(result.checks, language),
    ...(Object.keys(result.values).length > 0 ? [renderValues(result, language)] : []),
    ...renderTables(result.tables, language),

    ...list(
      words.classes,
      Object.values(result.classes).map(({ label, value }) => `${label}: ${value}`),
    ),
    ...list(
      words.overrides,
      result.overrides.map((override) => renderOverride(override, language)),
    ),
    ...renderAssumed(result, language),
    ...list(
      words.interpretations,
      result.interpretations.map(({ id, option, label }) => `${id} = ${option}. ${label}`),
    ),
    ...list(words.toConfirm, [...new Set(result.unconfirmed.map(({ label, clause }) => `${label} (${clause})`))]),
  ].join('\n\n');
}
