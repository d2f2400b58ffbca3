import type { Case } from '@baubilanz/testkit';
import { series, within } from './builders.js';

const NOTE = 'Model-transcribed.';

export const storage: readonly Case[] = [
  ...series({
    id: 'storage/single-layers',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 11',
    note:
      NOTE +
      ' The source takes c = 0.278 Wh/(kg·K), and multiplies rounded W and R. Five damaged thicknesses are ' +
      'restored from those.',
    vary: {
      layer: [
        { thickness: 0.175, conductivity: 0.09, density: 350, specificHeat: 1000.8 },
        { thickness: 0.175, conductivity: 0.14, density: 600, specificHeat: 1000.8 },
        { thickness: 0.24, conductivity: 0.09, density: 350, specificHeat: 1000.8 },
        { thickness: 0.24, conductivity: 0.14, density: 600, specificHeat: 1000.8 },
        { thickness: 0.3, conductivity: 0.09, density: 350, specificHeat: 1000.8 },
        { thickness: 0.3, conductivity: 0.14, density: 600, specificHeat: 1000.8 },
        { thickness: 0.365, conductivity: 0.09, density: 350, specificHeat: 1000.8 },
        { thickness: 0.365, conductivity: 0.14, density: 600, specificHeat: 1000.8 },
        { thickness: 0.425, conductivity: 0.09, density: 350, specificHeat: 1000.8 },
        { thickness: 0.48, conductivity: 0.09, density: 350, specificHeat: 1000.8 },
        { thickness: 0.5, conductivity: 0.09, density: 350, specificHeat: 1000.8 },
        { thickness: 0.2, conductivity: 0.13, density: 500, specificHeat: 1000.8 },
        { thickness: 0.2, conductivity: 0.14, density: 550, specificHeat: 1000.8 },
        { thickness: 0.25, conductivity: 0.13, density: 500, specificHeat: 1000.8 },
        { thickness: 0.25, conductivity: 0.14, density: 550, specificHeat: 1000.8 },
        { thickness: 0.3, conductivity: 0.13, density: 500, specificHeat: 1000.8 },
        { thickness: 0.3, conductivity: 0.14, density: 550, specificHeat: 1000.8 },
        { thickness: 0.2, conductivity: 2.3, density: 2400, specificHeat: 1000.8 },
        { thickness: 0.2, conductivity: 0.04, density: 20, specificHeat: 1486.8 },
      ],
    },
    document: ({ layer }) => ({ format: 1, kind: 'wall', boundary: 'outside', layers: [layer] }),
    expected: [
      {
        figure: 'heatCapacity',
        tolerance: 0.1,
        values: [
          17, 29.2, 23.4, 40, 29.2, 50, 35.5, 60.9, 41.4, 46.7, 48.7, 27.8, 30.6, 34.8, 38.2, 41.7, 45.8, 133.4, 1.7,
        ],
      },
    ],
  }),
  {
    id: 'storage/concrete-wall',
    source: 'ISO 13786, annex D, example 1, quoted at third hand',
    note: NOTE,
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [{ thickness: 0.2, conductivity: 1.8, density: 2400, specificHeat: 1000 }],
    },
    expected: [
      ...within(0.005, { innerAdmittance: 5.7, outerAdmittance: 11.59, periodicTransmittance: 1.83 }),
      ...within(0.05, { timeShift: 5.7 }),
    ],
  },
  {
    id: 'storage/measured-wall-of-aerated-concrete',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), figure 18',
    note:
      NOTE +
      ' 2 K inside for 70 K outside. Only the thickness is printed; the material is our guess. The measured ' +
      'shift is 7 h, ours 8.5 h.',
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [{ thickness: 0.25, conductivity: 0.14, density: 500, specificHeat: 1000 }],
    },
    expected: [{ figure: 'amplitudeRatio', value: 0.03, tolerance: 0.005 }],
  },
  ...series({
    id: 'storage/cavity-wall-over-a-day-and-a-week',
    source: 'unscaled matrices of ISO 13786, multiplied out in a separate program',
    note: NOTE,
    vary: { period: [24, 168] },
    document: ({ period }) => ({
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.175, conductivity: 0.99, density: 1800, specificHeat: 1000 },
        { thickness: 0.1, conductivity: 0.035, density: 100, specificHeat: 1030 },
        { thickness: 0.04, air: 'unventilated' },
        { thickness: 0.115, conductivity: 0.8, density: 1800, specificHeat: 1000 },
      ],
      storage: { period },
    }),
    expected: [
      { figure: 'periodicTransmittance', tolerance: 0.000001, values: [0.034984, 0.238397] },
      { figure: 'decrementFactor', tolerance: 0.000001, values: [0.123413, 0.840983] },
      { figure: 'timeShift', tolerance: 0.000001, values: [13.466555, 24.399918] },
      { figure: 'innerAdmittance', tolerance: 0.000001, values: [5.178974, 2.660244] },
      { figure: 'outerAdmittance', tolerance: 0.000001, values: [8.714066, 2.087501] },
      { figure: 'innerHeatCapacity', tolerance: 0.000001, values: [71.588186, 263.693553] },
      { figure: 'outerHeatCapacity', tolerance: 0.000001, values: [120.055733, 214.579578] },
      { figure: 'amplitudeRatio', tolerance: 0.000001, values: [0.005945, 0.031725] },
      { figure: 'phaseShift', tolerance: 0.000001, values: [12.338192, 22.228808] },
    ],
  }),
  {
    id: 'storage/concrete-with-outside-insulation-whose-faces-differ-most',
    source: 'unscaled matrices of ISO 13786, multiplied out in a separate program',
    note: NOTE,
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.2, conductivity: 1.8, density: 2400, specificHeat: 1000 },
        { thickness: 0.1, conductivity: 0.04, density: 30, specificHeat: 1400 },
        { thickness: 0.005, conductivity: 1, density: 1200, specificHeat: 1500 },
      ],
    },
    expected: within(0.000001, {
      periodicTransmittance: 0.060558,
      decrementFactor: 0.168721,
      timeShift: 8.108817,
      innerAdmittance: 5.94176,
      outerAdmittance: 0.84705,
      innerTimeLead: 0.853009,
      outerTimeLead: 4.032441,
      innerHeatCapacity: 82.290128,
      outerHeatCapacity: 12.479972,
      amplitudeRatio: 0.008003,
      phaseShift: 7.994314,
    }),
  },
];
