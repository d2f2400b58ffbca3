import { missing, within } from '@baubilanz/std-iso/cases';
import type { Case } from '@baubilanz/testkit';
import house from './gas-boiler-house.json' with { type: 'json' };

const SOURCE = 'EVEBI printout by DIN V 18599:2018, github.com/DWEBeratungGmbH/din18599-ifc (Apache-2.0)';
const NOTE =
  'Model-transcribed. Several rules were inferred from this printout, so it is no independent proof. Two ' +
  'inputs are inferred from the results: the absorptance, for which the project file has 0.5, and the ' +
  'lengths of the hot-water mains and risers, which are half of those listed since nothing circulates.';

const steeper = (plane: { readonly id: string; readonly tilt?: number }): object =>
  plane.tilt === 38 ? { ...plane, tilt: 45 } : plane;

export const printout: readonly Case[] = [
  {
    id: 'gas-boiler-house',
    source: SOURCE,
    note: NOTE + ' The boiler has standard values, since its product data are not printed.',
    edition: 'geg-2024',
    document: house,
    expected: [
      ...within('1 %', { ventilationCoefficient: 102.7, heatLoad: 5.8 }),
      ...within(
        { percent: 1, absolute: 3 },
        {
          heatLosses: [2892, 2505, 2406, 1720, 1019, 566, 181, 252, 956, 1739, 2421, 2913],
          heatGains: [721, 657, 778, 841, 828, 778, 749, 677, 660, 687, 665, 704],
          heatingDemand: [2173, 1851, 1635, 906, 299, 56, 0, 0, 353, 1062, 1759, 2211],
          heatingEmissionLoss: [288, 258, 269, 212, 128, 43, 0, 0, 156, 255, 279, 291],
          heatingPipeLoss: [610, 532, 512, 358, 207, 29, 0, 0, 223, 401, 530, 617],
          heatingOutput: [3071, 2640, 2417, 1475, 633, 127, 0, 0, 732, 1718, 2569, 3119],
          hotWaterDemand: [157, 142, 157, 152, 157, 152, 157, 157, 152, 157, 152, 157],
          hotWaterPipeLoss: [89, 81, 88, 84, 84, 81, 82, 83, 82, 86, 86, 89],
          hotWaterOutput: [247, 222, 245, 236, 241, 233, 240, 240, 234, 243, 238, 247],
        },
      ),
      ...within(0.5, { hotWaterAuxiliaryEnergy: [3, 3, 3, 3, 3, 11, 14, 14, 3, 3, 3, 3] }),
      { figure: 'finalEnergyGas', value: 24930, tolerance: '1 %', knownMiss: -1.6 },
      { figure: 'specificPrimaryEnergy', value: 140.43, tolerance: '1 %', knownMiss: -1.6 },
      { figure: 'reference.specificPrimaryEnergy', value: 87.24, tolerance: '1 %', knownMiss: 5 },
      ...within(
        { percent: 1, absolute: 3 },
        {
          heatLosses: 19570,
          heatGains: 8745,
          heatingDemand: 12304,
          heatingEmissionLoss: 2178,
          heatingPipeLoss: 4018,
          heatingOutput: 18500,
          hotWaterOutput: 2864,
          hotWaterAuxiliaryEnergy: 68,
          photovoltaicYield: 3551,
        },
      ),
    ],
  },
  {
    id: 'gas-boiler-house/planes-at-45',
    source: SOURCE,
    note: NOTE + ' Planes of 38° are taken as 45°, as the printout does.',
    edition: 'geg-2024',
    document: {
      ...house,
      surfaces: house.surfaces.map(steeper),
      systems: { ...house.systems, photovoltaics: house.systems.photovoltaics.map(steeper) },
    },
    expected: [
      ...within(
        { percent: 1, absolute: 3 },
        {
          photovoltaicYield: [126, 112, 274, 458, 482, 479, 429, 427, 342, 263, 94, 64],
          heatGains: [721, 657, 778, 841, 828, 778, 749, 677, 660, 687, 665, 704],
          heatingDemand: [2173, 1851, 1635, 906, 299, 56, 0, 0, 353, 1062, 1759, 2211],
          heatingOutput: [3071, 2640, 2417, 1475, 633, 127, 0, 0, 732, 1718, 2569, 3119],
        },
      ),
      ...missing(
        { 1: 24.7, 2: -38.1, 3: -7.5, 5: -8.1, 6: -8.6, 7: -12.3, 8: -6.3, 9: 3.6, 10: 10.3, 11: -25.9, 12: -18.2 },
        within(
          { percent: 1, absolute: 3 },
          { photovoltaicSelfUse: [98, 176, 284, 346, 406, 406, 416, 374, 298, 228, 124, 77] },
        ),
      ),
    ],
  },
  {
    id: 'gas-boiler-house/implied-boiler',
    source: SOURCE,
    note: NOTE + " The boiler's product data are inferred from its printed loss powers.",
    edition: 'geg-2024',
    document: {
      ...house,
      systems: {
        ...house.systems,
        generators: house.systems.generators.map((boiler) => ({
          ...boiler,
          efficiency: 0.875,
          partLoadEfficiency: 0.835,
          standbyLoss: 0.012,
        })),
      },
    },
    expected: [
      { figure: 'finalEnergyGas', value: 24930, tolerance: '1 %', knownMiss: 2.9 },
      { figure: 'specificPrimaryEnergy', value: 140.43, tolerance: '1 %', knownMiss: 3 },
    ],
  },
];
