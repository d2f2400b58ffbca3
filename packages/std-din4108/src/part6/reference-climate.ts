import { fixed, type Monthly } from '@baubilanz/kernel';
import { climate, defineClimate } from '@baubilanz/std-iso/internal';

const unconfirmed = (months: Monthly): { months: Monthly; evidence: 'unconfirmed' } => ({
  months,
  evidence: 'unconfirmed',
});

// The temperatures and the four main directions at 90° are printed in the Programmgruppe 59 manual. The same
// directions at 30° and 45° give its figures for 35°. The horizontal row is that of the TABULA data set (IWU).
export const referenceClimate = fixed(
  climate,
  defineClimate({
    clause: 'DIN V 4108-6, annex D, reference climate Germany',
    evidence: 'reproduced',
    temperature: [-1.3, 0.6, 4.1, 9.5, 12.9, 15.7, 18.0, 18.3, 14.4, 9.1, 4.7, 1.3],
    horizontal: { months: [33, 52, 82, 190, 211, 256, 255, 179, 135, 75, 39, 22], evidence: 'secondary' },
    tilted: {
      30: {
        S: [51, 67, 99, 210, 213, 250, 252, 186, 157, 93, 55, 31],
        SE: unconfirmed([45, 62, 93, 203, 211, 248, 251, 183, 149, 87, 49, 28]),
        E: [33, 51, 78, 181, 199, 238, 240, 170, 129, 72, 38, 21],
        NE: unconfirmed([22, 39, 63, 151, 180, 222, 221, 150, 105, 57, 28, 16]),
        N: [20, 34, 54, 137, 173, 217, 214, 142, 90, 49, 26, 15],
      },
      45: {
        S: [57, 71, 101, 205, 200, 231, 235, 178, 157, 97, 59, 34],
        SE: unconfirmed([49, 64, 92, 198, 200, 232, 236, 175, 148, 88, 51, 30]),
        E: [32, 49, 74, 172, 187, 221, 224, 160, 123, 69, 37, 20],
        NE: unconfirmed([20, 35, 56, 132, 158, 194, 194, 133, 91, 51, 26, 14]),
        N: [19, 32, 47, 101, 143, 184, 180, 115, 66, 45, 24, 14],
      },
      60: {
        S: unconfirmed([60, 71, 98, 190, 179, 203, 208, 162, 150, 95, 60, 35]),
        SE: unconfirmed([49, 62, 88, 185, 182, 208, 213, 161, 140, 85, 51, 30]),
        E: unconfirmed([30, 46, 68, 160, 171, 201, 205, 148, 114, 65, 35, 19]),
        NE: unconfirmed([18, 32, 49, 116, 139, 169, 170, 117, 81, 46, 23, 13]),
        N: unconfirmed([17, 29, 44, 79, 109, 143, 139, 90, 59, 41, 22, 13]),
      },
      90: {
        S: [56, 61, 80, 137, 119, 130, 135, 112, 115, 81, 54, 33],
        SE: unconfirmed([44, 52, 70, 140, 132, 146, 153, 120, 109, 69, 44, 26]),
        E: [25, 37, 53, 125, 131, 150, 156, 115, 90, 51, 28, 15],
        NE: unconfirmed([14, 25, 38, 89, 105, 124, 128, 90, 62, 35, 18, 10]),
        N: [14, 23, 34, 64, 81, 99, 100, 70, 48, 33, 18, 10],
      },
    },
  }),
);
