import { series } from '@baubilanz/std-iso/cases';
import type { Case } from '@baubilanz/testkit';
import { aroundWindow } from './documents.js';

const SOURCE = 'Hauser and Höttges, U-Werte von Fenstern, Bauphysik 22 (2000), table 4';
const NOTE = 'The building is made up.';

export const windows: readonly Case[] = [
  {
    id: 'windows/standard-window',
    source: 'EVEBI project file DIN18599Test.evex, github.com/DWEBeratungGmbH/din18599-ifc',
    note: NOTE,
    edition: 'enev-2009',
    document: aroundWindow({
      width: 1.23,
      height: 1.48,
      frame: { u: 0.92, width: 0.11 },
      glazing: { u: 0.5, psi: 0.04 },
    }),
    expected: [{ figure: 'surfaces.window.u', value: 0.7261459, tolerance: 0.000001 }],
  },
  {
    id: 'windows/worked-example-with-glazing-of-1.3',
    source: 'Hauser and Höttges, U-Werte von Fenstern, Bauphysik 22 (2000), section 5',
    note: NOTE,
    edition: 'enev-2009',
    document: aroundWindow({
      width: 1.23,
      height: 1.48,
      frame: { u: 1.8 },
      glazing: { u: 1.3, psi: 0.06, panes: [{ width: 1, height: 1.22 }] },
    }),
    expected: [{ figure: 'surfaces.window.u', value: 1.61, tolerance: 0.005 }],
  },
  {
    id: 'windows/worked-example-with-glazing-of-1.1',
    source: 'Hauser and Höttges, U-Werte von Fenstern, Bauphysik 22 (2000), section 5',
    note: NOTE,
    edition: 'enev-2009',
    document: aroundWindow({
      width: 1.23,
      height: 1.48,
      frame: { u: 1.4 },
      glazing: { u: 1.1, psi: 0.06, panes: [{ width: 1, height: 1.22 }] },
    }),
    expected: [{ figure: 'surfaces.window.u', value: 1.35, tolerance: 0.005 }],
  },
  ...series({
    id: 'windows/1-m2-with-sides-of-1-to-1-frame-of-1.66',
    source: SOURCE,
    note: NOTE + ' The table gives a frame share of 30 %. One frame width all round is assumed.',
    edition: 'enev-2009',
    vary: { psi: [0.06, 0.05, 0.04], glazing: [1.4, 1.2, 1.1, 1] },
    document: ({ psi, glazing }) =>
      aroundWindow({ width: 1, height: 1, frame: { u: 1.66, width: 0.08167 }, glazing: { u: glazing, psi } }),
    expected: [
      {
        figure: 'surfaces.window.u',
        tolerance: 0.005,
        values: [
          [1.68, 1.54, 1.47, 1.4],
          [1.65, 1.51, 1.44, 1.37],
          [1.61, 1.47, 1.4, 1.33],
        ],
      },
    ],
  }),
  ...series({
    id: 'windows/1-m2-with-sides-of-1-to-1-frame-of-1.3',
    source: SOURCE,
    note: NOTE,
    edition: 'enev-2009',
    vary: { psi: [0.06, 0.05, 0.04], glazing: [0.8, 0.7, 0.6] },
    document: ({ psi, glazing }) =>
      aroundWindow({ width: 1, height: 1, frame: { u: 1.3, width: 0.08167 }, glazing: { u: glazing, psi } }),
    expected: [
      {
        figure: 'surfaces.window.u',
        tolerance: 0.005,
        values: [
          [1.15, 1.08, 1.01],
          [1.12, 1.05, 0.98],
          [1.08, 1.01, 0.94],
        ],
      },
    ],
  }),
  ...series({
    id: 'windows/1-m2-with-sides-of-1-to-1.5-frame-of-1.66',
    source: SOURCE,
    note: NOTE,
    edition: 'enev-2009',
    vary: { psi: [0.06, 0.05, 0.04], glazing: [1.4, 1.2, 1.1, 1] },
    document: ({ psi, glazing }) =>
      aroundWindow({
        width: 0.816497,
        height: 1.224745,
        frame: { u: 1.66, width: 0.07971 },
        glazing: { u: glazing, psi },
      }),
    expected: [
      {
        figure: 'surfaces.window.u',
        tolerance: 0.005,
        values: [
          [1.68, 1.54, 1.47, 1.4],
          [1.65, 1.51, 1.44, 1.37],
          [1.62, 1.48, 1.41, 1.34],
        ],
      },
    ],
  }),
  ...series({
    id: 'windows/1-m2-with-sides-of-1-to-1.5-frame-of-1.3',
    source: SOURCE,
    note: NOTE,
    edition: 'enev-2009',
    vary: { psi: [0.06, 0.05, 0.04], glazing: [0.8, 0.7, 0.6] },
    document: ({ psi, glazing }) =>
      aroundWindow({
        width: 0.816497,
        height: 1.224745,
        frame: { u: 1.3, width: 0.07971 },
        glazing: { u: glazing, psi },
      }),
    expected: [
      {
        figure: 'surfaces.window.u',
        tolerance: 0.005,
        values: [
          [1.16, 1.09, 1.02],
          [1.12, 1.05, 0.98],
          [1.09, 1.02, 0.95],
        ],
      },
    ],
  }),
  ...series({
    id: 'windows/1-m2-with-sides-of-1-to-2-frame-of-1.66',
    source: SOURCE,
    note: NOTE,
    edition: 'enev-2009',
    vary: { psi: [0.06, 0.05, 0.04], glazing: [1.4, 1.2, 1.1, 1] },
    document: ({ psi, glazing }) =>
      aroundWindow({
        width: 0.707107,
        height: 1.414214,
        frame: { u: 1.66, width: 0.076183 },
        glazing: { u: glazing, psi },
      }),
    expected: [
      {
        figure: 'surfaces.window.u',
        tolerance: 0.005,
        values: [
          [1.7, 1.56, 1.49, 1.42],
          [1.66, 1.52, 1.45, 1.38],
          [1.62, 1.48, 1.41, 1.34],
        ],
      },
    ],
  }),
  ...series({
    id: 'windows/1-m2-with-sides-of-1-to-2-frame-of-1.3',
    source: SOURCE,
    note: NOTE,
    edition: 'enev-2009',
    vary: { psi: [0.06, 0.05, 0.04], glazing: [0.8, 0.7, 0.6] },
    document: ({ psi, glazing }) =>
      aroundWindow({
        width: 0.707107,
        height: 1.414214,
        frame: { u: 1.3, width: 0.076183 },
        glazing: { u: glazing, psi },
      }),
    expected: [
      {
        figure: 'surfaces.window.u',
        tolerance: 0.005,
        values: [
          [1.17, 1.1, 1.03],
          [1.13, 1.06, 0.99],
          [1.1, 1.03, 0.96],
        ],
      },
    ],
  }),
];
