import type { Plugin } from '@baubilanz/kernel';
import { version } from '../package.json';
import { germanNonResidential } from './non-residential/plugin.js';
import { germanRenewables } from './renewable/plugin.js';
import { germanStock } from './survey/plugin.js';
import { germanWorks } from './works/plugin.js';

/** Every subject that the German laws share, with the methods' packs. */
export const germany: Plugin = {
  id: 'std-de/all',
  version,
  brings: [germanStock, germanWorks, germanRenewables, germanNonResidential],
};
