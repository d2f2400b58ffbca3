import type { Case } from '@baubilanz/testkit';
import { series, within } from './builders.js';
import { inWall } from './in-wall.js';

const NOTE = 'Model-transcribed. The wall is made up, and enters no figure.';

export const shutters: readonly Case[] = [
  ...series({
    id: 'shutters/plain-blinds-inside',
    source: 'Ingenieurbüro Hauser, study on shutters (2011), table 2.3',
    note: NOTE,
    vary: { class: [1, 2, 3] },
    document: ({ class: grade }) => inWall({ u: 1, shutter: { position: 'inside', permeabilityClass: grade } }),
    expected: [{ figure: 'addedResistance', tolerance: 0.005, values: [0.08, 0.11, 0.14] }],
  }),
  ...series({
    id: 'shutters/plain-shutters-outside',
    source: 'Ingenieurbüro Hauser, study on shutters (2011), table 2.3',
    note: NOTE,
    vary: { curtain: [0.01, 0.1, 0.15, 0.2], class: [1, 2, 3, 4, 5] },
    document: ({ curtain, class: grade }) =>
      inWall({ u: 1, shutter: { position: 'outside', permeabilityClass: grade, resistance: curtain } }),
    expected: [
      {
        figure: 'addedResistance',
        tolerance: 0.005,
        values: [
          0.08, 0.09, 0.12, 0.15, 0.18, 0.08, 0.12, 0.17, 0.22, 0.27, 0.08, 0.13, 0.19, 0.26, 0.31, 0.08, 0.14, 0.22,
          0.3, 0.36,
        ],
      },
    ],
  }),
  ...series({
    id: 'shutters/coated-blinds-inside',
    source: 'Ingenieurbüro Hauser, study on shutters (2011), table 2.3',
    note: NOTE,
    vary: { class: [1, 2, 3] },
    document: ({ class: grade }) =>
      inWall({ u: 1, shutter: { position: 'inside', permeabilityClass: grade, emissivity: 0.2 } }),
    expected: [{ figure: 'addedResistance', tolerance: 0.005, values: [0.15, 0.21, 0.27] }],
  }),
  ...series({
    id: 'shutters/coated-shutters-outside',
    source: 'Ingenieurbüro Hauser, study on shutters (2011), table 2.3',
    note: NOTE,
    vary: { curtain: [0.01, 0.1, 0.15, 0.2], class: [1, 2, 3, 4, 5] },
    document: ({ curtain, class: grade }) =>
      inWall({
        u: 1,
        shutter: { position: 'outside', permeabilityClass: grade, resistance: curtain, emissivity: 0.2 },
      }),
    expected: [
      {
        figure: 'addedResistance',
        tolerance: 0.005,
        values: [
          0.15, 0.18, 0.22, 0.29, 0.35, 0.15, 0.22, 0.32, 0.42, 0.51, 0.15, 0.25, 0.37, 0.5, 0.6, 0.15, 0.27, 0.42,
          0.58, 0.7,
        ],
      },
    ],
  }),
  ...series({
    id: 'shutters/window-of-u-3.0-printed-to-one-decimal',
    source: 'Ingenieurbüro Hauser, study on shutters (2011), table 2.6',
    note: NOTE,
    vary: { added: [0.08, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6] },
    document: ({ added }) => inWall({ u: 3, shutter: { position: 'outside', addedResistance: added } }),
    expected: [{ figure: 'closedU', tolerance: 0.05, values: [2.4, 2.3, 1.9, 1.6, 1.4, 1.2, 1.1] }],
  }),
  ...series({
    id: 'shutters/window-of-u-3.0-printed-to-two-decimals',
    source: 'Ingenieurbüro Hauser, study on shutters (2011), table 2.6',
    note: NOTE,
    vary: { added: [0.7] },
    document: ({ added }) => inWall({ u: 3, shutter: { position: 'outside', addedResistance: added } }),
    expected: [{ figure: 'closedU', tolerance: 0.005, values: [0.97] }],
  }),
  ...series({
    id: 'shutters/window-of-u-1.3-printed-to-one-decimal',
    source: 'Ingenieurbüro Hauser, study on shutters (2011), table 2.6',
    note: NOTE,
    vary: { added: [0.08, 0.1, 0.2] },
    document: ({ added }) => inWall({ u: 1.3, shutter: { position: 'outside', addedResistance: added } }),
    expected: [{ figure: 'closedU', tolerance: 0.05, values: [1.2, 1.2, 1] }],
  }),
  ...series({
    id: 'shutters/window-of-u-1.3-printed-to-two-decimals',
    source: 'Ingenieurbüro Hauser, study on shutters (2011), table 2.6',
    note: NOTE,
    vary: { added: [0.3, 0.4, 0.5, 0.6, 0.7] },
    document: ({ added }) => inWall({ u: 1.3, shutter: { position: 'outside', addedResistance: added } }),
    expected: [{ figure: 'closedU', tolerance: 0.005, values: [0.94, 0.86, 0.79, 0.73, 0.68] }],
  }),
  ...series({
    id: 'shutters/window-of-u-1.0-printed-to-two-decimals',
    source: 'Ingenieurbüro Hauser, study on shutters (2011), table 2.6',
    note: NOTE,
    vary: { added: [0.08, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7] },
    document: ({ added }) => inWall({ u: 1, shutter: { position: 'outside', addedResistance: added } }),
    expected: [{ figure: 'closedU', tolerance: 0.005, values: [0.93, 0.91, 0.83, 0.77, 0.71, 0.67, 0.63, 0.59] }],
  }),
  {
    id: 'shutters/plastic-roller-shutter-on-an-old-window',
    source: 'Ingenieurbüro Hauser, study on shutters (2011), section 2.5',
    note: NOTE + ' The source rounds U_ws/U_w to 0.6; unrounded, the saving is 161.0.',
    document: inWall({
      u: 3,
      facadeShare: 0.7,
      heatingDemand: 1500,
      shutter: { position: 'outside', permeabilityClass: 4, resistance: 0.1, closed: '22-to-6' },
    }),
    expected: [
      ...within(0.005, { addedResistance: 0.22 }),
      ...within(0.05, { closedU: 1.8 }),
      ...within(0, { coverFactor: 0.27 }),
      ...within(0.5, { savedShare: 11 }),
      ...within(1, { savedHeat: 162 }),
    ],
  },
  ...series({
    id: 'shutters/range-of-savings-weakest-blind',
    source: 'Ingenieurbüro Hauser, study on shutters (2011), table 2.8',
    note:
      NOTE +
      ' The table names no position, and its rows for ΔR = 0.08 fit only the cover factors for inside (ΔR = 0.7 ' +
      'exists only outside). They also build on the U_ws printed in table 2.6, which are 2.4, 1.2 and 0.93: ΔR ' +
      'here is 1/U_ws − 1/U_w. Both are our inference. With ΔR = 0.08 as it stands, and outside, 8 of these 18 ' +
      'values are off by up to 1.4 points.',
    vary: {
      rounded: [
        { u: 3, closedU: 2.4 },
        { u: 1.3, closedU: 1.2 },
        { u: 1, closedU: 0.93 },
      ],
      closed: ['22-to-6', '19-to-7', 'sunset-to-sunrise'],
      share: [0.3, 1],
    },
    document: ({ rounded, closed, share }) =>
      inWall({
        u: rounded.u,
        facadeShare: share,
        shutter: { position: 'inside', closed, addedResistance: 1 / rounded.closedU - 1 / rounded.u },
      }),
    expected: [
      { figure: 'savedShare', tolerance: 0.5, values: [3, 7, 5, 11, 6, 14, 1, 3, 2, 4, 2, 5, 1, 2.5, 2, 4, 2, 5] },
    ],
  }),
  ...series({
    id: 'shutters/range-of-savings-best-shutter',
    source: 'Ingenieurbüro Hauser, study on shutters (2011), table 2.8',
    note: NOTE,
    vary: { u: [3, 1.3, 1], closed: ['22-to-6', '19-to-7', 'sunset-to-sunrise'], share: [0.3, 1] },
    document: ({ u, closed, share }) =>
      inWall({ u, facadeShare: share, shutter: { position: 'outside', addedResistance: 0.7, closed } }),
    expected: [
      {
        figure: 'savedShare',
        tolerance: 0.5,
        values: [10, 22, 16, 36, 19, 44, 7, 16, 11, 25, 13, 31, 6, 14, 9, 22, 12, 27],
      },
    ],
  }),
];
