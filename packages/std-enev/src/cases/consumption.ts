import { within } from '@baubilanz/std-iso/cases';
import type { Case } from '@baubilanz/testkit';

export const consumption: readonly Case[] = [
  {
    id: 'consumption-certificate',
    source: 'An issued certificate, printed by Hottgenroth HS Verbrauchspass 3.3.44',
    note:
      'Model-transcribed. The dates stand for its 36 months, and the living area is its A_N of 885.6 m² divided ' +
      'by 1.2. It prints one rounded climate factor for the three years, and no rule for hot water: 20 ' +
      'kWh/(m²·a) gives its figure.',
    edition: 'enev-2014',
    document: {
      format: 1,
      project: { kind: 'existing', date: '2015-06-01' },
      site: { country: 'DE' },
      building: { dwellings: 5 },
      zones: [{ id: 'house', use: 'residential', livingArea: 738 }],
      consumption: {
        climateFactors: [{ from: '2012-01-01', to: '2014-12-31', factor: 1.25 }],
        meters: [
          {
            id: 'gas',
            carrier: 'gas',
            serves: 'heating-and-hot-water',
            unit: 'kWh',
            periods: [{ from: '2012-01-01', to: '2014-12-31', amount: 160997 }],
          },
        ],
      },
    },
    expected: [
      ...within(0.05, { referenceArea: 885.6, specificFinalEnergy: 70.7, specificPrimaryEnergy: 77.8 }),
      ...within(0.5, { meteredHotWater: 53136, meteredHeating: 107861 }),
      { figure: 'classes.efficiency', value: 'B' },
      { figure: 'verdict', value: 'pass' },
    ],
  },
];
