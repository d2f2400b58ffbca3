import { because, table, type Scope, type Table, type TableBinding } from '@baubilanz/kernel';
import {
  addedInsulation,
  citing,
  conductivityByMaterial,
  type Component,
  type ConstructionType,
  type SurveyRules,
} from '@baubilanz/std-iso/internal';
import { byAge, printed, U_ROW, U_VALUE, type AgeRow, type OfficialNotice } from './notice.js';

// Tables 2 and 3 of the notice of 2020.

const LAST_YEARS = [1918, 1948, 1957, 1968, 1978, 1983, 1994, 2001];
const LAST_WINDOW_YEARS = [1978, 1983, 1994, 2001];
const upTo1957 = (u: number): AgeRow => [u, u, u, null, null, null, null, null, null];
const ever = (u: number): AgeRow => Array.from({ length: LAST_YEARS.length + 1 }, () => u);

const OPAQUE = {
  'roof, massive': [2.1, 2.1, 2.1, 1.3, 1.3, 0.6, 0.4, 0.3, 0.2],
  'roof, timber': [2.6, 1.4, 1.4, 1.4, 0.8, 0.7, 0.5, 0.3, 0.2],
  'topCeiling, massive': [2.1, 2.1, 2.1, 2.1, 0.6, 0.6, 0.3, 0.3, 0.2],
  'topCeiling, timber': [1.0, 1.0, 0.8, 0.7, 0.6, 0.4, 0.3, 0.3, 0.2],
  'wall, cavity': [1.3, 1.3, 1.3, 1.4, 1.0, 0.8, 0.6, 0.5, 0.4],
  'wall, insulated-cavity': [null, null, 1.0, 0.9, 0.9, 0.7, 0.5, 0.5, 0.4],
  'wall, solid, up to 20 cm': upTo1957(2.8),
  'wall, solid, up to 30 cm': upTo1957(1.8),
  'wall, solid, above 30 cm': upTo1957(1.5),
  'wall, perforated': [1.4, 1.4, 1.4, 1.4, 1.0, 0.8, 0.6, 0.5, 0.4],
  'wall, massive, up to 20 cm': [3.0, 3.0, 3.0, 1.4, 1.0, 0.8, 0.7, 0.7, 0.4],
  'wall, massive, above 20 cm': [2.2, 2.2, 2.2, 1.4, 1.0, 0.8, 0.6, 0.5, 0.4],
  'wall, timber-frame': [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.4, 0.4, 0.3],
  'wall, half-timbered-clay': upTo1957(1.5),
  'wall, half-timbered-brick': upTo1957(2.0),
  'wall, timber': [2.0, 2.0, 1.5, 1.4, 0.6, 0.5, 0.4, 0.4, 0.3],
  'floor, massive': [1.6, 1.6, 2.3, 1.0, 1.0, 0.8, 0.6, 0.6, 0.5],
  'floor, timber': [1.0, 1.0, 1.0, 0.8, 0.6, 0.6, 0.4, 0.4, 0.4],
  'floor, brick': [1.2, 1.2, 1.5, 1.0, 1.0, 0.8, 0.6, 0.6, 0.5],
  'floor on the ground, massive': [1.6, 1.6, 2.3, 1.2, 1.2, 0.8, 0.6, 0.6, 0.5],
  'floor on the ground, brick': [1.2, 1.2, 1.5, 1.0, 1.0, 0.8, 0.6, 0.6, null],
  'floor on the ground, timber': [1.8, 1.8, 1.0, 0.8, 0.6, 0.6, 0.4, 0.4, null],
  'shutterBox, uninsulated': [3.6, 3.6, 3.6, 3.6, 3.6, 3.6, 3.6, null, null],
  'shutterBox, insulated': [2.2, 2.2, 2.2, 1.8, 1.8, 1.8, 1.5, 1.4, 0.85],
  'door, metal': ever(4.0),
  'door, timber or plastic': ever(2.9),
} satisfies Record<string, AgeRow>;

const WINDOWS = {
  'timber-single': [5.0, null, null, null, null],
  'timber-double': [2.7, 2.7, 2.7, 1.6, 1.5],
  plastic: [3.0, 3.0, 3.0, 1.9, 1.5],
  metal: [4.3, 4.3, 3.2, 1.9, 1.5],
} satisfies Record<string, AgeRow>;

// The notice names the glazing and leaves its g-value to the standard, whose table is recalled here.
const GLAZINGS = { 'one pane': [0.87, 0.87], 'two panes': [0.78, 0.67] } satisfies Record<string, AgeRow>;

type Row = keyof typeof OPAQUE;
type Window = keyof typeof WINDOWS;
type Glazing = keyof typeof GLAZINGS;

const THICKEST_HALF_TIMBER = 0.25;

/** The row of a wall, and whether its thickness has a say. */
function wallRow(type: ConstructionType, { value = 0, origin }: Component['thickness']): [Row, boolean] {
  if (type === 'solid')
    return [`wall, solid, ${value <= 0.2 ? 'up to 20' : value <= 0.3 ? 'up to 30' : 'above 30'} cm`, true];
  if (type === 'massive' || type === 'system-masonry' || type === 'precast-concrete')
    return [`wall, massive, ${value <= 0.2 ? 'up to' : 'above'} 20 cm`, true];
  const knownHalfTimber = type.startsWith('half-timbered') && origin === 'given';
  return [knownHalfTimber && value > THICKEST_HALF_TIMBER ? 'wall, timber' : (`wall, ${type}` as Row), knownHalfTimber];
}

function rowOf({ kind, onGround, thickness, type: { value: type = 'massive' } }: Component): [Row, boolean] {
  if (kind === 'wall') return wallRow(type, thickness);
  if (kind === 'door') return [type === 'metal' ? 'door, metal' : 'door, timber or plastic', false];
  if (kind === 'topCeiling' && type === 'brick') return ['topCeiling, massive', false];
  return [`${kind === 'floor' && onGround ? 'floor on the ground' : kind}, ${type}` as Row, false];
}

interface Tables {
  readonly opaque: Table<Row, AgeRow>;
  readonly windows: Table<Window, AgeRow>;
  readonly glazings: Table<Glazing, AgeRow>;
}

interface Components {
  readonly tables: {
    readonly opaque: TableBinding<Row, AgeRow>;
    readonly windows: TableBinding<Window, AgeRow>;
    readonly glazings: TableBinding<Glazing, AgeRow>;
  };
  rules(tables: Tables, scope: Scope): Pick<SurveyRules, 'usualU' | 'usualG' | 'insulated'>;
}

/** `standard` is the table to which the notice leaves the g-values. */
export function glazingByAge(
  notice: OfficialNotice,
  standard: string,
): {
  glazings: TableBinding<Glazing, AgeRow>;
  usualG: (glazings: Tables['glazings'], scope: Scope) => SurveyRules['usualG'];
} {
  const G = ['g', 'g-value of the glazing', 'g-Wert der Verglasung'] as const;
  const cell = byAge(citing(`${notice.name}, Tabelle 3; ${standard}`, 'text')(...G), [1994]);
  return {
    glazings: table<Glazing, AgeRow>('de.survey.gValues', citing(standard, 'unconfirmed')(...G), GLAZINGS),
    usualG: (glazings, scope) => (window) => {
      const row = glazings.rows[window.type.value === 'timber-single' ? 'one pane' : 'two panes'];
      return printed(cell(because(row, window.type), window.year), window, notice, scope);
    },
  };
}

export function nineAgeClasses(notice: OfficialNotice): Components {
  const opaqueCell = byAge(notice.at('Tabelle 2')(...U_VALUE), LAST_YEARS);
  const windowCell = byAge(notice.at('Tabelle 3')(...U_VALUE), LAST_WINDOW_YEARS);
  const glazing = glazingByAge(notice, 'DIN V 18599-2, table 8');
  const insulated = addedInsulation(notice.at('Nr. 3.3'), conductivityByMaterial(notice.at('Nr. 3.3')));
  return {
    tables: {
      opaque: table<Row, AgeRow>('de.survey.opaqueUValues', notice.at('Tabelle 2')(...U_ROW), OPAQUE),
      windows: table<Window, AgeRow>('de.survey.windowUValues', notice.at('Tabelle 3')(...U_ROW), WINDOWS),
      glazings: glazing.glazings,
    },
    rules: ({ opaque, windows, glazings }, scope) => ({
      usualU: (component) => {
        const { kind, type, year, thickness } = component;
        if (kind === 'window')
          return printed(windowCell(because(windows.rows[type.value as Window], type), year), component, notice, scope);
        const [row, byThickness] = rowOf(component);
        const chosen = because(opaque.rows[row], type, ...(byThickness ? [thickness] : []));
        return printed(opaqueCell(chosen, year), component, notice, scope);
      },
      usualG: glazing.usualG(glazings, scope),
      insulated,
    }),
  };
}
