import {
  atMost,
  because,
  check,
  fixed,
  message,
  notApplicable,
  token,
  type Binding,
  type Finding,
  type Quantity,
  type Requirement,
  type Token,
} from '@baubilanz/kernel';
import {
  Clause,
  componentU,
  judgeAgainst,
  primaryEnergyRequirement,
  specificTransmissionLoss,
  transmissionRequirement,
} from '@baubilanz/std-de/internal';
import { elements, losesHeat } from '@baubilanz/std-iso/internal';
import { BY_CALCULATION, newBuildingCheck } from '../checks/new-building.js';
import type { Law } from '../law.js';
import { baseLimits } from '../limits.js';
import { ruleOf76Percent } from '../limits/unrated.js';
import { componentRules } from './annex/limits.js';
import { demandBySize } from './sizes.js';

interface Clauses {
  readonly small: string;
  readonly extension: string;
  /** The limit of a new building's envelope. */
  readonly envelope: string;
}

export const tooSmall = message('info', 'not-applicable', () => ({
  en: 'The law asks nothing of the envelope of an extension this small.',
  de: 'An die Hülle einer so kleinen Erweiterung stellt die Vorschrift keine Anforderung.',
}));
export const byComponent = message('info', 'not-applicable', () => ({
  en: 'This extension has limits for its components only.',
  de: 'Für diese Erweiterung gelten nur die Bauteilanforderungen.',
}));
export const envelopeOnly = message('info', 'not-applicable', () => ({
  en: 'The conversion of unheated rooms has a limit for its envelope only.',
  de: 'Für den Ausbau unbeheizter Räume gilt nur eine Anforderung an die Hülle.',
}));

const always: Token<Quantity<boolean>> = token('enev.asIfNew');
const asIfNew: Token<readonly Finding[]> = token('enev.findingsAsIfNew');

/** Small buildings, and the extensions that do not simply count as new buildings. */
export function additionChecks(law: Law, clauses: Clauses): Binding[] {
  const { name } = law;
  const small = new Clause(`${name} ${clauses.small}`);
  const extension = `${name} ${clauses.extension}`;
  const alternative: Requirement = { ...componentU(small.clause), group: BY_CALCULATION.group, route: 'smallBuilding' };
  const component = componentU(extension);
  const energy = primaryEnergyRequirement(extension);
  const envelope = transmissionRequirement(extension);
  const lowered = ruleOf76Percent(law);
  const yes = small.fixes('The calculation remains open', 'Der rechnerische Nachweis bleibt möglich', true);
  const main = newBuildingCheck({ energy: `${name} § 3 (1)`, envelope: `${name} ${clauses.envelope}` });

  return [
    fixed(always, yes),
    // The usual check, run as one of a small building's two routes.
    { ...main, ...asIfNew, needs: { ...main.needs, applies: always } },
    check(
      'enev.additions',
      {
        demand: demandBySize,
        elements,
        limits: componentRules,
        asIfNew,
        base: baseLimits,
        loss: specificTransmissionLoss,
      },
      ({ demand, limits, ...needs }, { building }) => {
        const components = (requirement: Requirement): Finding[] =>
          needs.elements
            .filter(losesHeat)
            .map((element) => judgeAgainst(limits, requirement, element, building, demand));
        const unasked = (reason: typeof tooSmall): Finding[] =>
          [energy, envelope].map((requirement) => notApplicable(requirement, reason('project.kind')));

        switch (demand.value) {
          case 'either':
            return [
              ...needs.asIfNew.map((finding) => ({
                ...finding,
                requirement: { ...finding.requirement, ...BY_CALCULATION },
              })),
              ...components(alternative),
            ];
          case 'components':
            return [...components(component), ...unasked(byComponent)];
          case 'envelope':
            return [
              notApplicable(energy, envelopeOnly('standards.enev.conversion')),
              atMost(envelope, needs.loss, because(lowered(needs.base, yes).transmissionLoss, demand)),
            ];
          case 'nothing':
            return unasked(tooSmall);
          default:
            return [];
        }
      },
    ),
  ];
}
