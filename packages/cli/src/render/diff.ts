import type { BindingChange, Cell, DiffScope, DiffSide, EditionDiff, EntryChange, Language } from '@baubilanz/kernel';
import { DIFF_WORDS } from './diff-words.js';
import { formatValue, list, printable, table } from './format.js';
import { renderValidity } from './validity.js';
import { WORDS } from './words.js';

type Change = EditionDiff['changes'][number];

const MOST_ENTRIES = 12;
const MOST_ADDED = 4;
const WIDTH = 110;

const fromTo = (from: string, to: string): string => (from === to ? to : `${from} → ${to}`);

function renderSides({ from, to }: EditionDiff, language: Language): string {
  const words = DIFF_WORDS[language];
  const [before, after] = [renderValidity(from.validity, language), renderValidity(to.validity, language)];
  const methods = ({ rules }: DiffSide, regime: string | undefined): string =>
    rules.find((own) => own.regime === regime)?.methods.join(', ') ?? words.none;
  const regimes = new Set([...from.rules, ...to.rules].map(({ regime }) => regime));
  return table(
    [[''], [from.id], [to.id]],
    [
      [WORDS[language].title, from.title, to.title],
      ...Array.from({ length: Math.max(before.length, after.length) }, (_, index) => [
        index === 0 ? words.validity : '',
        before[index] ?? '',
        after[index] ?? '',
      ]),
      ...Array.from(regimes, (regime) => [
        [words.methods, regime].filter(Boolean).join(', '),
        methods(from, regime),
        methods(to, regime),
      ]),
    ],
  );
}

function sourceOf({ from, to }: EntryChange, language: Language): string {
  const [before = '', after = ''] = [from ?? to, to ?? from].map((cell) => {
    const evidence = from && to && from.evidence !== to.evidence ? cell?.evidence : undefined;
    return [cell?.clause, evidence && `[${WORDS[language][evidence]}]`].filter(Boolean).join(' ');
  });
  return fromTo(before, after);
}

function renderEntry(entry: EntryChange, added: boolean, language: Language): string {
  const { key, from, to } = entry;
  const value = (cell: Cell | undefined): string =>
    (cell?.value ?? null) === null ? '–' : formatValue(cell?.value, language);
  const otherUnit = from && to && from.unit !== to.unit;
  const before = added ? [] : [value(from), otherUnit && from.unit, '→'];
  return [key && `${key}:`, ...before, value(to), (to ?? from)?.unit].filter(Boolean).join(' ');
}

/** The entries under their clauses, so that a clause is said once. */
function renderData({ id, label, change, entries }: BindingChange, language: Language): string[] {
  const words = DIFF_WORDS[language];
  const name = label === undefined ? id : `${id}: ${label}`;
  const changed = entries.filter((entry) => entry.change === 'figure');
  if (change === 'added' && changed.length > MOST_ADDED) return [`${name} (${words.entries(changed.length)})`];
  const shown = changed.slice(0, changed.length === MOST_ENTRIES + 1 ? undefined : MOST_ENTRIES);
  const lines = [...new Set(shown.map((entry) => sourceOf(entry, language)))].flatMap((source) => {
    const own = shown
      .filter((entry) => sourceOf(entry, language) === source)
      .map((entry) => `  ${renderEntry(entry, change === 'added', language)}`);
    if (source === '') return own;
    return own.length === 1 ? own.map((line) => `${line}  (${source})`) : [...own, `  (${source})`];
  });
  return [name, ...lines, ...(changed.length > shown.length ? [`  ${words.more(changed.length - shown.length)}`] : [])];
}

function renderCitations({ id, entries }: BindingChange, language: Language): string[] {
  const sources = new Set(
    entries.filter(({ change }) => change === 'citation').map((entry) => sourceOf(entry, language)),
  );
  if (sources.size < 2) return Array.from(sources, (source) => `${id}: ${source}`);
  return [id, ...Array.from(sources, (source) => `  ${source}`)];
}

function wrapped(changes: readonly Change[]): string[] {
  const lines: string[] = [];
  for (const [index, { id }] of changes.entries()) {
    const word = index < changes.length - 1 ? `${id},` : id;
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** What can move a number first, and mere citations last. */
function renderChanges(changes: readonly Change[], language: Language): string[] {
  const words = DIFF_WORDS[language];
  const those = (change: Change['change'], checks = false): Change[] =>
    changes.filter((one) => one.change === change && (one.kind === 'check') === checks);
  const data = (some: readonly Change[]): string[] => some.flatMap((one) => renderData(one, language));
  return [
    ...list(words.figures, data(those('figures'))),
    ...list(words.checksAdded, wrapped(those('added', true))),
    ...list(words.checksRemoved, wrapped(those('removed', true))),
    ...list(words.checksReplaced, wrapped(those('replaced', true))),
    ...list(words.dataAdded, data(those('added').filter(({ entries }) => entries.length > 0))),
    ...list(words.added, wrapped(those('added').filter(({ entries }) => entries.length === 0))),
    ...list(words.replaced, wrapped(those('replaced'))),
    ...list(words.removed, wrapped(those('removed'))),
    ...list(words.restated, wrapped([...those('restated', true), ...those('restated')])),
    ...list(
      words.citation,
      changes.flatMap((one) => renderCitations(one, language)),
    ),
  ];
}

const methodsOf = (scopes: readonly DiffScope[]): string =>
  [...new Set(scopes.map(({ methods: [from, to] }) => fromTo(from, to)))].join(', ');

/** The changes are grouped by the classes of buildings that they concern, the most widely felt first. */
export function renderDiff(diff: EditionDiff, language: Language): string {
  const words = DIFF_WORDS[language];
  const groups = new Map<string, Change[]>();
  const scopesOf = ({ scopes }: Change): DiffScope[] => diff.scopes.filter((_, index) => scopes.includes(index));
  const regimesOf = (change: Change): string[] => [
    ...new Set(scopesOf(change).map(({ regime }) => regime ?? words.general)),
  ];
  const widest = (a: Change, b: Change): number =>
    regimesOf(b).length - regimesOf(a).length ||
    Number(Boolean(scopesOf(a)[0]?.regime)) - Number(Boolean(scopesOf(b)[0]?.regime));
  for (const change of diff.changes.toSorted(widest)) {
    const heading = regimesOf(change).join(' + ');
    // The method matters only where another one uses the binding differently.
    const differs = diff.changes.some(
      (other) =>
        other !== change &&
        other.id === change.id &&
        regimesOf(other).some((regime) => regimesOf(change).includes(regime)),
    );
    const id = differs ? `${change.id} [${methodsOf(scopesOf(change))}]` : change.id;
    groups.set(heading, [...(groups.get(heading) ?? []), { ...change, id }]);
  }
  const sections = [...groups].flatMap(([heading, changes]) => [
    `── ${printable(heading)}`,
    ...renderChanges(changes, language),
  ]);
  const head = `${renderSides(diff, language)}\n\n${words.compared}: ${printable(methodsOf(diff.scopes))}`;
  return [head, ...(sections.length > 0 ? sections : [words.nothing])].join('\n\n');
}
