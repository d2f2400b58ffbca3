import {
  because,
  constant,
  formula,
  table,
  type Quantity,
  type Scope,
  type Table,
  type TableBinding,
} from '@baubilanz/kernel';
import {
  addedInsulation,
  CONDUCTIVITY,
  INSULATED,
  type Component,
  type Insulation,
  type SurveyRules,
} from '@baubilanz/std-iso/internal';
import { insulationMethodOf } from './inputs.js';
import { byAge, printed, U_ROW, U_VALUE, type AgeRow, type OfficialNotice } from './notice.js';

// The notices of 2007 and 2009 print the same tables 2 and 3.

const LAST_YEARS = [1918, 1948, 1957, 1968, 1978, 1983, 1994];
const ever = (u: number): AgeRow => Array.from({ length: LAST_YEARS.length + 1 }, () => u);

const ROWS = {
  'roof, massive': [2.1, 2.1, 2.1, 2.1, 0.6, 0.5, 0.4, 0.3],
  'roof, timber': [2.6, 1.4, 1.4, 1.4, 0.8, 0.5, 0.4, 0.3],
  'topCeiling, massive': [2.1, 2.1, 2.1, 2.1, 0.6, 0.5, 0.4, 0.3],
  'topCeiling, timber': [1.0, 0.8, 0.8, 0.8, 0.6, 0.4, 0.3, 0.3],
  'wall, massive': [1.7, 1.7, 1.4, 1.4, 1.0, 0.8, 0.6, 0.5],
  'wall, timber': [2.0, 2.0, 1.4, 1.4, 0.6, 0.5, 0.4, 0.4],
  'floor, massive': [1.2, 1.2, 1.5, 1.0, 1.0, 0.8, 0.6, 0.6],
  'floor, timber': [1.0, 0.8, 0.8, 0.8, 0.6, 0.6, 0.4, 0.4],
  'window, timber-single': [5.0, 5.0, 5.0, 5.0, 5.0, 5.0, null, null],
  'window, timber-double': [2.7, 2.7, 2.7, 2.7, 2.7, 2.7, 2.7, 1.8],
  'window, plastic': [null, null, null, 3.0, 3.0, 3.0, 3.0, 1.8],
  'window, metal': [null, null, null, 4.3, 4.3, 4.3, 4.3, 1.8],
  'shutterBox, insulated': ever(1.8),
  'shutterBox, uninsulated': ever(3.0),
  door: ever(3.5),
} satisfies Record<string, AgeRow>;

type Row = keyof typeof ROWS;

const THICKNESSES = [0.02, 0.05, 0.08, 0.12, 0.16, 0.2, 0.3, 0.4];
const INSULATED_ROWS: readonly (readonly [above: number, u: readonly number[]])[] = [
  [2.5, [1.2, 0.63, 0.43, 0.3, 0.23, 0.19, 0.13, 0.1]],
  [2.0, [1.11, 0.61, 0.42, 0.29, 0.23, 0.19, 0.13, 0.1]],
  [1.5, [1.0, 0.57, 0.4, 0.29, 0.22, 0.18, 0.13, 0.1]],
  [1.0, [0.86, 0.52, 0.38, 0.27, 0.21, 0.18, 0.12, 0.09]],
  [0.7, [0.67, 0.44, 0.33, 0.25, 0.2, 0.17, 0.12, 0.09]],
  [0.5, [0.52, 0.37, 0.29, 0.23, 0.18, 0.16, 0.11, 0.09]],
  [0, [0.4, 0.31, 0.25, 0.2, 0.17, 0.14, 0.11, 0.08]],
];

function fromTable(original: number, thickness: number): number {
  const row = INSULATED_ROWS.find(([above]) => original > above)?.[1];
  return Math.min(original, row?.[THICKNESSES.findLastIndex((column) => column <= thickness)] ?? original);
}

function rowOf({ kind, type: { value: type = 'massive' } }: Component): Row {
  if (kind === 'door') return kind;
  if (kind === 'window' || kind === 'shutterBox') return `${kind}, ${type}` as Row;
  return `${kind}, ${type.includes('timber') ? 'timber' : 'massive'}`;
}

interface Components {
  readonly uValues: TableBinding<Row, AgeRow>;
  rules(uValues: Table<Row, AgeRow>, scope: Scope): Pick<SurveyRules, 'usualU' | 'usualG' | 'insulated'>;
}

export function eightAgeClasses(notice: OfficialNotice, insulatedTable = 'Tabelle 3'): Components {
  const cell = byAge(notice.at('Tabelle 2')(...U_VALUE), LAST_YEARS);
  const gOf = formula(
    notice.at('Tabelle 2')('g', 'g-value of the glazing', 'g-Wert der Verglasung', '0.87 for one pane, else 0.75'),
    (type: string) => (type === 'timber-single' ? 0.87 : 0.75),
  );
  const conductivity = constant(notice.at('Nr. 3.2')(...CONDUCTIVITY), 0.04);
  const byFormula = addedInsulation(notice.at('Nr. 3.2'), () => conductivity);
  const byTable = formula(
    notice.at(insulatedTable)(...INSULATED, 'the column of the next thinner insulation, at most U_0'),
    fromTable,
  );
  return {
    uValues: table<Row, AgeRow>('de.survey.uValues', notice.at('Tabelle 2')(...U_ROW), ROWS),
    rules: ({ rows }, scope) => ({
      usualU: (component) => {
        const row = rows[rowOf(component)];
        const chosen = component.kind === 'door' ? row : because(row, component.type);
        return printed(cell(chosen, component.year), component, notice, scope);
      },
      usualG: ({ type }) => gOf(type),
      insulated: (original: Quantity, insulation: Insulation) => {
        const method = insulationMethodOf(scope.building);
        return method?.value === 'table'
          ? because(byTable(original, insulation.thickness), method)
          : byFormula(original, insulation);
      },
    }),
  };
}
