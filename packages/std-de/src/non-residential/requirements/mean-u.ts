import {
  aggregate,
  formula,
  provide,
  table,
  token,
  type Binding,
  type Interpretation,
  type Label,
  type Quantity,
  type Requirement,
  type Scope,
  type Table,
  type TableBinding,
  type Token,
} from '@baubilanz/kernel';
import { elements, isGlazed, losesHeat, type Element } from '@baubilanz/std-iso/internal';
import type { Clause } from '../../works/logic.js';
import { orUnrated, type EnvelopeRating } from './ratings.js';
import { edgeAreasUnder, isSlab } from './slab-edge.js';
import { halls, zoneOfElement } from './zones.js';

const CLASSES = {
  opaque: { en: 'opaque parts', de: 'opake Bauteile' },
  transparent: { en: 'transparent parts', de: 'transparente Bauteile' },
  'curtain-wall': { en: 'curtain walls', de: 'Vorhangfassaden' },
  rooflights: { en: 'glass roofs and rooflights', de: 'Glasdächer und Oberlichter' },
} satisfies Record<string, Label>;

/** By the ending of the subject. */
const BANDS = {
  '': { en: '', de: '' },
  '-low': { en: ' below 19 °C', de: ' unter 19 °C' },
  '-halls': { en: ' of halls', de: ' von Hallen' },
} satisfies Record<string, Label>;

type ElementClass = keyof typeof CLASSES;
export type MeanURow = ElementClass | `${ElementClass}-low`;

/** Each mean beside its row of `limits`. With `ofHalls`, halls at 19 °C or more form means of their own. */
type MeanURatings = (limits: Table<MeanURow>, ofHalls?: Table<MeanURow>) => readonly EnvelopeRating[];

export const meanURatings: Token<MeanURatings> = token('de.meanURatings');

/** Those of a new building. */
export const meanULimits: Token<Table<MeanURow>> = token('de.meanULimits', 'limit');

export const MEAN_U_LIMIT = {
  symbol: 'Ū_max',
  unit: 'W/(m²·K)',
  en: 'Limit of the mean U-value',
  de: 'Höchstwert des mittleren U-Werts',
  evidence: 'text',
} as const;

export function meanURequirement(clause: string): Requirement {
  return { id: 'meanU', en: 'Mean U-value', de: 'Mittlerer U-Wert', clause, unit: MEAN_U_LIMIT.unit, decisive: true };
}

/** The column below 19 °C has not changed since 2009. */
export function meanUTable(id: string, clause: string, level: 'of 2009' | 'of 2016'): TableBinding<MeanURow> {
  const [opaque, transparent, rooflights] = level === 'of 2009' ? [0.35, 1.9, 3.1] : [0.28, 1.5, 2.5];
  const rows = {
    opaque,
    transparent,
    'curtain-wall': transparent,
    rooflights,
    'opaque-low': 0.5,
    'transparent-low': 2.8,
    'curtain-wall-low': 3,
    'rooflights-low': 3.1,
  };
  return table<MeanURow, number>(id, { ...MEAN_U_LIMIT, clause }, rows, 'limit');
}

export const gatesInMeanU: Interpretation<'counted' | 'as-doors'> = {
  id: 'gates-in-mean-u',
  clause: 'EnEV Anlage 2 Nr. 1.3',
  options: ['counted', 'as-doors'],
  en: 'The mean U-values leave out outer doors. The text does not say whether a gate is one.',
  de: 'Die mittleren U-Werte lassen Außentüren aus. Ob ein Tor eine ist, sagt der Text nicht.',
};

export interface MeanURules {
  readonly rule: Clause;
  readonly countsDoors: boolean;
  readonly halvesAttics: boolean;
  /** Whether slab area more than 5 m from the edge is left out always, or only where that helps. */
  readonly innerSlab: 'left out' | 'optional';
}

function classOf(element: Element, { countsDoors }: MeanURules, scope: Scope): ElementClass | undefined {
  const { opening, surface } = element;
  if (!opening) return 'opaque';
  const { kind, form } = opening.data;
  if (form) return form === 'curtain-wall' ? form : 'rooflights';
  if (kind === 'window') return 'transparent';
  if (kind !== 'door' && kind !== 'gate') return 'rooflights';
  const mayBeLeftOut = !countsDoors && surface.data.boundary === 'outside';
  if (mayBeLeftOut && (kind === 'door' || scope.interpret(gatesInMeanU) === 'as-doors')) return undefined;
  return isGlazed(element) ? 'transparent' : 'opaque';
}

/** The figures come in threes: weight, U-value and area. */
function weightedMean(figures: readonly number[]): number {
  let [loss, area] = [0, 0];
  for (let index = 0; index < figures.length; index += 3) {
    const size = figures[index + 2] ?? 0;
    loss += (figures[index] ?? 0) * (figures[index + 1] ?? 0) * size;
    area += size;
  }
  return area > 0 ? loss / area : 0;
}

export function meanUValues(rules: MeanURules): Binding {
  const { rule } = rules;
  const MEAN = { ...rule.define('Mean U-value', 'Mittlerer U-Wert', 'Σ(F·U·A)/ΣA', MEAN_U_LIMIT.unit), symbol: 'Ū' };
  const meanOf = aggregate(MEAN, weightedMean);
  const lower = formula({ ...MEAN, expression: 'the lower, with or without the inner slab' }, (a: number, b: number) =>
    Math.min(a, b),
  );
  const [full, half] = [rule.fixes('Weight', 'Gewicht', 1), rule.fixes('Weight', 'Gewicht', 0.5)];
  const toLowHeated = rule.ourReading.fixes(
    'Weight towards low-heated rooms',
    'Gewicht gegen niedrig beheizte Räume',
    1,
  );
  const weightOf = ({ surface: { data } }: Element): Quantity => {
    if (data.boundary === 'low-heated') return toLowHeated;
    return data.boundary === 'outside' || (data.boundary === 'attic' && !rules.halvesAttics) ? full : half;
  };
  const edgeAreasOf = edgeAreasUnder(rule);

  return provide(meanURatings, { elements, zoneOfElement, halls }, (needs, scope) => (limits, ofHalls) => {
    const envelope = needs.elements.filter(losesHeat);
    const edgeAreas = edgeAreasOf(envelope.filter(isSlab), scope.building);
    const groups = new Map<string, { readonly part: Label; readonly limit: Quantity; readonly members: Element[] }>();
    for (const element of envelope) {
      const zone = needs.zoneOfElement(element);
      const kind = zone && zone.heated !== 'no' && classOf(element, rules, scope);
      if (!kind) continue;
      const row: MeanURow = zone.heated === 'low' ? `${kind}-low` : kind;
      const apart = zone.heated === 'normal' && needs.halls.zones.has(zone) ? ofHalls : undefined;
      const band = zone.heated === 'low' ? '-low' : apart ? '-halls' : '';
      if (groups.get(kind + band)?.members.push(element)) continue;
      const part = { en: CLASSES[kind].en + BANDS[band].en, de: CLASSES[kind].de + BANDS[band].de };
      groups.set(kind + band, { part, limit: (apart ?? limits).rows[row], members: [element] });
    }
    const ratings = [...groups].map(([subject, { part, limit, members }]) => {
      const mean = (areaOf: (element: Element) => Quantity): Quantity =>
        meanOf(members.flatMap((element) => [weightOf(element), element.u, areaOf(element)])).about(subject);
      const byEdge = mean((element) => edgeAreas.get(element) ?? element.area);
      if (rules.innerSlab === 'left out' || !members.some(isSlab)) return { subject, part, limit, actual: byEdge };
      const whole = mean(({ area }) => area);
      const helps = (byEdge.value ?? Infinity) < (whole.value ?? 0);
      return { subject, part, limit, actual: helps ? lower(whole, byEdge) : whole };
    });
    return orUnrated(ratings);
  });
}
