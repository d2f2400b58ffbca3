import {
  atMost,
  because,
  blockedBy,
  check,
  formula,
  message,
  notApplicable,
  provide,
  replaced,
  type Binding,
  type Finding,
  type Requirement,
} from '@baubilanz/kernel';
import {
  AS_A_WHOLE,
  BY_COMPONENT,
  componentU,
  envelopeAsExisting,
  envelopeAsNew,
  judgeAgainst,
  judgeAlteration,
  judgeEnvelope,
  onlyOfNewBuildings,
  PRIMARY_LIMIT,
  primaryEnergyRequirement,
  primaryLimit,
  specificPrimaryEnergy,
  unscaledPrimaryLimit,
  withLimits,
  zoneOfElement,
} from '@baubilanz/std-de/internal';
import { elements, losesHeat, type Element } from '@baubilanz/std-iso/internal';
import { BY_CALCULATION } from '../../checks/new-building.js';
import { baseLimits, heatingUnrated, newBuildingLimits, ratedPrimaryEnergy } from '../../limits.js';
import { byComponent, envelopeOnly, tooSmall } from '../../works/additions.js';
import { onlyComponents, plus40Percent, type AlterationRules } from '../../works/alteration.js';
import { componentLimits, componentRules, COOL } from '../../works/annex/limits.js';
import { demandBySize } from '../../works/sizes.js';
import { to76Percent } from './transfer.js';

const unrated = message('info', 'not-applicable', () => ({
  en: 'EnEV 2007 § 4 (4) lifts this limit for heating that DIN V 18599-5 does not rate.',
  de: 'EnEV 2007 § 4 (4) hebt diesen Höchstwert für eine Heizung auf, die DIN V 18599-5 nicht bewertet.',
}));

/** For the duties that ask about the primary energy. These buildings have no single limit of H′_T. */
export function energyLimits(mayBeLifted: boolean): Binding[] {
  const transmissionLoss = blockedBy();
  return [
    provide(ratedPrimaryEnergy, { specificPrimaryEnergy }, (needs) => needs.specificPrimaryEnergy),
    provide(baseLimits, { primaryEnergy: unscaledPrimaryLimit }, ({ primaryEnergy }) => ({
      primaryEnergy,
      transmissionLoss,
    })),
    provide(newBuildingLimits, { primaryLimit, heatingUnrated }, (needs) => ({
      primaryEnergy: needs.primaryLimit,
      transmissionLoss,
      ...(mayBeLifted && needs.heatingUnrated.value && { lifted: unrated('standards.enev.unratedHeating') }),
    })),
  ];
}

/** The column follows the zone's set point, which its use may fix. */
export const columnsByZone = provide(
  componentRules,
  { general: replaced(componentRules), componentLimits, zoneOfElement },
  (needs) => ({
    annex: needs.general.annex,
    limit: (row, element) => {
      const heated = needs.zoneOfElement(element)?.heated;
      return heated === 'no' ? undefined : needs.componentLimits.rows[heated === 'low' ? row + COOL : row];
    },
  }),
);

export interface EnvelopeRules {
  readonly name: string;
  /** H′_T or the mean U-values, under a clause. */
  readonly requirement: (clause: string) => Requirement;
  /** The paragraphs on extensions. */
  readonly extension: string;
}

/** The envelope of a new building or an extension, and all that a small one has to meet. */
export function envelopeCheck({ name, requirement, extension }: EnvelopeRules): Binding {
  const [energy, envelope] = [primaryEnergyRequirement(`${name} § 4 (1)`), requirement(`${name} § 4 (2)`)];
  const added = `${name} ${extension}`;
  const [addedEnergy, addedEnvelope] = [primaryEnergyRequirement(added), requirement(added)];
  const ofSmall = { ...componentU(`${name} § 8, Anlage 3`), group: BY_CALCULATION.group, route: 'smallBuilding' };
  return check(
    'enev.additions',
    {
      demand: demandBySize,
      elements,
      rules: componentRules,
      asNew: envelopeAsNew,
      asExisting: envelopeAsExisting,
      primary: specificPrimaryEnergy,
      limits: newBuildingLimits,
    },
    ({ demand, limits, ...needs }, { building }) => {
      const components = (wanted: Requirement): Finding[] =>
        needs.elements.filter(losesHeat).map((element) => judgeAgainst(needs.rules, wanted, element, building, demand));
      const unasked = (reason: typeof tooSmall): Finding[] =>
        [addedEnergy, addedEnvelope].map((whole) => notApplicable(whole, reason('project.kind')));
      const kind = building.project.data?.kind;
      switch (demand.value) {
        case 'other-rules':
          return kind === 'existing' ? [notApplicable(envelope, onlyOfNewBuildings('project.kind'))] : [];
        case 'either':
          return [
            limits.lifted
              ? notApplicable(energy, limits.lifted)
              : atMost({ ...energy, ...BY_CALCULATION }, needs.primary, because(limits.primaryEnergy, demand)),
            ...judgeEnvelope({ ...envelope, ...BY_CALCULATION }, needs.asNew, demand),
            ...components(ofSmall),
          ];
        case 'components':
          return [...components(componentU(`${added}, Anlage 3`)), ...unasked(byComponent)];
        case 'envelope':
          return [
            notApplicable(addedEnergy, envelopeOnly('standards.enev.conversion')),
            ...judgeEnvelope(addedEnvelope, withLimits(needs.asExisting(), to76Percent), demand),
          ];
        case 'nothing':
          return unasked(tooSmall);
        default:
          return kind === 'extension' && !limits.lifted
            ? judgeEnvelope(addedEnvelope, needs.asExisting(), demand)
            : judgeEnvelope(envelope, needs.asNew, demand);
      }
    },
  );
}

/** The component limits for what is renewed, or 140 % of the limits for the whole building. */
export function zonedAlterationCheck(rules: AlterationRules, requirement: EnvelopeRules['requirement']): Binding {
  const clause = rules.wholeBuilding;
  const component: Requirement = { ...componentU(rules.components), ...BY_COMPONENT };
  const [energy, envelope] = [primaryEnergyRequirement(clause), requirement(clause)];
  const raised = { clause, expression: '1.4·limit' };
  const energyLimit = formula({ ...PRIMARY_LIMIT, ...raised }, plus40Percent);
  const envelopeLimit = formula(
    {
      ...raised,
      symbol: '',
      unit: envelope.unit,
      en: 'Limit of the envelope',
      de: 'Höchstwert der Hülle',
      evidence: 'text',
    },
    plus40Percent,
  );
  return check(
    'enev.alteration',
    {
      elements,
      limits: componentRules,
      primary: specificPrimaryEnergy,
      reference: unscaledPrimaryLimit,
      asExisting: envelopeAsExisting,
      heatingUnrated,
    },
    ({ limits, ...needs }, scope) => {
      const { building } = scope;
      if (building.project.data?.kind !== 'renovation') return [];
      const judgeWhole = (): Finding[] =>
        rules.onlyComponentsIfUnrated && needs.heatingUnrated.value
          ? [energy, envelope].map((whole) => notApplicable(whole, onlyComponents('systems.heating')))
          : [
              atMost({ ...energy, ...AS_A_WHOLE }, needs.primary, energyLimit(needs.reference)),
              ...judgeEnvelope({ ...envelope, ...AS_A_WHOLE }, withLimits(needs.asExisting(), envelopeLimit)),
            ];
      const alteration = {
        annex: limits.annex,
        smallArea: rules.smallArea(scope),
        component,
        wholeBuilding: [energy, envelope],
        judgeComponent: (element: Element) => judgeAgainst(limits, component, element, building),
        judgeWhole,
      };
      return judgeAlteration(alteration, needs.elements, building);
    },
  );
}
