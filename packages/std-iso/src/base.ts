import { requirementsOf, type Plugin } from '@baubilanz/kernel';
import { peerDependencies, version } from '../package.json';
import { apertures } from './envelope/apertures.js';
import { elements, envelopeArea } from './envelope/elements.js';
import { envelopeIntegrity } from './envelope/integrity.js';
import { windowUMethod } from './iso10077/window.js';
import { floorDimensions } from './iso13370/floors.js';
import { TABLES } from './iso6946/tables.js';
import { layeredUMethod } from './iso6946/layered-u.js';
import { registered, type Registration } from './registration.js';
import { airLayerIntegrity } from './iso6946/air-integrity.js';
import { statedProperties } from './materials/stated.js';

const envelope: Registration = {
  validate: [envelopeIntegrity, airLayerIntegrity],
  provides: [
    ...Object.values(TABLES),
    layeredUMethod,
    windowUMethod,
    floorDimensions,
    elements,
    envelopeArea,
    apertures,
  ],
};

/** The envelope alone, which every balance needs. */
export const isoBase: Plugin = {
  id: 'std-iso',
  version,
  requires: requirementsOf(peerDependencies),
  standIns: [statedProperties],
  ...registered(envelope),
};
