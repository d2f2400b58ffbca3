import type { Case } from '@baubilanz/testkit';
import { series } from './builders.js';

const NOTE = 'The scan jumbles some cells. Each row was put back in rising order.';

interface Wall {
  readonly masonry: number;
  readonly conductivity: number;
}

const singleLeaf = ({ masonry, conductivity }: Wall): object => ({
  format: 1,
  kind: 'wall',
  boundary: 'outside',
  layers: [
    { thickness: 0.01, conductivity: 0.7 },
    { thickness: masonry, conductivity },
    { thickness: 0.015, conductivity: 0.32 },
  ],
});

const twoLeaves = ({ masonry, conductivity }: Wall): object => ({
  format: 1,
  kind: 'wall',
  boundary: 'outside',
  layers: [
    { thickness: 0.01, conductivity: 0.7 },
    { thickness: masonry, conductivity },
    { thickness: 0.04, air: 'unventilated' },
    { thickness: 0.115, conductivity: 0.96 },
  ],
});

const unplastered = ({ conductivity, masonry }: Wall): object => ({
  format: 1,
  kind: 'wall',
  boundary: 'outside',
  layers: [{ thickness: masonry, conductivity }],
});

export const wallTables: readonly Case[] = [
  ...series({
    id: 'wall-tables/single-leaf-0.24-m',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 4',
    note: NOTE,
    vary: { masonry: [0.24], conductivity: [0.08, 0.09, 0.1] },
    document: singleLeaf,
    expected: [{ figure: 'u', tolerance: 0.005, values: [0.31, 0.35, 0.38] }],
  }),
  ...series({
    id: 'wall-tables/single-leaf-0.3-m',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 4',
    note: NOTE,
    vary: { masonry: [0.3], conductivity: [0.08, 0.09, 0.1, 0.11, 0.12, 0.13] },
    document: singleLeaf,
    expected: [{ figure: 'u', tolerance: 0.005, values: [0.25, 0.28, 0.31, 0.34, 0.37, 0.39] }],
  }),
  ...series({
    id: 'wall-tables/single-leaf-0.365-to-0.5-m',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 4',
    note: NOTE,
    vary: { masonry: [0.365, 0.425, 0.48, 0.5], conductivity: [0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16] },
    document: singleLeaf,
    expected: [
      {
        figure: 'u',
        tolerance: 0.005,
        values: [
          [0.21, 0.23, 0.26, 0.28, 0.31, 0.33, 0.35, 0.38, 0.4],
          [0.18, 0.2, 0.22, 0.24, 0.27, 0.29, 0.31, 0.33, 0.35],
          [0.16, 0.18, 0.2, 0.22, 0.24, 0.25, 0.27, 0.29, 0.31],
          [0.15, 0.17, 0.19, 0.21, 0.23, 0.25, 0.26, 0.28, 0.3],
        ],
      },
    ],
  }),
  ...series({
    id: 'wall-tables/two-leaves-with-a-cavity-0.24-m',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 5',
    note: NOTE + ' Tables 5 and 6 say "slightly ventilated", yet their figures are those of still air.',
    vary: { masonry: [0.24], conductivity: [0.08, 0.09, 0.1] },
    document: twoLeaves,
    expected: [{ figure: 'u', tolerance: 0.005, values: [0.29, 0.32, 0.35] }],
  }),
  ...series({
    id: 'wall-tables/two-leaves-with-a-cavity-0.3-m',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 5',
    note: NOTE,
    vary: { masonry: [0.3], conductivity: [0.08, 0.09, 0.1, 0.11, 0.12, 0.13] },
    document: twoLeaves,
    expected: [{ figure: 'u', tolerance: 0.005, values: [0.24, 0.26, 0.29, 0.31, 0.34, 0.36] }],
  }),
  ...series({
    id: 'wall-tables/two-leaves-with-a-cavity-0.365-m',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 5',
    note: NOTE,
    vary: { masonry: [0.365], conductivity: [0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16] },
    document: twoLeaves,
    expected: [{ figure: 'u', tolerance: 0.005, values: [0.2, 0.22, 0.24, 0.26, 0.28, 0.3, 0.32, 0.34, 0.36] }],
  }),
  ...series({
    id: 'wall-tables/two-leaves-with-insulation-and-a-cavity',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 6',
    note: NOTE,
    vary: {
      masonry: [0.175, 0.24],
      insulation: [0.04, 0.06, 0.08, 0.1],
      conductivity: [0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16],
    },
    document: ({ masonry, insulation, conductivity }) => ({
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.01, conductivity: 0.7 },
        { thickness: masonry, conductivity },
        { thickness: insulation, conductivity: 0.035 },
        { thickness: 0.04, air: 'unventilated' },
        { thickness: 0.115, conductivity: 0.96 },
      ],
    }),
    expected: [
      {
        figure: 'u',
        tolerance: 0.005,
        values: [
          [0.26, 0.28, 0.3, 0.31, 0.32, 0.34, 0.35, 0.36, 0.37],
          [0.23, 0.24, 0.25, 0.26, 0.27, 0.28, 0.29, 0.3, 0.3],
          [0.2, 0.21, 0.22, 0.23, 0.24, 0.24, 0.25, 0.25, 0.26],
          [0.18, 0.19, 0.2, 0.2, 0.21, 0.21, 0.22, 0.22, 0.23],
          [0.22, 0.23, 0.25, 0.26, 0.28, 0.29, 0.3, 0.31, 0.32],
          [0.19, 0.21, 0.22, 0.23, 0.24, 0.25, 0.26, 0.26, 0.27],
          [0.17, 0.18, 0.19, 0.2, 0.21, 0.22, 0.22, 0.23, 0.23],
          [0.16, 0.17, 0.17, 0.18, 0.19, 0.19, 0.2, 0.2, 0.21],
        ],
      },
    ],
  }),
  ...series({
    id: 'wall-tables/two-leaves-with-a-filled-cavity',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 7',
    note: NOTE,
    vary: {
      masonry: [0.175, 0.24],
      insulation: [0.04, 0.06, 0.08, 0.1, 0.12, 0.14],
      conductivity: [0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16],
    },
    document: ({ masonry, insulation, conductivity }) => ({
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.01, conductivity: 0.7 },
        { thickness: masonry, conductivity },
        { thickness: insulation, conductivity: 0.035 },
        { thickness: 0.115, conductivity: 0.96 },
      ],
    }),
    expected: [
      {
        figure: 'u',
        tolerance: 0.005,
        values: [
          [0.28, 0.29, 0.31, 0.33, 0.34, 0.36, 0.37, 0.38, 0.39],
          [0.24, 0.25, 0.27, 0.28, 0.29, 0.3, 0.31, 0.31, 0.32],
          [0.21, 0.22, 0.23, 0.24, 0.25, 0.25, 0.26, 0.27, 0.27],
          [0.19, 0.2, 0.2, 0.21, 0.22, 0.22, 0.23, 0.23, 0.24],
          [0.17, 0.18, 0.18, 0.19, 0.19, 0.2, 0.2, 0.2, 0.21],
          [0.15, 0.16, 0.17, 0.17, 0.17, 0.18, 0.18, 0.18, 0.19],
          [0.22, 0.24, 0.26, 0.28, 0.29, 0.3, 0.32, 0.33, 0.34],
          [0.2, 0.21, 0.23, 0.24, 0.25, 0.26, 0.27, 0.28, 0.28],
          [0.18, 0.19, 0.2, 0.21, 0.22, 0.23, 0.23, 0.24, 0.24],
          [0.16, 0.17, 0.18, 0.19, 0.19, 0.2, 0.21, 0.21, 0.21],
          [0.15, 0.16, 0.16, 0.17, 0.17, 0.18, 0.18, 0.19, 0.19],
          [0.14, 0.14, 0.15, 0.15, 0.16, 0.16, 0.17, 0.17, 0.17],
        ],
      },
    ],
  }),
  ...series({
    id: 'wall-tables/outside-insulation',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 8',
    note: NOTE + ' The render is not stated and is borrowed from table 4. One cell then misses the rounding by 0.0004.',
    vary: { masonry: [0.175, 0.24], insulation: [0.1, 0.14, 0.18, 0.2], conductivity: [0.09, 0.1, 0.12, 0.14, 0.16] },
    document: ({ masonry, insulation, conductivity }) => ({
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.01, conductivity: 0.7 },
        { thickness: masonry, conductivity },
        { thickness: insulation, conductivity: 0.035 },
        { thickness: 0.015, conductivity: 0.32 },
      ],
    }),
    expected: [
      {
        figure: 'u',
        tolerance: 0.006,
        values: [
          [0.2, 0.21, 0.22, 0.23, 0.24],
          [0.16, 0.17, 0.18, 0.18, 0.19],
          [0.14, 0.14, 0.15, 0.15, 0.16],
          [0.13, 0.13, 0.14, 0.14, 0.14],
          [0.17, 0.18, 0.2, 0.21, 0.22],
          [0.14, 0.15, 0.16, 0.17, 0.17],
          [0.12, 0.13, 0.14, 0.14, 0.15],
          [0.12, 0.12, 0.13, 0.13, 0.13],
        ],
      },
    ],
  }),
  ...series({
    id: 'wall-tables/old-unplastered-walls',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), walls of existing buildings',
    note: NOTE,
    vary: { conductivity: [0.16, 0.18, 0.21, 0.25], masonry: [0.24, 0.3, 0.365] },
    document: unplastered,
    expected: [
      {
        figure: 'u',
        tolerance: 0.005,
        values: [
          [0.6, 0.49, 0.41],
          [0.67, 0.54, 0.46],
          [0.76, 0.63, 0.52],
          [0.88, 0.73, 0.61],
        ],
      },
    ],
  }),
  ...series({
    id: 'wall-tables/old-unplastered-walls-in-normal-mortar',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), walls of existing buildings',
    note: NOTE + ' Normal mortar adds 0.05 to the conductivity.',
    vary: { conductivity: [0.21, 0.23, 0.26, 0.3], masonry: [0.24, 0.3, 0.365] },
    document: unplastered,
    expected: [
      {
        figure: 'u',
        tolerance: 0.005,
        values: [
          [0.76, 0.63, 0.52],
          [0.82, 0.68, 0.57],
          [0.91, 0.76, 0.64],
          [1.03, 0.85, 0.72],
        ],
      },
    ],
  }),
];
