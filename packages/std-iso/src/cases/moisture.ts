import type { Case } from '@baubilanz/testkit';
import { within } from './builders.js';

const NOTE =
  'Model-transcribed from a test suite that quotes the standard. Its masses are sums of months printed to ' +
  '0.00001 kg/m²; ours lie up to 3 % higher. The tolerances are half a printed digit for each month in the ' +
  'sum.';

export const moisture: readonly Case[] = [
  {
    id: 'monthly-moisture/flat-roof-normal-occupancy',
    source: 'ISO 13788:2012, annex C, as quoted by FirstBlick',
    note: NOTE,
    document: {
      format: 1,
      kind: 'roof',
      boundary: 'outside',
      layers: [
        { resistance: 0.075, sd: 0.12 },
        { sd: 1000 },
        { resistance: 3, sd: 15 },
        { resistance: 0.05, sd: 5000 },
      ],
      months: {
        occupancy: 'normal',
        outside: {
          temperature: [-1, 0, 4, 9, 14, 18, 19, 19, 15, 10, 5, 1],
          humidity: [85, 84, 78, 72, 68, 69, 73, 75, 79, 83, 88, 88],
        },
      },
    },
    expected: [...within(0.000025, { yearPeakWater: 0.00055 }), ...within(0, { yearEndWater: 0 })],
  },
  {
    id: 'monthly-moisture/flat-roof-high-occupancy',
    source: 'ISO 13788:2012, annex C, as quoted by FirstBlick',
    note: NOTE,
    document: {
      format: 1,
      kind: 'roof',
      boundary: 'outside',
      layers: [
        { resistance: 0.075, sd: 0.12 },
        { sd: 1000 },
        { resistance: 3, sd: 15 },
        { resistance: 0.05, sd: 5000 },
      ],
      months: {
        occupancy: 'high',
        outside: {
          temperature: [-1, 0, 4, 9, 14, 18, 19, 19, 15, 10, 5, 1],
          humidity: [85, 84, 78, 72, 68, 69, 73, 75, 79, 83, 88, 88],
        },
      },
    },
    expected: [...within(0.000035, { yearPeakWater: 0.00127 }), ...within(0.00006, { yearEndWater: 0.0009 })],
  },
  {
    id: 'monthly-moisture/flat-roof-stated-inside-climate',
    source: 'the closed formula for one plane, month by month',
    note: NOTE,
    document: {
      format: 1,
      kind: 'roof',
      boundary: 'outside',
      layers: [
        { resistance: 0.075, sd: 0.12 },
        { sd: 1000 },
        { resistance: 3, sd: 15 },
        { resistance: 0.05, sd: 5000 },
      ],
      months: {
        inside: {
          temperature: [20, 20, 20, 20, 22, 24, 24.5, 24.5, 22.5, 20, 20, 20],
          humidity: [39, 40, 44, 49, 54, 58, 59, 59, 55, 50, 45, 41],
        },
        outside: {
          temperature: [-1, 0, 4, 9, 14, 18, 19, 19, 15, 10, 5, 1],
          humidity: [85, 84, 78, 72, 68, 69, 73, 75, 79, 83, 88, 88],
        },
      },
    },
    expected: [{ figure: 'yearPeakWater', value: 0.00056698, tolerance: 5e-9 }],
  },
];
