import {
  formula,
  gap,
  given,
  pathOf,
  type Carrier,
  type GeneratorData,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { notCovered } from '../inputs.js';

/** The rows of the table of conversion factors. */
export type Fuel =
  'coal' | 'oil' | 'gas' | 'biomass' | 'bio-oil' | 'biogas' | 'electricity' | NonNullable<GeneratorData['supplier']>;

export type Burnt = Exclude<Fuel, 'electricity' | NonNullable<GeneratorData['supplier']>>;

const BURNT: Readonly<Partial<Record<Carrier, Burnt>>> = {
  gas: 'gas',
  lpg: 'gas',
  oil: 'oil',
  coal: 'coal',
  lignite: 'coal',
  biogas: 'biogas',
  'bio-oil': 'bio-oil',
  logs: 'biomass',
  'wood-chips': 'biomass',
  pellets: 'biomass',
};

const rowOf = formula(
  {
    symbol: '',
    unit: '',
    en: 'Class of the energy carrier',
    de: 'Klasse des Energieträgers',
    clause: 'OIB-RL 6:2023 Punkt 7',
    evidence: 'text',
  },
  (carrier: Carrier): Burnt => BURNT[carrier] ?? 'gas',
);

export function burntFuel(burner: Part<GeneratorData>): Quantity<Burnt> {
  const { carrier } = burner.data;
  if (carrier && !BURNT[carrier])
    return gap(notCovered(pathOf(burner, 'carrier'), `burners for ${carrier}`, `Brenner für ${carrier}`));
  return rowOf(given(burner, 'carrier'));
}
