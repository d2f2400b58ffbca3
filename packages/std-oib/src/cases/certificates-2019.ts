import { within } from '@baubilanz/std-iso/cases';
import type { Case } from '@baubilanz/testkit';
import { fromCertificate } from './certificate-document.js';

const NOTE =
  'Model-transcribed. The rules of the balance and of the plant were in part inferred from these ' +
  'certificates, so agreement is no independent proof. A printed yearly demand is divided by the floor ' +
  'area.';

export const certificates2019: readonly Case[] = [
  {
    id: 'certificate/office',
    source: 'ECOTECH 3.3 certificate, 2019 edition, collected in github.com/michaelkrisper/energieausweis-extraktor',
    note:
      NOTE +
      ' The plant is printed as local direct electric heating and hot water. The control, and that there is no ' +
      'store, are assumed.',
    edition: 'oib-2019',
    document: fromCertificate({
      project: { kind: 'new', date: '2022-06-01' },
      building: { mass: 'light' },
      zone: { use: 'office', grossFloorArea: 401.96, grossVolume: 1405.63 },
      opaque: [
        ['wall', 'outside', 160.52, 0.22],
        ['wall', 'outside', 85.48, 0.66],
        ['floor', 'ground', 265.74, 2.66],
        ['floor', 'ground', 68.11, 0.2],
        ['ceiling', 'attic', 333.85, 3.85],
      ],
      openings: [
        [1.68, 0.87],
        [10.5, 0.82],
        [1.98, 1.22],
        [3.64, 0.85],
        [28.05, 0.79],
        [4.2, 0.78],
        [4.84, 0.95],
      ],
      glass: [
        ['N', 14.46, 0.49],
        ['W', 1.82, 0.49],
        ['S', 20.56, 0.49],
      ],
      site: {
        designTemperature: -17.1,
        temperature: [-2.64, -1.06, 2.84, 7.47, 11.96, 15.32, 17.29, 16.65, 13.44, 8.11, 2.21, -1.99],
        irradiation: {
          horizontal: [28.75, 48.29, 80.25, 114.47, 150.06, 146.29, 152.92, 139.55, 97.9, 60.12, 31.03, 21.53],
          S: [44.28, 60.85, 77.04, 80.13, 82.54, 71.68, 77.99, 86.52, 81.25, 69.14, 45.92, 36.6],
          SE: [34.5, 49.26, 67.41, 78.98, 88.54, 81.92, 87.16, 90.71, 74.4, 57.72, 35.99, 28.2],
          E: [18.98, 30.42, 50.56, 68.68, 87.04, 83.39, 88.69, 83.73, 60.7, 38.48, 20.17, 14.42],
          NE: [12.08, 19.32, 32.9, 51.51, 69.03, 70.22, 71.87, 62.8, 43.07, 24.05, 12.72, 9.04],
          N: [11.21, 17.38, 26.48, 40.06, 54.02, 55.59, 56.58, 46.05, 35.24, 20.44, 12.1, 8.61],
        },
      },
      systems: {
        generators: [{ id: 'heaters', kind: 'electric' }],
        heating: [{ id: 'rooms', generators: ['heaters'], emitter: 'radiators', control: 'zone-thermostat' }],
        hotWater: [{ id: 'taps', generators: ['heaters'], supply: 'single-tap' }],
      },
    }),
    expected: [
      ...within('0.2 %', {
        transmissionCoefficient: 1978.34,
        envelopeArea: 968.61,
        lek: 177.33,
        heatingDemand: 178061,
        hwbSk: 247155 / 401.96,
        hwbRefRk: 446.6,
        hwbRefSk: 248807 / 401.96,
        hotWaterDemand: 973,
      }),
      ...within(0.5, { degreeDaysSk: 4775 }),
      ...within(
        { percent: 0.2, absolute: 0.5 },
        { heatingDemand: [32104, 25649, 22036, 14053, 7409, 2662, 472, 1104, 6010, 14602, 22490, 29468] },
      ),
      { figure: 'fGeeSk', value: 7.097, tolerance: '0.2 %', knownMiss: 0.8 },
      { figure: 'eebRk', value: 495.9, tolerance: '0.2 %', knownMiss: -0.9 },
      { figure: 'fGeeRk', value: 6.207, tolerance: '0.2 %', knownMiss: -0.7 },
    ],
  },
  {
    id: 'certificate/alpine-office',
    source:
      'Gebäudeprofi 7.2 certificate, 2019 edition, collected in github.com/michaelkrisper/energieausweis-extraktor',
    note:
      NOTE +
      " No sun is printed, so the site's is derived from the printed solar gains. The boiler's idle share of " +
      '0.72 is fitted to the months at the site; the figures in the reference climate were not used in the fit.',
    edition: 'oib-2019',
    document: fromCertificate({
      project: { kind: 'renovation', date: '2022-06-01' },
      building: { mass: 'heavy' },
      zone: { use: 'office', grossFloorArea: 852.88, grossVolume: 2906.6 },
      opaque: [
        ['ceiling', 'attic', 223.59, 0.378],
        ['wall', 'outside', 275.04, 0.677],
        ['wall', 'outside', 54.6, 0.407],
        ['wall', 'unheated', 102.62, 0.24],
        ['wall', 'unheated', 0.54, 0.407],
        ['wall', 'outside', 17.53, 0.24],
        ['wall', 'outside', 28.8, 0.509],
        ['wall', 'ground', 60.54, 1.281],
        ['wall', 'outside', 117.03, 1.281],
        ['wall', 'ground', 57.32, 1.281, { depth: 2 }],
        ['wall', 'outside', 18.8, 0.477],
        ['wall', 'unheated', 20.46, 1.281],
        ['floor', 'ground', 309.61, 0.477, { depth: 2 }],
        ['wall', 'unheated', 3.6, 0.477],
      ],
      openings: [
        [107.59, 2.5],
        [9.64, 1.3],
      ],
      glass: [
        [67.5, 12.061, 0.75],
        [247.5, 3.549, 0.75],
        [157.5, 33.719, 0.75],
        [337.5, 18.053, 0.75],
        [337.5, 1.68, 0.5],
        ['S', 3.969, 0.75],
        ['SE', 3.962, 0.75],
      ],
      shading: 0.5,
      site: {
        designTemperature: -13.7,
        temperature: [-3.09, -1.99, 1.24, 5.05, 9.38, 13.16, 15.34, 14.81, 12.13, 7.87, 1.93, -1.91],
        solarGains: [1164, 1478, 1828, 1894, 1960, 1850, 1956, 1985, 1902, 1602, 1244, 1021],
      },
      systems: {
        generators: [
          {
            id: 'boiler',
            kind: 'boiler',
            carrier: 'pellets',
            year: 2008,
            location: 'unheated',
            power: 46.04,
            modulating: false,
          },
        ],
        heating: [
          {
            id: 'radiators',
            generators: ['boiler'],
            emitter: 'radiators',
            control: 'manual',
            flow: 55,
            return: 45,
            distribution: 'unheated',
            risers: 'inside',
            insulation: { mains: '3/3', risers: '1/3', branches: '1/3', fittings: 'insulated' },
          },
        ],
        hotWater: [
          {
            id: 'taps',
            generators: ['boiler'],
            circulation: false,
            distribution: 'unheated',
            insulation: { mains: '3/3', risers: '1/3', fittings: 'insulated' },
            stubs: 'steel',
            store: { location: 'unheated' },
          },
        ],
      },
    }),
    expected: [
      ...within('0.2 %', {
        transmissionCoefficient: 1056.65,
        envelopeArea: 1407.31,
        lek: 55.41,
        hwbSk: 130447 / 852.88,
        hwbRefSk: 134058 / 852.88,
        hwbRk: 97.6,
        hwbRefRk: 100.8,
        pebServicesSk: 50.76,
        'checks.hwbEebRoute.limit': 46.4,
      }),
      ...within(0.5, { degreeDaysSk: 5335 }),
      ...within(0.05, { kbStarRk: 0.3 }),
      ...within(
        { percent: 0.2, absolute: 0.6 },
        { hotWaterDemand: [177, 154, 177, 169, 177, 169, 177, 177, 169, 177, 169, 177] },
      ),
      { figure: 'hebSk', value: 208.917, tolerance: '0.2 %', knownMiss: -0.2 },
      { figure: 'fGeeSk', value: 1.44, tolerance: 0.005, knownMiss: 1 },
      { figure: 'eebRk', value: 180.2, tolerance: '0.2 %', knownMiss: 0.4 },
      { figure: 'fGeeRk', value: 1.34, tolerance: 0.005, knownMiss: 1.6 },
      { figure: 'checks.eeb.limit', value: 120, tolerance: '0.2 %', knownMiss: -1.5 },
    ],
  },
  {
    id: 'certificate/bungalow',
    source: 'GEQ 2024 certificate, 2019 edition, collected in github.com/michaelkrisper/energieausweis-extraktor',
    note:
      NOTE +
      ' Areas and U-values are rebuilt from the printed geometry and layers. Of the plant, only the brine heat ' +
      'pump and the floor heating are printed; the rest is assumed to be as in the reference equipment. No ' +
      'constant is fitted to it, but it decided that brine takes no added lift.',
    edition: 'oib-2019',
    document: fromCertificate({
      project: { kind: 'new', date: '2022-06-01' },
      building: { dwellings: 1, mass: 'heavy' },
      zone: { use: 'residential', grossFloorArea: 177.18, grossVolume: 635.31 },
      opaque: [
        ['wall', 'outside', 146.98, 0.1727],
        ['wall', 'garage', 23.45, 0.4909],
        ['wall', 'unheated', 9.86, 0.4909],
        ['ceiling', 'attic', 177.18, 0.1173],
        ['floor', 'ground', 177.18, 0.2473],
      ],
      openings: [[37.75, 0.7717]],
      glass: [
        ['NE', 0.69, 0.6],
        ['NW', 2.63, 0.6],
        ['SE', 8.71, 0.6],
        ['SW', 12.62, 0.6],
      ],
      systems: {
        generators: [{ id: 'pump', kind: 'heat-pump', source: 'brine' }],
        heating: [
          {
            id: 'floor',
            generators: ['pump'],
            emitter: 'floor',
            control: 'optimising',
            flow: 40,
            return: 30,
            distribution: 'unheated',
            risers: 'inside',
          },
        ],
        hotWater: [
          {
            id: 'taps',
            generators: ['pump'],
            circulation: false,
            distribution: 'unheated',
            store: { location: 'unheated' },
          },
        ],
      },
    }),
    expected: [
      ...within('0.2 %', { envelopeArea: 572.4, lek: 22, hwbRefRk: 50, eebRk: 31.5, hotWaterDemand: 1358 }),
      ...within(0.005, { meanU: 0.23 }),
      { figure: 'fGeeRk', value: 0.75, tolerance: 0.005, knownMiss: 1.9 },
    ],
  },
];
