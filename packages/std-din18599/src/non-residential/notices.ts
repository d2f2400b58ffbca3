import { child, reportStated, type Scope } from '@baubilanz/kernel';
import { inputsOf } from '../inputs.js';
import { setAside } from '../notices.js';

/** What no stage reads. Each stage reports on the plant that it rates. */
export function reportUnread(scope: Scope): void {
  const { building } = scope;
  if (building.prescribedBy) return;
  const without = reportStated(setAside, scope);
  without([inputsOf(building)], 'region');
  without([child(building.site, 'ground')], 'flowingGroundwater');
  without([building.whole], 'dwellings');
  without(building.zones, 'livingArea');
  without(building.unheatedZones, 'mass');
  without(
    building.photovoltaics.filter(({ data }) => data.performanceFactor !== undefined),
    'cooling',
  );
}
