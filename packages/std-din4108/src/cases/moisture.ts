import { series, within } from '@baubilanz/std-iso/cases';
import type { Case } from '@baubilanz/testkit';

export const moisture: readonly Case[] = [
  {
    id: 'condensation/timber-wall-one-plane',
    source: 'Lehrbuch der Bauphysik, 13.2.5 a, as quoted in third-party notes',
    note: 'Model-transcribed. The book rounds temperatures to 0.1 K before it looks up pressures, hence up to 6 Pa.',
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.019, conductivity: 0.127, vapourResistanceFactor: 50 },
        { sd: 2 },
        { thickness: 0.16, conductivity: 0.04, vapourResistanceFactor: 1 },
        { thickness: 0.019, conductivity: 0.127, vapourResistanceFactor: 100, density: 700, wood: 'wood-based' },
      ],
    },
    expected: [
      ...within(0.005, { sd: 5.01, condensate: 0.27 }),
      ...within(0.0005, { evaporation: 0.659 }),
      { figure: 'checks.condensation.verdict', value: 'pass' },
    ],
  },
  {
    id: 'condensation/flat-roof-one-plane',
    source: 'Lehrbuch der Bauphysik, 13.2.5 b, as quoted in third-party notes',
    note: 'Model-transcribed. The book rounds temperatures to 0.1 K before it looks up pressures, hence up to 6 Pa.',
    document: {
      format: 1,
      kind: 'roof',
      boundary: 'outside',
      layers: [
        { thickness: 0.18, conductivity: 2.1, vapourResistanceFactor: 70 },
        { sd: 20 },
        { thickness: 0.14, conductivity: 0.04, vapourResistanceFactor: 30 },
        { sd: 600 },
      ],
    },
    expected: [
      ...within(0.05, { sd: 636.8 }),
      ...within(0.0005, { condensate: 0.032, evaporation: 0.036 }),
      { figure: 'checks.condensation.verdict', value: 'pass' },
    ],
  },
  ...series({
    id: 'condensation/two-planes-of-which-one-dries-first',
    source: 'closed formulas for two planes',
    note:
      'δ·t = 0.0015552. M_1 = δ·t·((1168 − p_1)/s_1 − (p_1 − p_2)/(s_2 − s_1)), M_2 = δ·t·((p_1 − p_2)/(s_2 − ' +
      's_1) − (p_2 − 321)/(s_T − s_2)). Here p_1 = 751.33 and p_2 = 414.14 Pa. With 2 m between the planes the ' +
      'inner dries first, after 0.652 t; with 12 m the outer, after 0.094 t. The other then dries to both ' +
      'sides.',
    vary: { between: [2, 12] },
    document: ({ between }) => ({
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { resistance: 0.05, sd: 0.5 },
        { resistance: 2, sd: 0.05 },
        { resistance: 0.01, sd: between },
        { resistance: 1, sd: 0.05 },
        { resistance: 0.01, sd: 5 },
      ],
    }),
    expected: [
      { figure: 'condensate', tolerance: 0.000001, values: [1.149228, 1.149228] },
      { figure: 'evaporation', tolerance: 0.000001, values: [1.181872, 1.469707] },
    ],
  }),
  {
    id: 'condensation/two-planes-of-which-neither-dries',
    source: 'closed formulas for two planes',
    note: 'M_ev = δ·t·500·(1/0.25 + 1/30)',
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { resistance: 0.05, sd: 0.2 },
        { resistance: 2.5, sd: 0.05 },
        { resistance: 0.01, sd: 1 },
        { resistance: 0.5, sd: 0.02 },
        { resistance: 0.01, sd: 30 },
      ],
    },
    expected: [{ figure: 'evaporation', value: 3.13632, tolerance: 0.000001 }],
  },
  {
    id: 'condensation/a-zone',
    source: 'tangents to the saturation curve, searched over 100,000 points a layer',
    note: 'The tangents from both airs touch the saturation curve at s_d = 0.1 and 0.65046 m.',
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.1, conductivity: 0.05, vapourResistanceFactor: 1 },
        { thickness: 0.2, conductivity: 0.1, vapourResistanceFactor: 10 },
      ],
    },
    expected: [{ figure: 'evaporation', value: 2.523172, tolerance: 0.03 }],
  },
  {
    id: 'condensation/a-zone-that-crosses-0-c-between-plasters',
    source: 'tangents to the saturation curve, searched over 100,000 points a layer',
    note: 'They touch at s_d = 0.25 and 1.30423 m.',
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.015, resistance: 0.02, sd: 0.15 },
        { thickness: 0.1, conductivity: 0.04, vapourResistanceFactor: 1 },
        { thickness: 0.3, conductivity: 0.2, vapourResistanceFactor: 10 },
        { thickness: 0.02, resistance: 0.02, sd: 0.5 },
      ],
    },
    expected: [{ figure: 'evaporation', value: 1.262188, tolerance: 0.015 }],
  },
];
