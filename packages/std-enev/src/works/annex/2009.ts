import type { Binding } from '@baubilanz/kernel';
import { EXEMPT, NO_MEASURE, toTwoDigits, type Annex, type ComponentRule } from '@baubilanz/std-de/internal';
import { bindAnnex, type Columns } from './limits.js';
import { FILLED_CAVITY, THICKEST_AT_040, THICKEST_BETWEEN_RAFTERS } from './shared.js';

/** The rows that 2014 kept. */
export const KEPT_COLUMNS = {
  '1 outer wall': [0.24, 0.35],
  '2a window': [1.3, 1.9],
  '2b roof window': [1.4, 1.9],
  '2c glazing': [1.1],
  '2d curtain wall': [1.5, 1.9],
  '2e glass roof': [2, 2.7],
  '3a window with special glazing': [2, 2.8],
  '3b special glazing': [1.6],
  '3c curtain wall with special glazing': [2.3, 3],
  '4a roof or top ceiling': [0.24, 0.35],
  '4b flat roof': [0.2, 0.35],
  '5a against ground or unheated rooms': [0.3],
  '5b floor build-up': [0.5],
  '5c floor over outside air': [0.24, 0.35],
  'Nr. 2 thin glazing': [1.3],
} as const satisfies Record<string, Columns>;

const COLUMNS = {
  ...KEPT_COLUMNS,
  'Nr. 1 wall whose new render counts': [0.9, 0.9],
  'Nr. 1 wall insulated inside': [0.35, 0.35],
  'Nr. 1 sheltered timber frame': [0.84, 0.84],
  'Nr. 3 outer door': [2.9, 2.9],
} as const satisfies Record<string, Columns>;

type Row = keyof typeof COLUMNS;

export const GLAZING = {
  'glazing-only': '2c glazing',
  'thin-glazing-only': 'Nr. 2 thin glazing',
  'special-glazing': '3a window with special glazing',
  'special-glazing-only': '3b special glazing',
  'unfit-frame': EXEMPT.unfitFrame,
  'coated-pane': EXEMPT.coatedPane,
  'curtain-wall': '2d curtain wall',
  'special-curtain-wall': '3c curtain wall with special glazing',
  'curtain-wall-infill': NO_MEASURE,
} as const;

/** Zeile 2e holds for a whole glass roof and for its glazing alike. */
export const GLASS_ROOF = { row: '2e glass roof', measures: { 'unfit-frame': EXEMPT.unfitFrame } } as const;

const PITCHED: ComponentRule<Row> = {
  row: '4a roof or top ceiling',
  measures: {
    'new-waterproofing': '4b flat roof',
    'thickness-limited': { row: '4a roof or top ceiling', unless: THICKEST_BETWEEN_RAFTERS },
  },
};

/** Auslegung XII-6: a new build-up eases the limit of a floor, unless that lies over the open air. */
const lower = (row: Row, buildUp: Row): ComponentRule<Row> => ({
  row,
  measures: {
    'inner-lining': NO_MEASURE,
    'new-floor-build-up': buildUp,
    'thickness-limited': { row, unless: THICKEST_AT_040 },
  },
});
const SHELTERED = lower('5a against ground or unheated rooms', '5b floor build-up');

const ANNEX: Annex<Row> = {
  name: 'Anlage 3',
  declared: toTwoDigits('text'),
  kinds: {
    wall: {
      row: '1 outer wall',
      measures: {
        'inner-insulation': 'Nr. 1 wall insulated inside',
        'cavity-insulation': FILLED_CAVITY,
        'inner-lining': NO_MEASURE,
        'render-only': { row: '1 outer wall', above: 'Nr. 1 wall whose new render counts' },
        'sheltered-timber-frame': 'Nr. 1 sheltered timber frame',
        'exposed-timber-frame': NO_MEASURE,
        'thickness-limited': { row: '1 outer wall', unless: THICKEST_AT_040 },
      },
    },
    window: { row: '2a window', measures: { ...GLAZING, 'shop-window': EXEMPT.ofItsKind } },
    'roof-window': { row: '2b roof window', measures: GLAZING },
    'glass-roof': GLASS_ROOF,
    door: { row: 'Nr. 3 outer door', measures: { 'glass-door': EXEMPT.ofItsKind } },
    'pitched-roof': PITCHED,
    'flat-roof': {
      row: '4b flat roof',
      measures: {
        'new-roof-covering': '4a roof or top ceiling',
        'thickness-limited': { row: '4b flat roof', unless: THICKEST_AT_040 },
      },
    },
    attic: PITCHED,
    ceiling: SHELTERED,
    sheltered: SHELTERED,
    'exposed-floor': lower('5c floor over outside air', '5c floor over outside air'),
  },
};

export const annex2009: readonly Binding[] = bindAnnex('EnEV 2009 Anlage 3', ANNEX, COLUMNS);
