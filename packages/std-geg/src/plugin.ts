import { requirementsOf, type Plugin } from '@baubilanz/kernel';
import { germany } from '@baubilanz/std-de/internal';
import { dependencies, peerDependencies, version } from '../package.json';
import { areaOfClasses } from './classes.js';
import { gridBiogasInExisting } from './energy/fuels.js';
import { publishedFactor } from './energy/networks.js';
import { inputSchema, PACK } from './inputs.js';
import { automationOfSmallPlant } from './non-residential/requirements/automation.js';
import { smallPublicBuildings } from './non-residential/requirements/solar.js';

/** The inputs and readings that all editions share. */
export const geg: Plugin = {
  id: 'std-geg',
  version,
  requires: requirementsOf(peerDependencies, dependencies),
  brings: [germany],
  inputs: { [PACK]: inputSchema },
  interpretations: [publishedFactor, areaOfClasses, gridBiogasInExisting, automationOfSmallPlant, smallPublicBuildings],
};
