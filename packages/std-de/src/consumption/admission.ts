import { message, pathOf, procedure, reportStated, type Building, type Notice } from '@baubilanz/kernel';
import { isDwelling as isLivedIn } from '@baubilanz/std-din4108/internal';
import { isDwelling } from '../works/occasion.js';
import { consumptionOf, heats, metersOf, singleYears, type Meter } from './bills.js';
import { dateOf, dayOf, monthsAfter, monthsIn, nameOf, nearestMonth, YEAR } from './calendar.js';
import { inputsOf } from './inputs.js';
import * as say from './messages.js';
import { rules, type Rules } from './rules.js';

const notCompleted = message('info', 'set-aside', () => ({
  en: 'This method reads only the year of the survey. The floor area comes from "zones".',
  de: 'Dieses Verfahren liest aus der Aufnahme nur das Baujahr. Die Fläche ergibt sich aus „zones“.',
}));

function* buildingFaults(building: Building, { clauses, onlyDwellings }: Rules): Generator<Notice> {
  if (building.project.data?.kind === 'new') yield say.newBuilding('project.kind', clauses.newBuilding);
  const other = building.zones.find((zone) => !isLivedIn(zone));
  if (!other) return;
  if (onlyDwellings) yield say.notADwelling(pathOf(other, 'use'), onlyDwellings);
  else if (building.zones.some(isLivedIn)) yield say.mixedUse(pathOf(other, 'use'), clauses.mixedUse);
}

function* periodFaults(meter: Meter, { clauses: { period }, months, wholeYears }: Rules): Generator<Notice> {
  let covered = meter.start;
  for (const { start, end, path } of meter.bills) {
    if (start > covered) yield say.gapInBills(path, nameOf({ start: covered, end: start }), period);
    // Bills often name the day of the reading as the end of one period and the start of the next.
    if (start < covered - 1) yield say.overlap(path, nameOf({ start, end: Math.min(covered, end) }), period);
    covered = Math.max(covered, end);
  }
  const length = monthsIn({ start: meter.start, end: covered });
  const least = months.value ?? 0;
  if (length < least) yield say.tooShort(meter.path, length, least, period);
  else if (wholeYears && heats(meter) && !singleYears(meter)) yield say.noWholeYears(meter.path, period);
}

function* ageFaults(meter: Meter, latest: Meter, date: string | undefined, { clauses, age }: Rules): Generator<Notice> {
  const last = dateOf(meter.end - 1);
  const path = meter.bills.at(-1)?.path ?? meter.path;
  if (nearestMonth(latest.end) - nearestMonth(meter.end) >= YEAR)
    yield say.endsEarly(path, last, latest.data.id, clauses.period);
  else if (date === undefined) return;
  else if (date < last) yield say.inFuture(path, last, date, clauses.period);
  else if (age !== undefined && dayOf(date) >= monthsAfter(meter.end, age))
    yield say.tooOld(path, last, date, age, clauses.period);
}

/** The figure of a dwelling has heating and central hot water; the rest counts only where the law says so. */
function counts({ data }: Meter, building: Building, { addOns }: Rules): boolean {
  if (!isDwelling(building)) return true;
  if (data.serves === 'cooling') return addOns?.meteredCooling ?? false;
  if (data.serves === 'hot-water') return addOns !== undefined || !building.data.consumption?.decentralHotWater;
  return data.serves !== 'electricity';
}

export interface Admission {
  /** Those that count under the edition. None where there are faults. */
  readonly meters: readonly Meter[];
  readonly faults: readonly Notice[];
}

/** Whether the edition allows a certificate for this building from these bills. */
export const admission = procedure('de.consumption.admission', { rules }, (needs, scope): Admission => {
  const { building } = scope;
  const { figures } = needs.rules.clauses;
  const all = metersOf(building);
  const meters = all.filter((meter) => counts(meter, building, needs.rules));
  for (const meter of all) if (!meters.includes(meter)) scope.report(say.notCounted(meter.path, figures));

  const setAside = reportStated((path) => say.notCounted(path, figures), scope);
  if (isDwelling(building)) setAside([inputsOf(building)], 'zones');
  else {
    setAside([inputsOf(building)], 'usableArea', 'appliedFor', 'meets1977Level');
    setAside([consumptionOf(building)], 'heatedBasement');
  }
  reportStated(notCompleted, scope)([building], 'survey');

  const faults = [...buildingFaults(building, needs.rules)];
  if (!meters.some(heats)) faults.push(say.noHeating(pathOf(consumptionOf(building), 'meters'), figures));
  const [latest] = meters.toSorted((a, b) => b.end - a.end);
  for (const meter of meters)
    faults.push(
      ...periodFaults(meter, needs.rules),
      ...ageFaults(meter, latest ?? meter, building.project.data?.date, needs.rules),
    );
  return { meters: faults.length > 0 ? [] : meters, faults };
});
