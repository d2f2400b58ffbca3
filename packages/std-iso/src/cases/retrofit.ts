import type { Case } from '@baubilanz/testkit';
import { series } from './builders.js';

const NOTE =
  'The existing layer is 1/U − 0.17 for U = 0.5, 0.7, 1, 1.5, 2, 2.5, 3, the upper end of each class. The ' +
  'last class is open; its 3 is inferred.';

export const retrofit: readonly Case[] = [
  ...series({
    id: 'retrofit/insulation-added-to-an-existing-element',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), flat U-values after retrofit',
    note: NOTE,
    vary: {
      existing: [0.5, 0.7, 1, 1.5, 2, 2.5, 3],
      insulation: [0.02, 0.05, 0.08, 0.12, 0.16, 0.2, 0.3, 0.4],
    },
    document: ({ existing, insulation }) => ({
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [{ resistance: 1 / existing - 0.17 }, { thickness: insulation, conductivity: 0.04 }],
    }),
    expected: [
      {
        figure: 'u',
        tolerance: 0.005,
        values: [
          [0.4, 0.31, 0.25, 0.2, 0.17, 0.14, 0.11, 0.08],
          [0.52, 0.37, 0.29, 0.23, 0.18, 0.16, 0.11, 0.09],
          [0.67, 0.44, 0.33, 0.25, 0.2, 0.17, 0.12, 0.09],
          [0.86, 0.52, 0.38, 0.27, 0.21, 0.18, 0.12, 0.09],
          [1, 0.57, 0.4, 0.29, 0.22, 0.18, 0.13, 0.1],
          [1.11, 0.61, 0.42, 0.29, 0.23, 0.19, 0.13, 0.1],
          [1.2, 0.63, 0.43, 0.3, 0.23, 0.19, 0.13, 0.1],
        ],
      },
    ],
  }),
];
