import { fromCertificate } from '../src/cases/certificate-document.js';

/** A teaching example, 5 × 5 × 4 m. It gives L_T = 39.57 W/K, here spread over the 130 m², and January only. */
export const cube = {
  edition: 'oib-2019',
  document: fromCertificate({
    project: { kind: 'new', date: '2022-06-01' },
    building: { dwellings: 1, mass: 'heavy', thermalBridges: { surcharge: 0 } },
    zone: { use: 'residential', grossFloorArea: 25, grossVolume: 100 },
    opaque: [['wall', 'outside', 126, 0.304385]],
    openings: [[4, 0.304385]],
    glass: [['S', 2.8, 0.58]],
    site: {
      designTemperature: -13,
      temperature: Array(12).fill(-1.5),
      irradiation: Object.fromEntries(
        ['horizontal', 'N', 'NE', 'E', 'SE', 'S'].map((plane) => [plane, Array(12).fill(40)]),
      ),
    },
  }),
};
