import type { Plugin } from '@baubilanz/kernel';
import {
  amended,
  din18599Method,
  limitByAirChange,
  limitByPermeability,
  networksByDefault,
  referenceAirChange,
} from '@baubilanz/std-de/internal';
import { changes2007, changes2011, din18599, dwellingCoolingMethod } from '@baubilanz/std-din18599/internal';
import { version } from '../../package.json';
import { automationOfClassC } from '../editions/2009/automation.js';
import { insideUpToTwoDwellings } from '../reference/plant.js';
import { SUPPLEMENT_IDS } from './ids.js';
import { detailedEnvelope } from './detailed-envelope.js';

const of2007 = amended(
  din18599Method,
  // Auslegung XI-28: the reference building has the method's own default pipes.
  [...changes2007, automationOfClassC, limitByAirChange, insideUpToTwoDwellings, networksByDefault],
  'DIN V 18599:2007-02',
);

const of2011 = amended(
  din18599Method,
  [...changes2011, ...dwellingCoolingMethod, automationOfClassC, ...limitByPermeability('EnEV 2014 Anlage 4 Satz 2')],
  'DIN V 18599:2011-12',
);

/** Anlage 1 Nr. 2.1.1, from 2009: dwellings by DIN V 18599. */
export const din18599Dwellings: Plugin = {
  id: SUPPLEMENT_IDS.din18599Dwellings,
  version,
  brings: [detailedEnvelope, din18599],
  supplements: [
    {
      edition: 'enev-2009',
      methods: [of2007],
      provides: [referenceAirChange({ clause: 'Auslegung XII-3 zur EnEV 2009', evidence: 'text' })],
    },
    { edition: 'enev-2014', methods: [of2011] },
  ],
};
