import { requirementsOf, type Plugin } from '@baubilanz/kernel';
import { isoBase } from '@baubilanz/std-iso/internal';
import { dependencies, peerDependencies, version } from '../package.json';
import { evaluation, standardValues } from './annex-c.js';
import { ambientTemperatures } from './common.js';
import { declarationsHold } from './declared-faults.js';
import { declaredExpenditureFactor, inputSchema, PACK } from './declared.js';
import { GENERATOR_TABLES, generatorSetting } from './generators/choose.js';
import { collectorTypes } from './generators/collectors.js';
import { isSmallSolarPlant } from './generators/solar.js';
import { circuitTypes } from './heating/circuit.js';
import { emissionLosses } from './heating/emission.js';
import { printedPipeLosses } from './heating/printed-pipes.js';
import { heatingService } from './heating/service.js';
import { localPipeLengths } from './hot-water/pipes.js';
import { hotWaterNeed, hotWaterService } from './hot-water/service.js';
import { auxiliaryEnergy, ratedPlant } from './plant.js';
import { noSubstitutes } from './substitutes.js';
import { FAN_TABLES } from './ventilation/fans.js';
import { ductDifferences } from './ventilation/recovery.js';
import { ventilationService } from './ventilation/service.js';

export const din4701: Plugin = {
  id: 'std-din4701',
  version,
  requires: requirementsOf(peerDependencies, dependencies),
  brings: [isoBase],
  inputs: { [PACK]: inputSchema },
  interpretations: [standardValues],
  hooks: { validate: [declarationsHold] },
  provides: [
    ...Object.values({ ...GENERATOR_TABLES, ...FAN_TABLES }),
    ...[ambientTemperatures, collectorTypes, circuitTypes, emissionLosses, printedPipeLosses, localPipeLengths],
    ...[ductDifferences, isSmallSolarPlant, evaluation, generatorSetting, noSubstitutes, declaredExpenditureFactor],
    ...[hotWaterNeed, hotWaterService, ventilationService, heatingService, ratedPlant, auxiliaryEnergy],
  ],
};
