import {
  because,
  blockedBy,
  branch,
  cite,
  constant,
  formula,
  given,
  table,
  token,
  type GeneratorData,
  type Monthly,
  type Part,
  type Quantity,
  type Supplied,
  type Table,
  type Token,
} from '@baubilanz/kernel';
import { byMonth, DAYS, inMonth } from '@baubilanz/std-iso/internal';
import type { Burnt } from './fuels.js';

/** In per cent: η_100 = A + B·log P, η_30 = C + D·log P, standby loss = E − F·log P. */
export type BoilerFactors = readonly [A: number, B: number, C: number, D: number, E: number, F: number];

export type ReferenceBoiler = 'hand-fired' | 'pellets' | 'oil' | 'gas';

const MODEL = { unit: '', clause: 'ÖNORM H 5056, own model of the boiler', evidence: 'unconfirmed' } as const;
export const BOILER_FACTORS = { ...MODEL, symbol: 'A…F', en: 'Factors of the boiler', de: 'Kennwerte des Kessels' };
export const CALORIFIC_RATIO = {
  ...MODEL,
  symbol: 'f_Hs',
  en: 'Final energy over net calorific value',
  de: 'Endenergie zu Heizwert',
};

/** The reference boilers of the 2023 text. */
export const REFERENCE_BOILERS: Readonly<Record<ReferenceBoiler, BoilerFactors>> = {
  'hand-fired': [71.3, 7.7, 69.3, 7.7, 3.8, 0.8],
  pellets: [87.2, 1, 85.7, 1, 1.8, 0.5],
  oil: [95.4, 1, 101.2, 1, 1.2, 0.5],
  gas: [100, 1, 106.7, 1, 1.2, 0.5],
};

export const referenceBoilers = table<ReferenceBoiler, BoilerFactors>(
  'oib.referenceBoilers',
  BOILER_FACTORS,
  REFERENCE_BOILERS,
);

// An improved condensing boiler, and one for solid fuel, is taken as the reference boiler. Pellet boilers built up to
// 2014 follow the one certificate that prints its defaults.
export const boilerTypes = table<
  Exclude<NonNullable<GeneratorData['technology']>, 'improved-condensing'> | 'older pellets',
  BoilerFactors
>('oib.boilerTypes', BOILER_FACTORS, {
  'constant-temperature': [85, 2, 81.5, 3, 2, 0.5],
  'low-temperature': [88.5, 1.5, 89, 1.5, 1.7, 0.5],
  condensing: [92, 1, 98, 1, 1.2, 0.5],
  'older pellets': cite<BoilerFactors>([85.3, 1, 82.8, 1, 2.7, 0.5], 'unconfirmed'),
});

export const calorificRatios: Token<Table<Burnt>> = token('oib.calorificRatios', 'table');

export const BOILER_TABLES = { referenceBoilers, boilerTypes, calorificRatios };

const LAST_OLDER_YEAR = 2014;
// Fitted to the monthly losses of one pellet boiler: an idle boiler is cooler than in the standby test.
const IDLE_SHARE = 0.72;
const LOWEST_FIRING = 0.3;

const fromFactors = (
  symbol: string,
  en: string,
  de: string,
  first: 0 | 2 | 4,
  expression: string,
): ((factors: Quantity<BoilerFactors>, power: Quantity) => Quantity) =>
  formula(
    {
      ...MODEL,
      symbol,
      en,
      de,
      expression: `${expression}, P held to 10 to 400 kW`,
      clause: 'ÖNORM H 5056, boilers',
      evidence: first === 4 ? 'unconfirmed' : 'secondary',
    },
    (factors: BoilerFactors, power: number) =>
      Math.max(
        0,
        factors[first] +
          (first === 4 ? -1 : 1) * (factors[first + 1] ?? NaN) * Math.log10(Math.min(400, Math.max(10, power))),
      ) / 100,
  );
const fullLoad = fromFactors('η_100', 'Efficiency at full load', 'Wirkungsgrad bei Volllast', 0, '(A + B·log P)/100');
const partLoad = fromFactors('η_30', 'Efficiency at part load', 'Wirkungsgrad bei Teillast', 2, '(C + D·log P)/100');
const standby = fromFactors('q_bb', 'Standby loss', 'Bereitschaftsverlust', 4, '(E − F·log P)/100');
const shifted = formula(
  {
    ...MODEL,
    symbol: 'η_30',
    en: 'Efficiency at part load',
    de: 'Wirkungsgrad bei Teillast',
    expression: 'η_30,usual + min(0, η_100 − η_100,usual)',
  },
  (usual: number, stated: number, usualFull: number) => usual + Math.min(0, stated - usualFull),
);
const modulates = (value: boolean): Quantity<boolean> =>
  constant({ ...MODEL, symbol: '', en: 'The burner modulates', de: 'Der Brenner moduliert' }, value);
const [MODULATING, ON_OFF] = [modulates(true), modulates(false)];

const fuelOf = formula(
  {
    ...MODEL,
    symbol: 'Q',
    unit: 'kWh/a',
    en: 'Fuel of the boiler',
    de: 'Brennstoff des Kessels',
    expression:
      'Q*·f_Hs/η + 0.72·q_bb·P·idle hours, the idle loss shared by heat; 0.72 is fitted; a modulating burner goes down to 30 %, with η between η_30 and η_100',
  },
  (
    own: Monthly,
    all: Monthly,
    power: number,
    atFull: number,
    atPart: number,
    idleLoss: number,
    modulating: boolean,
    calorific: number,
  ) =>
    byMonth((month) => {
      const [heat, hours] = [inMonth(all, month), 24 * inMonth(DAYS, month)];
      if (heat <= 0) return 0;
      const firing = modulating ? Math.min(1, Math.max(LOWEST_FIRING, heat / (power * hours))) : 1;
      const efficiency = atPart + ((atFull - atPart) * (firing - LOWEST_FIRING)) / (1 - LOWEST_FIRING);
      const idle = Math.max(0, hours - heat / (firing * power));
      return inMonth(own, month) * (calorific / efficiency + (IDLE_SHARE * idleLoss * power * idle) / heat);
    }),
);

export function isHandFired({ carrier }: GeneratorData): boolean {
  return carrier === 'logs' || carrier === 'coal' || carrier === 'lignite';
}

function factorsOf(
  boiler: Part<GeneratorData>,
  fuel: Quantity<Burnt>,
  tables: Supplied<typeof BOILER_TABLES>,
): Quantity<BoilerFactors> {
  const reference = tables.referenceBoilers.rows;
  if (fuel.value === undefined) return blockedBy(fuel);
  if (isHandFired(boiler.data)) return because(reference['hand-fired'], fuel);
  if (fuel.value === 'biomass')
    return because(
      (boiler.data.year ?? Infinity) <= LAST_OLDER_YEAR ? tables.boilerTypes.rows['older pellets'] : reference.pellets,
      fuel,
    );
  const best = fuel.value === 'gas' || fuel.value === 'biogas' ? reference.gas : reference.oil;
  return branch(given(boiler, 'technology'), (technology) =>
    technology === 'improved-condensing' ? best : tables.boilerTypes.rows[technology],
  );
}

/** The fuel for `own` heat, from a boiler that gives `all` in total. */
export function boilerFuel(
  boiler: Part<GeneratorData>,
  fuel: Quantity<Burnt>,
  own: Quantity<Monthly>,
  all: Quantity<Monthly>,
  power: Quantity,
  tables: Supplied<typeof BOILER_TABLES>,
): Quantity<Monthly> {
  const factors = factorsOf(boiler, fuel, tables);
  const modern =
    !isHandFired(boiler.data) && (fuel.value === 'biomass' || boiler.data.technology?.endsWith('condensing'));
  const [usualFull, usualPart] = [fullLoad(factors, power), partLoad(factors, power)];
  const atFull = given(boiler, 'efficiency', usualFull);
  return fuelOf(
    own,
    all,
    power,
    atFull,
    given(
      boiler,
      'partLoadEfficiency',
      boiler.data.efficiency === undefined ? usualPart : shifted(usualPart, atFull, usualFull),
    ),
    given(boiler, 'standbyLoss', standby(factors, power)),
    given(boiler, 'modulating', modern ? MODULATING : ON_OFF),
    tables.calorificRatios.at(fuel),
  );
}
