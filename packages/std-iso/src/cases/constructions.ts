import type { Case } from '@baubilanz/testkit';
import { within } from './builders.js';

export const constructions: readonly Case[] = [
  {
    id: 'constructions/timber-roof',
    source: 'PBS Programmgruppe 59 manual, position 2',
    document: {
      format: 1,
      kind: 'roof',
      boundary: 'outside',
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
      ...within(0.001, { upperResistance: 5.785, lowerResistance: 5.391, totalResistance: 5.588 }),
      ...within(0.0005, { u: 0.179 }),
    ],
  },
  {
    id: 'constructions/timber-wall',
    source: 'PBS Programmgruppe 59 manual, position 3',
    note: 'The third layer differs between the sections in the printout. Its cavity is entered as a conductivity.',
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
            { share: 0.1, conductivity: 0.13 },
            { share: 0.9, conductivity: 0.18 },
          ],
        },
        {
          thickness: 0.14,
          sections: [
            { share: 0.1, conductivity: 0.18 },
            { share: 0.9, conductivity: 0.03 },
          ],
        },
        { thickness: 0.022, conductivity: 0.1 },
        { thickness: 0.05, conductivity: 0.278 },
        { thickness: 0.019, conductivity: 0.18 },
      ],
    },
    expected: [
      ...within(0.001, { upperResistance: 7.336, lowerResistance: 6.46, totalResistance: 6.898 }),
      ...within(0.0005, { u: 0.145 }),
    ],
  },
  {
    id: 'constructions/ground-slab',
    source: 'PBS Programmgruppe 59 manual, position 4',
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
    expected: [...within(0.001, { totalResistance: 3.678 }), ...within(0.0005, { u: 0.272 })],
  },
  {
    id: 'constructions/sand-lime-wall-with-outside-insulation',
    source: 'ENEC 2016 manual, U-value sheet',
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.01, conductivity: 0.7 },
        { thickness: 0.175, conductivity: 1.1 },
        { thickness: 0.14, conductivity: 0.032 },
        { thickness: 0.007, conductivity: 0.7 },
      ],
    },
    expected: within(0.0005, { totalResistance: 4.728, u: 0.211 }),
  },
  {
    id: 'constructions/battens-across-rafters',
    source: 'ENEC 2016 manual, U-value sheet',
    note:
      'The manual hides the two boards and the surface resistances. They were fitted to the lower bound, so ' +
      'only the upper bound is independent.',
    document: {
      format: 1,
      kind: 'ceiling',
      boundary: 'attic',
      layers: [
        { thickness: 0.0125, conductivity: 0.25 },
        {
          thickness: 0.04,
          sections: [
            { share: 0.096, conductivity: 0.13 },
            { share: 0.904, conductivity: 0.035 },
          ],
        },
        {
          thickness: 0.16,
          sections: [
            { share: 0.1, conductivity: 0.13 },
            { share: 0.9, conductivity: 0.035 },
          ],
        },
        { thickness: 0.02, conductivity: 0.13 },
      ],
    },
    expected: within(0.001, { upperResistance: 5.353, lowerResistance: 4.906, u: 0.195 }),
  },
  {
    id: 'constructions/timber-frame-wall',
    source: 'ZUB Helena manual, section 5.5',
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.0125, conductivity: 0.21 },
        { thickness: 0.016, conductivity: 0.13 },
        {
          thickness: 0.14,
          sections: [
            { share: 0.1, conductivity: 0.13 },
            { share: 0.9, conductivity: 0.04 },
          ],
        },
        { thickness: 0.035, conductivity: 0.093 },
        { thickness: 0.02, conductivity: 0.87 },
      ],
    },
    expected: [
      ...within(0.005, { upperResistance: 3.75, lowerResistance: 3.61, totalResistance: 3.68 }),
      ...within(0.0005, { u: 0.272 }),
    ],
  },
  {
    id: 'constructions/timber-frame-behind-facing-brick',
    source: 'Lecture handout U_zusammengesetzt.pdf, github.com/DenisKlassowski/BauphysikSE1',
    note: 'One unit of the last digit, because the handout cuts off where it should round.',
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.019, conductivity: 0.14 },
        {
          thickness: 0.04,
          sections: [
            { share: 0.15, conductivity: 0.17 },
            { share: 0.85, air: 'unventilated' },
          ],
        },
        {
          thickness: 0.12,
          sections: [
            { share: 0.15, conductivity: 0.17 },
            { share: 0.85, conductivity: 0.04 },
          ],
        },
        { thickness: 0.019, conductivity: 0.14 },
        { thickness: 0.06, air: 'unventilated' },
        { thickness: 0.115, conductivity: 0.96 },
      ],
    },
    expected: within(0.0001, { upperResistance: 3.2687, lowerResistance: 2.9446, totalResistance: 3.1066, u: 0.3219 }),
  },
  {
    id: 'constructions/floor-over-a-cellar',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 9',
    document: {
      format: 1,
      kind: 'floor',
      boundary: 'basement',
      layers: [
        { thickness: 0.05, conductivity: 1.4 },
        { thickness: 0.1, conductivity: 0.035 },
        { thickness: 0.2, conductivity: 0.14 },
      ],
    },
    expected: [{ figure: 'u', value: 0.21, tolerance: 0.005 }],
  },
  {
    id: 'constructions/flat-roof',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 10',
    document: {
      format: 1,
      kind: 'roof',
      boundary: 'outside',
      layers: [
        { thickness: 0.24, conductivity: 0.14 },
        { thickness: 0.12, conductivity: 0.035 },
      ],
    },
    expected: [{ figure: 'u', value: 0.19, tolerance: 0.005 }],
  },
  {
    id: 'constructions/opaque-panel-at-its-least-resistance',
    source: 'DIN 4108-2:2013, 5.1.4',
    document: { format: 1, kind: 'wall', boundary: 'outside', layers: [{ resistance: 1.2 }] },
    expected: [{ figure: 'u', value: 0.73, tolerance: 0.005 }],
  },
];
