import {
  because,
  cite,
  formula,
  given,
  table,
  type HeatingData,
  type Part,
  type Quantity,
  type Table,
} from '@baubilanz/kernel';
import { interpolate } from '@baubilanz/std-iso/internal';

/** Seasonal means in °C, and the pump's power in W as a + b·A_N. */
export interface CircuitType {
  readonly meanWater: number;
  readonly meanReturn: number;
  readonly pump: readonly [a: number, b: number];
}

export interface Circuit {
  readonly meanWater: Quantity;
  readonly meanReturn: Quantity;
  readonly pumpPower: (area: Quantity) => Quantity;
  /** Absent between the standard designs. */
  readonly design: Design | undefined;
}

const CIRCUIT = { unit: '°C', clause: 'DIN V 4701-10, section 5, heating circuits', evidence: 'reproduced' } as const;
const DESIGNS = ['35/28', '55/45', '70/55', '90/70'] as const;
export type Design = (typeof DESIGNS)[number];

export const circuitTypes = table<Design, CircuitType>(
  'din4701.circuitTypes',
  { ...CIRCUIT, symbol: '', unit: '', en: 'Standard figures of the circuit', de: 'Standardwerte des Heizkreises' },
  {
    '35/28': { meanWater: 26, meanReturn: 24, pump: [80, 0.15] },
    '55/45': { meanWater: 38, meanReturn: 35, pump: [45, 0.085] },
    '70/55': { meanWater: 46, meanReturn: 41, pump: [44, 0.059] },
    // No source states this pump or return; the return continues the trend of the other three.
    '90/70': cite<CircuitType>({ meanWater: 56, meanReturn: 49, pump: [41, 0.046] }, 'unconfirmed'),
  },
);

const MIDPOINTS = [31.5, 50, 62.5, 80];

const betweenDesigns = formula(
  {
    ...CIRCUIT,
    symbol: '',
    unit: '',
    en: 'Figures of a circuit between the standard ones',
    de: 'Werte eines Heizkreises zwischen den Standardauslegungen',
    expression: 'linear in (flow + return)/2',
    evidence: 'unconfirmed',
  },
  (flow: number, returning: number, ...types: CircuitType[]): CircuitType => {
    const blend = (figure: (type: CircuitType) => number): number =>
      interpolate(
        types.map((type, index) => [MIDPOINTS[index] ?? NaN, figure(type)]),
        (flow + returning) / 2,
      );
    return {
      meanWater: blend((type) => type.meanWater),
      meanReturn: blend((type) => type.meanReturn),
      pump: [blend(({ pump }) => pump[0]), blend(({ pump }) => pump[1])],
    };
  },
);

const meanWater = formula(
  { ...CIRCUIT, symbol: 'θ_m', en: 'Mean water temperature', de: 'Mittlere Heizkreistemperatur' },
  (type: CircuitType) => type.meanWater,
);
const meanReturn = formula(
  { ...CIRCUIT, symbol: 'θ_r', en: 'Mean return temperature', de: 'Mittlere Rücklauftemperatur' },
  (type: CircuitType) => type.meanReturn,
);
const pumpPower = formula(
  {
    ...CIRCUIT,
    symbol: 'P',
    unit: 'W',
    en: 'Power of the heating pump',
    de: 'Leistung der Heizungspumpe',
    expression: 'a + b·A_N',
    clause: 'DIN V 4701-10, table C.3-2c',
  },
  ({ pump: [a, b] }: CircuitType, area: number) => a + b * area,
);

export function circuitOf(network: Part<HeatingData>, { rows }: Table<Design, CircuitType>): Circuit {
  const [flow, returning] = [given(network, 'flow'), given(network, 'return')];
  const stated = `${flow.value ?? ''}/${returning.value ?? ''}`;
  const design = DESIGNS.find((name) => name === stated);
  const type = design
    ? because(rows[design], flow, returning)
    : betweenDesigns(flow, returning, ...DESIGNS.map((name) => rows[name]));
  return {
    meanWater: meanWater(type),
    meanReturn: meanReturn(type),
    pumpPower: (area) => pumpPower(type, area),
    design,
  };
}
