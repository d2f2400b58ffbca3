import type { Case } from '@baubilanz/testkit';
import { constructions } from './constructions.js';
import { moisture } from './moisture.js';
import { retrofit } from './retrofit.js';
import { shading } from './shading.js';
import { shutters } from './shutters.js';
import { storage } from './storage.js';
import { storedConstructions } from './stored-constructions.js';
import { wallTables } from './wall-tables.js';

export { missing, series, within } from './builders.js';

export const cases: readonly Case[] = [
  ...constructions,
  ...storedConstructions,
  ...wallTables,
  ...retrofit,
  ...moisture,
  ...storage,
  ...shutters,
  ...shading,
];
