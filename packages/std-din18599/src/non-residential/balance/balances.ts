import { blockedBy, procedure, provide, type Monthly, type Quantity } from '@baubilanz/kernel';
import { climate } from '@baubilanz/std-iso/internal';
import { NOTHING } from '../../definitions.js';
import { leakage } from '../../zone/air.js';
import { heatCapacities } from '../../zone/conditions.js';
import { sumOfLosses, temperatureFactors, TRANSMISSION_NEEDS, transmissionsOf } from '../../zone/transmission.js';
import { airOutlets, type Outlet } from '../air-handling/flows.js';
import { usedZones, zoneAir, zoneBalances, zoneLighting, type UsedZone, type ZoneHeatBalance } from '../chain.js';
import { perishable } from '../perishable.js';
import { airingOf } from './airing.js';
import { WINDOW_NEEDS, windowOf } from './blinds.js';
import { exposureOf, flowsOf } from './flows.js';
import { heatCapacityOf, SET_POINTS, timeConstantsOf, type Fabric } from './inertia.js';
import { coolingLoadOf, DESIGN_TABLES, heatLoadOf } from './loads.js';
import { needsOf, storableHeat, type Case } from './needs.js';
import { exchanges, neighboursOf } from './neighbours.js';
import { operationOf, reducedHeating, temperaturesOf } from './temperatures.js';

/** H_T by zone. */
export const envelopeLosses = procedure('din18599.envelopeLosses', { usedZones, ...TRANSMISSION_NEEDS }, (needs) =>
  transmissionsOf(
    needs.usedZones.map(({ part }) => [part]),
    needs,
  ),
);

export const balancesOfZones = provide(
  zoneBalances,
  {
    ...{ usedZones, zoneAir, airOutlets, zoneLighting, envelopeLosses, leakage, climate },
    ...{ heatCapacities, temperatureFactors, reducedHeating, ...WINDOW_NEEDS, ...DESIGN_TABLES },
  },
  (needs, scope) => {
    const { building } = scope;
    const outdoors = needs.climate.temperature;
    const controlled = needs.usedZones.map((): Outlet[] => []);
    for (const { unit, outlets } of needs.airOutlets)
      if (unit.data.demandControlled) for (const outlet of outlets) controlled[outlet.index]?.push(outlet);
    const neighbours = neighboursOf(needs.usedZones, needs.temperatureFactors.rows.unheated);

    // A zone's temperature does not depend on its neighbours', so one pass gives all, and a second the flows.
    const means = new Map<UsedZone, Quantity<Monthly>>();
    const states = needs.usedZones.map((zone, index) => {
      const envelope = needs.envelopeLosses[index];
      if (zone.heated === 'no' || !envelope) return null;
      const [air, links] = [needs.zoneAir[index] ?? null, neighbours(zone)];
      const transmission = links.unheated.length > 0 ? sumOfLosses([envelope, ...links.unheated]) : envelope;
      const capacity = heatCapacityOf(zone, building, needs.heatCapacities);
      const airing = airingOf(zone, air, controlled[index] ?? [], links, needs.leakage);
      const fabric: Fabric = perishable({ zone, air, capacity, transmission, airing, links });
      const tau = timeConstantsOf(fabric, 'heating');
      const operation = operationOf(zone, building, needs.reducedHeating);
      const indoors = temperaturesOf(zone.profile, zone.automation, operation, tau, outdoors);
      means.set(zone, indoors.mean);
      return { fabric, tau, operation, indoors };
    });

    return states.map((state, index): ZoneHeatBalance | null => {
      if (!state) return null;
      const { fabric, tau, operation, indoors } = state;
      const { zone, air, links } = fabric;
      const windows = zone.apertures.map((aperture) => windowOf(aperture, needs.climate, needs, scope));
      const exposure = exposureOf(zone, windows, needs.zoneLighting[index]?.electricity ?? NOTHING, needs.climate);
      const between = exchanges(zone, links.heating, (one) => means.get(one) ?? blockedBy(one.profile));
      const heated = perishable({ tau, ...flowsOf(fabric, exposure, indoors, air?.forHeating, between) });

      let summer: Case | undefined;
      const cooled = (): Case => {
        if (summer) return summer;
        const held = SET_POINTS.cooling(zone.profile);
        const lost = exchanges(zone, links.cooling, ({ profile }) => SET_POINTS.cooling(profile));
        const flows = flowsOf(fabric, exposure, { use: held, idle: held }, air?.forCooling, lost);
        return (summer = perishable({ tau: timeConstantsOf(fabric, 'cooling'), ...flows }));
      };
      const storable = storableHeat(zone.profile, zone.automation, fabric.capacity, indoors.idle);
      const withGains = needsOf(zone.profile, storable, heated, cooled);
      let coolingLoad: Quantity | undefined;
      return perishable({
        zone,
        heatLoad: heatLoadOf(fabric, outdoors, needs.designTemperatures.rows.winter),
        // Not a getter: one in an object literal keeps the whole proof alive until the next full garbage collection.
        coolingLoad: () => (coolingLoad ??= coolingLoadOf(fabric, exposure, cooled().tau.use, needs)),
        indoors: indoors.mean,
        ...operation,
        days: perishable({ tau, indoors, outdoorAir: fabric.airing.outdoor, supplyAir: fabric.airing.supply }),
        between,
        withoutPlant: withGains(NOTHING),
        with: withGains,
      });
    });
  },
);
