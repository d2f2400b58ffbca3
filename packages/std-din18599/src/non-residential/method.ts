import type { Binding } from '@baubilanz/kernel';
import { potsdamClimate } from '../climate/potsdam.js';
import { wallThickness } from '../zone/transmission.js';

/** For a method to provide: many zones by the edition of 2018, in the climate of Potsdam. */
export const nonResidentialMethod: readonly Binding[] = [potsdamClimate, wallThickness];
