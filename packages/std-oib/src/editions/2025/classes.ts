import { because, blockedBy, branch, constant, formula, provide, type Quantity } from '@baubilanz/kernel';
import { LAST_RESIDENTIAL, mainUse } from '../../building/category.js';
import { rounding } from '../../checks/rounding.js';
import { CLASS_BOUNDS, classes, classOn, type Scale } from '../../energy/classes.js';
import { indicators, referenceOutcome } from '../../energy/indicators.js';
import { SECOND_HAND } from './source.js';

const scaleOf = (...bounds: number[]): Quantity<Scale> =>
  constant(
    { ...CLASS_BOUNDS, ...SECOND_HAND },
    bounds.map((bound, index) => ['ABCDEF'.charAt(index), bound]),
  );
const HEATING_DEMAND = scaleOf(40, 60, 75, 85, 100, 120);
const FINAL_ENERGY = scaleOf(90, 110, 125, 140, 155, 175);

const FOR_ALL_CATEGORIES = constant(
  {
    symbol: '',
    unit: '',
    en: 'The same bounds hold for other buildings than dwellings',
    de: 'Dieselben Klassengrenzen gelten für Nicht-Wohngebäude',
    clause: 'OIB-RL 6:2025, own assumption',
    evidence: 'unconfirmed',
  },
  true,
);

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
  (rank: string, ...fuels: string[]) =>
    fuels.some((fuel) => ['coal', 'oil', 'gas'].includes(fuel)) ? `${rank === 'A' ? 'B' : rank} fossil` : rank,
);

export const classes2025 = provide(classes, { indicators, referenceOutcome, rounding, mainUse }, (needs) => {
  const { hwbRef, eeb } = needs.indicators.site;
  const { plant, total } = needs.referenceOutcome.final;
  const here = (scale: Quantity<Scale>): Quantity<Scale> =>
    branch(needs.mainUse.category, (category) =>
      category <= LAST_RESIDENTIAL ? scale : because(scale, FOR_ALL_CATEGORIES),
    );
  return {
    ...(hwbRef && { hwbRefSk: ofDemand(needs.rounding.energy(hwbRef), here(HEATING_DEMAND)) }),
    ...(eeb && {
      eebSk: withFuel(
        ofFinalEnergy(needs.rounding.energy(eeb), here(FINAL_ENERGY)),
        ...(plant?.heating.map(({ fuel }) => fuel) ?? [blockedBy(total)]),
      ),
    }),
  };
});
