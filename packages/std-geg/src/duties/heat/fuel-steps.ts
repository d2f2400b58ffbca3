import {
  branch,
  check,
  type Binding,
  formula,
  gap,
  given,
  holds,
  message,
  notApplicable,
  total,
  type Building,
  type Finding,
  type Quantity,
  type Scope,
} from '@baubilanz/kernel';
import { energyUse, referenceArea, type Delivery, type EnergyUse } from '@baubilanz/std-iso';
import { plantInputs } from '../inputs.js';
import { Clause } from '../logic.js';
import {
  dayOf,
  duty,
  isInstalled,
  isNew,
  nothingInstalled,
  undescribedPlant,
  whereDue,
  type Generator,
} from '../occasion.js';
import { apertureRatio, collectorsAmong } from './collectors.js';
import { bioShare, burnsFuel, FLUIDS, fuelOf, WOOD } from './fuels.js';
import { countedHeat, heatPumpBeside, heatPumpIsLargeEnough, plantsOf, type HeatingPlant } from './plants.js';
import { smallBuildingProof, unlessSmall } from './small-building.js';

const GMODG = new Clause('GModG');
const RULE = GMODG.at('§ 43 (1)');
const OPTIONS = GMODG.at('§ 42 (2)');
// The text leaves this calculation to an expert.
const CALCULATED = GMODG.at('§ 43 (3), (5), § 45 (2)').ourReading;
const REQUIREMENT = duty('renewableHeat', GMODG.at('§§ 42 bis 45'), 'Renewable heat', 'Erneuerbare Wärme');

const STEPS = [
  ['2040-01-01', 0.6],
  ['2035-01-01', 0.3],
  ['2030-01-01', 0.15],
  ['2029-01-01', 0.1],
] as const;

const leastShare = formula(
  RULE.define(
    'Least share of biofuel or hydrogen',
    'Mindestanteil an Biobrennstoff oder Wasserstoff',
    '0.10 from 2029, 0.15 from 2030, 0.30 from 2035, 0.60 from 2040',
  ),
  (day: string): number => STEPS.find(([from]) => day >= from)?.[1] ?? 0,
);
const inPercent = formula(
  RULE.define('Least share', 'Mindestanteil', '100·share', '%'),
  (share: number) => 100 * share,
);

const FREE_OPTION = OPTIONS.fixes('An option without a fuel quota', 'Eine Option ohne Brennstoffquote', true);
const WHOLE = CALCULATED.fixes('All of its heat counts', 'Seine Wärme zählt ganz', 1);
const NONE = CALCULATED.fixes('Its heat does not count', 'Seine Wärme zählt nicht', 0);

const laterSteps = message('info', 'later-duty', () => ({
  en: 'This generator has to make 10 % of its heat from biofuel or hydrogen from 2029, 15 % from 2030, 30 % from 2035 and 60 % from 2040, unless a substitute counts (GModG § 43). The check judges the project’s date only.',
  de: 'Dieser Erzeuger muss ab 2029 10 %, ab 2030 15 %, ab 2035 30 % und ab 2040 60 % seiner Wärme aus Biobrennstoff oder Wasserstoff erzeugen, soweit kein Ersatz zählt (GModG § 43). Geprüft wird nur das Datum des Vorhabens.',
}));
const unlisted = message('info', 'not-assessed', () => ({
  en: 'GModG § 42 (2) does not name this fuel among its options, nor does it forbid it.',
  de: 'GModG § 42 (2) nennt diesen Brennstoff nicht unter den Optionen und verbietet ihn auch nicht.',
}));

export interface FuelStepNeeds {
  readonly use: EnergyUse;
  readonly area: Quantity;
}

function counts({ generator, backUp }: Delivery): Quantity {
  if (burnsFuel(generator)) return bioShare(generator, CALCULATED);
  return !backUp && ['heat-pump', 'solar-thermal'].includes(generator.data.kind) ? WHOLE : NONE;
}

function heatRecovery(building: Building): Quantity<boolean>[] {
  const rule = GMODG.at('§ 43 (4)');
  const units = building.ventilation.filter(({ data }) => data.kind === 'balanced');
  if (units.length === 0) return [];
  const everywhere = rule.fixes('It serves the whole building', 'Sie versorgt das ganze Gebäude', 1);
  const served = total(rule.define('Share served', 'Versorgter Anteil', 'Σ'));
  return [
    rule.all(
      ...units.map((unit) => rule.atLeast(given(unit, 'heatRecovery'), 0.73)),
      rule.atLeast(given(plantInputs(building), 'recoveryPerformance'), 10),
      rule.atLeast(served(units.map((unit) => given(unit, 'share', everywhere))), 1),
    ),
  ];
}

/** What stands in for the fuel. Each is worth a share, beyond which it needs a calculation or ends. */
function substitutes(
  building: Building,
  plant: HeatingPlant,
  generator: Generator,
  least: Quantity,
  area: Quantity,
): Quantity<boolean>[] {
  const small = (rule: Clause): Quantity<boolean> => rule.atMost(given(building.whole, 'dwellings'), 5);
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
  if (collectors.length > 0) {
    const rule = GMODG.at('§ 43 (3)');
    const ratio = apertureRatio(building, collectors, area, rule, [0.04, 0.03]);
    options.push(rule.all(rule.atLeast(ratio, 1), covers(rule, 0.15)));
  }
  const heatPump = heatPumpBeside(building, generator);
  if (heatPump) {
    const rule = GMODG.at('§ 43 (5)');
    const large = heatPumpIsLargeEnough(building, heatPump, given(generator, 'power'), rule);
    options.push(rule.all(large, rule.any(covers(rule, 0.3), small(rule))));
  }
  if (plant.some((other) => burnsFuel(other) && WOOD.some((wood) => wood === other.data.carrier))) {
    const rule = GMODG.at('§ 45 (2)');
    options.push(rule.any(covers(rule, 0.15), small(rule)));
  }
  return options;
}

/** A new gas or oil plant has to burn a share of biofuel that rises by calendar steps. */
export function judgeFuelSteps({ use, area }: FuelStepNeeds, scope: Scope, firstDay: string): Finding[] {
  const { building } = scope;
  const judge = (plant: HeatingPlant, generator: Generator): Quantity<boolean> => {
    if (!burnsFuel(generator)) return FREE_OPTION;
    return branch(fuelOf(generator, OPTIONS), (fuel) => {
      if (!FLUIDS.includes(fuel)) return WOOD.includes(fuel) ? FREE_OPTION : gap(unlisted(`${generator.path}.carrier`));
      const bio = bioShare(generator, RULE);
      const lasting = RULE.atLeast(bio, STEPS[0][1]);
      if (lasting.value) return lasting;
      scope.report(laterSteps(generator.path));
      const least = leastShare(dayOf(building, RULE, firstDay));
      const percent = inPercent(least);
      const helped = plant.some(
        (other) => other !== generator && (!burnsFuel(other) || WOOD.some((wood) => wood === other.data.carrier)),
      );
      return RULE.any(
        RULE.atLeast(bio, least),
        ...substitutes(building, plant, generator, least, area),
        ...(helped
          ? [RULE.atLeast(countedHeat(use, plant, counts, CALCULATED, percent.value ?? Infinity), percent)]
          : []),
      );
    });
  };
  return whereDue(building, REQUIREMENT, () => {
    const conditions = plantsOf(building).flatMap((plant) =>
      plant.filter((generator) => isInstalled(building, generator)).map((generator) => judge(plant, generator)),
    );
    if (isNew(building)) conditions.push(...undescribedPlant(building));
    return conditions.length === 0
      ? [notApplicable(REQUIREMENT, nothingInstalled('systems.generators'))]
      : [holds(REQUIREMENT, RULE.all(...conditions))];
  });
}

export function fuelStepCheck(firstDay: string): Binding {
  return check(
    'geg.renewableHeat',
    { use: energyUse, area: referenceArea, small: smallBuildingProof },
    (needs, scope) => unlessSmall(needs.small, judgeFuelSteps(needs, scope, firstDay)),
  );
}
