import { table, type Table } from '@baubilanz/kernel';
import { Combination } from '@baubilanz/std-de/internal';
import { GEG_2020 } from '../laws.js';

export const combination = new Combination(GEG_2020.at('§ 34 (2)'));

type Measure =
  | 'solar heat'
  | 'electricity'
  | 'heat pump'
  | 'biomass'
  | 'biogas in cogeneration'
  | 'waste heat'
  | 'cogeneration'
  | 'fuel cell'
  | 'district heat'
  | 'envelope';

export const heatQuotas = table<Measure, number>(
  'geg.heatQuotas',
  GEG_2020.at('§§ 35 bis 45').define('Share that meets the duty alone', 'Anteil, der die Pflicht allein erfüllt'),
  {
    'solar heat': 0.15,
    electricity: 0.15,
    'heat pump': 0.5,
    biomass: 0.5,
    'biogas in cogeneration': 0.3,
    'waste heat': 0.5,
    cogeneration: 0.5,
    'fuel cell': 0.4,
    'district heat': 0.5,
    envelope: 0.15,
  },
  'limit',
);

export type Quotas = Table<Measure>['rows'];
