import { Refusal } from '../diagnostics/errors.js';
import { message, type Language } from '../diagnostics/message.js';
import { hint } from '../diagnostics/suggest.js';
import type { Verdict } from '../check/requirement.js';
import type { BuildingPart } from '../plugin/outputs.js';
import { EVIDENCE } from '../quantity/evidence.js';
import type { Result, ResultValue } from './result.js';

const whichPart = message('error', 'usage', (ids: string) => ({
  en: `This edition proves the building in parts. Name one as the part: ${ids}.`,
  de: `Diese Fassung weist das Gebäude in Teilen nach. Nennen Sie einen als Teil: ${ids}.`,
}));
const unknownPart = message('error', 'usage', (id: string, advice: Record<Language, string>) => ({
  en: `Under this edition the building has no part "${id}". ${advice.en}`,
  de: `Nach dieser Fassung hat das Gebäude keinen Teil „${id}“. ${advice.de}`,
}));

export function partNamed<Named extends { readonly part?: BuildingPart }>(
  all: readonly Named[],
  id: string | undefined,
): Named {
  const ids = all.length > 1 ? all.map(({ part }) => part?.id ?? '') : [];
  const named = id === undefined && ids.length === 0 ? all[0] : all[ids.indexOf(id ?? '')];
  if (named) return named;
  throw new Refusal([id === undefined ? whichPart('', ids.join(', ')) : unknownPart('', id, hint(id, ids))]);
}

const GRAVITY: readonly Verdict[] = ['fail', 'undetermined', 'pass', 'not-applicable'];
const ADDITIVE = ['kWh/a', 'kg/a', 'W/K'];

/** Energies add up. Floor areas, and so figures per m², are defined for each part in its own way. */
function sums([first, ...others]: readonly Result[]): Record<string, ResultValue> {
  const values: Record<string, ResultValue> = {};
  for (const [id, own] of Object.entries(first?.values ?? {})) {
    const more = others.flatMap((result) => result.values[id] ?? []).filter(({ unit }) => unit === own.unit);
    if (more.length < others.length || !(ADDITIVE.includes(own.unit) || id === 'envelopeArea')) continue;
    const all = [own, ...more];
    const { monthly, ...named } = own;
    values[id] = {
      ...named,
      value: all.reduce((sum, { value }) => sum + value, 0),
      ...(monthly &&
        more.every((one) => one.monthly) && {
          monthly: monthly.map((_, month) => all.reduce((sum, one) => sum + (one.monthly?.[month] ?? 0), 0)),
        }),
      evidence: EVIDENCE.findLast((level) => all.some(({ evidence }) => evidence === level)) ?? own.evidence,
    };
  }
  return values;
}

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** The building passes only if each part does. */
export function joinParts(proofs: readonly (readonly [BuildingPart, Result])[], language: Language): Result {
  const results = proofs.map(([, result]) => result);
  const all = <Item>(select: (result: Result) => readonly Item[]): Item[] => distinct(results.flatMap(select));
  const [first] = results;
  return {
    format: 1,
    ...(first?.name !== undefined && { name: first.name }),
    edition: first?.edition ?? '',
    method: first?.method ?? '',
    plugins: all(({ plugins }) => plugins),
    overrides: all(({ overrides }) => overrides),
    verdict: GRAVITY.find((verdict) => results.some((result) => result.verdict === verdict)) ?? 'undetermined',
    values: sums(results),
    classes: {},
    surfaces: Object.fromEntries(results.flatMap(({ surfaces }) => Object.entries(surfaces))),
    tables: {},
    checks: proofs.flatMap(([{ id }, { checks }]) => checks.map((check) => ({ ...check, part: id }))),
    defaults: all(({ defaults }) => defaults),
    interpretations: all(({ interpretations }) => interpretations),
    unconfirmed: all(({ unconfirmed }) => unconfirmed),
    diagnostics: all(({ diagnostics }) => diagnostics),
    parts: proofs.map(([{ id, label }, result]) => ({ id, label: label[language], ...result })),
  };
}
