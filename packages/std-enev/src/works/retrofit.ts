import { branch, child, given, type Binding, type Building, type Quantity } from '@baubilanz/kernel';
import {
  boilerBanCheck,
  dayOf,
  installedSince,
  withinLife,
  worksInputs,
  type Clause,
  type Deadline,
  type Generator,
} from '@baubilanz/std-de/internal';
import { enevWorksInputs } from './inputs.js';

interface OldBoilers {
  readonly rule: Clause;
  readonly owners: Clause;
  readonly deadline?: Deadline;
  /** What else a boiler from October 1978 on has to meet. */
  readonly age?: (building: Building, boiler: Generator) => Quantity<boolean>;
}

export function heatsOnlyHotWater({ heating }: Building, boiler: Generator): boolean {
  return heating.length > 0 && !heating.some(({ generators }) => generators.includes(boiler));
}

export const sparedForHotWater = (rule: Clause): Quantity<boolean> =>
  rule.fixes('It only heats the hot water', 'Er dient nur der Warmwasserbereitung', true);

/** Boilers installed before October 1978 may not run. */
export function oldBoilers({ rule, owners, deadline, age }: OldBoilers): Binding {
  const oldest = rule.fixes('Earliest day of installation', 'Frühester Tag des Einbaus', '1978-10-01');
  const forHotWater = sparedForHotWater(rule);
  return boilerBanCheck({
    rule,
    exceptions: rule,
    owners,
    deadline,
    spares: (building, boiler) => {
      if (heatsOnlyHotWater(building, boiler)) return [forHotWater];
      const recent = installedSince(building, boiler, rule, oldest);
      return [age ? rule.all(recent, age(building, boiler)) : recent];
    },
  });
}

/** An upgraded boiler has two years more. */
export const untilUpgradedBoilersEnd = (firstDay: string): Deadline => ({
  firstDay,
  from: '2007-01-01',
  postponed: { to: '2009-01-01', where: (building) => given(enevWorksInputs(building), 'upgradedBoiler') },
});

/** From 2015 a boiler may run for 30 years. */
export function thirtyYears(rule: Clause, firstDay: string): NonNullable<OldBoilers['age']> {
  const notYet = rule.fixes('The limit of 30 years begins in 2015', 'Die Grenze von 30 Jahren gilt ab 2015', true);
  return (building, boiler) => {
    const day = dayOf(building, rule, firstDay);
    return branch(day, (today) => (today < '2015-01-01' ? notYet : withinLife(building, boiler, rule, day)));
  };
}

export function isWalkable(building: Building): Quantity<boolean> {
  return given(child(worksInputs(building), 'topCeiling'), 'walkable');
}

/** Auslegung XV-2: any layer of insulation spares a ceiling, and so do timber joists or a solid one from 1969 on. */
export function countsAsInsulated(rule: Clause): (building: Building) => Quantity<boolean> {
  const bare = rule.ourReading.fixes('The ceiling is taken as uninsulated', 'Die Decke gilt als ungedämmt', false);
  return (building) => given(child(worksInputs(building), 'topCeiling'), 'countsAsInsulated', bare);
}
