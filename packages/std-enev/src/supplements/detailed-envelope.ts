import type { Plugin } from '@baubilanz/kernel';
import { din4108Details } from '@baubilanz/std-din4108/internal';
import { version } from '../../package.json';
import { enev } from '../plugin.js';
import { SUPPLEMENT_IDS } from './ids.js';

/** The ground by ISO 13370 and the sun in sunspaces, in place of the tables of DIN V 4108-6. */
export const detailedEnvelope: Plugin = {
  id: SUPPLEMENT_IDS.detailedEnvelope,
  version,
  brings: [enev, din4108Details],
};
