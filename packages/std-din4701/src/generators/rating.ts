import {
  blockedBy,
  constant,
  gap,
  pathOf,
  type Carrier,
  type GeneratorData,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { notCovered, SPECIFIC } from '../common.js';
import type { Circuit } from '../heating/circuit.js';
import type { Duty, GeneratorFigures } from '../substitutes.js';

export type Generator = Part<GeneratorData>;

/** What a generator takes for the heat that it gives. */
export interface Rating extends GeneratorFigures {
  readonly carrier: Quantity<Carrier>;
}

/** What a network asks of a generator. */
export interface Task {
  readonly duty: Duty;
  /** What the generator serves. */
  readonly area: Quantity;
  /** Of the whole network, per m². */
  readonly heat: Quantity;
  /** Absent for hot water, stoves and electric room heaters. */
  readonly circuit: Circuit | undefined;
}

export { isSolar } from '@baubilanz/std-iso/internal';
export const isElectric = ({ data }: Generator): boolean => data.kind === 'electric';
export const isHeatPump = ({ data }: Generator): boolean => data.kind === 'heat-pump';
export const isStove = ({ data }: Generator): boolean => data.kind === 'stove';
export const burnsWood = ({ data: { carrier } }: Generator): boolean =>
  carrier === 'logs' || carrier === 'pellets' || carrier === 'wood-chips';

export const NO_ELECTRICITY = constant(
  {
    symbol: 'q_g,HE',
    unit: SPECIFIC,
    en: 'Electricity of the generator',
    de: 'Hilfsenergie des Erzeugers',
    clause: 'Regeln zur Datenaufnahme im Wohngebäudebestand 2009, tables 4 and 5',
    evidence: 'secondary',
  },
  0,
);

export function unrated(cause: Quantity<unknown>): GeneratorFigures {
  const blocked = blockedBy(cause);
  return { expenditure: blocked, auxiliary: blocked };
}

export function refused(generator: Generator, key: keyof GeneratorData, en: string, de: string): GeneratorFigures {
  return unrated(gap(notCovered(pathOf(generator, key), en, de)));
}
