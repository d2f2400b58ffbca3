import {
  aggregate,
  constant,
  formula,
  given,
  serving,
  type Building,
  type Monthly,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';

export const SHARE = {
  symbol: 's',
  unit: '',
  en: 'Share of the floor area served',
  de: 'Versorgter Anteil der Fläche',
  clause: 'OIB-Leitfaden, multiple systems; own reading',
  evidence: 'unconfirmed',
} as const;
const NEGLIGIBLE = 1e-9;

export const WHOLE = constant({ ...SHARE, clause: 'ÖNORM B 8110-6, one zone', evidence: 'reproduced' }, 1);

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
export const allShares = aggregate({ ...SHARE, expression: 'Σs' }, sumOf);
const rest = aggregate({ ...SHARE, expression: '1 − Σs' }, (others: readonly number[]) =>
  Math.max(0, 1 - sumOf(others)),
);
export const shareWithin = formula(
  { ...SHARE, expression: 'part/whole' },
  (part: number, whole: number) => part / whole,
);
const dividedAmong = formula(
  { ...SHARE, expression: 'BGF_zone/BGF/number of plants that name it' },
  (zone: number, whole: number, ids: readonly string[]) => zone / whole / ids.length,
);
const NAMING = { ...SHARE, symbol: '', en: 'Plants of the zone', de: 'Anlagen der Zone' };

const PART = { ...SHARE, symbol: '', en: 'Part for one plant', de: 'Anteil einer Anlage', expression: 's·whole' };
const ofFigure = formula(PART, (share: number, whole: number) => share * whole);
const ofMonths = formula(PART, (share: number, whole: Monthly) => byMonth((month) => share * inMonth(whole, month)));

export const partOf = (share: Quantity, whole: Quantity): Quantity =>
  share === WHOLE ? whole : ofFigure(share, whole);
export const monthsOf = (share: Quantity, whole: Quantity<Monthly>): Quantity<Monthly> =>
  share === WHOLE ? whole : ofMonths(share, whole);

export interface Served<Entry> {
  readonly entry: Entry;
  readonly share: Quantity;
}

type Serving = Part<{ readonly id: string; readonly zones?: readonly string[]; readonly share?: number }>;

/**
 * The building is one zone here, so each plant takes a share of it: the stated one, that of the zones it names, or
 * what the others leave. Plants that serve nothing inside the envelope are left out.
 */
export function sharesOf<Entry extends Serving>(
  entries: readonly Entry[],
  { zones }: Building,
  grossArea: Quantity,
): Served<Entry>[] {
  const [first] = entries;
  if (!first) return [];
  if (entries.length === 1 && !first.data.zones)
    return [{ entry: first, share: first.data.share === undefined ? WHOLE : given(first as Serving, 'share') }];

  const named = new Map<Entry, Quantity[]>();
  const plantsOf = serving(entries.filter(({ data }) => data.zones && data.share === undefined));
  for (const zone of zones) {
    const plants = plantsOf(zone);
    if (plants.length === 0) continue;
    const ids = constant<readonly string[]>(
      NAMING,
      plants.map(({ data }) => data.id),
    );
    const share = dividedAmong(given(zone, 'grossFloorArea'), grossArea, ids).about(zone.data.id);
    for (const plant of plants) if (!named.get(plant)?.push(share)) named.set(plant, [share]);
  }
  const settled = entries.map((entry) => {
    if (entry.data.share !== undefined) return given(entry as Serving, 'share');
    return entry.data.zones && allShares(named.get(entry) ?? []);
  });
  const others = settled.filter((share) => share !== undefined);
  const left = others.length === entries.length - 1 ? rest(others) : undefined;
  return entries
    .map((entry, index) => ({ entry, share: settled[index] ?? left ?? given(entry as Serving, 'share') }))
    .filter(({ share }) => (share.value ?? 1) > NEGLIGIBLE);
}

/** For a need that arises on the whole floor area, wherever its plants stand. */
export function coveringAll<Entry>(served: readonly Served<Entry>[]): Served<Entry>[] {
  if (served.length === 1) return served.map(({ entry }) => ({ entry, share: WHOLE }));
  const all = allShares(served.map(({ share }) => share));
  return served.map(({ entry, share }) => ({ entry, share: shareWithin(share, all) }));
}
