import type { Case } from '@baubilanz/testkit';
import { airLayers } from './air-layers.js';
import { minimum } from './minimum.js';
import { moisture } from './moisture.js';

export const cases: readonly Case[] = [...airLayers, ...moisture, ...minimum];
