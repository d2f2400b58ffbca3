import { fixed, requirementsOf, type Plugin } from '@baubilanz/kernel';
import { germanyBase } from '@baubilanz/std-de/internal';
import { registered, type Registration } from '@baubilanz/std-iso/internal';
import { dependencies, peerDependencies, version } from '../package.json';
import { appliesToNewBuildings } from './checks/new-building.js';
import { heatPumpHotWater } from './limits/by-shape.js';
import { electricReference } from './reference/plant.js';
import { inputSchema } from './inputs.js';
import { PACK } from './pack.js';
import { noElectricReference, NOT_CLAIMED, savingSubstituteClaimed } from './eewaermeg/claim.js';

const ownRegistration: Registration = {
  provides: [appliesToNewBuildings, noElectricReference],
  interpretations: [heatPumpHotWater, electricReference],
};

/** The inputs and readings that all editions share. */
export const enev: Plugin = {
  id: 'std-enev',
  version,
  requires: requirementsOf(peerDependencies, dependencies),
  brings: [germanyBase],
  standIns: [fixed(savingSubstituteClaimed, NOT_CLAIMED)],
  inputs: { [PACK]: inputSchema },
  ...registered(ownRegistration),
};
