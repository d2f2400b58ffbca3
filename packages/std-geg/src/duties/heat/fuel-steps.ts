import {
  branch,
  check,
  type Binding,
  formula,
  gap,
  holds,
  message,
  notApplicable,
  type Finding,
  type Quantity,
  type Scope,
} from '@baubilanz/kernel';
import {
  bioShare,
  burnsFuel,
  dayOf,
  duty,
  firmFinding,
  FLUIDS,
  fuelOf,
  halls,
  isInstalled,
  isNew,
  nothingInstalled,
  undescribedPlant,
  whereDue,
  WOOD,
  type Generator,
  type Halls,
} from '@baubilanz/std-de/internal';
import { energyUse, referenceArea, type Delivery, type EnergyUse } from '@baubilanz/std-iso/internal';
import { GMODG } from '../laws.js';
import { substitutes } from './fuel-substitutes.js';
import { hallsExempt } from './halls.js';
import { highEfficiency } from './inputs.js';
import { countedHeat, plantsOf, type HeatingPlant } from './plants.js';
import { smallBuildingProof, unlessSmall } from './small-building.js';
import { isHandFedStove, isWoodStove } from './stoves.js';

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
const WITHOUT_WATER = GMODG.at('§ 45 (1) Nr. 1').fixes(
  'A stove for wood has to heat water',
  'Ein Biomasseofen muss wasserführend sein',
  false,
);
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

const ownOption = message('info', 'not-assessed', () => ({
  en: 'GModG § 42 (2) Nr. 7 names highly efficient cogeneration as an option of its own. The act does not say whether the fuel steps of § 43 (1), which this unit misses, bind it too.',
  de: 'GModG § 42 (2) Nr. 7 nennt die hocheffiziente KWK-Anlage als eigene Option. Ob die Stufen des § 43 (1), die diese Anlage verfehlt, auch für sie gelten, sagt das Gesetz nicht.',
}));

export interface FuelStepNeeds {
  readonly use: EnergyUse;
  readonly area: Quantity;
  readonly halls: Halls;
}

function counts({ generator, backUp }: Delivery): Quantity {
  if (isWoodStove(generator)) return NONE;
  if (burnsFuel(generator)) return bioShare(generator, CALCULATED);
  return !backUp && ['heat-pump', 'solar-thermal'].includes(generator.data.kind) ? WHOLE : NONE;
}

/** A new gas or oil plant has to burn a share of biofuel that rises by calendar steps. */
export function judgeFuelSteps(
  { use, area, halls: { heaters } }: FuelStepNeeds,
  scope: Scope,
  firstDay: string,
): Finding[] {
  const { building } = scope;
  const judge = (plant: HeatingPlant, generator: Generator): Quantity<boolean> => {
    if (!burnsFuel(generator) || isHandFedStove(generator)) return FREE_OPTION;
    if (isWoodStove(generator)) return WITHOUT_WATER;
    return branch(fuelOf(generator, OPTIONS), (fuel) => {
      if (!FLUIDS.includes(fuel)) return WOOD.includes(fuel) ? FREE_OPTION : gap(unlisted(`${generator.path}.carrier`));
      const bio = bioShare(generator, RULE);
      const lasting = RULE.atLeast(bio, STEPS[0][1]);
      if (lasting.value) return lasting;
      scope.report(laterSteps(generator.path));
      const least = leastShare(dayOf(building, RULE, firstDay));
      const percent = inPercent(least);
      // § 43 (1) speaks of the plant's heat, so one boiler's biofuel helps another.
      const helped = plant.some(
        (other) =>
          other !== generator && !isWoodStove(other) && (!burnsFuel(other) || bioShare(other, RULE).value !== 0),
      );
      const met = RULE.any(
        RULE.atLeast(bio, least),
        ...substitutes(building, plant, generator, least, area),
        ...(helped
          ? [RULE.atLeast(countedHeat(use, plant, counts, CALCULATED, percent.value ?? Infinity), percent)]
          : []),
      );
      if (met.value !== false || generator.data.kind !== 'chp') return met;
      return branch(highEfficiency(building), (efficient) => (efficient ? gap(ownOption(generator.path)) : met));
    });
  };
  return whereDue(building, REQUIREMENT, () => {
    const isBound = (generator: Generator): boolean =>
      isInstalled(building, generator) && !(isNew(building) && heaters.has(generator));
    const conditions = plantsOf(building).flatMap((plant) =>
      plant.filter(isBound).map((generator) => judge(plant, generator)),
    );
    if (isNew(building)) conditions.push(...undescribedPlant(building));
    return conditions.length === 0
      ? [
          notApplicable(
            REQUIREMENT,
            isNew(building) ? hallsExempt('zones', 'GModG § 10 (5)') : nothingInstalled('systems.generators'),
          ),
        ]
      : [firmFinding(holds(REQUIREMENT, RULE.all(...conditions)))];
  });
}

export function fuelStepCheck(firstDay: string): Binding {
  return check(
    'geg.renewableHeat',
    { use: energyUse, area: referenceArea, halls, small: smallBuildingProof },
    (needs, scope) => unlessSmall(needs.small, judgeFuelSteps(needs, scope, firstDay)),
  );
}
