import {
  because,
  constant,
  fixed,
  formula,
  provide,
  table,
  type Binding,
  type HeatingData,
  type Quantity,
  type ZoneData,
} from '@baubilanz/kernel';
import {
  citing,
  completedSurvey,
  estimated,
  plantByAge,
  servicesByAge,
  surveyRules,
  type Define,
  type SurveyRules,
  type UsualPlant,
} from '@baubilanz/std-iso/internal';
import { lossCorrection, uncorrected } from './corrections.js';
import { eightAgeClasses } from './eight-classes.js';
import { glazingByAge } from './nine-classes.js';
import {
  byAge,
  officialNotice,
  printed,
  U_ROW,
  U_VALUE,
  warnOutOfTime,
  type AgeRow,
  type OfficialNotice,
} from './notice.js';
import { roomShortcuts } from './rooms.js';
import { shortcutsOf } from './shortcuts.js';

// Both notices print the opaque U-values of those for dwellings, and one table of windows of their own.

const WINDOWS = {
  'timber-single': [5.0, null, null, null],
  'timber-double': [2.7, 2.7, 2.7, 1.6],
  plastic: [3.0, 3.0, 3.0, 1.9],
  metal: [4.3, 4.3, 3.2, 1.9],
} satisfies Record<string, AgeRow>;

type Window = keyof typeof WINDOWS;

/** Where table 6 says what. */
type Rows = Readonly<Record<'boiler' | 'temperatures' | 'balancing' | 'pump', Define>>;

function plantOf(notice: OfficialNotice, rows: Rows, control?: Define): UsualPlant {
  const temperature = (symbol: string, old: number, later: number): ((year: Quantity) => Quantity) =>
    formula(
      rows.temperatures(
        `${symbol} °C`,
        'Usual design temperature',
        'Übliche Auslegungstemperatur',
        `${old} up to 1985, then ${later}`,
      ),
      (year: number) => (year <= 1985 ? old : later),
    );
  const [flow, back] = [temperature('θ_V', 90, 70), temperature('θ_R', 70, 55)];
  const controlOf =
    control &&
    formula(
      control('', 'Usual room temperature control', 'Übliche Raumtemperaturregelung', 'none up to 1978'),
      (year: number): NonNullable<HeatingData['control']> => (year <= 1978 ? 'manual' : 'thermostat-2k'),
    );
  const pump = constant(rows.pump('', 'Usual pump', 'Übliche Pumpe'), 'uncontrolled' as const);
  return {
    ...plantByAge((subject) => (subject === 'year' || subject === 'pipesYear' ? notice.at('Nr. 4') : estimated)),
    technology: formula(
      rows.boiler(
        '',
        'Type of boiler that is usual for the age',
        'Für das Baujahr übliche Kesselart',
        'low-temperature from 1987',
      ),
      (...[year]: [number, number]) =>
        year <= 1986 ? ('constant-temperature' as const) : ('low-temperature' as const),
    ),
    pump: () => pump,
    circuit: {
      balancing: constant(rows.balancing('', 'It is not balanced', 'Ohne hydraulischen Abgleich'), 'none' as const),
    },
    radiatorsByAge: (year) => ({
      flow: flow(year),
      return: back(year),
      ...(controlOf && { control: controlOf(year) }),
    }),
  };
}

/** The five types of building that table 6 of 2009 names beside the "other" ones. */
function plantOfNamedTypes(other: UsualPlant, rows: Rows): UsualPlant {
  const { radiators, pump } = plantByAge((subject) => (subject === 'pump' ? rows.pump : rows.temperatures));
  const boiler = constant(rows.boiler('', 'Usual type of boiler', 'Übliche Kesselart'), 'low-temperature' as const);
  return { ...other, radiators, radiatorsByAge: undefined, pump, technology: () => boiler };
}

type PlantByUse = (use: ZoneData['use'] | undefined) => Pick<SurveyRules, 'plant' | 'services'>;

function rulesOf(notice: OfficialNotice, nicheRow: number, plantFor: PlantByUse): Binding[] {
  const opaque = eightAgeClasses(notice, 'Tabelle 5');
  const { glazings, usualG } = glazingByAge(notice, 'DIN V 18599-2:2007, table 5');
  const windows = table<Window, AgeRow>('de.survey.windowUValues', notice.at('Tabelle 3')(...U_ROW), WINDOWS);
  const windowCell = byAge(notice.at('Tabelle 3')(...U_VALUE), [1978, 1983, 1994]);
  const shortcuts = shortcutsOf(notice, { windowsPerNiche: 3, nicheRow, nicheSection: 'Nr. 3.1' });
  const rooms = roomShortcuts(notice);
  const tables = { uValues: opaque.uValues, windows, glazings };
  const rules = provide(surveyRules, tables, (needs, scope) => {
    warnOutOfTime(notice, scope);
    const { usualU, insulated } = opaque.rules(needs.uValues, scope);
    const { zones, survey } = scope.building.data;
    return {
      ...shortcuts(scope),
      ...plantFor(zones?.[0]?.use ?? survey?.use),
      insulated,
      usualG: usualG(needs.glazings, scope),
      usualU: (component) => {
        const { kind, type, year } = component;
        if (kind !== 'window') return usualU(component);
        return printed(
          windowCell(because(needs.windows.rows[type.value as Window], type), year),
          component,
          notice,
          scope,
        );
      },
      windows: rooms(scope).windows,
    };
  });
  return [completedSurvey, ...Object.values(tables), rules, fixed(lossCorrection, uncorrected)];
}

const NOTICE_2007 = officialNotice('2007-07-26', '2009-07-30', 'Nichtwohngebäudebestand');
const NOTICE_2009 = officialNotice('2009-07-30', '2015-04-07', 'Nichtwohngebäudebestand');

const row2007 = (row: number): Define => NOTICE_2007.at(`Tabelle 6 Zeile ${row}`);
/** For a row that gives a range, or whose merged cells the copy at hand does not bound. */
const ofSomeTypes = (section: string): Define => citing(`${NOTICE_2009.name}, ${section}`, 'unconfirmed');

const SERVICES_2009 = {
  variableFlow: NOTICE_2009.at('Tabelle 7 Zeile 6'),
  heatRecovery: ofSomeTypes('Tabelle 7 Zeile 11'),
  compressor: NOTICE_2009.at('Tabelle 8 Zeile 3'),
  control: ofSomeTypes('Tabelle 8 Zeile 4'),
  chilledWater: NOTICE_2009.at('Tabelle 8 Zeile 12'),
  pump: NOTICE_2009.at('Tabelle 8 Zeile 15'),
};

const PLANT_2007 = plantOf(
  NOTICE_2007,
  { temperatures: row2007(1), boiler: row2007(3), balancing: row2007(7), pump: row2007(8) },
  row2007(9),
);

const ROWS_2009: Rows = {
  boiler: ofSomeTypes('Tabelle 6 Zeile 1'),
  temperatures: ofSomeTypes('Tabelle 6 Zeile 6'),
  balancing: NOTICE_2009.at('Tabelle 6 Zeile 11'),
  pump: ofSomeTypes('Tabelle 6 Zeile 13'),
};
const NAMED_TYPES: readonly (ZoneData['use'] | undefined)[] = ['office', 'school', 'workshop', 'retail', 'hotel'];
const OTHER_PLANT = plantOf(NOTICE_2009, ROWS_2009);
const NAMED_PLANT = plantOfNamedTypes(OTHER_PLANT, ROWS_2009);
const USUAL_SERVICES = servicesByAge((subject) => SERVICES_2009[subject]);

export const nonResidentialSurvey2007: readonly Binding[] = rulesOf(NOTICE_2007, 5, () => ({ plant: PLANT_2007 }));

export const nonResidentialSurvey2009: readonly Binding[] = rulesOf(NOTICE_2009, 4, (use) => ({
  plant: NAMED_TYPES.includes(use) ? NAMED_PLANT : OTHER_PLANT,
  services: USUAL_SERVICES,
}));
