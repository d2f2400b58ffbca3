import type { Binding } from '@baubilanz/kernel';
import { EXEMPT, NO_MEASURE, type Annex, type ComponentRule } from '@baubilanz/std-de/internal';
import { bindAnnex, type Columns } from './limits.js';
import { FILLED_CAVITY, THICKEST_AT_040, THICKEST_BETWEEN_RAFTERS } from './shared.js';

const COLUMNS = {
  '1a outer wall': [0.45, 0.75],
  '1b clad, insulated or rendered wall': [0.35, 0.75],
  '2a window': [1.7, 2.8],
  '2b glazing': [1.5],
  '2c curtain wall': [1.9, 3],
  '3a window with special glazing': [2, 2.8],
  '3b special glazing': [1.6],
  '3c curtain wall with special glazing': [2.3, 3],
  '4a pitched roof or top ceiling': [0.3, 0.4],
  '4b flat roof': [0.25, 0.4],
  '5a clad on the cold side': [0.4],
  '5b against ground or unheated rooms': [0.5],
  'Nr. 1 wall whose new render counts': [0.9, 0.9],
  'Nr. 3 outer door': [2.9, 2.9],
} as const satisfies Record<string, Columns>;

type Row = keyof typeof COLUMNS;

/** The interpretations treat a glass roof as a roof window. */
const WINDOW: ComponentRule<Row> = {
  row: '2a window',
  measures: {
    'glazing-only': '2b glazing',
    'thin-glazing-only': '2b glazing',
    'special-glazing': '3a window with special glazing',
    'special-glazing-only': '3b special glazing',
    'unfit-frame': EXEMPT.unfitFrame,
    'coated-pane': EXEMPT.coatedPane,
    'shop-window': EXEMPT.ofItsKind,
    'curtain-wall': '2c curtain wall',
    'curtain-wall-infill': '2c curtain wall',
    'special-curtain-wall': '3c curtain wall with special glazing',
  },
};

const PITCHED: ComponentRule<Row> = {
  row: '4a pitched roof or top ceiling',
  measures: {
    'new-waterproofing': '4b flat roof',
    'thickness-limited': { row: '4a pitched roof or top ceiling', unless: THICKEST_BETWEEN_RAFTERS },
  },
};

/** Nr. 5 names a lining on the warm side for walls only, and eases nothing but the build-up of a floor. */
const CEILING: ComponentRule<Row> = {
  row: '5b against ground or unheated rooms',
  stricter: '5a clad on the cold side',
  measures: {
    'outer-insulation': '5a clad on the cold side',
    'inner-insulation': '5b against ground or unheated rooms',
    'cavity-insulation': '5b against ground or unheated rooms',
    'inner-lining': NO_MEASURE,
  },
};

const SHELTERED: ComponentRule<Row> = {
  ...CEILING,
  measures: {
    ...CEILING.measures,
    'inner-lining': '5b against ground or unheated rooms',
    'new-floor-build-up': '5b against ground or unheated rooms',
    'thickness-limited': {
      row: '5b against ground or unheated rooms',
      unless: {
        en: `For a floor build-up that leaves the doors as they are: ${THICKEST_AT_040.en}`,
        de: `Für einen Fußbodenaufbau ohne Anpassung der Türhöhen: ${THICKEST_AT_040.de}`,
      },
    },
  },
};

/** By the interpretations, a floor over the open air has no limit. */
const KINDS: Annex<Row>['kinds'] = {
  wall: {
    row: '1a outer wall',
    stricter: '1b clad, insulated or rendered wall',
    measures: {
      'outer-insulation': '1b clad, insulated or rendered wall',
      'inner-insulation': '1b clad, insulated or rendered wall',
      'cavity-insulation': FILLED_CAVITY,
      'inner-lining': '1a outer wall',
      'render-only': { row: '1b clad, insulated or rendered wall', above: 'Nr. 1 wall whose new render counts' },
      'sheltered-timber-frame': '1a outer wall',
      'exposed-timber-frame': {
        row: '1a outer wall',
        unless: {
          en: 'For new infill in an unsheltered timber frame, the interpretations presume hardship in driving-rain group I only.',
          de: 'Für neue Ausfachungen in ungeschütztem Sichtfachwerk gehen die Auslegungen nur in Schlagregengruppe I von einer Härte aus.',
        },
      },
    },
  },
  window: WINDOW,
  'roof-window': WINDOW,
  'glass-roof': WINDOW,
  door: { row: 'Nr. 3 outer door', measures: { 'glass-door': EXEMPT.ofItsKind } },
  'pitched-roof': PITCHED,
  'flat-roof': { row: '4b flat roof', measures: { 'new-roof-covering': '4a pitched roof or top ceiling' } },
  attic: PITCHED,
  ceiling: CEILING,
  sheltered: SHELTERED,
};

/** The annex of 2002, which 2004 and 2007 kept. */
export function firstAnnex(law: string, name: string): Binding[] {
  return bindAnnex(`${law} ${name}`, { name, kinds: KINDS }, COLUMNS);
}
