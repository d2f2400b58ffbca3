import type { FieldDescriptions } from './described.js';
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

/** The optional fields. A required one is described where it is declared, since the error for its absence quotes that. */
export const FIELDS: readonly FieldDescriptions[] = [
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
];
