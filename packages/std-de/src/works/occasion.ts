import {
  blockedBy,
  check,
  formula,
  given,
  holds,
  message,
  notApplicable,
  type Binding,
  type Building,
  type Finding,
  type GeneratorData,
  type Part,
  type Quantity,
  type Requirement,
  type Token,
  type ZoneData,
} from '@baubilanz/kernel';
import { isDwelling as isHome } from '@baubilanz/std-din4108/internal';
import { asStated } from './facts.js';
import { worksInputs } from './inputs.js';
import type { Clause } from './logic.js';
import { isDwelling, isNew } from './kind.js';

export { isDwelling, isNew } from './kind.js';

export type Generator = Part<GeneratorData>;

export function duty(id: string, { clause }: Clause, en: string, de: string, unit = ''): Requirement {
  return { id, clause, en, de, unit, decisive: false };
}

export const onlyNewBuildings = message('info', 'not-applicable', () => ({
  en: 'This is asked of new buildings only.',
  de: 'Das wird nur von Neubauten verlangt.',
}));
export const nothingInstalled = message('info', 'not-applicable', () => ({
  en: 'No heat generator is installed: none is marked as renewed.',
  de: 'Es wird kein Wärmeerzeuger eingebaut: Keiner ist als erneuert gekennzeichnet.',
}));
const exempt = message('warning', 'exemption-claimed', (id: string) => ({
  en: `The document claims an exemption from "${id}". Its grounds are not checked.`,
  de: `Das Dokument beansprucht eine Ausnahme von „${id}“. Ihre Gründe werden nicht geprüft.`,
}));

/** Runs `judge` once the kind of project is known, unless the owner claims an exemption. */
export function whereDue(building: Building, requirement: Requirement, judge: () => Finding[]): Finding[] {
  const { data, path } = worksInputs(building);
  if (data?.exemptions?.some((id) => id === requirement.id))
    return [notApplicable(requirement, exempt(`${path}.exemptions`, requirement.id))];
  const kind = given(building.project, 'kind');
  return kind.value === undefined ? [holds(requirement, blockedBy(kind))] : judge();
}

/** The generators that feed a network. */
export function generatorsOf({ heating, hotWater }: Building): Generator[] {
  return [...new Set([...heating, ...hotWater].flatMap(({ generators }) => generators))];
}

export function isInstalled(building: Building, { data }: Generator): boolean {
  return isNew(building) || (data.renewed === true && building.project.data?.kind !== 'existing');
}

/** Leaves a statement about all plant unknown while the document lacks the heating or the hot water. */
export function undescribedPlant(building: Building): Quantity<boolean>[] {
  // Outside dwellings, an empty list says that there is no hot water.
  const hasNone = !isDwelling(building) && building.systems.data?.hotWater !== undefined;
  return (hasNone ? (['heating'] as const) : (['heating', 'hotWater'] as const))
    .filter((service) => building[service].length === 0)
    .map((service) => blockedBy(given({ ...building.systems, data: { [service]: undefined } }, service)));
}

/** The day on which a duty is judged. A project that is older than the edition is judged on the edition's first day. */
export function dayOf(building: Building, rule: Clause, firstDay: string): Quantity<string> {
  return formula(
    rule.define('Day on which the duty is judged', 'Stichtag der Pflicht', `the project's date, from ${firstDay}`),
    (date: string) => (date < firstDay ? firstDay : date),
  )(given(building.project, 'date'));
}

/** A house of at most two dwellings, whose owner meets the condition. */
export function ownersHouse(
  building: Building,
  rule: Clause,
  condition: 'ownerOccupied' | 'ownerSince2002',
): Quantity<boolean> {
  if (!isDwelling(building)) return rule.fixes('A house that is lived in', 'Ein Wohngebäude', false);
  return rule.all(
    rule.atMost(asStated(given(building.whole, 'dwellings')), 2),
    given(worksInputs(building), condition),
  );
}

/** Ends a duty that an earlier edition had. */
export function ended({ id }: Token<unknown>): Binding {
  return check(id, {}, () => []);
}

/** Whether a zone is heated to less than that, in °C. A dwelling never counts as such, whatever the document sets. */
export function isCoolerThan(bound: number, zone: Part<ZoneData>): boolean {
  return !isHome(zone) && (zone.data.temperature ?? Infinity) < bound;
}
