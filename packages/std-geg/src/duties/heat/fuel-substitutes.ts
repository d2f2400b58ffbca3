import { formula, given, serving, total, type Building, type Quantity } from '@baubilanz/kernel';
import {
  apertureRatio,
  bioShare,
  collectorsAmong,
  isDwelling,
  renewableInputs,
  type Clause,
  type Generator,
} from '@baubilanz/std-de/internal';
import { GMODG } from '../laws.js';
import { heatPumpBeside, heatPumpIsLargeEnough, type HeatingPlant } from './plants.js';
import { burnsWood, isWoodStove } from './stoves.js';

const RULE = GMODG.at('§ 43 (1)');
const SOLAR = GMODG.at('§ 43 (3)');

const flatAperture = apertureRatio(SOLAR, [0.04, 0.03]);

function heatRecovery(building: Building): Quantity<boolean>[] {
  const rule = GMODG.at('§ 43 (4)');
  const units = building.ventilation.filter(({ data }) => data.kind === 'balanced');
  if (units.length === 0) return [];
  const everywhere = rule.fixes('It serves the whole building', 'Sie versorgt das ganze Gebäude', 1);
  const served = total(rule.define('Share served', 'Versorgter Anteil', 'Σ'));
  const unitsOf = serving(building.ventilation);
  const isAired = ({ data }: (typeof units)[number]): boolean => data.kind === 'balanced';
  if (!building.zones.every((zone) => zone.data.heated === false || unitsOf(zone).some(isAired))) return [];
  return [
    rule.all(
      ...units.map((unit) => rule.atLeast(given(unit, 'heatRecovery'), 0.73)),
      rule.atLeast(given(renewableInputs(building), 'recoveryPerformance'), 10),
      rule.atLeast(served(units.map((unit) => given(unit, 'share', everywhere))), 1),
    ),
  ];
}

/** What stands in for the fuel. Each is worth a share, beyond which it needs a calculation or ends. */
export function substitutes(
  building: Building,
  plant: HeatingPlant,
  generator: Generator,
  least: Quantity,
  area: Quantity,
): Quantity<boolean>[] {
  const small = (rule: Clause): Quantity<boolean> =>
    isDwelling(building)
      ? rule.atMost(given(building.whole, 'dwellings'), 5)
      : rule.fixes('A house of up to five dwellings', 'Ein Haus mit bis zu fünf Wohnungen', false);
  // The text asks for proof only where more than `credit` is claimed. We read that as a credit beside the fuel.
  const covers = (rule: Clause, credit: number): Quantity<boolean> => {
    const rest = formula(
      rule.ourReading.define(
        'Share that the fuel leaves open',
        'Vom Brennstoff nicht gedeckter Anteil',
        'least − biofuel',
      ),
      (share: number, bio: number) => share - bio,
    )(least, bioShare(generator, RULE));
    return rule.any(rule.atMost(least, credit), rule.atMost(rest, credit));
  };
  // From 2035 the text still admits heat recovery, but no longer says what it is worth.
  const recovery = GMODG.at('§ 43 (4)');
  const flatRule = ((least.value ?? 0) > 0.15 ? recovery.ourReading : recovery).atMost(least, 0.15);
  const options = heatRecovery(building).map((met) => RULE.all(met, flatRule));
  const collectors = collectorsAmong(plant);
  if (collectors.length > 0 && isDwelling(building)) {
    const ratio = flatAperture(building, collectors, area);
    options.push(SOLAR.all(SOLAR.atLeast(ratio, 1), covers(SOLAR, 0.15)));
  }
  const heatPump = heatPumpBeside(building, generator);
  if (heatPump) {
    const rule = GMODG.at('§ 43 (5)');
    const large = heatPumpIsLargeEnough(building, heatPump, given(generator, 'power'), rule);
    options.push(rule.all(large, rule.any(covers(rule, 0.3), small(rule))));
  }
  if (plant.some((other) => burnsWood(other) && !isWoodStove(other))) {
    const rule = GMODG.at('§ 45 (2)');
    options.push(rule.any(covers(rule, 0.15), small(rule)));
  }
  return options;
}
