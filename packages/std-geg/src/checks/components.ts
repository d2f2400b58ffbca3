import {
  provide,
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
import {
  componentKind,
  EXEMPT,
  judgeAgainst,
  NO_MEASURE,
  THICKEST_AT_035,
  toTwoDigits,
  type Annex,
  type ComponentKind,
  type ComponentLimits,
  type ComponentRule,
} from '@baubilanz/std-de/internal';
import type { Element } from '@baubilanz/std-iso/internal';
import type { Law } from '../law.js';

export { componentU } from '@baubilanz/std-de/internal';

const LIMITS = {
  '1 outer wall': 0.24,
  '2a window': 1.3,
  '2b roof window': 1.4,
  '2c glazing': 1.1,
  '2c thin glazing': 1.3,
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

export type Row = keyof typeof LIMITS;

export const U_LIMIT = {
  symbol: 'U_max',
  unit: 'W/(m²·K)',
  en: 'Limit of the U-value',
  de: 'Höchstwert des Wärmedurchgangskoeffizienten',
  evidence: 'text',
} as const;

export const componentLimits: Token<Table<Row>> = token('geg.componentLimits', 'limit');

/** Anlage 7 with the column that holds for each element. */
export const componentRules: Token<ComponentLimits<Row>> = token('geg.componentRules', 'limit');

export const atNormalTemperature = provide(componentRules, { componentLimits }, (needs) => ({
  annex: ANNEX,
  limit: (row) => needs.componentLimits.rows[row],
}));

export function componentLimitTable({ name }: Law): TableBinding<Row> {
  return table<Row, number>(componentLimits.id, { ...U_LIMIT, clause: `${name} Anlage 7` }, LIMITS, 'limit');
}

type Measures = ComponentRule<Row>['measures'];

/** Anlage 7 lists work on the cold side only. */
const opaque = (row: Row, measures?: Measures): ComponentRule<Row> => ({
  row,
  measures: {
    'inner-insulation': NO_MEASURE,
    'inner-lining': NO_MEASURE,
    'built-after-1983': EXEMPT.recent,
    'thickness-limited': { row, unless: THICKEST_AT_035 },
    ...measures,
  },
});

const ROOF = opaque('5a roof or top ceiling', {
  'new-roof-covering': '5a roof or top ceiling',
  'new-waterproofing': '5c waterproofed roof',
});
const GLAZING: Measures = {
  'glazing-only': '2c glazing',
  'thin-glazing-only': '2c thin glazing',
  'special-glazing': '3a window with special glazing',
  'special-glazing-only': '3b special glazing',
  'unfit-frame': EXEMPT.unfitFrame,
  'coated-pane': EXEMPT.coatedPane,
};
const BUILD_UP: Measures = { 'new-floor-build-up': '6c floor build-up' };

export const ANNEX: Annex<Row> = {
  name: 'Anlage 7',
  declared: toTwoDigits('secondary'),
  kinds: {
    wall: opaque('1 outer wall', { 'cavity-insulation': NO_MEASURE }),
    window: {
      row: '2a window',
      measures: {
        ...GLAZING,
        'sliding-door': '2f sliding door',
        'curtain-wall': '2d curtain wall',
        'special-curtain-wall': '3c curtain wall with special glazing',
        'curtain-wall-infill': NO_MEASURE,
      },
    },
    'roof-window': { row: '2b roof window', measures: GLAZING },
    // Nr. 2e holds for a whole glass roof and for its glazing alike.
    'glass-roof': { row: '2e glass roof', measures: { 'unfit-frame': EXEMPT.unfitFrame } },
    door: { row: '4 outer door', measures: { 'glass-door': EXEMPT.ofItsKind, 'powered-door': EXEMPT.ofItsKind } },
    'pitched-roof': ROOF,
    'flat-roof': { ...ROOF, stricter: '5c waterproofed roof' },
    attic: ROOF,
    ceiling: ROOF,
    sheltered: opaque('6a against ground or unheated rooms', BUILD_UP),
    'exposed-floor': opaque('6d floor over outside air', BUILD_UP),
  },
};

const GROUPS: Readonly<Record<ComponentKind, string>> = {
  wall: 'walls',
  window: 'openings',
  'roof-window': 'openings',
  'glass-roof': 'openings',
  door: 'openings',
  'pitched-roof': 'roofs',
  'flat-roof': 'roofs',
  attic: 'roofs',
  ceiling: 'roofs',
  sheltered: 'lower',
  'exposed-floor': 'lower',
};

/** The Bauteilgruppe of Anlage 7, if the element has one. */
export function groupsOf(element: Element): string[] {
  const kind = componentKind(element);
  return kind ? [GROUPS[kind]] : [];
}

/** `grounds` are the figures that make Anlage 7 apply, and so bear on the evidence of the limit. */
export function judgeComponent(
  requirement: Requirement,
  element: Element,
  { rows }: Table<Row>,
  building: Building,
  ...grounds: Quantity<unknown>[]
): Finding {
  return judgeAgainst({ annex: ANNEX, limit: (row) => rows[row] }, requirement, element, building, ...grounds);
}
