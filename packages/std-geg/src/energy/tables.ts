import { cite, table, token, type Carrier, type Table, type TableBinding, type Token } from '@baubilanz/kernel';
import { emissionFactors, PRIMARY_FACTOR, type Emitter } from '@baubilanz/std-de/internal';
import { primaryEnergyFactors } from '@baubilanz/std-iso/internal';
import type { Law } from '../law.js';

type Special = 'biofuel made on site' | 'biogas in a condensing boiler' | 'biogas in cogeneration';

export const biofuelFactors: Token<Table<Special>> = token('geg.biofuelFactors', 'table');

export const EMISSION_FACTOR = {
  symbol: 'f_CO₂',
  unit: 'g/kWh',
  en: 'Emission factor',
  de: 'Emissionsfaktor',
  evidence: 'text',
} as const;

export function primaryFactorTable({ name }: Law): TableBinding<Carrier> {
  return table<Carrier, number>(
    primaryEnergyFactors.id,
    { ...PRIMARY_FACTOR, clause: `${name} Anlage 4` },
    {
      oil: 1.1,
      gas: 1.1,
      lpg: 1.1,
      coal: 1.1,
      lignite: 1.2,
      biogas: 1.1,
      'bio-oil': 1.1,
      logs: 0.2,
      'wood-chips': 0.2,
      pellets: 0.2,
      electricity: 1.8,
      // A fossil heating plant, which is the worst case of the method.
      'district-heat': cite(1.3, 'secondary', `${name} § 22 (4); DIN V 18599-1, table A.1`),
    },
  );
}

export function biofuelFactorTable({ name }: Law): TableBinding<Special> {
  return table<Special, number>(
    biofuelFactors.id,
    { ...PRIMARY_FACTOR, clause: `${name} § 22 (1)` },
    { 'biofuel made on site': 0.3, 'biogas in a condensing boiler': 0.7, 'biogas in cogeneration': 0.5 },
  );
}

export function emissionFactorTable({ name }: Law): TableBinding<Emitter> {
  return table<Emitter, number>(
    emissionFactors.id,
    { ...EMISSION_FACTOR, clause: `${name} Anlage 9 Nr. 3` },
    {
      oil: 310,
      gas: 240,
      lpg: 270,
      coal: 400,
      lignite: 430,
      biogas: 140,
      'biogas made on site': 75,
      'bio-lpg': 180,
      'bio-oil': 210,
      'bio-oil made on site': 105,
      logs: 20,
      'wood-chips': 20,
      pellets: 20,
      electricity: 560,
      'waste-heat': 40,
      'cogeneration, coal': 300,
      'cogeneration, gas-or-oil': 180,
      'cogeneration, renewable': 40,
      'heating plant, coal': 400,
      'heating plant, gas-or-oil': 300,
      'heating plant, renewable': 60,
    },
  );
}
