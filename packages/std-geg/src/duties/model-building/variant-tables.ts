import type { Component } from './components.js';

// GEG 2020 Anlage 5 Nr. 2 and Nr. 3 a

/** The largest heated gross floor area of each column, in m². */
export const AREAS: readonly number[] = [140, 165, 195, 235, 280, 340, 405, 490, 580, 700, 880, 1100, 1400, 1800, 2300];

/** Tables 1 to 3: a row for each variant of plant, a letter for each column. A dash bars the route. */
export const REQUIRED_LEVELS: Readonly<Record<'detached' | 'one-side' | 'two-sides', readonly string[]>> = {
  detached: [
    'DDDDDDDDDDDDDDD',
    'BBBBAAAAAAAAAAA',
    'CCCCCCCCCCCCCCC',
    'DDDDCCCCCCCBBBB',
    'DDDDDDDDDDDDDDD',
    'DDDDDDDDDDDDDDD',
    'DDDDDCCCCCBBAA-',
    'DDDDDDDDDDDDDCC',
    'DDDDDDDDDDDDDDD',
    'DDDDDDDDDDDDDDD',
  ],
  'one-side': [
    'DDDDDDDDDDDDDDD',
    'BBBBAAAAAAAAAAA',
    'CCCCCCCCCCCCCCC',
    'DDDDCBBBBBBBBBA',
    'DDDDDDDDDDDDDDD',
    'DDDDDDDDDDDDDDD',
    'DDDDCCBBBBBAA--',
    'DDDDDDDDDDDDCCC',
    'DDDDDDDDDDDDDDD',
    'DDDDDDDDDDDDDDD',
  ],
  'two-sides': [
    'DDDDDDDDDDDDDDD',
    'BBBBAAAAAAAAAAA',
    'CCCCCCCCCCCDDDD',
    'DDDDBBBBBBBBBAA',
    'DDDDDDDDDDDDDDD',
    'DDDDDDDDDDDDDDD',
    'DDDDBBBBBBAA---',
    'DDDDDDDDDDDCCCB',
    'DDDDDDDDDDDDDDD',
    'DDDDDDDDDDDDDDD',
  ],
};

export const LEVELS = 'ABCD';

/** The largest U-values of the levels A to D, in W/(m²·K). */
export const U_VALUES: Readonly<Record<Component, readonly number[]>> = {
  'outer wall': [0.15, 0.19, 0.23, 0.28],
  'other opaque': [0.2, 0.26, 0.29, 0.35],
  roof: [0.11, 0.14, 0.16, 0.2],
  'attic wall': [0.11, 0.14, 0.16, 0.2],
  window: [0.9, 0.95, 1.1, 1.3],
  'roof window': [1.4, 1.4, 1.4, 1.4],
  dome: [1.8, 1.8, 1.8, 1.8],
  door: [1.8, 1.8, 1.8, 1.8],
  'special door': [1.6, 1.6, 1.6, 1.6],
};
