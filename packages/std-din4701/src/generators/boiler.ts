import {
  branch,
  constant,
  formula,
  given,
  table,
  type Carrier,
  type GeneratorData,
  type Part,
  type Quantity,
  type Scope,
  type Table,
} from '@baubilanz/kernel';
import { interpolate, type Curve } from '@baubilanz/std-iso';
import { HEATING_DAYS, HEATING_HOURS, HOT_WATER_DAYS, HOT_WATER_HOURS, SPECIFIC } from '../common.js';
import type { Circuit } from '../heating/circuit.js';
import { unlessRated, type Rating } from './rating.js';

type Technology = NonNullable<GeneratorData['technology']>;

/** Efficiencies in per cent as a + b·log₁₀ P_n, and the factor of the standby loss. */
export interface BoilerType {
  readonly fullLoad: readonly [a: number, b: number];
  readonly partLoad: readonly [a: number, b: number];
  readonly standby: number;
}

const BOILER = { unit: '', clause: 'DIN V 4701-10, section 5, boilers', evidence: 'reproduced' } as const;
const FOR_WATER = { ...BOILER, clause: 'DIN V 4701-10, table C.1-4b' };
const FOR_HEATING = { ...BOILER, clause: 'DIN V 4701-10, table C.3-4b' };
const LARGEST_AREA_INSIDE = 500;
const FUELS: readonly Carrier[] = ['gas', 'lpg', 'oil', 'biogas', 'bio-oil'];

export const boilerTypes = table<Technology, BoilerType>(
  'din4701.boilerTypes',
  { ...BOILER, symbol: '', en: 'Standard figures of the boiler type', de: 'Standardwerte der Kesselart' },
  {
    'constant-temperature': { fullLoad: [85, 2], partLoad: [81.5, 3], standby: 0.12 },
    'low-temperature': { fullLoad: [88.5, 1.5], partLoad: [89, 1.5], standby: 0.06 },
    condensing: { fullLoad: [92, 1], partLoad: [98, 1], standby: 0.06 },
    'improved-condensing': { fullLoad: [94, 1], partLoad: [103, 1], standby: 0.06 },
  },
);

const ratedPower = formula(
  {
    ...BOILER,
    symbol: 'P_n',
    unit: 'kW',
    en: 'Standard rating of the boiler',
    de: 'Standard-Nennleistung des Kessels',
    expression: '0.42·A_N^0.7',
  },
  (area: number) => 0.42 * area ** 0.7,
);
const efficiency = ([a, b]: readonly [number, number], power: number): number => (a + b * Math.log10(power)) / 100;
const fullLoadEfficiency = formula(
  {
    ...BOILER,
    symbol: 'η_100',
    en: 'Efficiency at full load',
    de: 'Wirkungsgrad bei Volllast',
    expression: '(a + b·log P_n)/100',
  },
  (type: BoilerType, power: number) => efficiency(type.fullLoad, power),
);
const partLoadEfficiency = formula(
  {
    ...BOILER,
    symbol: 'η_30',
    en: 'Efficiency at part load',
    de: 'Wirkungsgrad bei Teillast',
    expression: '(a + b·log P_n)/100',
  },
  (type: BoilerType, power: number) => efficiency(type.partLoad, power),
);
const atReturnTemperature = formula(
  {
    ...BOILER,
    symbol: 'η',
    en: 'Efficiency at the return temperature',
    de: 'Wirkungsgrad bei der Rücklauftemperatur',
    expression: 'η_30 + 0.003·(30 − θ_r)',
  },
  (rated: number, returning: number) => rated + 0.003 * (30 - returning),
);
const standbyLoss = formula(
  {
    ...BOILER,
    symbol: 'q_B',
    en: 'Standby loss',
    de: 'Bereitschaftsverlust',
    expression: 'factor·(P_n/0.42)^−0.4·(θ_K − 20)/50',
  },
  (type: BoilerType, power: number, temperature: number) =>
    (type.standby * (power / 0.42) ** -0.4 * (temperature - 20)) / 50,
);
const BOILER_TEMPERATURE = { ...BOILER, symbol: 'θ_K', unit: '°C', en: 'Boiler temperature', de: 'Kesseltemperatur' };
const CONSTANT_TEMPERATURE = constant(BOILER_TEMPERATURE, 70);
const summerTemperature = formula({ ...BOILER_TEMPERATURE, expression: '35 + 0.002·A_N' }, (area: number) =>
  Math.min(70, 35 + 0.002 * area),
);

const waterLoad = formula(
  {
    ...FOR_WATER,
    symbol: 'φ',
    en: 'Load by hot water',
    de: 'Belastungsgrad durch Warmwasser',
    expression: '(70.56·A_N^0.7 + 2.12·A_N^1.2)/(8400·P_n)',
  },
  (area: number, power: number) => Math.min(1, (70.56 * area ** 0.7 + 2.12 * area ** 1.2) / (HOT_WATER_HOURS * power)),
);
const waterExpenditure = formula(
  {
    ...FOR_WATER,
    symbol: 'e_TW,g',
    en: 'Expenditure factor for hot water',
    de: 'Erzeuger-Aufwandszahl Warmwasser',
    expression: '(1 + (1/φ − 1)·(1 − 185/350)·q_B)/η_100',
  },
  (load: number, standby: number, fullLoad: number) =>
    (1 + (1 / load - 1) * (1 - HEATING_DAYS / HOT_WATER_DAYS) * standby) / fullLoad,
);
const waterAuxiliary = formula(
  {
    ...FOR_WATER,
    symbol: 'q_TW,g,HE',
    unit: SPECIFIC,
    en: 'Electricity of the boiler for hot water',
    de: 'Hilfsenergie des Kessels für Warmwasser',
    expression: 'φ·8400·0.045·P_n^0.48/A_N',
  },
  (load: number, power: number, area: number) => (load * HOT_WATER_HOURS * 0.045 * power ** 0.48) / area,
);

// The standard's own formulas for boilers without a store are not known. These are the official figures for existing ones.
const COMBINATION = {
  ...BOILER,
  clause: 'Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 4',
  evidence: 'unconfirmed',
} as const;
const combinationExpenditure = formula(
  {
    ...COMBINATION,
    symbol: 'e_TW,g',
    en: 'Expenditure factor of a combination boiler',
    de: 'Aufwandszahl eines Kombikessels',
    expression: '1.28 if condensing, else 1.32',
  },
  (technology: Technology) => (technology.endsWith('condensing') ? 1.28 : 1.32),
);
const COMBINATION_AUXILIARY = constant(
  {
    ...COMBINATION,
    symbol: 'q_TW,g,HE',
    unit: SPECIFIC,
    en: 'Electricity of a combination boiler',
    de: 'Hilfsenergie eines Kombikessels',
  },
  0.2,
);

// Fitted to the twelve published auxiliary energies; it then gives the 23 published expenditure factors.
const heatingLoad = formula(
  {
    ...FOR_HEATING,
    symbol: 'φ',
    en: 'Mean load by heating',
    de: 'Mittlerer Belastungsgrad Heizung',
    expression: '0.046·A_N^0.2 (fitted)',
  },
  (area: number) => Math.min(1, 0.046 * area ** 0.2),
);
const HEATING_FACTOR = {
  ...FOR_HEATING,
  symbol: 'e_H,g',
  en: 'Expenditure factor for heating',
  de: 'Erzeuger-Aufwandszahl Heizung',
};
const heatingExpenditure = formula(
  { ...HEATING_FACTOR, expression: '(1 + f_c·(1/φ − 1)·q_B)/((1 + (1/0.3 − 1)·q_B)·η)' },
  (lost: number, load: number, standby: number, partLoad: number) =>
    (1 + lost * (1 / load - 1) * standby) / ((1 + (1 / 0.3 - 1) * standby) * partLoad),
);
const LOST = {
  ...FOR_HEATING,
  symbol: 'f_c',
  en: 'Share of the standby loss that is lost',
  de: 'Verlorener Anteil des Bereitschaftsverlusts',
};
const ALL_LOST = constant(LOST, 1);
// Fitted to two printed factors of improved condensing boilers, and only carried over to the other types.
const NONE_LOST = constant({ ...LOST, expression: '0 (fitted)' }, 0);
const LOST_IN_THE_OPEN = constant(
  {
    ...LOST,
    en: 'Open air taken as an unheated room',
    de: 'Aufstellung im Freien wie im unbeheizten Raum',
    evidence: 'unconfirmed',
  },
  1,
);
const NONE_LOST_BY_ANALOGY = constant({ ...LOST, evidence: 'unconfirmed' }, 0);
const HOT_BOILER_INSIDE: Curve = [
  [100, 1.3],
  [150, 1.24],
  [200, 1.21],
  [300, 1.18],
  [500, 1.15],
];
const hotBoilerInside = formula(
  {
    ...HEATING_FACTOR,
    expression: '1.30, 1.24, 1.21, 1.18, 1.15 at 100, 150, 200, 300, 500 m²',
    evidence: 'unconfirmed',
  },
  (area: number) => interpolate(HOT_BOILER_INSIDE, area),
);
const heatingAuxiliary = formula(
  {
    ...FOR_HEATING,
    symbol: 'q_H,g,HE',
    unit: SPECIFIC,
    en: 'Electricity of the boiler for heating',
    de: 'Hilfsenergie des Kessels für Heizung',
    expression: 'φ/0.3·4440·0.015·P_n^0.48/A_N',
  },
  (load: number, power: number, area: number) => ((load / 0.3) * HEATING_HOURS * 0.015 * power ** 0.48) / area,
);
const countsAsInside = formula(
  {
    ...BOILER,
    symbol: '',
    en: 'The boiler counts as inside the envelope',
    de: 'Der Kessel gilt als in der Hülle aufgestellt',
    expression: 'inside, and A_N ≤ 500 m²',
    clause: 'DIN V 4701-10, as quoted in Auslegung XI-29 zur EnEV 2009',
    evidence: 'text',
  },
  (location: string, area: number) => location === 'inside' && area <= LARGEST_AREA_INSIDE,
);

export interface BoilerSetting {
  readonly area: Quantity;
  readonly types: Table<Technology, BoilerType>;
  readonly scope: Scope;
}

export function boilerForHotWater(
  boiler: Part<GeneratorData>,
  withStore: boolean,
  { area, types, scope }: BoilerSetting,
): Rating {
  const refused = unlessRated(boiler, FUELS, scope);
  if (refused) return refused;
  const type = types.at(given(boiler, 'technology'));
  const power = ratedPower(area);
  if (!withStore) {
    return {
      expenditure: combinationExpenditure(given(boiler, 'technology')),
      auxiliary: COMBINATION_AUXILIARY,
      carrier: given(boiler, 'carrier'),
    };
  }
  const load = waterLoad(area, power);
  const temperature =
    boiler.data.technology === 'constant-temperature' ? CONSTANT_TEMPERATURE : summerTemperature(area);
  return {
    expenditure: waterExpenditure(load, standbyLoss(type, power, temperature), fullLoadEfficiency(type, power)),
    auxiliary: waterAuxiliary(load, power, area),
    carrier: given(boiler, 'carrier'),
  };
}

export function boilerForHeating(
  boiler: Part<GeneratorData>,
  circuit: Circuit,
  { area, types, scope }: BoilerSetting,
): Rating {
  const refused = unlessRated(boiler, FUELS, scope);
  if (refused) return refused;
  const { technology } = boiler.data;
  const type = types.at(given(boiler, 'technology'));
  const power = ratedPower(area);
  const load = heatingLoad(area);
  const hot = technology === 'constant-temperature';
  const condenses = technology?.endsWith('condensing');
  const temperature = hot ? CONSTANT_TEMPERATURE : condenses ? circuit.meanReturn : circuit.meanWater;
  const rated = partLoadEfficiency(type, power);
  const partLoad = condenses ? atReturnTemperature(rated, circuit.meanReturn) : rated;
  const standby = standbyLoss(type, power, temperature);
  const lostInside = technology === 'improved-condensing' ? NONE_LOST : NONE_LOST_BY_ANALOGY;
  const lostOutside = boiler.data.location === 'outside' ? LOST_IN_THE_OPEN : ALL_LOST;
  const inside = countsAsInside(given(boiler, 'location'), area);
  return {
    expenditure:
      hot && inside.value
        ? branch(inside, () => hotBoilerInside(area))
        : heatingExpenditure(
            branch(inside, (yes) => (yes ? lostInside : lostOutside)),
            load,
            standby,
            partLoad,
          ),
    auxiliary: heatingAuxiliary(load, power, area),
    carrier: given(boiler, 'carrier'),
  };
}
