import { requirementsOf, type Plugin } from '@baubilanz/kernel';
import { din18599Base } from '@baubilanz/std-din18599/internal';
import { din4108Base } from '@baubilanz/std-din4108/internal';
import { din4701 } from '@baubilanz/std-din4701/internal';
import { isoBase, nationalIdsExist, registered } from '@baubilanz/std-iso/internal';
import { dependencies, peerDependencies, version } from '../package.json';
import { inputSchema, PACK } from './inputs.js';
import { lowHeatedReference } from './reference/envelope.js';

/** What the main proof of a new dwelling needs. */
export const germanyBase: Plugin = {
  id: 'std-de',
  version,
  requires: requirementsOf(peerDependencies, dependencies),
  brings: [isoBase, din4108Base, din4701, din18599Base],
  inputs: { [PACK]: inputSchema },
  ...registered({ interpretations: [lowHeatedReference], validate: [nationalIdsExist(PACK)] }),
};
