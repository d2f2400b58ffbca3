import {
  child,
  hint,
  message,
  requirementsOf,
  type Building,
  type Label,
  type Notice,
  type Plugin,
} from '@baubilanz/kernel';
import { germany } from '@baubilanz/std-de';
import { dependencies, peerDependencies, version } from '../package.json';
import { areaOfClasses } from './classes.js';
import { publishedFactor } from './energy/networks.js';
import { inputSchema, inputsOf, PACK } from './inputs.js';

const unknownId = message('error', 'unknown-id', (id: string, help: Label) => ({
  en: `No surface or opening has the id "${id}". ${help.en}`,
  de: `Keine Fläche oder Öffnung heißt „${id}“. ${help.de}`,
}));

function strayMeasures(building: Building): Notice[] {
  const { data, path } = child(inputsOf(building), 'measures');
  if (!data) return [];
  const ids = building.surfaces.flatMap((surface) => [surface, ...surface.openings].map((part) => part.data.id));
  return Object.keys(data)
    .filter((id) => !ids.includes(id))
    .map((id) => unknownId(`${path}.${id}`, id, hint(id, ids)));
}

/** The inputs and readings that all editions share. */
export const geg: Plugin = {
  id: 'std-geg',
  version,
  requires: requirementsOf(peerDependencies, dependencies),
  brings: [germany],
  inputs: { [PACK]: inputSchema },
  interpretations: [publishedFactor, areaOfClasses],
  hooks: { validate: [{ run: (faults, { building }) => [...faults, ...strayMeasures(building)] }] },
};
