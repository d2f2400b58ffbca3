import { branch, constant, formula, given, type Quantity, type Table } from '@baubilanz/kernel';
import { interpolate, type Curve } from '@baubilanz/std-iso/internal';
import { HEATING_HOURS, SPECIFIC } from '../common.js';
import type { Circuit } from '../heating/circuit.js';
import type { GeneratorFigures } from '../substitutes.js';
import {
  BOILER,
  boilerOf,
  CONSTANT_TEMPERATURE,
  hasProductData,
  standbyLoss,
  type BoilerType,
  type Technology,
} from './boiler-types.js';
import type { Generator } from './rating.js';

const FOR_HEATING = { ...BOILER, clause: 'DIN V 4701-10, table C.3-4b' };
const LARGEST_AREA_INSIDE = 500;

const TEST_RETURN = constant(
  {
    ...BOILER,
    symbol: 'θ_test',
    unit: '°C',
    en: 'Return temperature of the part-load test',
    de: 'Rücklauftemperatur der Teillastmessung',
  },
  30,
);
const atReturnTemperature = formula(
  {
    ...BOILER,
    symbol: 'η',
    en: 'Efficiency at the return temperature',
    de: 'Wirkungsgrad bei der Rücklauftemperatur',
    expression: 'η_30 + 0.003·(θ_test − θ_r)',
  },
  (rated: number, test: number, returning: number) => rated + 0.003 * (test - returning),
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
export const HOT_BOILER_INSIDE: Curve = [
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
const electricPower = formula(
  {
    ...BOILER,
    symbol: 'P_30',
    unit: 'W',
    en: 'Electric power at part load',
    de: 'Elektrische Leistung bei Teillast',
    expression: '15·P_n^0.48',
  },
  (power: number) => 15 * power ** 0.48,
);
const heatingAuxiliary = formula(
  {
    ...FOR_HEATING,
    symbol: 'q_H,g,HE',
    unit: SPECIFIC,
    en: 'Electricity of the boiler for heating',
    de: 'Hilfsenergie des Kessels für Heizung',
    expression: 'φ/0.3·4440·P_30/(1000·A_N)',
  },
  (load: number, power: number, area: number) => ((load / 0.3) * HEATING_HOURS * power) / (1000 * area),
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

export function standsInside(part: Generator, area: Quantity): Quantity<boolean> {
  return countsAsInside(given(part, 'location'), area);
}

export function boilerForHeating(
  part: Generator,
  inside: Quantity<boolean>,
  circuit: Circuit,
  area: Quantity,
  types: Table<Technology, BoilerType>,
): GeneratorFigures {
  const { technology, location } = part.data;
  const boiler = boilerOf(part, area, types);
  const load = boiler.load(() => heatingLoad(area));
  const auxiliary = heatingAuxiliary(load, boiler.datum('partLoadAuxiliaryPower', electricPower(boiler.power)), area);
  const hot = technology === 'constant-temperature';
  if (hot && inside.value && !hasProductData(part))
    return { expenditure: branch(inside, () => hotBoilerInside(area)), auxiliary };

  const condenses = technology?.endsWith('condensing');
  const temperature = hot ? CONSTANT_TEMPERATURE : condenses ? circuit.meanReturn : circuit.meanWater;
  const rated = boiler.efficiency('partLoad');
  const test = part.data.partLoadEfficiency === undefined ? TEST_RETURN : boiler.datum('testReturn', TEST_RETURN);
  const partLoad = condenses ? atReturnTemperature(rated, test, circuit.meanReturn) : rated;
  // No rule is known for a constant-temperature product inside, so it is rated as if it stood outside.
  const lostInside = hot ? ALL_LOST : technology === 'improved-condensing' ? NONE_LOST : NONE_LOST_BY_ANALOGY;
  const lost = branch(inside, (yes) => (yes ? lostInside : location === 'outside' ? LOST_IN_THE_OPEN : ALL_LOST));
  return { expenditure: heatingExpenditure(lost, load, standbyLoss(boiler.standby, temperature), partLoad), auxiliary };
}
