import {
  branch,
  constant,
  fixed,
  formula,
  procedure,
  token,
  type Binding,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { isExisting } from '../part6/existing-building.js';
import { lossCoefficient } from '../part6/use.js';

export type Aspect = 'south' | 'north' | 'east or west' | 'flat';

/** The conditions that belong to one length of the heating period. */
export interface Season {
  readonly degreeHours: Quantity;
  readonly utilisation: Quantity;
  readonly internalGains: Quantity;
  readonly irradiation: Readonly<Record<Aspect, Quantity>>;
  /** It only spreads the year's figures over the months. */
  readonly heatingLimit: Quantity;
}

type SeasonRow = readonly [
  degreeHours: number,
  utilisation: number,
  internalGains: number,
  south: number,
  north: number,
  eastOrWest: number,
  flat: number,
  heatingLimit: number,
];

const SHORT_SEASON: SeasonRow = [66, 0.95, 22, 270, 100, 155, 225, 10];
const MIDDLE_SEASON: SeasonRow = [75, 0.9, 29, 410, 215, 300, 455, 12];
const LONG_SEASON: SeasonRow = [82, 0.85, 36, 584, 400, 480, 745, 15];

function toSeason(clause: string, row: SeasonRow): Season {
  const [degreeHours, utilisation, gains, south, north, eastOrWest, flat, limit] = row;
  const fix = (symbol: string, unit: string, en: string, de: string, value: number): Quantity =>
    constant({ symbol, unit, en, de, clause, evidence: 'text' }, value);
  const sun = (en: string, de: string, value: number): Quantity =>
    fix('I_s,HP', 'kWh/(m²·a)', `Irradiation, ${en}`, `Solare Einstrahlung, ${de}`, value);
  return {
    degreeHours: fix('F_GT', 'kKh/a', 'Degree-hour factor', 'Gradtagzahlfaktor', degreeHours),
    utilisation: fix('η_HP', '', 'Utilisation of the gains', 'Ausnutzungsgrad der Gewinne', utilisation),
    internalGains: fix('q_i', 'kWh/(m²·a)', 'Internal gains per area', 'Interne Gewinne je Fläche', gains),
    irradiation: {
      south: sun('south-east to south-west', 'Südost bis Südwest', south),
      north: sun('north-west to north-east', 'Nordwest bis Nordost', north),
      'east or west': sun('other directions', 'übrige Richtungen', eastOrWest),
      flat: sun('roof windows below 30°', 'Dachflächenfenster unter 30°', flat),
    },
    heatingLimit: constant(
      {
        symbol: 'θ_HP',
        unit: '°C',
        en: 'Heating limit',
        de: 'Heizgrenztemperatur',
        clause: 'DIN V 4108-6, heating degree days',
        evidence: 'secondary',
      },
      limit,
    ),
  };
}

/** What a law with a table of its own for existing buildings puts in place of the one for new buildings. */
export interface OldHouseTable {
  season(loss: Quantity, area: Quantity): Season;
  /** W/(m³·K) */
  readonly leaky: Quantity;
}

/** Null where existing buildings are calculated like new ones. */
export const oldHouseTable: Token<OldHouseTable | null> = token('din4108.oldHouseTable', 'table');
export const withoutOldHouseTable = fixed(oldHouseTable, null);

function classesOf(clause: string): OldHouseTable {
  const short = toSeason(clause, SHORT_SEASON);
  const middle = toSeason(clause, MIDDLE_SEASON);
  const long = toSeason(clause, LONG_SEASON);
  const perArea = formula(
    {
      symbol: 'H/A_N',
      unit: 'W/(m²·K)',
      en: 'Heat loss per usable area',
      de: 'Wärmeverlust je Gebäudenutzfläche',
      expression: '(H_T + H_V)/A_N; the classes are below 2, 2 to 4, and above 4',
      clause,
      evidence: 'text',
    },
    (loss: number, area: number) => Math.round((1e9 * loss) / area) / 1e9,
  );
  return {
    season: (loss, area) => {
      const specific = perArea(loss, area);
      const pick = (figure: (season: Season) => Quantity): Quantity =>
        branch(specific, (value) => figure(value < 2 ? short : value <= 4 ? middle : long));
      const sun = (aspect: Aspect): Quantity => pick(({ irradiation }) => irradiation[aspect]);
      return {
        degreeHours: pick(({ degreeHours }) => degreeHours),
        utilisation: pick(({ utilisation }) => utilisation),
        internalGains: pick(({ internalGains }) => internalGains),
        irradiation: {
          south: sun('south'),
          north: sun('north'),
          'east or west': sun('east or west'),
          flat: sun('flat'),
        },
        heatingLimit: pick(({ heatingLimit }) => heatingLimit),
      };
    },
    leaky: constant(
      {
        symbol: 'h_V',
        unit: 'W/(m³·K)',
        en: 'Ventilation loss per volume, with obvious leaks',
        de: 'Lüftungswärmeverlust je Volumen, bei offensichtlichen Undichtheiten',
        clause,
        evidence: 'text',
      },
      0.27,
    ),
  };
}

/** For an edition to provide: the three classes in which the heating-period method rates existing dwellings. */
export const classesForOldHouses: readonly Binding[] = [
  fixed(oldHouseTable, classesOf('EnEV 2007 Anlage 3 Nr. 8.2, Tabelle 2')),
];

export const season: Token<Season> = token('din4108.season');

export function seasonUnder(clause: string): Binding<Season> {
  const usual = toSeason(clause, SHORT_SEASON);
  return procedure(season.id, { oldHouseTable, lossCoefficient, referenceArea }, (needs, { building }) =>
    needs.oldHouseTable && isExisting(building)
      ? needs.oldHouseTable.season(needs.lossCoefficient, needs.referenceArea)
      : usual,
  );
}
