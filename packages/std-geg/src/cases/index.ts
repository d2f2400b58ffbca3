import type { Case } from '@baubilanz/testkit';
import { printout } from './printout.js';

export const cases: readonly Case[] = [...printout];
