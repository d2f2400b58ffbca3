import { branch, fixed, gap, message, token, type Quantity, type Token } from '@baubilanz/kernel';
import { isFull, leastMarginUnder, type EnvelopeRating } from '@baubilanz/std-de/internal';
import type { Limits } from '../limits.js';
import { actInputs } from './inputs.js';
import { ACT, combination } from './quotas.js';
import { mayBePublic, statedPublic } from './scope.js';
import type { Measure, Setting } from './setting.js';

const RULE = ACT.at('§ 7 Nr. 2 mit Anlage');

const leastMargin = leastMarginUnder(RULE, 'Saving against the EnEV', 'Unterschreitung der EnEV');

/** What a public building's saving is measured by: H′_T against the reference building's. Null for a dwelling. */
export const publicEnvelope: Token<EnvelopeRating | null> = token('enev.publicEnvelope');

export const neverPublic = fixed(publicEnvelope, null);

const otherLimits = message('info', 'not-assessed', () => ({
  en: 'Energy saving is assessed only against the limits of a new building, which the EnEV does not set for this project.',
  de: 'Die Energieeinsparung wird nur an den Höchstwerten für Neubauten gemessen, die die EnEV für dieses Vorhaben nicht vorgibt.',
}));

const claimDecides = message('warning', 'missing-input', () => ({
  en: 'Not given. With electric hot water, claiming the energy saving raises the limit of the primary energy (EnEV Anlage 1 Nr. 1.1), which may be enough.',
  de: 'Die Angabe fehlt. Bei elektrischem Warmwasser hebt die beanspruchte Energieeinsparung den Höchstwert des Primärenergiebedarfs (EnEV Anlage 1 Nr. 1.1), was genügen kann.',
}));

export interface SavingNeeds {
  readonly primaryEnergy: Quantity;
  readonly envelope: readonly EnvelopeRating[];
  readonly publicEnvelope: EnvelopeRating | null;
  readonly limits: Limits;
  readonly limitsApply: Quantity<boolean>;
  readonly electricReference: Quantity<boolean>;
}

function savingOf({ limits, envelope, ...actual }: SavingNeeds): Quantity {
  const energy = { subject: 'Q_P', actual: actual.primaryEnergy, limit: limits.primaryEnergy };
  return branch(actual.limitsApply, (apply) =>
    apply && !limits.lifted ? leastMargin([energy, ...envelope]) : gap(otherLimits('project.kind')),
  );
}

function degreeOf(
  { version, quotas }: Setting,
  saving: Quantity,
  measures: readonly Measure[],
  quota = quotas['energy saving'],
): Quantity {
  const degree = combination.against(saving, quota);
  const rule = version.savingWithPlant;
  if (!rule) return degree;
  const conditions = measures.flatMap(({ conforms, savesNothing }) => (conforms && !savesNothing ? [conforms] : []));
  return conditions.length > 0 ? combination.admitted(rule.all(...conditions), degree) : degree;
}

/** What undercutting both limits of the EnEV adds, unless the owner declines it. */
export function savingDegree(setting: Setting, needs: SavingNeeds, measures: readonly Measure[]): Quantity | undefined {
  const { building, version, day, quotas } = setting;
  const inputs = actInputs(building);
  if (inputs.data?.savingSubstitute === false) return undefined;
  const usual = degreeOf(setting, savingOf(needs), measures);
  if (!needs.publicEnvelope || !mayBePublic(building, version, day)) return usual;
  const ofPublic = degreeOf(
    setting,
    leastMargin([needs.publicEnvelope]),
    measures,
    quotas['energy saving, public building'],
  );
  // Where both earn nothing, or both are enough, it does not matter whose building it is.
  const agree = (usual.value === 0 && ofPublic.value === 0) || (isFull(usual) && isFull(ofPublic));
  const stated = statedPublic(building);
  return agree && stated.value === undefined ? usual : branch(stated, () => ofPublic);
}

/** Leaves a shortfall open where the envelope is good enough, and the limit was lowered for want of a claim. */
export function savingDoubts(setting: Setting, needs: SavingNeeds, measures: readonly Measure[]): Quantity[] {
  const inputs = actInputs(setting.building);
  if (!needs.electricReference.value || inputs.data?.savingSubstitute !== undefined) return [];
  const atBest = degreeOf(setting, leastMargin(needs.envelope), measures);
  const sum = combination.sum([...measures.flatMap(({ degrees }) => degrees), atBest]);
  return sum.value === undefined || isFull(sum) ? [gap(claimDecides(`${inputs.path}.savingSubstitute`))] : [];
}
