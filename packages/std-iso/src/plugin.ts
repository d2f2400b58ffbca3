import type { Plugin } from '@baubilanz/kernel';
import { version } from '../package.json';
import { component, componentFigures } from './component.js';
import { registered } from './registration.js';
import { materialsRegistration } from './materials/registration.js';
import { moistureRegistration } from './moisture/registration.js';
import { storageRegistration } from './storage/registration.js';
import { shuttersRegistration } from './shutters/registration.js';
import { transientRegistration } from './transient/registration.js';
import { roomModelRegistration } from './room-model/registration.js';
import { isoGround } from './iso13370/plugin.js';

/** With materials, single components and the physics of both. */
export const iso: Plugin = {
  id: 'std-iso/physics',
  version,
  brings: [isoGround],
  ...registered(
    { components: [component, componentFigures] },
    materialsRegistration,
    moistureRegistration,
    storageRegistration,
    shuttersRegistration,
    transientRegistration,
    roomModelRegistration,
  ),
};
