import { within } from '@baubilanz/std-iso/cases';
import type { Case } from '@baubilanz/testkit';
import timberHouse from './timber-house.json' with { type: 'json' };

export const printout: readonly Case[] = [
  {
    id: 'timber-house',
    source: 'PBS Programmgruppe 59 manual, positions 7 to 11',
    note:
      'Model-transcribed. The inputs are those of the printout: window groups with their mean figures, and its ' +
      'slips kept. It turns the south roof to the west and leaves its windows facing south. It has its own ' +
      'variant of the night shutdown and a lower heat capacity for the gains, hence the tolerances of 1 % and ' +
      '1.5 %.',
    edition: 'enev-2009',
    document: timberHouse,
    expected: [
      ...within(0.005, {
        envelopeArea: 418.24,
        ventilationCoefficient: 86.13,
        'reference.envelopeArea': 418.24,
        'reference.ventilationCoefficient': 86.13,
      }),
      ...within(0.03, { transmissionCoefficient: 117.83, 'reference.transmissionCoefficient': 146.09 }),
      ...within(0, { 'surfaces.g.temperatureFactor': 0.5, 'checks.transmissionLoss.limit': 0.4 }),
      ...within(1, {
        heatGains: [
          908.31, 879.33, 1080.99, 1438.63, 1529.02, 1611.45, 1684.75, 1428.52, 1247.38, 1068.52, 894.48, 836.8,
        ],
        'reference.heatGains': [
          922.22, 898.26, 1111.52, 1497.21, 1600.08, 1694.05, 1771.32, 1490.24, 1291.1, 1098.09, 910.54, 846.11,
        ],
      }),
      ...within('0.01 %', {
        referenceArea: 193.93,
        'reference.referenceArea': 193.93,
        hotWaterDemand: 2424.13,
        'reference.hotWaterDemand': 2424.13,
      }),
      ...within('0.05 %', { auxiliaryEnergy: 798.21, 'reference.auxiliaryEnergy': 769.56 }),
      ...within('1 %', { heatingDemand: 8534.66, 'reference.heatingDemand': 10404.17 }),
      ...within('1.5 %', {
        finalEnergy: 9166.1 + 798.21,
        'reference.finalEnergy': 11956.32 + 769.56,
        primaryEnergy: 12158.05,
        'reference.primaryEnergy': 15152.82,
        'checks.primaryEnergy.limit': 78.14,
      }),
      { figure: 'verdict', value: 'pass' },
    ],
  },
];
