import {
  atMost,
  check,
  formula,
  message,
  notApplicable,
  type Binding,
  type Finding,
  type Requirement,
  type Scope,
} from '@baubilanz/kernel';
import {
  AS_A_WHOLE,
  BY_COMPONENT,
  componentU,
  judgeAgainst,
  judgeAlteration,
  PRIMARY_LIMIT,
  primaryEnergyRequirement,
  specificTransmissionLoss,
  TRANSMISSION_LIMIT,
  transmissionRequirement,
  type SmallArea,
} from '@baubilanz/std-de/internal';
import { elements, type Element } from '@baubilanz/std-iso/internal';
import { baseLimits, heatingUnrated, ratedPrimaryEnergy } from '../limits.js';
import { componentRules } from './annex/limits.js';

export interface AlterationRules {
  readonly components: string;
  readonly wholeBuilding: string;
  readonly smallArea: (scope: Scope) => SmallArea;
  /** Where heating that the standard does not rate leaves only the component limits. */
  readonly onlyComponentsIfUnrated?: true;
}

const PER_VOLUME = 'kWh/(m³·a)';

export const onlyComponents = message('info', 'not-applicable', () => ({
  en: 'With heating that the standard does not rate, only the component limits can be used.',
  de: 'Bei einer Heizung, für die die Norm keine Regeln hat, gelten nur die Bauteilanforderungen.',
}));

export const plus40Percent = (limit: number): number => 1.4 * limit;

/** The component limits for what is renewed, or 140 % of both limits for the whole building. */
export function alterationCheck(rules: AlterationRules): Binding {
  const clause = rules.wholeBuilding;
  const component: Requirement = { ...componentU(rules.components), ...BY_COMPONENT };
  const energy = primaryEnergyRequirement(clause);
  const envelope = transmissionRequirement(clause);
  const primary = { ...PRIMARY_LIMIT, clause, expression: '1.4·limit' };
  const energyLimit = formula(primary, plus40Percent);
  const energyLimitPerVolume = formula({ ...primary, symbol: 'Q′_P,max', unit: PER_VOLUME }, plus40Percent);
  const envelopeLimit = formula({ ...TRANSMISSION_LIMIT, clause, expression: '1.4·limit' }, plus40Percent);

  return check(
    'enev.alteration',
    {
      elements,
      limits: componentRules,
      base: baseLimits,
      primary: ratedPrimaryEnergy,
      loss: specificTransmissionLoss,
      heatingUnrated,
    },
    ({ limits, base, ...needs }, scope) => {
      const { building } = scope;
      if (building.project.data?.kind !== 'renovation') return [];
      const judgeWhole = (): Finding[] => {
        if (rules.onlyComponentsIfUnrated && needs.heatingUnrated.value)
          return [energy, envelope].map((whole) => notApplicable(whole, onlyComponents('systems.heating')));
        const [unit, limit] = base.perVolume ? [PER_VOLUME, energyLimitPerVolume] : [energy.unit, energyLimit];
        return [
          base.lifted
            ? notApplicable(energy, base.lifted)
            : atMost({ ...energy, ...AS_A_WHOLE, unit }, needs.primary, limit(base.primaryEnergy)),
          atMost({ ...envelope, ...AS_A_WHOLE }, needs.loss, envelopeLimit(base.transmissionLoss)),
        ];
      };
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
