import type { EditionPlugin } from '@baubilanz/kernel';
import { version } from '../../../package.json';
import { inForce } from '../../eewaermeg/edition-days.js';
import { ENEV_2014 } from '../../law.js';
import { electricHotWaterOption } from '../../reference/plant.js';
import { factorsFrom2016 } from '../2014/factors.js';
import { enev2014 } from '../2014/index.js';
import { tighterLimits } from './limits.js';

const DAYS = { from: '2016-01-01', until: '2020-10-31' };

/** The clauses of the EnEV 2014 that begin or end with the year 2016. */
export const enev2016: EditionPlugin = enev2014.amend({
  id: 'enev-2016',
  version,
  requires: { 'std-enev': version },
  title: { en: 'Energy Saving Ordinance 2014, stage of 2016', de: 'Energieeinsparverordnung 2014, Stufe 2016' },
  validity: [{ country: 'DE', ...DAYS }],
  provides: [inForce(DAYS), ...tighterLimits, factorsFrom2016, electricHotWaterOption(ENEV_2014, () => false)],
});

export type {} from '../../known.js';
