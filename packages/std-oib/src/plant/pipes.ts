import {
  because,
  branch,
  child,
  cite,
  constant,
  formula,
  given,
  items,
  table,
  type HeatingData,
  type HotWaterData,
  type Monthly,
  type Part,
  type PipeData,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';
import type { Conditions } from '../balance/heating.js';
import type { Profile } from '../building/profiles.js';

export type Location = PipeData['location'];
type Section = PipeData['part'];
type Insulation = NonNullable<NonNullable<HeatingData['insulation']>['mains']>;

export const PLANT = {
  unit: 'kWh/a',
  clause: 'ÖNORM H 5056, as energy certificates apply it',
  evidence: 'reproduced',
} as const;
export const CHOICE = { ...PLANT, symbol: '', unit: '' };

export const pipeLosses = table<Insulation, number>(
  'oib.pipeLosses',
  {
    ...PLANT,
    symbol: 'q',
    unit: 'W/(m·K)',
    en: 'Loss of a pipe',
    de: 'Verlust einer Rohrleitung',
    evidence: 'secondary',
  },
  {
    none: cite(0.84, 'unconfirmed'),
    '1/3': cite(0.45, 'reproduced'),
    '2/3': 0.3,
    '3/3': cite(0.24, 'reproduced'),
    '3/2': 0.2,
    '2/1': 0.17,
  },
);

type FittingRow = `${'1/3' | '2/3' | '3/3'} ${'insulated' | 'bare'} ${Section}`;
const assumed = (factor: number): ReturnType<typeof cite<number>> => cite(factor, 'unconfirmed');

// Branches that no certificate settles take the factor of the risers.
export const fittingFactors = table<FittingRow, number>(
  'oib.fittingFactors',
  { ...PLANT, symbol: 'f', unit: '', en: 'Factor for fittings', de: 'Faktor für Armaturen' },
  {
    '3/3 insulated mains': 1.5,
    '3/3 insulated risers': 1.25,
    '3/3 insulated branches': assumed(1.25),
    '2/3 insulated mains': 1.3,
    '2/3 insulated risers': 1.15,
    '2/3 insulated branches': assumed(1.15),
    '1/3 insulated mains': 1.2,
    '1/3 insulated risers': 1.1,
    '1/3 insulated branches': 1.04,
    '3/3 bare mains': 1.7,
    '3/3 bare risers': 1.35,
    '3/3 bare branches': assumed(1.35),
    '2/3 bare mains': assumed(1.5),
    '2/3 bare risers': assumed(1.25),
    '2/3 bare branches': assumed(1.13),
    '1/3 bare mains': assumed(1.35),
    '1/3 bare risers': assumed(1.2),
    '1/3 bare branches': assumed(1.08),
  },
);

export const PIPE_TABLES = { pipeLosses, fittingFactors };
export type PipeTables = Supplied<typeof PIPE_TABLES>;

const AS_REFERENCE = {
  ...CHOICE,
  en: 'Insulation taken as in the reference equipment',
  de: 'Dämmung wie in der Referenzausstattung angenommen',
  clause: 'OIB-RL 6:2023 Punkt 8.1',
  evidence: 'unconfirmed',
} as const;
const USUAL: Readonly<Record<Section, Quantity<Insulation>>> = {
  mains: constant(AS_REFERENCE, '3/3'),
  risers: constant(AS_REFERENCE, '3/3'),
  branches: constant(AS_REFERENCE, '1/3'),
};
const USUAL_FITTINGS = constant<'insulated' | 'bare'>(AS_REFERENCE, 'insulated');
export const INSIDE = constant<Location>({ ...CHOICE, en: 'Place of this part', de: 'Lage dieses Teils' }, 'inside');

/** Something that loses heat to its surroundings. */
export interface Run {
  readonly name: string;
  /** W/K */
  readonly conductance: Quantity;
  readonly location: Quantity<Location>;
}

const CONDUCTANCE = {
  ...PLANT,
  symbol: 'L',
  unit: 'W/K',
  en: 'Conductance of a pipe run',
  de: 'Leitwert einer Leitung',
};
const ofStandardPipe = formula(
  { ...CONDUCTANCE, expression: 'l·q·f' },
  (length: number, loss: number, fittings: number) => length * loss * fittings,
);
const ofStatedPipe = formula({ ...CONDUCTANCE, expression: 'l·u' }, (length: number, u: number) => length * u);

export function standardRun(
  network: Part<HeatingData | HotWaterData>,
  section: Section,
  length: Quantity,
  location: Quantity<Location>,
  tables: PipeTables,
): Run {
  const stated = child(network, 'insulation');
  const insulation = given(stated, section, USUAL[section]);
  const fittings = given(stated, 'fittings', USUAL_FITTINGS);
  const thickness =
    insulation.value === 'none'
      ? '1/3'
      : insulation.value === '1/3' || insulation.value === '2/3'
        ? insulation.value
        : '3/3';
  const factor = because(
    tables.fittingFactors.rows[`${thickness} ${fittings.value ?? 'insulated'} ${section}`],
    fittings,
  );
  return { name: section, conductance: ofStandardPipe(length, tables.pipeLosses.at(insulation), factor), location };
}

export function statedRuns(network: Part<HeatingData | HotWaterData>): Run[] {
  return items(child(network, 'pipes')).map((pipe) => ({
    name: pipe.data.part,
    conductance: ofStatedPipe(given(pipe, 'length'), given(pipe, 'u')),
    location: given(pipe, 'location'),
  }));
}

const AROUND = {
  ...PLANT,
  symbol: 'θ_u',
  unit: '°C',
  en: 'Temperature around a part',
  de: 'Umgebungstemperatur eines Anlagenteils',
};
const inRooms = formula({ ...AROUND, expression: 'θ_i' }, ({ indoors }: Profile) => byMonth(() => indoors));
const inUnheatedRooms = formula({ ...AROUND, expression: '(θ_i + θ_e)/2' }, ({ indoors }: Profile, outdoors: Monthly) =>
  byMonth((month) => (indoors + inMonth(outdoors, month)) / 2),
);

export type Surroundings = Readonly<Record<Location, Quantity<Monthly>>>;

export function surroundingsOf({ profile, outdoors }: Conditions): Surroundings {
  return { inside: inRooms(profile), unheated: inUnheatedRooms(profile, outdoors), outside: outdoors };
}

const lossOf = formula(
  { ...PLANT, symbol: 'Q', en: 'Loss of a part', de: 'Verlust eines Anlagenteils', expression: 'L·(θ − θ_u)·t' },
  (conductance: number, water: Monthly, around: Monthly, hours: Monthly) =>
    byMonth(
      (month) =>
        (conductance * Math.max(0, inMonth(water, month) - inMonth(around, month)) * inMonth(hours, month)) / 1000,
    ),
);

export interface Losses {
  readonly all: readonly Quantity<Monthly>[];
  /** Those inside the envelope. */
  readonly recoverable: readonly Quantity<Monthly>[];
}

export function lossesOfRuns(
  runs: readonly Run[],
  water: Quantity<Monthly>,
  hours: Quantity<Monthly>,
  surroundings: Surroundings,
): Losses {
  const all = runs.map(({ name, conductance, location }) =>
    lossOf(
      conductance,
      water,
      branch(location, (place) => surroundings[place]),
      hours,
    ).about(name),
  );
  return { all, recoverable: all.filter((_, index) => runs[index]?.location.value === 'inside') };
}
