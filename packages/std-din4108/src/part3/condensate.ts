import { formula, type Quantity } from '@baubilanz/kernel';
import {
  AIR_PERMEABILITY,
  gridOf,
  layerAfter,
  resistancesOf,
  sdsOf,
  SECONDS_AN_HOUR,
  vapourCurve,
  wetPlaces,
  type Airs,
  type Buildup,
  type Resistances,
  type Sds,
} from '@baubilanz/std-iso/internal';
import { METHOD, PERIOD, WINTER } from './climate.js';

/** A plane or a zone at the end of the condensation period. */
export interface Wet {
  /** kg/m² */
  readonly mass: number;
  /** The s_d from its middle to the inside and to the outside air, in m. */
  readonly inward: number;
  readonly outward: number;
  readonly zone: boolean;
  /** The first and the last layer that it touches. */
  readonly layers: readonly [number, number];
}

export const WATER = { ...METHOD, unit: 'kg/m²' } as const;

const inWinter = formula(
  {
    ...METHOD,
    symbol: '',
    unit: '',
    en: 'Planes and zones in which water forms',
    de: 'Ebenen und Bereiche mit Tauwasser',
    expression: 'M_c = δ_0·(Δp/s_d before − Δp/s_d behind)·t',
  },
  (resistances: Resistances, sds: Sds, airs: Airs, permeability: number, hours: number): readonly Wet[] => {
    const nodes = gridOf(resistances, sds, airs);
    const whole = nodes.at(-1)?.sd ?? 0;
    return wetPlaces(vapourCurve(nodes, airs, permeability)).map(({ first, last, rate }) => {
      const inward = (first.sd + last.sd) / 2;
      const mass = rate * hours * SECONDS_AN_HOUR;
      return { mass, inward, outward: whole - inward, zone: first !== last, layers: [first.layer, layerAfter(last)] };
    });
  },
);

export function wetPlacesOf(buildup: Buildup): Quantity<readonly Wet[]> {
  const resistances = resistancesOf(buildup);
  return inWinter(resistances, sdsOf(buildup, resistances, WINTER), WINTER, AIR_PERMEABILITY, PERIOD);
}

export const condensateOf = formula(
  { ...WATER, symbol: 'M_c', en: 'Condensate in the winter period', de: 'Tauwassermasse', expression: 'ΣM_c' },
  (places: readonly Wet[]) => places.reduce((mass, place) => mass + place.mass, 0),
);
