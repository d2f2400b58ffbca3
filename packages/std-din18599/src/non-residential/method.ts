import type { Binding } from '@baubilanz/kernel';
import { potsdamClimate } from '../climate/potsdam.js';
import { wallThickness } from '../zone/transmission.js';
import { zonedComparable } from './comparable.js';
import { zonedFigures } from './figures.js';
import { zonedDemand, zonedEnergyUse, zonedTransmission } from './totals.js';

/** For a method to provide: many zones by the edition of 2018, in the climate of Potsdam. */
export const nonResidentialMethod: readonly Binding[] = [
  potsdamClimate,
  wallThickness,
  zonedTransmission,
  zonedDemand,
  zonedEnergyUse,
  zonedFigures,
  zonedComparable,
];
