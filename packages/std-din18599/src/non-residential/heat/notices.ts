import { message, reportStated, type Network, type Scope } from '@baubilanz/kernel';
import { hasElectricRoomHeaters, hasHallEmitter } from '@baubilanz/std-iso/internal';
import { carriesWater } from '../../heating/emission.js';
import { reportOnPlant, setAside } from '../../notices.js';
import type { ZonedCircuit } from './circuits.js';
import { isHall } from './emitters.js';

const idle = message('warning', 'set-aside', () => ({
  en: 'Set aside: no zone or plant takes heat from this network.',
  de: 'Nicht verwendet: Keine Zone und keine Anlage bezieht Wärme aus diesem Netz.',
}));

const OF_PIPES = [
  'distribution',
  'risers',
  'pipes',
  'insulation',
  'insulatedLater',
  'store',
  'pump',
  'pumpPower',
  'balancing',
] as const;
const OF_AIR = ['airOutlet', 'warmAirReturn', 'fan'] as const;

/** Names what the networks state and the method does without. */
export function reportOnNetworks(
  scope: Scope,
  circuits: readonly ZonedCircuit[],
  used: ReadonlySet<Network<unknown>>,
): void {
  const { heating, hotWater, prescribedBy } = scope.building;
  if (prescribedBy) return;
  reportOnPlant(scope);
  const without = reportStated(setAside, scope);
  for (const network of [...heating, ...hotWater]) if (!used.has(network)) scope.report(idle(network.path));
  without(
    hotWater.filter(({ data }) => data.pipes !== undefined || (data.supply ?? 'central') === 'central'),
    'pipePerHeater',
  );
  const piped = new Set(circuits.map(({ network }) => network));
  const onlyDriving = heating.filter((network) => used.has(network) && !piped.has(network));
  without(onlyDriving, ...OF_PIPES, ...OF_AIR, 'emitter', 'control', 'certifiedControl');
  for (const { network, members, heatsRooms, emitter } of circuits) {
    const halls = heatsRooms && members.some(({ zone }) => isHall(zone));
    const air = heatsRooms && emitter.value === 'air';
    if (!heatsRooms)
      without(
        [network],
        'emitter',
        'control',
        'certifiedControl',
        ...(network.data.pipes ? [] : (['risers'] as const)),
      );
    if (!air) without([network], ...OF_AIR);
    else if (!halls) without([network], 'airOutlet', 'certifiedControl');
    else if (network.data.warmAirReturn) without([network], 'airOutlet');
    if (!carriesWater(network)) without([network], ...OF_PIPES, 'flow', 'return', 'pumpManagement');
    if (hasElectricRoomHeaters(network) && !hasHallEmitter(network))
      without([network], 'control', 'certifiedControl', ...(halls ? [] : (['emitter'] as const)));
  }
}
