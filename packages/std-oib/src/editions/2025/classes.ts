import { blockedBy, constant, formula, provide, type Quantity } from '@baubilanz/kernel';
import { rounding } from '../../checks/rounding.js';
import { CLASS_BOUNDS, classes, classOn, type Scale } from '../../energy/classes.js';
import { indicators, referenceOutcome } from '../../energy/indicators.js';
import { SECOND_HAND } from './source.js';

// Whether these bounds hold for all categories is not known.
const scaleOf = (...bounds: number[]): Quantity<Scale> =>
  constant(
    { ...CLASS_BOUNDS, ...SECOND_HAND },
    bounds.map((bound, index) => ['ABCDEF'.charAt(index), bound]),
  );
const HEATING_DEMAND = scaleOf(40, 60, 75, 85, 100, 120);
const FINAL_ENERGY = scaleOf(90, 110, 125, 140, 155, 175);

const ofDemand = classOn('Class of the reference heating demand', 'Klasse des Referenz-Heizwärmebedarfs');
const ofFinalEnergy = classOn('Class of the final energy', 'Klasse des Endenergiebedarfs');
const withFuel = formula(
  {
    ...SECOND_HAND,
    symbol: '',
    unit: '',
    en: 'Class of the final energy',
    de: 'Klasse des Endenergiebedarfs',
    expression: 'with a fossil fuel: marked "fossil", and at best B',
  },
  (rank: string, fuel: string) =>
    ['coal', 'oil', 'gas'].includes(fuel) ? `${rank === 'A' ? 'B' : rank} fossil` : rank,
);

export const classes2025 = provide(classes, { indicators, referenceOutcome, rounding }, (needs) => {
  const { hwbRef, eeb } = needs.indicators.site;
  const { plant, total } = needs.referenceOutcome.final;
  return {
    ...(hwbRef && { hwbRefSk: ofDemand(needs.rounding.energy(hwbRef), HEATING_DEMAND) }),
    ...(eeb && {
      eebSk: withFuel(ofFinalEnergy(needs.rounding.energy(eeb), FINAL_ENERGY), plant?.heating.fuel ?? blockedBy(total)),
    }),
  };
});
