import { requirementsOf, type Binding, type Plugin } from '@baubilanz/kernel';
import { isoBase, registered, type Registration } from '@baubilanz/std-iso/internal';
import { dependencies, peerDependencies, version } from '../package.json';
import { windowShare } from './heating-period/window-share.js';
import { existingConditions, hasSolarFactors } from './part6/existing-building.js';
import { balanceFigures, heatGains, heatLosses, monthlyBalance } from './part6/balance.js';
import { partlyHeatedBasement, tabulatedGroundFactor } from './part6/ground-factors.js';
import { heatCapacities, heatCapacity } from './part6/heat-capacity.js';
import { inputSchema, PACK } from './part6/inputs.js';
import { shutdownHours, shutdownSaving } from './part6/night-shutdown.js';
import { referenceClimate } from './part6/reference-climate.js';
import { shadingFactor, shadingTables } from './part6/shading.js';
import { solarGains } from './part6/solar-gains.js';
import { surfaceHeatingLosses, surfaceHeatingWaiver } from './part6/surface-heating.js';
import { fixedFactors, groundFactors } from './part6/temperature-factor-table.js';
import { undergroundGarage, weightedElements } from './part6/temperature-factors.js';
import { bridgeLoss } from './part6/bridges.js';
import { elementLosses, transmission } from './part6/transmission.js';
import { unheatedSpaces } from './part6/unheated-spaces.js';
import { indoorTemperature, internalGains, lossCoefficient, specificGains } from './part6/use.js';
import { airChange, airChanges, ventilationCoefficient } from './part6/ventilation.js';

const balance: Registration = {
  interpretations: [undergroundGarage, partlyHeatedBasement, surfaceHeatingWaiver],
  provides: [
    ...[fixedFactors, groundFactors, airChanges, shadingTables, heatCapacities, specificGains, shutdownHours],
    ...[unheatedSpaces, surfaceHeatingLosses],
    ...[existingConditions, hasSolarFactors, windowShare],
    ...[
      tabulatedGroundFactor,
      weightedElements,
      elementLosses,
      bridgeLoss,
      airChange,
      ventilationCoefficient,
      lossCoefficient,
    ],
    ...[
      indoorTemperature,
      internalGains,
      shadingFactor,
      solarGains,
      heatCapacity,
      shutdownSaving,
      heatLosses,
      heatGains,
    ],
  ],
};

/** The balance of DIN V 4108-6 alone. */
export const din4108Base: Plugin = {
  id: 'std-din4108',
  version,
  requires: requirementsOf(peerDependencies, dependencies),
  brings: [isoBase],
  inputs: { [PACK]: inputSchema },
  ...registered(balance),
};

/** For a method to provide: the monthly balance of DIN V 4108-6 on its own reference climate. */
export const monthlyBalanceMethod: readonly Binding[] = [
  referenceClimate,
  transmission,
  monthlyBalance,
  balanceFigures,
];
