import type { Binding } from '@baubilanz/kernel';
import { biofuelFactorTable, emissionFactorTable, primaryFactorTable } from '../../energy/tables.js';
import { GMODG } from '../../law.js';

export const factors: readonly Binding[] = [
  primaryFactorTable(GMODG).amend({
    biogas: 0.7,
    'bio-oil': 0.7,
    logs: 0.7,
    'wood-chips': 0.7,
    pellets: 0.7,
    electricity: 1.5,
    'district-heat': 0.7,
  }),
  biofuelFactorTable(GMODG).amend(
    { 'biogas in a condensing boiler': 0.7, 'biogas in cogeneration': 0.7 },
    { clause: 'GModG Anlage 4 Nr. 7 und 8', evidence: 'text' },
  ),
  emissionFactorTable(GMODG).amend({
    biogas: 80,
    'biogas made on site': 70,
    'bio-lpg': 80,
    'bio-oil': 80,
    'bio-oil made on site': 70,
    electricity: 100,
    'waste-heat': 10,
  }),
];
