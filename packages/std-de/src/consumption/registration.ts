import type { Registration } from '@baubilanz/std-iso/internal';
import { admission } from './admission.js';
import { areas } from './area.js';
import { benchmarkNotice } from './benchmarks/listed.js';
import { calorificValues, conversion, grossToNet } from './energy.js';
import { finalConsumption } from './figures.js';
import { soundConsumption } from './input-faults.js';
import { metered } from './metered.js';
import { primaryEnergyBasis } from './ratings.js';
import { shares } from './shares.js';
import { vacancy, vacancyThreshold } from './vacancy.js';
import { weatherCorrection } from './weather.js';

export const consumptionRegistration: Registration = {
  provides: [calorificValues, grossToNet, conversion, admission, areas, vacancy, metered, shares, finalConsumption],
  interpretations: [weatherCorrection, vacancyThreshold, benchmarkNotice, primaryEnergyBasis],
  validate: [soundConsumption],
};
