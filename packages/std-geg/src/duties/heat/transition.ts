import { formula, given, type Building, type Quantity } from '@baubilanz/kernel';
import { Clause, isNew } from '@baubilanz/std-de/internal';
import { heatInputs } from './inputs.js';

const RULE = new Clause('GEG 2024 § 71 (8)');
const INFILL = new Clause('GEG 2024 § 71 (10)');

const IN_NEW_DISTRICT = INFILL.fixes('Taken to stand in a new district', 'Lage im Neubaugebiet angenommen', false);

const until = (last: string): ((date: Quantity<string>) => Quantity<boolean>) =>
  formula(
    RULE.define('The period still runs', 'Die Frist läuft noch', `date ≤ ${last}`),
    (date: string) => date <= last,
  );
// The last wording of the act. It first read 30 June 2026.
const inEveryTown = until('2026-10-31');
const inSmallTowns = until('2028-06-30');

function monthAfter(day: string): string {
  const [year = 0, month = 0, date = 0] = day.split('-').map(Number);
  const length = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
  return new Date(Date.UTC(year, month, Math.min(date, length))).toISOString().slice(0, 10);
}

const beforeHeatPlan = formula(
  RULE.define('No heat plan binds yet', 'Noch bindet kein Wärmeplan', 'date < decision + one month'),
  (date: string, decision: string) => decision === 'none' || date < monthAfter(decision),
);

/** Whether a plant may still be installed that misses the 65 %. */
export function inTransition(building: Building): Quantity<boolean> {
  const inputs = heatInputs(building);
  const date = given(building.project, 'date');
  return RULE.all(
    ...(isNew(building) ? [given(inputs, 'infill', IN_NEW_DISTRICT)] : []),
    RULE.any(inEveryTown(date), RULE.all(inSmallTowns(date), RULE.atMost(given(inputs, 'inhabitants'), 100_000))),
    beforeHeatPlan(date, given(inputs, 'heatPlanDecision')),
  );
}
