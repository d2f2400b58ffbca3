import type { Building, Quantity } from '@baubilanz/kernel';
import type { EnergyUse } from '@baubilanz/std-iso/internal';
import type { Clause } from '../works/logic.js';
import { generatorsOf, isDwelling } from '../works/occasion.js';
import { apertureRatio, collectorsAmong } from './collectors.js';
import { flatDegree, type Combination } from './combination.js';
import { yearlyHeat } from './demand.js';

interface SolarRules {
  readonly combination: Combination;
  readonly share: Clause;
  readonly flatRule: Clause;
  /** m² for each m² of usable area: up to two dwellings, and above. */
  readonly aperture: readonly [number, number];
}

interface SolarSetting {
  readonly building: Building;
  readonly use: EnergyUse;
  readonly demand: Quantity;
  readonly area: Quantity;
}

/** What all collectors reach together: by the flat rule for their aperture, or by their heat. */
export type SolarDegrees = (setting: SolarSetting, quota: Quantity) => Quantity[];

export function solarDegrees({ combination, share, flatRule, aperture }: SolarRules): SolarDegrees {
  const solarHeat = yearlyHeat(share.define('Solar heat', 'Solarwärme', 'Σ collectors', 'kWh/a'));
  const ratioOf = apertureRatio(flatRule, aperture);
  const byAperture = flatDegree(flatRule);
  return ({ building, use, demand, area }, quota) => {
    const heat = solarHeat(
      use.deliveries.filter(({ generator }) => generator.data.kind === 'solar-thermal').map((one) => one.heat),
    );
    const calculated = combination.degree(heat, [combination.whole, quota], demand);
    // The flat rule is for dwellings only.
    if (!isDwelling(building)) return [calculated];
    return combination.better(byAperture(ratioOf(building, collectorsAmong(generatorsOf(building)), area)), calculated);
  };
}
