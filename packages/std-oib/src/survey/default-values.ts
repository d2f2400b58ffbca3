import {
  because,
  caveat,
  child,
  formula,
  given,
  message,
  pathOf,
  table,
  type Quantity,
  type Scope,
  type Table,
} from '@baubilanz/kernel';
import { citing, type Component, type SurveyRules } from '@baubilanz/std-iso/internal';

type Row = readonly [
  floor: number,
  topCeiling: number,
  wall: number,
  roof: number,
  window: number,
  g: number,
  door: number,
];

const CLAUSE = 'OIB-Leitfaden, Default-Werte';
const define = citing(CLAUSE, 'secondary');

const ROWS = {
  'before 1900': [1.25, 0.75, 1.55, 1.3, 2.5, 0.67, 2.5],
  'from 1900, house': [1.2, 1.2, 2.0, 1.0, 2.5, 0.67, 2.5],
  'from 1900, flats': [1.2, 1.2, 1.5, 1.0, 2.5, 0.67, 2.5],
  'from 1945, house': [1.95, 1.35, 1.75, 1.3, 2.5, 0.67, 2.5],
  'from 1945, flats': [1.1, 1.35, 1.3, 1.3, 2.5, 0.67, 2.5],
  'from 1960': [1.35, 0.65, 1.2, 0.55, 3.0, 0.67, 2.5],
  'system-masonry': [1.1, 1.05, 1.15, 0.45, 2.5, 0.67, 2.5],
  'precast-concrete': [0.85, 1.0, 0.7, 0.45, 3.0, 0.67, 2.5],
} satisfies Record<string, Row>;

type Period = keyof typeof ROWS;

export const defaultValues = table<Period, Row>(
  'oib.survey.defaultValues',
  define(
    'U,g',
    'Default values of basement ceiling, top ceiling, wall, roof, window, its glazing, and door',
    'Default-Werte für Kellerdecke, oberste Decke, Wand, Dach, Fenster, dessen Verglasung und Tür',
  ),
  ROWS,
);

const PERIOD = ['', 'Row of the default values', 'Zeile der Default-Werte'] as const;
const MOST_IN_A_HOUSE = 2;
// Recalled: the earliest of the states' own tables, which take precedence, begins in this year.
const FIRST_STATE_VALUES = 1976;

const byYear = formula(define(...PERIOD), (year: number): Period => (year < 1900 ? 'before 1900' : 'from 1960'));
const bySize = formula(
  define(...PERIOD, 'a house has one or two dwellings'),
  (year: number, dwellings: number): Period =>
    `from ${year < 1945 ? 1900 : 1945}, ${dwellings <= MOST_IN_A_HOUSE ? 'house' : 'flats'}`,
);
const uAt = (column: 0 | 1 | 2 | 3 | 4 | 6): ((row: Quantity<Row>) => Quantity) =>
  formula(define('U W/(m²·K)', 'Default U-value', 'Default-U-Wert'), (row: Row) => row[column]);
const COLUMNS = { floor: uAt(0), topCeiling: uAt(1), wall: uAt(2), roof: uAt(3), window: uAt(4), door: uAt(6) };
const gAt = formula(define('g', 'Default g-value', 'Default-g-Wert'), (row: Row) => row[5]);

const AS_IN_THE_AIR = caveat(
  'A floor or wall in the ground takes the value of a basement ceiling or outer wall',
  'Ein Boden oder eine Wand im Erdreich erhält den Wert einer Kellerdecke oder Außenwand',
  CLAUSE,
);
const BEYOND_THE_TABLE = caveat(
  'A component from 1976 on takes the values for 1960, in place of those of its state',
  'Ein Bauteil ab 1976 erhält die Werte für 1960 statt der Werte seines Bundeslandes',
  CLAUSE,
);
const stateValues = message('warning', 'state-values-unknown', (year: number) => ({
  en: `For ${year} the state may have values of its own, which we do not have. Those "from 1960" were used, and are likely far too high: state "u".`,
  de: `Für ${year} hat das Bundesland womöglich eigene Werte, die uns nicht vorliegen. Verwendet sind die Werte „ab 1960“, vermutlich viel zu hoch: Geben Sie „u“ an.`,
}));

export function byDefaultValues(values: Table<Period, Row>, scope: Scope): Pick<SurveyRules, 'usualU' | 'usualG'> {
  const survey = child(scope.building, 'survey');
  const walls = child(survey, 'walls');
  const system = walls.data?.type === 'system-masonry' || walls.data?.type === 'precast-concrete';

  const rowOf = ({ year, dwellings }: Component): Quantity<Row> => {
    const { value = 0, place } = year;
    // The rows for building systems describe the whole building as it was put up.
    if (system && value === survey.data?.year) return values.at(given(walls, 'type') as Quantity<Period>);
    const row = values.at(value >= 1900 && value < 1960 ? bySize(year, dwellings) : byYear(year));
    if (value < FIRST_STATE_VALUES) return row;
    scope.report(stateValues(place ? pathOf(place.part, place.key) : 'survey', value));
    return because(row, BEYOND_THE_TABLE);
  };
  return {
    usualU: (component) => {
      const { kind, onGround } = component;
      const u = COLUMNS[kind === 'shutterBox' ? 'wall' : kind](rowOf(component));
      return onGround ? because(u, AS_IN_THE_AIR) : u;
    },
    usualG: (window) => gAt(rowOf(window)),
  };
}
