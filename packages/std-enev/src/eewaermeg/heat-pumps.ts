import { blockedBy, branch, formula, gap, given, message, type Network, type Quantity } from '@baubilanz/kernel';
import {
  bioShare,
  burnsFuel,
  isElectricHeatPump,
  yearlyHeat,
  type Clause,
  type Generator,
} from '@baubilanz/std-de/internal';
import type { Delivery } from '@baubilanz/std-iso/internal';
import { generatorInputs } from './inputs.js';
import { combination } from './quotas.js';
import type { Rating, Setting } from './setting.js';

/** Least seasonal factors: in general, and where the hot water is renewable too. */
const FROM_AIR = [3.5, 3.3] as const;
const FROM_GROUND = [4, 3.8] as const;
const FUELLED = 1.2;
const FLOW_WITHOUT_METERS = 35;

const substantial = message('info', 'not-assessed', (clause: string) => ({
  en: `The heat pump reaches only the lower seasonal factor, and less than half of the hot water is renewable. Whether that share is "substantial" (${clause}) is for the authority to say.`,
  de: `Die Wärmepumpe erreicht nur die niedrigere Jahresarbeitszahl, und weniger als die Hälfte des Warmwassers ist erneuerbar. Ob dieser Anteil „wesentlich“ ist (${clause}), entscheidet die Behörde.`,
}));

function feeds(pump: Generator, { generators }: Network<unknown>): boolean {
  return generators.some(({ path }) => path === pump.path);
}

function isRenewable({ generator, backUp }: Delivery, rule: Clause): boolean {
  if (['heat-pump', 'solar-thermal'].includes(generator.data.kind)) return !backUp;
  return burnsFuel(generator) && bioShare(generator, rule).value === 1;
}

function hotWaterIsRenewable({ building, use }: Setting, pump: Generator, rule: Clause): Quantity<boolean> {
  if (building.hotWater.length > 0 && building.hotWater.every((network) => feeds(pump, network)))
    return rule.fixes('The heat pump makes the hot water', 'Die Wärmepumpe bereitet das Warmwasser', true);
  if (use.deliveries.length === 0) return blockedBy(use.heat);
  const heatOf = (deliveries: readonly Delivery[], en: string, de: string): Quantity =>
    yearlyHeat(rule.define(en, de, 'Σ', 'kWh/a'))(deliveries.map(({ heat }) => heat));
  const all = use.deliveries.filter(({ service }) => service === 'hotWater');
  const renewable = all.filter((delivery) => isRenewable(delivery, rule));
  const share = formula(
    rule.define('Renewable share of the hot water', 'Erneuerbarer Anteil am Warmwasser', 'renewable heat/all heat'),
    (part: number, whole: number) => (whole > 0 ? part / whole : 0),
  )(
    heatOf(renewable, 'Renewable heat', 'Erneuerbare Wärme'),
    heatOf(all, 'Heat for hot water', 'Wärme für Warmwasser'),
  );
  if (share.value === 0) return rule.atLeast(share, 0.5);
  // The act does not say how much is substantial.
  const half = rule.ourReading.atLeast(share, 0.5);
  return half.value === false ? gap(substantial(pump.path, rule.clause)) : half;
}

function isEfficient(setting: Setting, pump: Generator, rule: Clause): Quantity<boolean> {
  const factor = given(generatorInputs(setting.building, pump), 'seasonalFactor');
  const reaches = (least: number): Quantity<boolean> =>
    rule.atLeast(factor, rule.fixes('Least seasonal factor', 'Mindest-Jahresarbeitszahl', least));
  if (!isElectricHeatPump(pump)) return reaches(FUELLED);
  return branch(given(pump, 'source'), (source) => {
    const [general, reduced] = source === 'brine' || source === 'water' ? FROM_GROUND : FROM_AIR;
    if (factor.value === undefined) return reaches(general);
    return rule.any(reaches(general), rule.all(reaches(reduced), hotWaterIsRenewable(setting, pump, rule)));
  });
}

function hasMeters({ building }: Setting, pump: Generator, rule: Clause): Quantity<boolean> {
  const metered = given(generatorInputs(building, pump), 'metered');
  const circuits = building.heating.filter((circuit) => feeds(pump, circuit));
  if (circuits.length === 0) return metered;
  const lowFlow = circuits.map((circuit) => rule.atMost(given(circuit, 'flow'), FLOW_WITHOUT_METERS));
  return rule.any(metered, rule.all(rule.is(given(pump, 'source'), 'brine', 'water'), ...lowFlow));
}

export function heatPumpRating(setting: Setting, pump: Generator): Rating {
  const { building, version, quotas } = setting;
  const rule = isElectricHeatPump(pump) ? version.electricHeatPumps : version.fuelledHeatPumps;
  const conforms = rule.all(
    isEfficient(setting, pump, rule),
    hasMeters(setting, pump, rule),
    ...(version.heatPumpLabels ? [given(generatorInputs(building, pump), 'certified')] : []),
  );
  const quota = quotas[pump.data.source === 'exhaust-air' ? 'waste heat' : 'ground and ambient heat'];
  return { conforms, credits: [[combination.provided(conforms, combination.whole), quota]] };
}
