import { constant, provide } from '@baubilanz/kernel';
import { NOTHING } from '../../definitions.js';
import { airTreatment } from '../chain.js';
import { define } from './definitions.js';
import { airOutlets } from './flows.js';

export const treatedAir = provide(airTreatment, { airOutlets }, (needs) =>
  needs.airOutlets.map(({ unit, outlets }) => {
    const none = constant(define('Φ kW', 'None', 'Keine'), 0);
    const share = constant(define('s', 'Share', 'Anteil'), 1 / Math.max(1, outlets.length));
    const zones = outlets.map(({ zone }) => ({ zone, share }));
    const energies = { heat: NOTHING, cold: NOTHING, recovered: NOTHING, electricity: NOTHING };
    return { unit, zones, ...energies, heatLoad: none, coolingLoad: none, humidifier: undefined };
  }),
);
