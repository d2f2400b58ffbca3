import {
  atMost,
  because,
  blockedBy,
  branch,
  check,
  gap,
  given,
  holds,
  message,
  notApplicable,
  ofReference,
  table,
  type Binding,
  type Finding,
  type Requirement,
} from '@baubilanz/kernel';
import { referencePlant, specificPrimaryEnergy, specificTransmissionLoss } from '@baubilanz/std-de';
import { elements, losesHeat, referenceArea, type Element } from '@baubilanz/std-iso';
import type { Law } from '../law.js';
import { componentLimits, componentU, groupOf, judgeComponent } from './components.js';
import { primaryEnergyUnder, referenceShares, transmissionUnder } from './limits.js';

const nothingMarked = message('warning', 'missing-input', () => ({
  en: 'Nothing is marked as renewed, so the component limits cannot be checked.',
  de: 'Nichts ist als erneuert (renewed) gekennzeichnet; die Bauteilanforderungen lassen sich daher nicht prüfen.',
}));
const minor = message('info', 'not-applicable', () => ({
  en: 'The work touches no more than 10 % of the area of its component group.',
  de: 'Die Änderung betrifft nicht mehr als 10 % der Fläche ihrer Bauteilgruppe.',
}));
const nothingToMeet = message('info', 'not-applicable', () => ({
  en: 'No component limit binds this work, so there is nothing for the whole building to make up for.',
  de: 'Für diese Änderung gilt keine Bauteilanforderung; der Nachweis am ganzen Gebäude entfällt daher.',
}));

export const isRenewed = ({ surface, opening }: Element): boolean => (opening ?? surface).data.renewed === true;

/** The component groups of which no more than a tenth is renewed. */
function minorGroups(all: readonly Element[]): Set<string | undefined> {
  const surplus = new Map<string, number>();
  for (const element of all) {
    const group = groupOf(element);
    // An unknown area makes the sum NaN, and so earns no exemption.
    if (group)
      surplus.set(group, (surplus.get(group) ?? 0) + (element.area.value ?? NaN) * (isRenewed(element) ? 9 : -1));
  }
  return new Set([...surplus].filter(([, excess]) => excess <= 1e-9).map(([group]) => group));
}

/** Work on an existing building meets the component limits, or the limits for the building as a whole. */
export function alterationCheck(law: Law): Binding[] {
  const energy = primaryEnergyUnder(`${law.assessment} (1)`);
  const envelope = transmissionUnder(`${law.assessment} (1) und (2)`);
  const whole = { group: 'alteration', route: 'wholeBuilding' };
  const component: Requirement = {
    ...componentU(`${law.alteration}, Anlage 7`),
    group: whole.group,
    route: 'components',
  };
  const transmissionLimits = table(
    'geg.transmissionLimits',
    {
      symbol: 'H′_T,ref',
      unit: 'W/(m²·K)',
      en: 'Transmission loss by kind of building',
      de: 'Transmissionswärmeverlust nach Gebäudetyp',
      clause: `${law.assessment} (2)`,
      evidence: 'text',
    },
    { 'detached, up to 350 m²': 0.4, 'detached, above 350 m²': 0.5, 'one-side': 0.45, other: 0.65 },
    'limit',
  );

  const judge = check(
    'geg.alteration',
    {
      primary: specificPrimaryEnergy,
      referencePrimary: ofReference(specificPrimaryEnergy),
      loss: specificTransmissionLoss,
      area: referenceArea,
      shares: referenceShares,
      transmissionLimits,
      referencePlant,
      elements,
      componentLimits,
    },
    ({ area, shares: { rows }, ...needs }, { building }) => {
      if (building.project.data?.kind !== 'renovation') return [];
      const renewed = needs.elements.filter((element) => isRenewed(element) && losesHeat(element));
      const exempt = minorGroups(needs.elements);
      const dwelling = building.zones.every(({ data }) => data.use === 'residential' || data.use === 'care-home');
      const components = renewed.map((element): Finding => {
        if (!dwelling) return holds(component, blockedBy(area), element.id);
        if (exempt.has(groupOf(element)))
          return notApplicable(component, minor((element.opening ?? element.surface).path), element.id);
        return judgeComponent(component, element, needs.componentLimits, building);
      });
      if (renewed.length === 0 && !building.systems.data?.generators?.some((generator) => generator.renewed))
        components.push(holds(component, gap(nothingMarked('surfaces'))));
      if (components.every(({ verdict }) => verdict === 'not-applicable'))
        return [
          ...components,
          ...[energy, envelope].map(({ requirement }) => notApplicable(requirement, nothingToMeet('surfaces'))),
        ];

      const tabulated = branch(given(building.whole, 'attachment'), (attachment) =>
        branch(
          area,
          (size) =>
            needs.transmissionLimits.rows[
              attachment === 'detached' ? (`detached, ${size <= 350 ? 'up to' : 'above'} 350 m²` as const) : attachment
            ],
        ),
      );
      return [
        ...components,
        atMost(
          { ...energy.requirement, ...whole },
          needs.primary,
          because(energy.limit(rows['primary energy, renovation'], needs.referencePrimary), needs.referencePlant),
        ),
        atMost(
          { ...envelope.requirement, ...whole },
          needs.loss,
          envelope.limit(rows['transmission, renovation'], tabulated),
        ),
      ];
    },
  );
  return [transmissionLimits, judge];
}
