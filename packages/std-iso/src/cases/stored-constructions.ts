import type { Case } from '@baubilanz/testkit';

const SOURCE = 'EVEBI project file DIN18599Test.evex, github.com/DWEBeratungGmbH/din18599-ifc';
const NOTE = 'The file stores no surface resistances; kind and boundary are inferred from each construction.';

export const storedConstructions: readonly Case[] = [
  {
    id: 'stored-constructions/slab',
    source: SOURCE,
    note: NOTE,
    document: {
      format: 1,
      kind: 'floor',
      boundary: 'ground',
      layers: [
        { thickness: 0.01, conductivity: 1 },
        { thickness: 0.002, conductivity: 0.55 },
        { thickness: 0.06, conductivity: 1.4 },
        { thickness: 0.08, conductivity: 0.035 },
        {
          thickness: 0.25,
          sections: [
            { share: 0.99, conductivity: 1.65 },
            { share: 0.01, conductivity: 50 },
          ],
        },
        { thickness: 0.12, conductivity: 0.035 },
      ],
    },
    expected: [{ figure: 'u', value: 0.164626, tolerance: 0.000001 }],
  },
  {
    id: 'stored-constructions/intermediate-floor',
    source: SOURCE,
    note: NOTE,
    document: {
      format: 1,
      kind: 'floor',
      boundary: 'heated',
      layers: [
        { thickness: 0.0025, conductivity: 0.12 },
        { thickness: 0.03, conductivity: 1.2 },
        { thickness: 0.01, conductivity: 0.04 },
        { thickness: 0.21, conductivity: 0.55 },
        { thickness: 0.015, conductivity: 0.87 },
      ],
    },
    expected: [{ figure: 'u', value: 0.9662836, tolerance: 0.000001 }],
  },
  {
    id: 'stored-constructions/pitched-roof',
    source: SOURCE,
    note: NOTE,
    document: {
      format: 1,
      kind: 'roof',
      boundary: 'outside',
      layers: [
        { thickness: 0.0125, conductivity: 0.21 },
        { thickness: 0.02, air: 'unventilated' },
        { thickness: 0.025, conductivity: 0.17 },
        {
          thickness: 0.24,
          sections: [
            { share: 0.85, conductivity: 0.032 },
            { share: 0.15, conductivity: 0.13 },
          ],
        },
        { thickness: 0.06, conductivity: 0.04 },
        { thickness: 0.04, air: 'well-ventilated' },
        { thickness: 0.02, conductivity: 1.2 },
      ],
    },
    expected: [{ figure: 'u', value: 0.1327299, tolerance: 0.000001 }],
  },
  {
    id: 'stored-constructions/attic-ceiling',
    source: SOURCE,
    note: NOTE,
    document: {
      format: 1,
      kind: 'ceiling',
      boundary: 'attic',
      layers: [
        { thickness: 0.015, conductivity: 0.7 },
        {
          thickness: 0.025,
          sections: [
            { share: 0.872, conductivity: 0.15 },
            { share: 0.128, conductivity: 0.14 },
          ],
        },
        {
          thickness: 0.12,
          sections: [
            { share: 0.872, conductivity: 0.035 },
            { share: 0.128, conductivity: 0.13 },
          ],
        },
        {
          thickness: 0.08,
          sections: [
            { share: 0.872, conductivity: 0.035 },
            { share: 0.128, conductivity: 0.13 },
          ],
        },
        { thickness: 0.06, conductivity: 0.04 },
        { thickness: 0.02, conductivity: 1.2 },
      ],
    },
    expected: [{ figure: 'u', value: 0.1568886, tolerance: 0.000001 }],
  },
  {
    id: 'stored-constructions/outer-wall',
    source: SOURCE,
    note: NOTE,
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'outside',
      layers: [
        { thickness: 0.6, conductivity: 2.33 },
        { thickness: 0.015, conductivity: 0.13 },
        {
          thickness: 0.2,
          sections: [
            { share: 0.9, conductivity: 0.05 },
            { share: 0.1, conductivity: 0.13 },
          ],
        },
        { thickness: 0.06, conductivity: 0.05 },
        { thickness: 0.01, conductivity: 0.56 },
      ],
    },
    expected: [{ figure: 'u', value: 0.1892181, tolerance: 0.000001 }],
  },
  {
    id: 'stored-constructions/partition',
    source: SOURCE,
    note: NOTE,
    document: {
      format: 1,
      kind: 'wall',
      boundary: 'heated',
      layers: [
        { thickness: 0.01, conductivity: 0.35 },
        { thickness: 0.115, conductivity: 1.2 },
        { thickness: 0.01, conductivity: 0.35 },
      ],
    },
    expected: [{ figure: 'u', value: 2.4214471, tolerance: 0.000001 }],
  },
];
