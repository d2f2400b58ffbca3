import { series } from '@baubilanz/std-iso/cases';
import type { Case } from '@baubilanz/testkit';

const SOURCE = 'Bundesverband der Deutschen Zementindustrie, leaflet H 12, table 4';
const NOTE = 'The column for 0 mm is left out: a layer must have a thickness.';

export const airLayers: readonly Case[] = [
  ...series({
    id: 'air-layers/unventilated-air-in-a-roof',
    source: SOURCE,
    note: NOTE,
    vary: { thickness: [0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3] },
    document: ({ thickness }) => ({
      format: 1,
      kind: 'roof',
      boundary: 'outside',
      layers: [{ thickness, air: 'unventilated' }],
    }),
    expected: [{ figure: 'resistance', tolerance: 0, values: [0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16] }],
  }),
  ...series({
    id: 'air-layers/unventilated-air-in-a-wall',
    source: SOURCE,
    note: NOTE,
    vary: { thickness: [0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3] },
    document: ({ thickness }) => ({
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [{ thickness, air: 'unventilated' }],
    }),
    expected: [{ figure: 'resistance', tolerance: 0, values: [0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18] }],
  }),
  ...series({
    id: 'air-layers/unventilated-air-in-a-floor',
    source: SOURCE,
    note: NOTE,
    vary: { thickness: [0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3] },
    document: ({ thickness }) => ({
      format: 1,
      kind: 'floor',
      boundary: 'outside',
      layers: [{ thickness, air: 'unventilated' }],
    }),
    expected: [{ figure: 'resistance', tolerance: 0, values: [0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23] }],
  }),
  ...series({
    id: 'air-layers/slightly-ventilated-air-in-a-roof',
    source: SOURCE,
    note: NOTE,
    vary: { thickness: [0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3] },
    document: ({ thickness }) => ({
      format: 1,
      kind: 'roof',
      boundary: 'outside',
      layers: [{ thickness, air: 'slightly-ventilated' }],
    }),
    expected: [{ figure: 'resistance', tolerance: 0.005, values: [0.06, 0.07, 0.08, 0.08, 0.08, 0.08, 0.08, 0.08] }],
  }),
  ...series({
    id: 'air-layers/slightly-ventilated-air-in-a-wall',
    source: SOURCE,
    note: NOTE,
    vary: { thickness: [0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3] },
    document: ({ thickness }) => ({
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [{ thickness, air: 'slightly-ventilated' }],
    }),
    expected: [{ figure: 'resistance', tolerance: 0.005, values: [0.06, 0.07, 0.08, 0.09, 0.09, 0.09, 0.09, 0.09] }],
  }),
  ...series({
    id: 'air-layers/slightly-ventilated-air-in-a-floor',
    source: SOURCE,
    note: NOTE + ' 25 mm is left out: it reads 0.11, where half of 0.19 is due.',
    vary: { thickness: [0.005, 0.007, 0.01, 0.015, 0.05, 0.1, 0.3] },
    document: ({ thickness }) => ({
      format: 1,
      kind: 'floor',
      boundary: 'outside',
      layers: [{ thickness, air: 'slightly-ventilated' }],
    }),
    expected: [{ figure: 'resistance', tolerance: 0.005, values: [0.06, 0.07, 0.08, 0.09, 0.11, 0.11, 0.12] }],
  }),
];
