import { within } from '@baubilanz/std-iso/cases';
import type { Case } from '@baubilanz/testkit';
import { fromCertificate } from './certificate-document.js';

const NOTE =
  'Model-transcribed. The rules of the balance and of the plant were in part inferred from these ' +
  'certificates, so agreement is no independent proof. A printed yearly demand is divided by the floor ' +
  'area.';

export const certificates2015: readonly Case[] = [
  {
    id: 'certificate/small-house',
    source: 'GEQ 2018 certificate, 2015 edition, collected in github.com/michaelkrisper/energieausweis-extraktor',
    note:
      NOTE +
      " No sun is printed, so the site's is derived from the printed usable gains over the printed utilisation. " +
      'The certificate has a 14 kW heat exchanger for hot water, which a document cannot state. The ventilation ' +
      'unit serves 145.6 of 178.21 m³.',
    edition: 'oib-2015',
    document: fromCertificate({
      project: { kind: 'new', date: '2018-06-01' },
      building: { dwellings: 1, mass: 'medium', airtightness: { tested: true, n50: 1.05 } },
      zone: { use: 'residential', grossFloorArea: 85.68, grossVolume: 348.09 },
      opaque: [
        ['wall', 'outside', 156.24, 0.15956],
        ['floor', 'outside', 66.78, 0.11551, { surfaceHeating: true }],
        ['wall', 'outside', 85.68, 0.12127],
        ['floor', 'ground', 18.9, 0.258, { depth: 2, surfaceHeating: true }],
      ],
      openings: [[11.05, 0.772]],
      glass: [
        ['NE', 0.43, 0.5],
        ['SW', 6.15, 0.5],
      ],
      shading: 0.85,
      site: {
        designTemperature: -15,
        temperature: [-2.5, -0.67, 3.08, 7.36, 11.96, 15.01, 16.81, 16.28, 13.25, 8.28, 2.66, -1.38],
        solarGains: [90, 126, 171.2, 188.1, 211.3, 196.2, 210.5, 215.2, 185.6, 150.8, 97, 75],
      },
      systems: {
        generators: [{ id: 'station', kind: 'district-heat', supplier: 'renewable-plant', power: 4.84 }],
        heating: [
          {
            id: 'floor',
            generators: ['station'],
            emitter: 'floor',
            control: 'zone-thermostat',
            flow: 40,
            return: 30,
            distribution: 'inside',
            risers: 'inside',
            insulation: { mains: '3/3', risers: '3/3', branches: '3/3', fittings: 'insulated' },
            pumpPower: 30,
            store: { location: 'unheated', volume: 500, standbyLoss: 1.8 },
          },
        ],
        hotWater: [
          {
            id: 'taps',
            generators: ['station'],
            circulation: false,
            distribution: 'unheated',
            insulation: { mains: '2/3', risers: '2/3', fittings: 'insulated' },
            stubs: 'plastic',
          },
        ],
        ventilation: [{ id: 'unit', kind: 'balanced', heatRecovery: 0.55, share: 0.81701, fanPower: 0.6 }],
      },
    }),
    expected: [
      ...within('0.2 %', {
        transmissionCoefficient: 65.39,
        envelopeArea: 338.65,
        hwbRefRk: 5228 / 85.68,
        heatingDemand: 4800,
        hwbSk: 5529 / 85.68,
        hwbRefSk: 6042 / 85.68,
        'checks.hwbFGeeRoute.limit': 62.7,
      }),
      ...within(
        { percent: 0.2, absolute: 0.5 },
        { heatingDemand: [1087, 804, 600, 266, 18, 0, 0, 0, 10, 323, 700, 991], hotWaterDemand: 1095 },
      ),
      { figure: 'hebRk', value: 92.8, tolerance: '0.2 %', knownMiss: -6.4 },
      { figure: 'eebRk', value: 109.2, tolerance: '0.2 %', knownMiss: -5.4 },
      { figure: 'fGeeRk', value: 0.83, tolerance: 0.005, knownMiss: -6.7 },
    ],
  },
  {
    id: 'certificate/old-office',
    source:
      'certificate in the layout of ECOTECH, 2011 edition, collected in github.com/michaelkrisper/energieausweis-extraktor',
    note:
      NOTE +
      ' Issued under the edition of 2011, whose balance for the site is that of 2015. The program rounds U_m to ' +
      '0.90 before it forms the LEK value.',
    edition: 'oib-2015',
    document: fromCertificate({
      project: { kind: 'new', date: '2018-06-01' },
      building: { mass: 'heavy' },
      zone: { use: 'office', grossFloorArea: 130.37, grossVolume: 488.9 },
      opaque: [
        ['wall', 'outside', 173.92, 1.07],
        ['wall', 'outside', 20.99, 1.47],
        ['floor', 'ground', 130.37, 0.74],
        ['ceiling', 'attic', 130.37, 0.49],
      ],
      openings: [
        [11.72, 2.41],
        [5.58, 3.04],
        [0.88, 2.47],
      ],
      glass: [
        ['E', 2.285, 0.65],
        ['E', 0.667, 0.75],
        ['N', 1.139, 0.65],
        ['W', 4.953, 0.65],
        ['W', 0.667, 0.75],
        ['N', 0.667, 0.75],
      ],
      site: {
        designTemperature: -18,
        temperature: [-2.89, -1.02, 2.77, 7.37, 12.08, 15.17, 16.89, 16.41, 13.05, 7.96, 2.52, -1.34],
        irradiation: {
          horizontal: [27.17, 47.36, 79.76, 114.19, 153.11, 151.97, 156.66, 140.4, 97.41, 60.54, 29.52, 20.16],
          S: [41.84, 59.68, 76.57, 79.93, 84.21, 74.47, 79.9, 87.05, 80.85, 69.62, 43.69, 34.27],
          SE: [32.6, 48.31, 67, 78.79, 90.33, 85.1, 89.3, 91.26, 74.03, 58.12, 34.24, 26.41],
          E: [17.93, 29.84, 50.25, 68.52, 88.8, 86.62, 90.86, 84.24, 60.4, 38.75, 19.19, 13.51],
          NE: [11.41, 18.95, 32.7, 51.39, 70.43, 72.95, 73.63, 63.18, 42.86, 24.22, 12.1, 8.47],
          N: [10.6, 17.05, 26.32, 39.97, 55.12, 57.75, 57.96, 46.33, 35.07, 20.58, 11.51, 8.06],
        },
      },
    }),
    expected: [
      ...within('0.2 %', { transmissionCoefficient: 428.35, envelopeArea: 473.86, hwbSk: 43578 / 130.37 }),
      ...within(0.5, { degreeDaysSk: 3770 }),
      { figure: 'lek', value: 89.06, tolerance: '0.2 %', knownMiss: 0.4 },
    ],
  },
  {
    id: 'certificate/pool',
    source: 'GEQ 2018 certificate, 2015 edition, collected in github.com/michaelkrisper/energieausweis-extraktor',
    note: NOTE,
    edition: 'oib-2015',
    document: fromCertificate({
      project: { kind: 'new', date: '2018-06-01' },
      building: { mass: 'medium' },
      zone: { use: 'pool', grossFloorArea: 2741.96, grossVolume: 12433.21 },
      opaque: [
        ['wall', 'outside', 45.6, 0.678],
        ['wall', 'outside', 103.36, 1.466],
        ['wall', 'outside', 20, 3.011],
        ['wall', 'outside', 173.73, 1.017],
        ['wall', 'outside', 57.35, 0.312],
        ['wall', 'outside', 69.62, 0.476],
        ['wall', 'outside', 325.89, 0.751],
        ['wall', 'outside', 93.51, 0.684],
        ['wall', 'outside', 10.61, 0.628],
        ['wall', 'outside', 51.06, 0.552],
        ['wall', 'outside', 315.46, 0.61],
        ['wall', 'outside', 747.85, 0.487],
        ['wall', 'outside', 282.47, 0.509],
        ['floor', 'ground', 986.03, 3.122, { depth: 2 }],
        ['wall', 'ground', 104.77, 0.703],
        ['wall', 'ground', 95.1, 1.588],
        ['wall', 'ground', 66.16, 3.576],
        ['floor', 'ground', 380.16, 1.121, { depth: 2, surfaceHeating: true }],
      ],
      openings: [[199.6, 2.452]],
      glass: [
        ['horizontal', 19.36, 0.7],
        ['N', 8.37, 0.72],
        ['N', 46.81, 0.6],
        ['S', 6.24, 0.72],
        ['S', 0.68, 0.83],
        ['S', 35.34, 0.6],
        ['W', 1.49, 0.72],
        ['W', 19.5, 0.63],
        ['W', 5.89, 0.6],
      ],
      systems: {
        generators: [{ id: 'boiler', kind: 'boiler', technology: 'condensing', carrier: 'gas' }],
        heating: [{ id: 'floor', generators: ['boiler'], emitter: 'floor', flow: 40, return: 30 }],
      },
    }),
    expected: within('0.2 %', {
      transmissionCoefficient: 4577.16,
      envelopeArea: 4128.29,
      lek: 66.4,
      hwbRefRk: 401386 / 2741.96,
    }),
  },
  {
    id: 'certificate/heat-pump-office',
    source: 'ECOTECH 3.3 certificate, 2015 edition, collected in github.com/michaelkrisper/energieausweis-extraktor',
    note:
      NOTE +
      " The envelope is made up, since we do not have the certificate's. Its U-value moves the heating's " +
      'seasonal factor by less than 0.01. The floor area, the hot water, the source and the 55/45 °C are the ' +
      "certificate's.",
    edition: 'oib-2015',
    document: fromCertificate({
      project: { kind: 'new', date: '2018-06-01' },
      building: { mass: 'heavy' },
      zone: { use: 'office', grossFloorArea: 783.31, grossVolume: 3036 },
      opaque: [['wall', 'outside', 1500, 0.28]],
      openings: [[140, 1]],
      glass: [
        ['N', 25, 0.5],
        ['E', 25, 0.5],
        ['S', 25, 0.5],
        ['W', 25, 0.5],
      ],
      systems: {
        generators: [{ id: 'pump', kind: 'heat-pump', source: 'air' }],
        heating: [
          {
            id: 'radiators',
            generators: ['pump'],
            emitter: 'radiators',
            control: 'zone-thermostat',
            flow: 55,
            return: 45,
            distribution: 'inside',
            risers: 'inside',
          },
        ],
        hotWater: [
          {
            id: 'taps',
            generators: ['pump'],
            circulation: true,
            distribution: 'inside',
            insulation: { mains: '1/3', risers: '1/3', fittings: 'insulated' },
            stubs: 'plastic',
            store: { location: 'unheated' },
          },
        ],
      },
    }),
    expected: [{ figure: 'hhsb', value: 24.6, tolerance: 0.05 }],
  },
];
