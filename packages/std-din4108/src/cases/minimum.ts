import { within } from '@baubilanz/std-iso/cases';
import type { Case } from '@baubilanz/testkit';

const SOURCE = 'PBS Programmgruppe 59 manual';
const NOTE = 'Model-transcribed.';

export const minimum: readonly Case[] = [
  {
    id: 'minimum/plastered-wall-of-30-cm',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014)',
    note: NOTE,
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.01, conductivity: 0.7 },
        { thickness: 0.3, conductivity: 0.09, density: 350 },
        { thickness: 0.015, conductivity: 0.32 },
      ],
    },
    expected: [
      ...within(0.05, { 'checks.minimumResistance.actual': 3.4 }),
      ...within(0, { 'checks.minimumResistance.limit': 1.2 }),
      { figure: 'checks.minimumResistance.verdict', value: 'pass' },
    ],
  },
  {
    id: 'minimum/rafter-roof',
    source: SOURCE,
    note:
      NOTE +
      ' The mean is the printed R_T of 5.588 less R_si and R_se. The program forms its bounds without them and ' +
      'prints 5.402, which ours exceeds by 0.85 %.',
    document: {
      format: 1,
      kind: 'roof',
      boundary: 'outside',
      tilt: 35,
      layers: [
        { thickness: 0.012, conductivity: 0.25 },
        {
          thickness: 0.22,
          sections: [
            { share: 0.1, conductivity: 0.18 },
            { share: 0.9, conductivity: 0.03 },
          ],
        },
        { thickness: 0.022, conductivity: 0.07 },
      ],
    },
    expected: [
      ...within(0.0005, { 'checks.bayResistance.actual': 7.696, 'checks.minimumResistance.actual': 5.448 }),
      ...within(0, { 'checks.bayResistance.limit': 1.75, 'checks.minimumResistance.limit': 1 }),
      { figure: 'checks.bayResistance.verdict', value: 'pass' },
      { figure: 'checks.minimumResistance.verdict', value: 'pass' },
    ],
  },
  {
    id: 'minimum/timber-wall',
    source: SOURCE,
    note:
      NOTE +
      ' The mean is the printed R_T of 6.898 less R_si and R_se. The program forms its bounds without them, and ' +
      'prints 6.723.',
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.012, conductivity: 0.25 },
        { thickness: 0.075, conductivity: 0.03 },
        {
          thickness: 0.022,
          sections: [
            { share: 0.9, conductivity: 0.18 },
            { share: 0.1, conductivity: 0.13 },
          ],
        },
        {
          thickness: 0.14,
          sections: [
            { share: 0.9, conductivity: 0.03 },
            { share: 0.1, conductivity: 0.18 },
          ],
        },
        { thickness: 0.022, conductivity: 0.1 },
        { thickness: 0.05, air: 'unventilated' },
        { thickness: 0.019, conductivity: 0.18 },
      ],
    },
    expected: [
      ...within(0.0005, { 'checks.bayResistance.actual': 7.842, 'checks.minimumResistance.actual': 6.728 }),
      ...within(0, { 'checks.bayResistance.limit': 1.75, 'checks.minimumResistance.limit': 1 }),
      { figure: 'checks.bayResistance.verdict', value: 'pass' },
      { figure: 'checks.minimumResistance.verdict', value: 'pass' },
    ],
  },
  {
    id: 'minimum/slab',
    source: SOURCE,
    note:
      NOTE +
      " It prints a limit of 0.170 for the row of slabs, which is not that row's; and it counts the concrete " +
      'under the bitumen.',
    document: {
      format: 1,
      kind: 'floor',
      boundary: 'ground',
      layers: [
        { thickness: 0.01, conductivity: 1, density: 2000 },
        { thickness: 0.05, conductivity: 1.4, density: 2000 },
        { thickness: 0.1, conductivity: 0.03, density: 15 },
        { thickness: 0.005, conductivity: 0.17, density: 1200 },
        { thickness: 0.2, conductivity: 2, density: 2400 },
      ],
    },
    expected: [
      ...within(0.0005, { 'checks.minimumResistance.actual': 3.508 }),
      { figure: 'checks.minimumResistance.verdict', value: 'pass' },
    ],
  },
  {
    id: 'resistance/ground-slab',
    source: 'PBS Programmgruppe 59 manual, position 4',
    note: NOTE,
    document: {
      format: 1,
      kind: 'floor',
      boundary: 'ground',
      layers: [
        { thickness: 0.01, conductivity: 1 },
        { thickness: 0.05, conductivity: 1.4 },
        { thickness: 0.1, conductivity: 0.03 },
        { thickness: 0.005, conductivity: 0.17 },
        { thickness: 0.2, conductivity: 2 },
      ],
    },
    expected: [{ figure: 'resistance', value: 3.508, tolerance: 0.001 }],
  },
  {
    id: 'resistance/plastered-aerated-concrete',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), example of minimum thermal protection',
    note: NOTE + ' The plasters are those of table 4.',
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.01, conductivity: 0.7 },
        { thickness: 0.3, conductivity: 0.09 },
        { thickness: 0.015, conductivity: 0.32 },
      ],
    },
    expected: [{ figure: 'resistance', value: 3.4, tolerance: 0.05 }],
  },
];
