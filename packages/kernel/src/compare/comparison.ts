import { Refusal } from '../diagnostics/errors.js';
import {
  message,
  toDiagnostic,
  type Diagnostic,
  type Label,
  type Language,
  type Notice,
} from '../diagnostics/message.js';
import type { Result } from '../engine/result.js';
import { blame } from '../plugin/messages.js';
import { attribute } from './attribution.js';
import type { Comparable } from './comparable.js';

/** One physical quantity under each edition, in the order of the results. Null is undetermined. */
export interface ComparedQuantity {
  readonly id: string;
  readonly label: string;
  readonly unit: string;
  readonly values: readonly (number | null)[];
}

/** Why one quantity differs between the first edition and another. Causes and remainder add up to `difference`. */
export interface Difference {
  readonly quantity: string;
  readonly label: string;
  readonly unit: string;
  readonly from: string;
  readonly to: string;
  /** The value under `to`, less that under `from`. */
  readonly difference: number;
  /** Largest first. */
  readonly causes: readonly { readonly id: string; readonly label: string; readonly amount: number }[];
  /** What the common model does not capture of the two methods. */
  readonly remainder: number;
}

export interface Comparison {
  readonly results: readonly Result[];
  readonly quantities: readonly ComparedQuantity[];
  readonly differences: readonly Difference[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Side {
  readonly result: Result;
  /** Absent where the edition declares nothing comparable. */
  readonly offer: Comparable | undefined;
}

const NEGLIGIBLE = 1e-9;

const differentAreas = message('warning', 'different-reference-areas', (list: (language: Language) => string) => ({
  en: `Figures per m² refer to different floor areas, and cannot be set against each other: ${list('en')}.`,
  de: `Werte je m² beziehen sich auf verschiedene Flächen und sind nicht vergleichbar: ${list('de')}.`,
}));
const noCauses = message('info', 'not-comparable', (from: string, to: string) => ({
  en: `${from} and ${to} cannot be stated in one model for this building, so no causes are given.`,
  de: `${from} und ${to} lassen sich für dieses Gebäude nicht in einem Modell ausdrücken; Ursachen entfallen daher.`,
}));
const remark = message('info', 'comparison-remark', (edition: string, text: Label) => ({
  en: `${edition}: ${text.en}`,
  de: `${edition}: ${text.de}`,
}));

const tooFew = message('error', 'usage', () => ({
  en: 'A comparison needs a list of two or more different editions.',
  de: 'Ein Vergleich braucht eine Liste von mindestens zwei verschiedenen Fassungen.',
}));

export function editionsToCompare(ids: readonly string[]): readonly string[] {
  const distinct = Array.isArray(ids) ? new Set(ids).size : 0;
  if (distinct < 2 || distinct < ids.length) throw new Refusal([tooFew('')]);
  return ids;
}

function valueOf({ offer }: Side, id: string): number | null {
  const value = offer?.quantities[id]?.value;
  return typeof value === 'object' ? value.reduce((sum, month) => sum + month, 0) : (value ?? null);
}

function sharesOf({ offer: from, result }: Side, { offer: to }: Side): ReturnType<typeof attribute> | undefined {
  if (!from?.conditions || !to?.conditions || from.model.id !== to.model.id) return undefined;
  try {
    return attribute(from.model, from.conditions, to.conditions);
  } catch (error) {
    throw blame(result.edition, from.model.id, error);
  }
}

function differencesOf(from: Side, to: Side, language: Language, notices: Notice[]): Difference[] {
  const shares = sharesOf(from, to);
  if (!shares) notices.push(noCauses('', from.result.edition, to.result.edition));
  const model = from.offer?.model;
  return Object.entries(model?.quantities ?? {}).flatMap(([quantity, meaning]) => {
    const [before, after] = [valueOf(from, quantity), valueOf(to, quantity)];
    if (before === null || after === null) return [];
    const causes = [...(shares?.get(quantity) ?? [])]
      .filter(([, amount]) => Math.abs(amount) > NEGLIGIBLE && Number.isFinite(amount))
      .map(([id, amount]) => ({ id, label: model?.causes[id]?.[language] ?? id, amount }))
      .toSorted((a, b) => Math.abs(b.amount) - Math.abs(a.amount));
    const difference = after - before;
    const remainder = causes.reduce((rest, { amount }) => rest - amount, difference);
    return [
      {
        quantity,
        label: meaning[language],
        unit: meaning.unit,
        from: from.result.edition,
        to: to.result.edition,
        difference,
        causes,
        remainder,
      },
    ];
  });
}

function areaWarning(sides: readonly Side[]): Notice[] {
  const areas = sides.map(({ offer }) => offer?.referenceArea);
  // Areas that are defined differently stay apart even where their sizes happen to agree.
  if (
    areas.every(
      (area) => area && area.value === areas[0]?.value && area.definition?.symbol === areas[0]?.definition?.symbol,
    )
  )
    return [];
  const list = (language: Language): string =>
    sides
      .map(({ result }, index) => {
        const size = areas[index]?.value?.toLocaleString(language, { maximumFractionDigits: 1 }) ?? '?';
        return [result.edition, areas[index]?.definition?.[language], `${size} m²`].filter(Boolean).join(' ');
      })
      .join('; ');
  return [differentAreas('', list)];
}

export function compareSides(sides: readonly Side[], language: Language): Comparison {
  const notices = areaWarning(sides);
  const said = (side: Side, text: Label): boolean => side.offer?.remarks.some(({ en }) => en === text.en) ?? false;
  for (const { offer, result } of sides) {
    for (const text of offer?.remarks ?? [])
      if (!sides.every((side) => said(side, text))) notices.push(remark('', result.edition, text));
  }
  const meanings = new Map(sides.flatMap(({ offer }) => Object.entries(offer?.model.quantities ?? {})));
  const [first, ...others] = sides;
  const differences = first ? others.flatMap((other) => differencesOf(first, other, language, notices)) : [];
  return {
    results: sides.map(({ result }) => result),
    quantities: Array.from(meanings, ([id, meaning]) => ({
      id,
      label: meaning[language],
      unit: meaning.unit,
      values: sides.map((side) => valueOf(side, id)),
    })),
    differences,
    diagnostics: notices.map((notice) => toDiagnostic(notice, language)),
  };
}
