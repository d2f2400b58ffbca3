import {
  gap,
  holds,
  message,
  notApplicable,
  type Building,
  type Finding,
  type Label,
  type Requirement,
} from '@baubilanz/kernel';
import { losesHeat, type Element } from '@baubilanz/std-iso/internal';
import type { Annex } from './components/annex.js';
import { treatmentOf } from './components/judge.js';
import { isRenewed, measureOn } from './components/measures.js';

export const BY_COMPONENT = { group: 'alteration', route: 'components' } as const;
export const AS_A_WHOLE = { group: 'alteration', route: 'wholeBuilding' } as const;

/** The share of a group of components that may be changed without meeting a limit. */
export interface SmallArea {
  readonly share: number;
  /** Whether work on exactly that share is still exempt. */
  readonly inclusive: boolean;
  readonly reason: Label;
  /** The groups that an element belongs to; several where the document leaves that open. */
  readonly groupsOf: (element: Element) => readonly string[];
}

export function upToATenth(groupsOf: SmallArea['groupsOf']): SmallArea {
  const reason = {
    en: 'The work touches no more than 10 % of the area of its component group.',
    de: 'Die Änderung betrifft nicht mehr als 10 % der Fläche ihrer Bauteilgruppe.',
  };
  return { share: 0.1, inclusive: true, reason, groupsOf };
}

export interface Alteration {
  readonly annex: Annex<string>;
  readonly smallArea: SmallArea;
  readonly component: Requirement;
  readonly wholeBuilding: readonly Requirement[];
  judgeComponent(element: Element): Finding;
  /** Runs only where there is a component limit to make up for. */
  judgeWhole(): Finding[];
}

const nothingMarked = message('warning', 'missing-input', () => ({
  en: 'Nothing is marked as renewed, so the component limits cannot be checked.',
  de: 'Nichts ist als erneuert (renewed) gekennzeichnet; die Bauteilanforderungen lassen sich daher nicht prüfen.',
}));
const notMarked = message('warning', 'missing-input', () => ({
  en: 'A measure is named for this element, but it is not marked as renewed.',
  de: 'Für dieses Bauteil ist eine Maßnahme genannt, es ist aber nicht als erneuert (renewed) gekennzeichnet.',
}));
const minor = message('info', 'not-applicable', (reason: Label) => reason);
const nothingToMeet = message('info', 'not-applicable', () => ({
  en: 'No component limit binds this work, so there is nothing for the whole building to make up for.',
  de: 'Für diese Änderung gilt keine Bauteilanforderung; der Nachweis am ganzen Gebäude entfällt daher.',
}));

const AREA_ERROR = 1e-10;

/** Whether the work is of a kind that the annex names. New render on a wall that is good enough is not. */
function isChanged(element: Element, rules: Alteration, building: Building): boolean {
  if (!isRenewed(element)) return false;
  const treatment = treatmentOf(element, rules.annex, building);
  if (typeof treatment !== 'object') return true;
  return 'above' in treatment
    ? rules.judgeComponent(element).verdict !== 'not-applicable'
    : !('uncounted' in treatment);
}

/** The groups in which the changed area stays within the small share. */
function minorGroups(all: readonly Element[], rules: Alteration, building: Building): Set<string> {
  const { smallArea } = rules;
  const surplus = new Map<string, number>();
  for (const element of all) {
    const changed = isChanged(element, rules, building);
    const groups = smallArea.groupsOf(element);
    // An element in doubt counts against each of its groups, and never for one.
    if (groups.length > 1 && !changed) continue;
    // An unknown area makes the sum NaN, and so earns no exemption.
    const excess = (element.area.value ?? NaN) * ((changed ? 1 : 0) - smallArea.share);
    for (const group of groups) surplus.set(group, (surplus.get(group) ?? 0) + excess);
  }
  const most = smallArea.inclusive ? AREA_ERROR : -AREA_ERROR;
  return new Set([...surplus].filter(([, excess]) => excess <= most).map(([group]) => group));
}

/** Work on an existing building meets the component limits, or the limits for the building as a whole. */
export function judgeAlteration(rules: Alteration, elements: readonly Element[], building: Building): Finding[] {
  const { component, smallArea } = rules;
  const envelope = elements.filter(losesHeat);
  const exempt = minorGroups(envelope, rules, building);
  const components = envelope.filter(isRenewed).map((element) => {
    const groups = smallArea.groupsOf(element);
    const treatment = treatmentOf(element, rules.annex, building);
    const exemptAnyway = typeof treatment === 'object' && 'exempt' in treatment;
    return !exemptAnyway && groups.length > 0 && groups.every((group) => exempt.has(group))
      ? notApplicable(component, minor((element.opening ?? element.surface).path, smallArea.reason), element.id)
      : rules.judgeComponent(element);
  });
  for (const element of envelope) {
    const { measure, path } = measureOn(element, building);
    if (measure && measure !== 'repair' && !isRenewed(element))
      components.push(holds(component, gap(notMarked(path)), element.id));
  }
  if (components.length === 0 && !building.systems.data?.generators?.some((generator) => generator.renewed))
    components.push(holds(component, gap(nothingMarked('surfaces'))));
  return components.every(({ verdict }) => verdict === 'not-applicable')
    ? [...components, ...rules.wholeBuilding.map((whole) => notApplicable(whole, nothingToMeet('surfaces')))]
    : [...components, ...rules.judgeWhole()];
}
