import { fixed, procedure, provide, token, type HeatingData, type Network, type Token } from '@baubilanz/kernel';
import { usedZones, type UsedZone } from '@baubilanz/std-din18599/internal';
import { hasHallEmitter, isHallHeater, type Element } from '@baubilanz/std-iso/internal';
import type { Generator } from '../../works/occasion.js';

/** The zone that an element encloses. */
export const zoneOfElement = procedure('de.zoneOfElement', { usedZones }, (needs) => {
  const zones = new Map(needs.usedZones.map((zone) => [zone.id, zone]));
  return ({ surface }: Element): UsedZone | undefined => zones.get(surface.zone.data.id);
});

/** Zones of more than 4 m with decentralised fan or radiant heating, and the generators that heat nothing else. */
export interface Halls {
  readonly zones: ReadonlySet<UsedZone>;
  readonly heaters: ReadonlySet<Generator>;
}

export const halls: Token<Halls> = token('de.halls');

export const noHalls = fixed(halls, { zones: new Set<UsedZone>(), heaters: new Set<Generator>() });

const isDecentralised = (circuit: Network<HeatingData>): boolean =>
  circuit.generators.every(
    (generator) => isHallHeater(generator) || (generator.data.kind === 'electric' && hasHallEmitter(circuit)),
  );

export const hallsAmongZones = provide(halls, { usedZones }, (needs, { building }) => {
  const zones = new Set(
    needs.usedZones.filter(
      ({ height, heating }) => (height.value ?? 0) > 4 && heating.length > 0 && heating.every(isDecentralised),
    ),
  );
  const heaters = new Set([...zones].flatMap(({ heating }) => heating.flatMap(({ generators }) => generators)));
  if (heaters.size > 0) {
    const others = [...needs.usedZones.flatMap((zone) => (zones.has(zone) ? [] : zone.heating)), ...building.hotWater];
    for (const { generators } of others) for (const generator of generators) heaters.delete(generator);
  }
  return { zones, heaters };
});
