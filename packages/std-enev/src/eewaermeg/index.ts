import { provide, type Binding } from '@baubilanz/kernel';
import { envelopeAsNew, specificTransmissionLoss } from '@baubilanz/std-de/internal';
import { newBuildingLimits } from '../limits.js';
import { renewableHeatCheck } from './check.js';
import { renewableQuotas } from './quotas.js';

const envelopeOfDwellings = provide(
  envelopeAsNew,
  { actual: specificTransmissionLoss, limits: newBuildingLimits },
  ({ actual, limits }) => [{ actual, limit: limits.transmissionLoss }],
);

export const renewableHeat: readonly Binding[] = [envelopeOfDwellings, renewableQuotas, renewableHeatCheck];
