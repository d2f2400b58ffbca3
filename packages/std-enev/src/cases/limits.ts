import { series } from '@baubilanz/std-iso/cases';
import type { Case } from '@baubilanz/testkit';
import { shaped } from './documents.js';

const NOTE = 'Model-transcribed. The building is made up to have the shape.';

export const limits: readonly Case[] = [
  ...series({
    id: 'limits/dwellings-by-a-v-e-and-a-n',
    source: 'a cement industry leaflet on the heating-period method of the EnEV 2002',
    note: NOTE,
    edition: 'enev-2002',
    vary: {
      ratio: [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.05],
      area: [80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180, 190, 200],
    },
    document: ({ ratio, area }) => shaped({ ratio, area }),
    expected: [
      {
        figure: 'checks.primaryEnergy.limit',
        tolerance: 0.005,
        values: [
          [80.44, 79.68, 79, 78.38, 77.82, 77.3, 76.83, 76.4, 76, 75.63, 75.28, 74.96, 74.66],
          [87.97, 87.21, 86.53, 85.91, 85.35, 84.83, 84.36, 83.93, 83.53, 83.16, 82.81, 82.49, 82.19],
          [95.5, 94.74, 94.06, 93.44, 92.87, 92.36, 91.89, 91.46, 91.06, 90.69, 90.34, 90.02, 89.72],
          [103.03, 102.27, 101.59, 100.97, 100.4, 99.89, 99.42, 98.99, 98.59, 98.21, 97.87, 97.55, 97.25],
          [110.56, 109.8, 109.11, 108.49, 107.93, 107.42, 106.95, 106.51, 106.11, 105.74, 105.4, 105.08, 104.78],
          [118.09, 117.33, 116.64, 116.02, 115.46, 114.95, 114.48, 114.04, 113.64, 113.27, 112.93, 112.61, 112.31],
          [125.62, 124.86, 124.17, 123.55, 122.99, 122.48, 122.01, 121.57, 121.17, 120.8, 120.46, 120.14, 119.84],
          [133.15, 132.39, 131.7, 131.08, 130.52, 130.01, 129.53, 129.1, 128.7, 128.33, 127.99, 127.67, 127.37],
          [140.67, 139.91, 139.23, 138.61, 138.05, 137.53, 137.06, 136.63, 136.23, 135.86, 135.52, 135.2, 134.9],
          [144.44, 143.68, 142.99, 142.38, 141.81, 141.3, 140.83, 140.39, 139.99, 139.62, 139.28, 138.96, 138.66],
        ],
      },
    ],
  }),
  ...series({
    id: 'limits/dwellings-with-electric-hot-water',
    source: 'a cement industry leaflet on the heating-period method of the EnEV 2002',
    note: NOTE,
    edition: 'enev-2002',
    vary: { ratio: [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.05] },
    document: ({ ratio }) => shaped({ electric: true, ratio }),
    expected: [
      {
        figure: 'checks.primaryEnergy.limit',
        tolerance: 0.005,
        values: [88, 95.53, 103.06, 110.59, 118.11, 125.64, 133.17, 140.7, 148.23, 151.99],
      },
      {
        figure: 'checks.transmissionLoss.limit',
        tolerance: 0.005,
        values: [1.05, 0.8, 0.68, 0.6, 0.55, 0.51, 0.49, 0.47, 0.45, 0.44],
      },
    ],
  }),
  ...series({
    id: 'limits/electric-hot-water-in-2007',
    source: 'EnEV 2007 Anlage 1 Tabelle 1, Spalten 3 und 4',
    note: NOTE,
    edition: 'enev-2007',
    vary: { ratio: [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.05] },
    document: ({ ratio }) => shaped({ electric: true, ratio }),
    expected: [
      {
        figure: 'checks.primaryEnergy.limit',
        tolerance: 0.005,
        values: [83.8, 91.33, 98.86, 106.39, 113.91, 121.44, 128.97, 136.5, 144.03, 147.79],
      },
      {
        figure: 'checks.transmissionLoss.limit',
        tolerance: 0.005,
        values: [1.05, 0.8, 0.68, 0.6, 0.55, 0.51, 0.49, 0.47, 0.45, 0.44],
      },
    ],
  }),
  ...series({
    id: 'limits/other-buildings-with-much-glass',
    source: 'EnEV 2004 Anhang 1 Tabelle 1, Spalten 4 und 6',
    note: NOTE,
    edition: 'enev-2004',
    vary: { ratio: [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.05] },
    document: ({ ratio }) => shaped({ use: 'office', glass: 0.4, ratio }),
    expected: [
      {
        figure: 'checks.primaryEnergy.limit',
        tolerance: 0.005,
        values: [14.72, 17.13, 19.54, 21.95, 24.36, 26.77, 29.18, 31.59, 34, 35.21],
      },
      {
        figure: 'checks.transmissionLoss.limit',
        tolerance: 0.005,
        values: [1.55, 1.15, 0.95, 0.83, 0.75, 0.69, 0.65, 0.62, 0.59, 0.58],
      },
    ],
  }),
  ...series({
    id: 'limits/low-temperature-buildings',
    source: 'EnEV 2004 Anhang 2 Tabelle 1',
    note: NOTE,
    edition: 'enev-2004',
    vary: { ratio: [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.05] },
    document: ({ ratio }) => shaped({ use: 'other', temperature: 15, ratio }),
    expected: [
      {
        figure: 'checks.transmissionLoss.limit',
        tolerance: 0.005,
        values: [1.03, 0.86, 0.78, 0.73, 0.7, 0.67, 0.66, 0.64, 0.63, 0.63],
      },
    ],
  }),
];
