import {
  because,
  check,
  formula,
  gap,
  given,
  holds,
  message,
  type Binding,
  type Building,
  type Quantity,
} from '@baubilanz/kernel';
import { bioShare, FLUIDS } from '../heat/fuels.js';
import { plantsOf } from '../heat/plants.js';
import type { Clause } from '../logic.js';
import { dayOf, duty, generatorsOf, isInstalled, ownersHouse, whereDue, type Generator } from '../occasion.js';

export interface BoilerBan {
  readonly law: Clause;
  readonly firstDay: string;
  /** A boiler in a hybrid plant may stay if it burns no fossil fuel. */
  readonly sparesHybrids: boolean;
}

const LIFE = 30;

const lastYear = message('info', 'not-assessed', () => ({
  en: 'The boiler turns 30 this year. The day of its installation decides.',
  de: 'Der Kessel wird in diesem Jahr 30. Es entscheidet der Tag seines Einbaus.',
}));

function youngEnough(building: Building, boiler: Generator, { law, firstDay }: BoilerBan): Quantity<boolean> {
  const rule = law.at('§ 72 (1), (2)');
  const year = given(boiler, 'year');
  const age = formula(
    rule.define('Age of the boiler', 'Alter des Kessels', 'year − year of manufacture', 'a'),
    (day: string, made: number) => Number(day.slice(0, 4)) - made,
  )(dayOf(building, rule, firstDay), year);
  // The law counts from the installation, which may be later than the manufacture.
  const bannedAnyway = year.value !== undefined && year.value < 1991;
  if (bannedAnyway) return rule.ourReading.atLeast(year, 1991);
  if (age.value === LIFE) return because(gap(lastYear(`${boiler.path}.year`)), age);
  return ((age.value ?? 0) > LIFE ? rule.ourReading : rule).atMost(age, LIFE);
}

function mayRun(building: Building, boiler: Generator, ban: BoilerBan): Quantity<boolean> {
  const rule = ban.law.at('§ 72 (3)');
  const power = given(boiler, 'power');
  const hybrid = plantsOf(building).some(
    (plant) => plant.includes(boiler) && plant.some(({ data }) => ['heat-pump', 'solar-thermal'].includes(data.kind)),
  );
  return rule.any(
    rule.not(rule.is(given(boiler, 'carrier'), ...FLUIDS)),
    rule.not(rule.is(given(boiler, 'technology'), 'constant-temperature')),
    rule.not(rule.all(rule.atLeast(power, 4), rule.atMost(power, 400))),
    ...(ban.sparesHybrids && hybrid ? [rule.ourReading.atLeast(bioShare(boiler, rule), 1)] : []),
    youngEnough(building, boiler, ban),
    ownersHouse(building, ban.law.at('§ 73'), 'ownerSince2002'),
  );
}

/** Old constant-temperature boilers for gas or oil may not run. */
export function boilerBanCheck(ban: BoilerBan): Binding {
  const requirement = duty('boilerBan', ban.law.at('§ 72'), 'Old boiler', 'Betriebsverbot für Heizkessel');
  return check('geg.boilerBan', {}, (_, { building }) => {
    const kept = generatorsOf(building).filter((one) => one.data.kind === 'boiler' && !isInstalled(building, one));
    if (kept.length === 0) return [];
    return whereDue(building, requirement, () =>
      kept.map((boiler) => holds(requirement, mayRun(building, boiler, ban), boiler.data.id)),
    );
  });
}
