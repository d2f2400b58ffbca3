import type { Binding } from '@baubilanz/kernel';
import {
  EXEMPT,
  NO_MEASURE,
  THICKEST_AT_035,
  toTwoDigits,
  type Annex,
  type ComponentRule,
} from '@baubilanz/std-de/internal';
import { GLASS_ROOF, GLAZING, KEPT_COLUMNS } from './2009.js';
import { bindAnnex, type Columns } from './limits.js';

const COLUMNS = {
  ...KEPT_COLUMNS,
  '2f sliding door': [1.6, 1.9],
  'Nr. 3 outer door': [1.8, 1.8],
} as const satisfies Record<string, Columns>;

type Row = keyof typeof COLUMNS;
type Measures = ComponentRule<Row>['measures'];

/** Work from the inside no longer counts. */
const opaque = (row: Row, measures?: Measures): ComponentRule<Row> => ({
  row,
  measures: {
    'inner-insulation': NO_MEASURE,
    'cavity-insulation': NO_MEASURE,
    'inner-lining': NO_MEASURE,
    'built-after-1983': EXEMPT.recent,
    'thickness-limited': { row, unless: THICKEST_AT_035 },
    ...measures,
  },
});

const ROOFING: Measures = { 'new-roof-covering': '4a roof or top ceiling', 'new-waterproofing': '4b flat roof' };
/** Nr. 4 c and d name layers of insulation, and may mean them on either side. */
const ATTIC = opaque('4a roof or top ceiling', {
  ...ROOFING,
  'inner-insulation': '4a roof or top ceiling',
  'cavity-insulation': '4a roof or top ceiling',
});
const BUILD_UP: Measures = { 'new-floor-build-up': '5b floor build-up' };

const ANNEX: Annex<Row> = {
  name: 'Anlage 3',
  declared: toTwoDigits('secondary'),
  kinds: {
    wall: opaque('1 outer wall'),
    window: { row: '2a window', measures: { ...GLAZING, 'sliding-door': '2f sliding door' } },
    'roof-window': { row: '2b roof window', measures: GLAZING },
    'glass-roof': GLASS_ROOF,
    door: { row: 'Nr. 3 outer door', measures: { 'glass-door': EXEMPT.ofItsKind, 'powered-door': EXEMPT.ofItsKind } },
    'pitched-roof': opaque('4a roof or top ceiling', ROOFING),
    'flat-roof': {
      ...opaque('4a roof or top ceiling', {
        ...ROOFING,
        'thickness-limited': { row: '4b flat roof', unless: THICKEST_AT_035 },
      }),
      stricter: '4b flat roof',
    },
    attic: ATTIC,
    ceiling: ATTIC,
    sheltered: opaque('5a against ground or unheated rooms', BUILD_UP),
    'exposed-floor': opaque('5c floor over outside air', BUILD_UP),
  },
};

export const annex2014: readonly Binding[] = bindAnnex('EnEV 2014 Anlage 3', ANNEX, COLUMNS);
