import { requirementsOf, type Plugin } from '@baubilanz/kernel';
import { din4108Base } from '@baubilanz/std-din4108/internal';
import { dependencies, peerDependencies, version } from '../package.json';
import { peakFactors, peakPower, performanceFactors, photovoltaicYield } from './photovoltaics.js';

/** The yield of photovoltaics alone, which the laws credit under every method. */
export const din18599Base: Plugin = {
  id: 'std-din18599',
  version,
  requires: requirementsOf(peerDependencies, dependencies),
  brings: [din4108Base],
  provides: [peakFactors, performanceFactors, peakPower, photovoltaicYield],
};
