import { given, procedure, type Monthly, type Quantity } from '@baubilanz/kernel';
import { internalGains, solarGains } from '../building/gains.js';
import { geometry } from '../building/geometry.js';
import { usage, type Profile } from '../building/profiles.js';
import { transmission } from '../building/transmission.js';
import { ofAirChange, ventilation } from '../building/ventilation.js';
import { referenceClimate, type AustrianClimate } from '../climate/reference.js';
import { coolingDemand, INFILTRATION } from './cooling.js';
import {
  allCapacities,
  balanceRules,
  capacityOf,
  gainsOf,
  heatCapacities,
  heatingBalance,
  type Balance,
} from './heating.js';

/** The building's need for heat and cold in one climate. */
export interface Needs {
  readonly climate: AustrianClimate;
  /** HWB: its own use and ventilation. */
  readonly own: Balance;
  /** HWB_Ref: as a dwelling aired through its windows. */
  readonly reference: Balance;
  /** Its own use with the standard's lighting, aired through its windows. */
  readonly plain: Balance;
  readonly bridges: Quantity;
  /** KB, and KB* from the sun alone. */
  cooling(): { readonly own: Quantity<Monthly>; readonly external: Quantity<Monthly> };
}

export const needsIn = procedure(
  'oib.needsIn',
  { rules: balanceRules, heatCapacities, geometry, usage, transmission, ventilation, solarGains },
  ({ rules, geometry: sizes, usage: profiles, ventilation: air, ...needs }, { building }) => {
    const mass = given(building.whole, 'mass');
    const capacity = building.zones.some(({ data }) => data.mass)
      ? allCapacities(
          building.zones.map((zone) =>
            capacityOf(needs.heatCapacities.at(given(zone, 'mass', mass)), given(zone, 'grossVolume')).about(
              zone.data.id,
            ),
          ),
        )
      : capacityOf(needs.heatCapacities.at(mass), sizes.volume);
    return (climate: AustrianClimate): Needs => {
      const { temperature: outdoors, design } = climate;
      const { total, bridges } = needs.transmission.forHeating(design);
      const solar = needs.solarGains.forHeating(climate);
      const balance = (profile: Quantity<Profile>, airing: Quantity<Monthly>): Balance =>
        heatingBalance({
          rules,
          profile,
          outdoors,
          design,
          transmission: total,
          ventilation: airing,
          capacity,
          internal: internalGains(profile, sizes, 'heating'),
          solar,
        });

      const plain = balance(profiles.standard, air.byWindows);
      let cooling: ReturnType<Needs['cooling']> | undefined;
      return {
        climate,
        plain,
        own: profiles.own === profiles.standard && air.own === air.byWindows ? plain : balance(profiles.own, air.own),
        reference: profiles.reference === profiles.standard ? plain : balance(profiles.reference, air.reference),
        bridges,
        cooling: () => {
          if (cooling) return cooling;
          const conditions = { rules, outdoors, capacity, transmission: needs.transmission.forCooling().total };
          const sun = needs.solarGains.forCooling(climate);
          cooling = {
            // Heat recovery is bypassed in summer.
            own: coolingDemand(
              conditions,
              air.byWindows,
              gainsOf([internalGains(profiles.own, sizes, 'cooling'), sun]),
            ),
            external: coolingDemand(conditions, ofAirChange(INFILTRATION, sizes.airVolume), sun),
          };
          return cooling;
        },
      };
    };
  },
);

export const referenceClimateNeeds = procedure('oib.referenceClimateNeeds', { needsIn, referenceClimate }, (needs) =>
  needs.needsIn(needs.referenceClimate),
);
