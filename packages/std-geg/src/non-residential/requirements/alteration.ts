import {
  atMost,
  branch,
  check,
  formula,
  provide,
  table,
  token,
  type Binding,
  type Finding,
  type Quantity,
  type Requirement,
  type Token,
} from '@baubilanz/kernel';
import {
  AS_A_WHOLE,
  BY_COMPONENT,
  Clause,
  componentU,
  envelopeAsExisting,
  isPublic,
  judgeAgainst,
  judgeAlteration,
  judgeEnvelope,
  MEAN_U_LIMIT,
  meanURequirement,
  specificPrimaryEnergy,
  unscaledPrimaryLimit,
  upToATenth,
  withLimits,
  zoneOfElement,
} from '@baubilanz/std-de/internal';
import { elements, type Element } from '@baubilanz/std-iso/internal';
import { ANNEX, componentLimits, componentRules, groupsOf, U_LIMIT, type Row } from '../../checks/components.js';
import { primaryEnergyUnder, referenceShares } from '../../checks/limits.js';
import type { Law } from '../../law.js';

/** A row that is left out asks nothing of these zones. */
const BELOW_19 = {
  '1 outer wall': 0.35,
  '2a window': 1.9,
  '2b roof window': 1.9,
  '2d curtain wall': 1.9,
  '2e glass roof': 2.7,
  '2f sliding door': 1.9,
  '3a window with special glazing': 2.8,
  '3c curtain wall with special glazing': 3,
  '4 outer door': 1.8,
  '5a roof or top ceiling': 0.35,
  '5c waterproofed roof': 0.35,
  '6d floor over outside air': 0.35,
} satisfies Partial<Record<Row, number>>;

/** The multiple of the reference building's primary energy that a changed building may reach. */
const alteredShare: Token<Quantity> = token('geg.alteredShare', 'limit');

export const sameShareForAll = provide(
  alteredShare,
  { referenceShares },
  (needs) => needs.referenceShares.rows['primary energy, renovation'],
);

const OF_PUBLIC = new Clause('GModG 2027 § 38 (1) Satz 2').fixes(
  'Multiple that is allowed',
  'Zulässiges Vielfaches',
  1.6,
);

const PRIVATE = new Clause('GModG 2027 § 38 (1)').fixes(
  'Taken as not public',
  'Als nicht öffentlich angenommen',
  false,
);

export const earlierForPublic = provide(alteredShare, { referenceShares }, (needs, { building }) =>
  branch(isPublic(building, PRIVATE), (own) =>
    own ? OF_PUBLIC : needs.referenceShares.rows['primary energy, renovation'],
  ),
);

export const alterationFindings: Token<readonly Finding[]> = token('geg.alterationFindings');

/** The component limits for what is renewed, or the limits for the building as a whole. */
export function zonedAlteration(law: Law): Binding[] {
  const clause = `${law.assessment} (1)`;
  const energy = primaryEnergyUnder(clause);
  const envelope = meanURequirement(clause);
  const component: Requirement = { ...componentU(`${law.alteration}, Anlage 7`), ...BY_COMPONENT };
  const raised = formula(
    { ...MEAN_U_LIMIT, clause, expression: 'k·limit' },
    (share: number, limit: number) => share * limit,
  );
  const below19 = table(
    'geg.componentLimitsBelow19',
    { ...U_LIMIT, clause: `${law.name} Anlage 7` },
    BELOW_19,
    'limit',
  );

  return [
    below19,
    provide(componentRules, { componentLimits, below19, zoneOfElement }, (needs) => ({
      annex: ANNEX,
      limit: (row, element) => {
        const heated = needs.zoneOfElement(element)?.heated;
        const column: Partial<Record<Row, Quantity>> =
          heated === 'low' ? needs.below19.rows : needs.componentLimits.rows;
        return heated === 'no' ? undefined : column[row];
      },
    })),
    provide(
      alterationFindings,
      {
        elements,
        componentRules,
        referenceShares,
        alteredShare,
        envelopeAsExisting,
        primary: specificPrimaryEnergy,
        reference: unscaledPrimaryLimit,
      },
      (needs, { building }) => {
        if (building.project.data?.kind !== 'renovation') return [];
        const share = needs.referenceShares.rows['transmission, renovation'];
        const rules = {
          annex: ANNEX,
          smallArea: upToATenth(groupsOf),
          component,
          wholeBuilding: [energy.requirement, envelope],
          judgeComponent: (element: Element) => judgeAgainst(needs.componentRules, component, element, building),
          judgeWhole: (): Finding[] => [
            atMost(
              { ...energy.requirement, ...AS_A_WHOLE },
              needs.primary,
              energy.limit(needs.alteredShare, needs.reference),
            ),
            ...judgeEnvelope(
              { ...envelope, ...AS_A_WHOLE },
              withLimits(needs.envelopeAsExisting(), (limit) => raised(share, limit)),
            ),
          ],
        };
        return judgeAlteration(rules, needs.elements, building);
      },
    ),
    check('geg.alteration', { alterationFindings }, (needs) => needs.alterationFindings),
  ];
}
