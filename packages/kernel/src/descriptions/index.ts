import { version } from '../../package.json';
import type { Plugin } from '../plugin/plugin.js';
import { component } from './component.js';
import { constructions } from './constructions.js';
import { consumption } from './consumption.js';
import { general } from './general.js';
import { generators } from './generators.js';
import { networks } from './networks.js';
import { openings } from './openings.js';
import { rooms } from './rooms.js';
import { services } from './services.js';
import { surfaces } from './surfaces.js';
import { survey } from './survey.js';

/** Describes the kernel's optional fields in the JSON Schema and in explanations. No figure depends on it. */
export const descriptions: Plugin = {
  id: 'descriptions',
  version,
  descriptions: [
    ...component,
    ...constructions,
    ...consumption,
    ...general,
    ...generators,
    ...networks,
    ...openings,
    ...rooms,
    ...services,
    ...surfaces,
    ...survey,
  ],
};
