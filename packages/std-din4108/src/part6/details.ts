import type { Plugin } from '@baubilanz/kernel';
import { isoGround } from '@baubilanz/std-iso/internal';
import { version } from '../../package.json';
import { din4108Base } from '../base.js';
import { groundRelief } from './monthly-ground.js';
import { sunspaceGains } from './sunspace.js';

/** What the balance calculates in detail only where the document asks: the ground by ISO 13370, and the sun in sunspaces. */
export const din4108Details: Plugin = {
  id: 'std-din4108/details',
  version,
  brings: [isoGround, din4108Base],
  provides: [sunspaceGains, groundRelief],
};
