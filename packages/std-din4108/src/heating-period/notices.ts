import { child, message, reportStated, type Scope } from '@baubilanz/kernel';
import { setAsideEnvelopeDetails } from '@baubilanz/std-iso/internal';
import { inputsOf } from '../part6/inputs.js';

const setAside = message('info', 'set-aside', () => ({
  en: 'Set aside: the constants of the heating-period method stand for this.',
  de: 'Nicht verwendet: Das Heizperiodenverfahren erfasst dies mit seinen Festwerten.',
}));

/** Names what only the monthly balance reads. */
export function reportUnread(scope: Scope): void {
  const { building } = scope;
  const { surfaces, zones } = building;
  const without = reportStated(setAside, scope);
  setAsideEnvelopeDetails(scope);
  without([inputsOf(building)], 'ground', 'nightShutdown', 'setbackTemperature', 'heatCapacity');
  without([child(building.site, 'ground')], 'conductivity', 'flowingGroundwater');
  without([building.whole], 'mass');
  without(zones, 'netVolume', 'temperature');
  without(surfaces, 'absorptance', 'edgeInsulation', 'surfaceHeating');
  without(
    surfaces.flatMap(({ openings }) => openings),
    'glazedFraction',
  );
}

export const notShadedEnough = message('info', 'set-aside', () => ({
  en: 'Set aside: the heating-period method has one shading factor. Only a mostly shaded window counts as facing north.',
  de: 'Nicht verwendet: Das Heizperiodenverfahren hat einen festen Verschattungsfaktor. Nur ein überwiegend verschattetes Fenster gilt als nordorientiert.',
}));
