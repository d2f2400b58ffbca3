import type { Binding, Plugin } from '@baubilanz/kernel';
import { din4108 } from '@baubilanz/std-din4108/internal';
import { iso, registered } from '@baubilanz/std-iso/internal';
import { version } from '../package.json';
import { potsdamClimate } from './climate/potsdam.js';
import { balanceConditions } from './comparable.js';
import { edition2018 } from './editions.js';
import { methodFigures } from './figures.js';
import { GENERATOR_TABLES } from './generators/generation.js';
import { CIRCUIT_TABLES } from './heating/circuit.js';
import { pumpControls } from './heating/pumps.js';
import { inputSchema, PACK } from './inputs.js';
import { airHandlingRegistration } from './non-residential/air-handling/registration.js';
import { balanceRegistration } from './non-residential/balance/registration.js';
import { coolingRegistration } from './non-residential/cooling/registration.js';
import { heatRegistration } from './non-residential/heat/registration.js';
import { lightingRegistration } from './non-residential/lighting/registration.js';
import { useRegistration } from './non-residential/use/registration.js';
import { outcome, outcomeIn } from './outcome.js';
import { pipeLosses } from './pipes.js';
import { plantEnergyUse, totals, zonesDemand } from './totals.js';
import { airOf, demandControls, fanPowers, leakage, tightnessCategories } from './zone/air.js';
import { conditionsIn, heatCapacities } from './zone/conditions.js';
import { automationClasses, profiles } from './zone/profile.js';
import { glassFactors, sunOn } from './zone/sun.js';
import {
  bridgeLoss,
  groundFactor,
  temperatureFactors,
  transmission,
  wallThickness,
  weightedElements,
  zoneTransmissions,
} from './zone/transmission.js';
import { netFloorArea, zones } from './zone/zones.js';
import { din18599Base } from './base.js';

export const din18599: Plugin = {
  id: 'std-din18599/balance',
  version,
  brings: [iso, din4108, din18599Base],
  inputs: { [PACK]: inputSchema },
  ...registered(
    {
      provides: [
        ...[
          profiles,
          automationClasses,
          temperatureFactors,
          tightnessCategories,
          fanPowers,
          glassFactors,
          heatCapacities,
        ],
        ...[demandControls, pipeLosses, pumpControls, ...Object.values({ ...CIRCUIT_TABLES, ...GENERATOR_TABLES })],
        ...[netFloorArea, zones, groundFactor, weightedElements, bridgeLoss, zoneTransmissions, leakage, airOf, sunOn],
        ...[edition2018, conditionsIn, outcomeIn, outcome, totals, balanceConditions],
      ],
    },
    useRegistration,
    balanceRegistration,
    lightingRegistration,
    airHandlingRegistration,
    coolingRegistration,
    heatRegistration,
  ),
};

/** For a method to provide: dwellings by the edition of 2018, in the climate of Potsdam. */
export const residentialMethod: readonly Binding[] = [
  potsdamClimate,
  wallThickness,
  transmission,
  zonesDemand,
  plantEnergyUse,
  methodFigures,
];
