import { constant, type PipeData, type Quantity } from '@baubilanz/kernel';
import * as heating from './heating/pipes.js';
import * as hotWater from './hot-water/pipes.js';

export type PipeLengths = Readonly<Record<PipeData['part'], Quantity>>;

const LAYOUT = {
  symbol: '',
  unit: '',
  clause: 'DIN V 4701-10, tables 5.1-2 and 5.3-2',
  evidence: 'reproduced',
} as const;
const AT_OUTER_WALLS = constant({ ...LAYOUT, en: 'Risers at the outer walls', de: 'Außenliegende Stränge' }, false);
const CIRCULATES = constant({ ...LAYOUT, en: 'The water circulates', de: 'Mit Zirkulation' }, true);
const SHARED_WALL = constant({ ...LAYOUT, en: 'Common service wall', de: 'Gemeinsame Installationswand' }, true);

/** The default networks with inner risers, circulation and a common service wall, for a law that prescribes them. */
export function standardLengths(area: Quantity): Readonly<Record<'heating' | 'hotWater', PipeLengths>> {
  return {
    heating: {
      mains: heating.mainsLength(area, AT_OUTER_WALLS),
      risers: heating.riserLength(area),
      branches: heating.branchLength(area),
    },
    hotWater: {
      mains: hotWater.mainsLength(area, CIRCULATES),
      risers: hotWater.riserLength(area, CIRCULATES),
      branches: hotWater.stubLength(area, SHARED_WALL),
    },
  };
}
