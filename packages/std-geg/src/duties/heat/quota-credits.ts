import { because, branch, given, type Building, type Quantity } from '@baubilanz/kernel';
import {
  bioShare,
  condenses,
  FLUIDS,
  fossilShare,
  fuelOf,
  GASES,
  networkMix,
  WOOD,
  type QuotaCredit,
  type Generator,
  type NetworkRules,
} from '@baubilanz/std-de/internal';
import { GEG_2020 } from '../laws.js';
import { highEfficiency, plantInputs } from './inputs.js';
import { combination, type Quotas } from './quota-table.js';

export const NETWORKS: NetworkRules = {
  combination,
  admission: GEG_2020.at('§ 44 (2)'),
  substantial: GEG_2020.at('§ 44 (2) Nr. 1'),
  bySource: GEG_2020.at('§ 44 (1)'),
};

function cogenerationCredits(building: Building, generator: Generator, quotas: Quotas): QuotaCredit[] {
  const plant = plantInputs(building);
  const efficient = highEfficiency(building);
  const bio = bioShare(generator, GEG_2020.at('§§ 38 bis 40, 43'));
  const biogas = GASES.some((gas) => gas === generator.data.carrier);
  if (plant.data?.fuelCell && !(biogas && efficient.value))
    return [[because(combination.whole, given(plant, 'fuelCell')), quotas['fuel cell']]];
  const fossil = fossilShare(bio, GEG_2020.at('§ 43'));
  return [
    biogas ? [combination.provided(efficient, bio), quotas['biogas in cogeneration']] : [bio, quotas.biomass],
    [combination.provided(efficient, fossil), quotas[plant.data?.fuelCell ? 'fuel cell' : 'cogeneration']],
  ];
}

function boilerShare(generator: Generator): Quantity {
  const rule = GEG_2020.at('§§ 38 bis 40');
  return branch(fuelOf(generator, rule), (fuel) => {
    if (WOOD.includes(fuel)) return combination.whole;
    if (!FLUIDS.includes(fuel)) return combination.none;
    return combination.provided(condenses(generator, rule), bioShare(generator, rule));
  });
}

/** A stove earns nothing: § 38 (2) admits only those that heat water, which a document calls boilers. */
export function creditsOf(building: Building, generator: Generator, quotas: Quotas): QuotaCredit[] {
  switch (generator.data.kind) {
    case 'heat-pump':
      return [[combination.whole, quotas['heat pump']]];
    case 'district-heat':
      return networkMix(building, generator, NETWORKS).shares.map((share) => [share, quotas['district heat']]);
    case 'chp':
      return cogenerationCredits(building, generator, quotas);
    case 'boiler':
      return [[boilerShare(generator), quotas.biomass]];
    default:
      return [];
  }
}
