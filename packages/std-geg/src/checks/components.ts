import {
  atMost,
  because,
  child,
  formula,
  gap,
  given,
  holds,
  message,
  notApplicable,
  table,
  token,
  type Building,
  type Finding,
  type Quantity,
  type Requirement,
  type Table,
  type TableBinding,
  type Token,
} from '@baubilanz/kernel';
import { losesHeat, type Element } from '@baubilanz/std-iso';
import { inputsOf, type Measure } from '../inputs.js';
import type { Law } from '../law.js';

const LIMITS = {
  '1 outer wall': 0.24,
  '2a window': 1.3,
  '2b roof window': 1.4,
  '2c glazing': 1.1,
  '2d curtain wall': 1.5,
  '2e glass roof': 2,
  '2f sliding door': 1.6,
  '3a window with special glazing': 2,
  '3b special glazing': 1.6,
  '3c curtain wall with special glazing': 2.3,
  '4 outer door': 1.8,
  '5a roof or top ceiling': 0.24,
  '5c waterproofed roof': 0.2,
  '6a against ground or unheated rooms': 0.3,
  '6c floor build-up': 0.5,
  '6d floor over outside air': 0.24,
};

type Row = keyof typeof LIMITS;

export const componentLimits: Token<Table<Row>> = token('geg.componentLimits', 'limit');

export function componentLimitTable({ name }: Law): TableBinding<Row> {
  return table<Row, number>(
    componentLimits.id,
    {
      symbol: 'U_max',
      unit: 'W/(m²·K)',
      en: 'Limit of the U-value',
      de: 'Höchstwert des Wärmedurchgangskoeffizienten',
      clause: `${name} Anlage 7`,
      evidence: 'text',
    },
    LIMITS,
    'limit',
  );
}

export const componentU = (clause: string): Requirement => ({
  id: 'componentU',
  en: 'U-value',
  de: 'U-Wert',
  clause,
  unit: 'W/(m²·K)',
  decisive: true,
});

const WINDOWS: readonly Row[] = ['2a window', '2b roof window'];
const WALLS_AND_ROOFS: readonly Row[] = ['1 outer wall', '5a roof or top ceiling'];
const LOWER: readonly Row[] = ['6a against ground or unheated rooms', '6d floor over outside air'];

/** For each measure, the rows whose elements it can be done to, and the row that then holds if that is another. */
const MEASURES: Readonly<Record<Measure, { readonly on: readonly Row[]; readonly row?: Row }>> = {
  replacement: { on: Object.keys(LIMITS) as Row[] },
  'new-roof-covering': { on: ['5a roof or top ceiling'] },
  'new-waterproofing': { on: ['5a roof or top ceiling'], row: '5c waterproofed roof' },
  'new-floor-build-up': { on: LOWER, row: '6c floor build-up' },
  'glazing-only': { on: [...WINDOWS, '2e glass roof'], row: '2c glazing' },
  'special-glazing': { on: WINDOWS, row: '3a window with special glazing' },
  'special-glazing-only': { on: WINDOWS, row: '3b special glazing' },
  'sliding-door': { on: ['2a window'], row: '2f sliding door' },
  'curtain-wall': { on: ['2a window'], row: '2d curtain wall' },
  'special-curtain-wall': { on: ['2a window'], row: '3c curtain wall with special glazing' },
  'built-after-1983': { on: [...WALLS_AND_ROOFS, ...LOWER] },
  'thickness-limited': { on: [...WALLS_AND_ROOFS, ...LOWER] },
};
const FOR_ALTERATIONS: readonly Measure[] = [
  'new-roof-covering',
  'new-waterproofing',
  'new-floor-build-up',
  'glazing-only',
  'special-glazing-only',
  'built-after-1983',
  'thickness-limited',
];

const noRow = message('info', 'not-applicable', () => ({
  en: 'Anlage 7 has no limit for this element.',
  de: 'Anlage 7 nennt für dieses Bauteil keinen Höchstwert.',
}));
const recent = message('info', 'not-applicable', () => ({
  en: 'Exempt as stated: it was built or renewed after 1983 under the energy rules of its time (Anlage 7, notes 2 and 5).',
  de: 'Laut Angabe ausgenommen: nach 1983 unter Einhaltung energiesparrechtlicher Vorschriften errichtet oder erneuert (Anlage 7, Fußnoten 2 und 5).',
}));
const limitedThickness = message('warning', 'not-assessed', () => ({
  en: 'The greatest possible thickness at λ = 0.035, or 0.045 if blown in or regrowing, meets the limit (Anlage 7, note 1). That needs a proof of its own.',
  de: 'Die höchstmögliche Dämmdicke mit λ = 0,035, eingeblasen oder nachwachsend 0,045, erfüllt die Anforderung (Anlage 7, Fußnote 1). Das ist gesondert nachzuweisen.',
}));
const whichRoofWork = message('warning', 'missing-input', () => ({
  en: 'This flat roof meets Anlage 7 as a replacement or new-roof-covering, but not with new-waterproofing. Name the measure.',
  de: 'Dieses Flachdach erfüllt Anlage 7 als Ersatz (replacement) oder mit neuer Deckung (new-roof-covering), nicht aber mit neuer Abdichtung (new-waterproofing). Nennen Sie die Maßnahme.',
}));
const unfitMeasure = message('warning', 'unfit-measure', (measure: string) => ({
  en: `Anlage 7 does not know the measure "${measure}" for this element in this kind of project.`,
  de: `Anlage 7 kennt die Maßnahme „${measure}“ für dieses Bauteil bei dieser Art von Vorhaben nicht.`,
}));

const asDeclared = formula(
  {
    symbol: 'U',
    unit: 'W/(m²·K)',
    en: 'U-value to two significant digits',
    de: 'U-Wert auf zwei wertanzeigende Stellen',
    clause: 'Auslegung zur EnEV 2009 on the U-values of windows',
    evidence: 'secondary',
  },
  (u: number) => (u < 1 ? Math.round(u * 100 + 1e-9) / 100 : Math.round(u * 10 + 1e-9) / 10),
);

/** The row for a replacement or a first installation, if there is one. */
function rowOf({ surface, opening }: Element): Row | undefined {
  const { kind, boundary } = surface.data;
  if (boundary === 'heated' || boundary === 'low-heated') return undefined;
  const overhead = kind === 'roof' || kind === 'ceiling';
  if (opening) {
    if (boundary !== 'outside' || opening.data.kind === 'dome' || opening.data.kind === 'gate') return undefined;
    if (opening.data.kind === 'door') return '4 outer door';
    if (opening.data.kind === 'glass-roof') return '2e glass roof';
    return overhead ? '2b roof window' : '2a window';
  }
  if (boundary === 'attic' || (overhead && boundary !== 'ground')) return '5a roof or top ceiling';
  if (boundary === 'outside') return kind === 'wall' ? '1 outer wall' : '6d floor over outside air';
  return '6a against ground or unheated rooms';
}

const GROUPS: Readonly<Record<string, string>> = { 1: 'walls', 2: 'openings', 4: 'openings', 5: 'roofs', 6: 'lower' };

/** The Bauteilgruppe of Anlage 7. */
export function groupOf(element: Element): string | undefined {
  return losesHeat(element) ? GROUPS[rowOf(element)?.charAt(0) ?? ''] : undefined;
}

/** Anlage 7 names no pitch. Up to this one, in degrees, a roof is likely to be waterproofed. */
const FLAT_ROOF = 10;

function isFlatRoof({ surface: { data }, opening }: Element): boolean {
  return !opening && data.kind === 'roof' && data.boundary === 'outside' && (data.tilt ?? 0) <= FLAT_ROOF;
}

/** `grounds` are the figures that make Anlage 7 apply, and so bear on the evidence of the limit. */
export function judgeComponent(
  requirement: Requirement,
  element: Element,
  limits: Table<Row>,
  building: Building,
  ...grounds: Quantity<unknown>[]
): Finding {
  const { id, surface, opening } = element;
  const usual = rowOf(element);
  if (!usual) return notApplicable(requirement, noRow((opening ?? surface).path), id);

  const measures = child(inputsOf(building), 'measures');
  const measure = measures.data && Object.hasOwn(measures.data, id) ? measures.data[id] : undefined;
  const path = `${measures.path}.${id}`;
  const altered = building.project.data?.kind === 'renovation';
  if (measure) {
    const unfit =
      !MEASURES[measure].on.includes(usual) ||
      (measure === 'new-floor-build-up' && surface.data.kind !== 'floor') ||
      (FOR_ALTERATIONS.includes(measure) && !altered);
    if (unfit) return holds(requirement, gap(unfitMeasure(path, measure)), id);
  }
  if (measure === 'built-after-1983') return notApplicable(requirement, recent(path), id);

  let u: Quantity = element.u;
  if (opening) u = measure?.endsWith('glazing-only') ? given(child(opening, 'glazing'), 'u') : asDeclared(u);
  // Nr. 2e holds for a whole glass roof and for its glazing alike.
  const row = usual === '2e glass roof' ? usual : ((measure && MEASURES[measure].row) ?? usual);
  const finding = atMost(requirement, u, because(limits.rows[row], ...grounds), id);
  if (altered && !measure && isFlatRoof(element) && finding.verdict === 'pass') {
    const waterproofed = atMost(requirement, u, limits.rows['5c waterproofed roof'], id);
    if (waterproofed.verdict === 'fail') return holds(requirement, gap(whichRoofWork(path)), id);
  }
  return measure === 'thickness-limited' && finding.verdict === 'fail'
    ? holds(requirement, gap(limitedThickness(path)), id)
    : finding;
}
