import { within } from '@baubilanz/std-iso/cases';
import type { Case } from '@baubilanz/testkit';
import { behindCover } from './cover-document.js';

const NOTE =
  'The cover page, model-transcribed from github.com/michaelkrisper/energieausweis-extraktor. It prints no ' +
  'components, so the envelope is made up with the printed LEK and sizes, its glass is fitted to HWB_Ref, ' +
  'and the plant is assumed. Half the lighting in the EEB_26 of 2023 was fitted to these covers.';

export const schoolAndHallCovers: readonly Case[] = [
  {
    id: 'cover/school-in-neufelden',
    source: 'ArchiPHYSIK 25 certificate, 2019 edition',
    note: NOTE,
    edition: 'oib-2019',
    document: behindCover({
      use: 'school',
      sizes: [2796.4, 13114.3, 5261.4],
      lek: 60.37,
      mass: 'heavy',
      heat: 'district-heat',
      glass: 0.081725,
    }),
    expected: [
      ...within('0.2 %', { hwbRk: 148.6 }),
      ...within(0.05, { wwwb: 2.7, hhsb: 2.1, belEb: 19.8 }),
      { figure: 'hwbRefRk', value: 143.5, tolerance: 0.05, note: 'The glass is fitted to it.' },
    ],
  },
  {
    id: 'cover/school-in-eidenberg',
    source: 'ETU 8.1 certificate, 2019 edition',
    note: NOTE,
    edition: 'oib-2019',
    document: behindCover({
      use: 'school',
      sizes: [2122.8, 7560, 3356.9],
      lek: 25.04,
      mass: 'heavy',
      heat: 'district-heat',
      glass: 0.062275,
    }),
    expected: [
      ...within('0.2 %', { hwbRk: 50.9 }),
      ...within(0.05, { wwwb: 2.7, hhsb: 2.1, belEb: 19.8 }),
      { figure: 'hwbRefRk', value: 46.6, tolerance: 0.05, note: 'The glass is fitted to it.' },
    ],
  },
  {
    id: 'cover/kindergarten-in-klagenfurt',
    source: 'AX3000 certificate, 2019 edition',
    note: NOTE,
    edition: 'oib-2019',
    document: behindCover({
      use: 'school',
      sizes: [466.2, 1935.7, 1250.4],
      lek: 22.89,
      mass: 'medium',
      heat: 'district-heat',
      glass: 0.230158,
    }),
    expected: [
      ...within('0.2 %', { hwbRk: 41.4 }),
      ...within(0.05, { wwwb: 2.7, hhsb: 2.1, belEb: 19.8 }),
      { figure: 'hwbRefRk', value: 37.9, tolerance: 0.05, note: 'The glass is fitted to it.' },
    ],
  },
  {
    id: 'cover/kindergarten-in-voesendorf',
    source: 'ArchiPHYSIK 20 certificate, 2019 edition',
    note: NOTE,
    edition: 'oib-2019',
    document: behindCover({
      use: 'school',
      sizes: [1549.7, 6299.7, 2943.1],
      lek: 16.96,
      mass: 'heavy',
      heat: 'pellets',
      glass: 0.083479,
    }),
    expected: [
      ...within('0.2 %', { hwbRk: 38.1 }),
      ...within(0.05, { wwwb: 2.7, hhsb: 2.1, belEb: 19.8 }),
      { figure: 'hwbRefRk', value: 33.8, tolerance: 0.05, note: 'The glass is fitted to it.' },
    ],
  },
  {
    id: 'cover/kindergarten-in-korneuburg',
    source: 'Gebäudeprofi 7.3 certificate, 2023 edition',
    note: NOTE,
    edition: 'oib-2023',
    document: behindCover({
      use: 'school',
      sizes: [1626.1, 6568.5, 3052.7],
      lek: 18.35,
      mass: 'heavy',
      heat: 'pellets',
      glass: 0.184056,
    }),
    expected: [
      ...within('0.2 %', { hwbRk: 32 }),
      ...within(0.05, { wwwb: 2.7, hhsb: 2.1, belEb: 19.8 }),
      { figure: 'hwbRefRk', value: 28.4, tolerance: 0.05, note: 'The glass is fitted to it.' },
    ],
  },
  {
    id: 'cover/school-in-st-ulrich',
    source: 'GEQ certificate, 2023 edition',
    note: NOTE + ' The carrier is inferred from primary energy and emissions.',
    edition: 'oib-2023',
    document: behindCover({
      use: 'school',
      sizes: [2126.4, 8701.5, 4134.9],
      lek: 47.54,
      mass: 'heavy',
      heat: 'oil',
      glass: 0.079897,
    }),
    expected: [
      ...within('0.2 %', { hwbRk: 109 }),
      ...within(0.05, { wwwb: 2.7, hhsb: 2.1, belEb: 19.8 }),
      { figure: 'hwbRefRk', value: 104.3, tolerance: 0.05, note: 'The glass is fitted to it.' },
    ],
  },
  {
    id: 'cover/kindergarten-in-oberfellabrunn',
    source: 'ArchiPHYSIK 18 certificate, 2019 edition',
    note: NOTE,
    edition: 'oib-2019',
    document: behindCover({
      use: 'school',
      sizes: [335.8, 1309.6, 1170.7],
      lek: 20.44,
      mass: 'heavy',
      heat: 'heat-pump',
      peakPower: 5,
      glass: 0.022241,
    }),
    expected: [
      ...within('0.2 %', { hwbRk: 68 }),
      ...within(0.05, { wwwb: 2.7, hhsb: 2.1, belEb: 19.8 }),
      { figure: 'hwbRefRk', value: 63.2, tolerance: 0.05, note: 'The glass is fitted to it.' },
      { figure: 'eebRk', value: 39.2, tolerance: 0.05, knownMiss: 10.2 },
      { figure: 'fGeeRk', value: 0.73, tolerance: 0.005, knownMiss: -10.8 },
    ],
  },
  {
    id: 'cover/fire-station-in-neufelden',
    source: 'ArchiPHYSIK 25 certificate, 2019 edition',
    note: NOTE,
    edition: 'oib-2019',
    document: behindCover({
      use: 'events',
      sizes: [614.6, 2804, 1552.6],
      lek: 21.79,
      mass: 'heavy',
      heat: 'gas',
      glass: 0.030796,
    }),
    expected: [
      ...within('0.2 %', { hwbRk: 65.1 }),
      ...within(0.05, { wwwb: 11.7, hhsb: 2, belEb: 21.7 }),
      { figure: 'hwbRefRk', value: 59.4, tolerance: 0.05, note: 'The glass is fitted to it.' },
    ],
  },
  {
    id: 'cover/hall-in-voesendorf',
    source: 'ArchiPHYSIK 20 certificate, 2019 edition',
    note: NOTE,
    edition: 'oib-2019',
    document: behindCover({
      use: 'events',
      sizes: [2930.3, 12254.3, 5199.6],
      lek: 35.92,
      mass: 'medium',
      heat: 'gas',
      glass: 0.054122,
    }),
    expected: [
      ...within('0.2 %', { hwbRk: 84.1 }),
      ...within(0.05, { wwwb: 11.7, hhsb: 2, belEb: 21.7 }),
      { figure: 'hwbRefRk', value: 78.6, tolerance: 0.05, note: 'The glass is fitted to it.' },
    ],
  },
];
