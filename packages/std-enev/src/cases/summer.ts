import { within } from '@baubilanz/std-iso/cases';
import type { Case } from '@baubilanz/testkit';
import { aroundRoom } from './documents.js';

const NOTE =
  'Model-transcribed. The building is made up. No source prints the clear height, and none has a room deep ' +
  'enough for it to matter.';

export const summer: readonly Case[] = [
  {
    id: 'summer/aerated-concrete-house',
    source: 'Bundesverband Porenbeton, Bericht 19 (EnEV 2014)',
    note: NOTE + ' The source rounds f_WG and g_tot to 0.16 on its way, so it prints 0.03 and 0.126.',
    edition: 'enev-2014',
    document: aroundRoom({
      region: 'B',
      floorArea: 59.54,
      heatCapacity: 6358,
      nightAirChange: 2,
      windows: [
        { area: 7.8, azimuth: 'S', g: 0.62, blind: { position: 'outside', kind: 'venetian' } },
        { area: 1.52, azimuth: 'E', g: 0.62, blind: { position: 'outside', kind: 'venetian' } },
      ],
    }),
    expected: [
      ...within(0.006, { 'checks.summerProtection.room.actual': 0.03 }),
      ...within(0.001, { 'checks.summerProtection.room.limit': 0.126 }),
      { figure: 'checks.summerProtection.room.verdict', value: 'pass' },
      {
        figure: 'checks.summerProtection.room.actual',
        value: 0.02426,
        tolerance: 0.000005,
        note: 'Not printed: the formula of the source, unrounded.',
      },
      {
        figure: 'checks.summerProtection.room.limit',
        value: 0.12684,
        tolerance: 0.000005,
        note: 'Not printed: the formula of the source, unrounded.',
      },
    ],
  },
  {
    id: 'summer/without-blind',
    source: "Lehrbuch der Bauphysik, from a reader's notes",
    note: NOTE,
    edition: 'enev-2014',
    document: aroundRoom({ region: 'B', floorArea: 20.25, heatCapacity: 3318.4, windows: [{ area: 7.65, g: 0.58 }] }),
    expected: [
      ...within(0.0005, { 'checks.summerProtection.room.actual': 0.219 }),
      ...within(0.00005, { 'checks.summerProtection.room.limit': 0.0857 }),
      { figure: 'checks.summerProtection.room.verdict', value: 'fail' },
    ],
  },
  {
    id: 'summer/with-blind',
    source: "Lehrbuch der Bauphysik, from a reader's notes",
    note: NOTE,
    edition: 'enev-2014',
    document: aroundRoom({
      region: 'B',
      floorArea: 20.25,
      heatCapacity: 3318.4,
      windows: [{ area: 7.65, g: 0.58, blind: { position: 'outside', kind: 'venetian' } }],
    }),
    expected: [
      ...within(0.00005, {
        'checks.summerProtection.room.actual': 0.0548,
        'checks.summerProtection.room.limit': 0.0857,
      }),
      { figure: 'checks.summerProtection.room.verdict', value: 'pass' },
    ],
  },
  {
    id: 'summer/timber-house-living-room',
    source: 'PBS Programmgruppe 59 manual',
    note: NOTE,
    edition: 'enev-2009',
    document: aroundRoom({
      region: 'A',
      dwellings: 1,
      floorArea: 27.5,
      windows: [
        { area: 3, azimuth: 'S', g: 0.58 },
        { area: 3.59, azimuth: 'W', g: 0.58 },
      ],
      enclosure: [{ surface: 'wall-0', area: 25 }],
    }),
    expected: [
      ...within(0.0005, { 'checks.summerProtection.room.actual': 0.139, 'checks.summerProtection.room.limit': 0.091 }),
      { figure: 'checks.summerProtection.room.verdict', value: 'fail' },
    ],
  },
  {
    id: 'summer/timber-house-office',
    source: 'PBS Programmgruppe 59 manual',
    note: NOTE,
    edition: 'enev-2009',
    document: aroundRoom({
      region: 'A',
      dwellings: 1,
      floorArea: 11.4,
      windows: [{ area: 2.04, azimuth: 'W', g: 0.58 }],
      enclosure: [
        { surface: 'wall-0', area: 15.85 },
        { surface: 'top', area: 12 },
      ],
    }),
    expected: [
      ...within(0.0005, { 'checks.summerProtection.room.actual': 0.104, 'checks.summerProtection.room.limit': 0.102 }),
      { figure: 'checks.summerProtection.room.verdict', value: 'fail' },
    ],
  },
];
