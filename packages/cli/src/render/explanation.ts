import type { Explanation, Language, Step } from '@baubilanz/kernel';
import { formatValue, printable } from './format.js';
import { WORDS } from './words.js';

const MONTHS = 12;

/** Twelve monthly energies read best as their sum. */
function monthsOf({ value, unit }: Step): number[] | undefined {
  return Array.isArray(value) && value.length === MONTHS && unit.endsWith('/a') ? (value as number[]) : undefined;
}

function headline(step: Step, language: Language): string {
  const { label, subject, symbol, value, unit, origin } = step;
  const name = `${label.replace(/\.$/, '')}${subject === undefined ? '' : ` [${subject}]`}`;
  if (value === undefined) return `${name}: ${WORDS[language][origin === 'missing' ? 'missing' : 'undetermined']}`;
  const shown = formatValue(monthsOf(step)?.reduce((sum, month) => sum + month, 0) ?? value, language);
  return `${name}: ${symbol ? `${symbol} = ` : ''}${shown}${unit ? ` ${unit}` : ''}`;
}

function source({ origin, path, clause, evidence, weakestEvidence }: Step, language: Language): string {
  const words = WORDS[language];
  const place = origin === 'given' || origin === 'default' ? `${words[origin]}: ${path ?? ''}` : path;
  const weaker = evidence && weakestEvidence !== evidence ? `, ${words.weakestBelow}: ${words[weakestEvidence]}` : '';
  return [place, clause, evidence && `${words.evidence}: ${words[evidence]}${weaker}`].filter(Boolean).join(' · ');
}

/** A tree. A step with inputs is written out once, where it is nearest to the root. */
export function renderExplanation({ steps }: Explanation, deepest: number, language: Language): string {
  const words = WORDS[language];
  const depths = new Map([[0, 0]]);
  for (const [position, depth] of depths) {
    for (const input of steps[position]?.inputs ?? []) if (!depths.has(input)) depths.set(input, depth + 1);
  }

  const lines: string[] = [];
  const written = new Set<number>();
  const write = (position: number, depth: number, lead: string, indent: string): void => {
    const step = steps[position];
    if (!step) return;
    const title = lead + headline(step, language);
    if (step.inputs.length === 0 && !step.expression) {
      const from = source(step, language);
      lines.push(from ? `${title}  (${from})` : title);
      return;
    }
    if (written.has(position) || depth !== depths.get(position)) {
      lines.push(`${title}  (${written.has(position) ? words.seeAbove : words.more})`);
      return;
    }
    written.add(position);
    const inputs = depth < deepest ? step.inputs : [];
    const months = monthsOf(step)?.map(Math.round);
    const details = [
      step.expression && `= ${step.expression}`,
      months && `= Σ ${formatValue(months, language)}`,
      source(step, language),
    ];
    lines.push(inputs.length < step.inputs.length ? `${title} …` : title);
    for (const detail of details) if (detail) lines.push(`${indent}${inputs.length > 0 ? '│' : ' '} ${detail}`);
    inputs.forEach((input, index) => {
      const last = index === inputs.length - 1;
      write(input, depth + 1, `${indent}${last ? '└' : '├'} `, `${indent}${last ? ' ' : '│'} `);
    });
  };
  write(0, 0, '', '');
  return lines.map(printable).join('\n');
}
