import { check, formula, given, holds, total, type Binding, type Building, type Quantity } from '@baubilanz/kernel';
import {
  asStated,
  Clause,
  dayOf,
  duty,
  firmly,
  installedOn,
  isCoolerThan,
  isDwelling,
  isNew,
  namingGapsOnce,
  onceDue,
  whereDue,
  withinLife,
  type Generator,
} from '@baubilanz/std-de/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { enevWorksInputs } from './inputs.js';

const RULE = new Clause('EnEV 2009 § 10a');
const REQUIREMENT = duty('storageHeaterBan', RULE, 'Storage heaters', 'Außerbetriebnahme von Speicherheizungen');
const DEADLINE = { firstDay: '2009-10-01', from: '2020-01-01' };

const sumOfOutputs = total(RULE.define('Output of the heaters', 'Heizleistung', 'ΣP', 'kW'));
// The law counts by dwelling, and by the usable area that a document does not have.
const perArea = formula(
  RULE.at('(1)').ourReading.define('Output per area', 'Heizleistung je Fläche', '1000·ΣP/A_N', 'W/m²'),
  (power: number, area: number) => (1000 * power) / area,
);

const TOO_COOL = RULE.at('(1)').fixes('Heated to less than 19 °C', 'Auf weniger als 19 °C beheizt', true);

function isSpared(building: Building, area: Quantity): Quantity<boolean> {
  if (isDwelling(building)) return RULE.at('(1)').atMost(asStated(given(building.whole, 'dwellings')), 5);
  return building.zones.every((zone) => isCoolerThan(19, zone)) ? TOO_COOL : RULE.at('(1)').atMost(area, 500);
}

function mayRun(building: Building, heaters: readonly Generator[], area: Quantity): Quantity<boolean> {
  const age = RULE.at('(2)');
  const installed = (heater: Generator): string => installedOn(building, heater)?.value ?? `${heater.data.year ?? 0}`;
  const [oldest, second = oldest] = heaters.toSorted((a, b) => installed(a).localeCompare(installed(b)));
  return RULE.any(
    isSpared(building, area),
    firmly(RULE.atMost(perArea(sumOfOutputs(heaters.map((heater) => given(heater, 'power'))), area), 20)),
    given(enevWorksInputs(building), 'meets1995Level'),
    // Before 2020 the deadline spares them all, so their age is asked on its first day at the earliest.
    ...(second ? [withinLife(building, second, age, dayOf(building, age, DEADLINE.from))] : []),
  );
}

/** Where nothing else heats more than five dwellings, or 500 m² of other use, storage heaters may run for 30 years. */
export const storageHeaterBan: Binding = check('enev.storageHeaterBan', { referenceArea }, (needs, { building }) => {
  if (isNew(building)) return [];
  const heaters = [...new Set(building.heating.flatMap(({ generators }) => generators))];
  if (heaters.length === 0 || !heaters.every(({ data }) => data.storageHeater)) return [];
  return whereDue(building, REQUIREMENT, () =>
    namingGapsOnce([onceDue(holds(REQUIREMENT, mayRun(building, heaters, needs.referenceArea)), building, DEADLINE)]),
  );
});
