import {
  atMost,
  because,
  branch,
  check,
  formula,
  given,
  message,
  notApplicable,
  provide,
  token,
  type Binding,
  type Building,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import {
  duty,
  envelopeAsNew,
  firmFinding,
  firmly,
  generatorsOf,
  halls,
  isDwelling,
  isInstalled,
  isNew,
  ofPart,
  ownersHouse,
  whereDue,
  withLimits,
  type Clause,
  type EnvelopeRating,
  type Generator,
  type Halls,
} from '@baubilanz/std-de/internal';
import { plantInputs } from './inputs.js';
import { heatPumpBeside, heatsRooms } from './plants.js';

export interface DirectElectricRules {
  readonly newBuilding: Clause;
  readonly existing: Clause;
  /** By how much the envelope has to undercut its limits in an existing building that has had water-borne heating. */
  readonly afterWaterHeating: number;
  /** Which non-residential buildings the limit spares. */
  readonly sparesOthers: 'with halls' | 'without dwellings';
}

export interface Terms {
  readonly rule: Clause;
  readonly exempt: Quantity<boolean>;
  readonly ratings: readonly EnvelopeRating[];
  readonly allowed: Quantity<boolean>;
}

const NEW_BUILDING = 0.45;
const EXISTING = 0.3;

export const directElectricTerms: Token<Terms> = token('geg.directElectricTerms');

const exempted = message('info', 'not-applicable', () => ({
  en: 'The limit spares an owner’s own house of up to two dwellings, and the replacement of a single room heater.',
  de: 'Der Grenzwert gilt nicht im selbst bewohnten Haus mit bis zu zwei Wohnungen und nicht beim Austausch eines Einzelgeräts.',
}));

const otherUse = message('info', 'not-applicable', () => ({
  en: 'The limit spares this non-residential building, or the replacement of a single room heater in it.',
  de: 'Der Grenzwert gilt nicht für dieses Nichtwohngebäude oder nicht für den Austausch eines Einzelgeräts darin.',
}));

/** Resistance heating of rooms, other than the back-up of a heat pump. */
export function isDirectElectric(building: Building, generator: Generator): boolean {
  return generator.data.kind === 'electric' && heatsRooms(building, generator) && !heatPumpBeside(building, generator);
}

function isExempt(building: Building, rule: Clause, rules: DirectElectricRules, { zones }: Halls): Quantity<boolean> {
  if (isDwelling(building)) return ownersHouse(building, rule, 'ownerOccupied');
  return rules.sparesOthers === 'with halls'
    ? rule.fixes('A hall has decentralised heating', 'Eine Halle wird dezentral beheizt', zones.size > 0)
    : rule.fixes('It has no dwellings', 'Es hat keine Wohnungen', !building.whole.data?.dwellings);
}

function termsOf(
  building: Building,
  rules: DirectElectricRules,
  envelope: readonly EnvelopeRating[],
  ofHalls: Halls,
): Terms {
  const rule = isNew(building) ? rules.newBuilding : rules.existing;
  const plant = plantInputs(building);
  const below = (margin: number): EnvelopeRating[] =>
    withLimits(
      envelope,
      formula(
        rule.define(
          'Limit for direct electric heating',
          'Höchstwert bei Stromdirektheizung',
          `(1 − ${margin})·limit of a new building`,
          'W/(m²·K)',
        ),
        (value: number) => (1 - margin) * value,
      ),
    );
  const keeps = (ratings: readonly EnvelopeRating[]): Quantity<boolean> =>
    rule.all(...ratings.map(({ actual, limit }) => rule.atMost(actual, limit)));
  const ofExisting = (): EnvelopeRating[] => {
    const [lenient, strict] = [below(EXISTING), below(rules.afterWaterHeating)];
    const hadWater = given(plant, 'hadWaterHeating');
    if (hadWater.value === undefined && keeps(strict).value) return strict;
    if (hadWater.value === undefined && keeps(lenient).value === false) return lenient;
    return withLimits(hadWater.value ? strict : lenient, (limit) => branch(hadWater, () => limit));
  };
  const ratings = isNew(building) ? below(NEW_BUILDING) : ofExisting();
  const exempt = rule.any(
    isExempt(building, rule, rules, ofHalls),
    ...(!isNew(building) && plant.data?.replacesRoomHeater ? [given(plant, 'replacesRoomHeater')] : []),
  );
  return { rule, exempt, ratings, allowed: rule.any(exempt, firmly(keeps(ratings))) };
}

export function directElectricRules(rules: DirectElectricRules): Binding {
  return provide(directElectricTerms, { envelopeAsNew, halls }, (needs, { building }) =>
    termsOf(building, rules, needs.envelopeAsNew, needs.halls),
  );
}

export const directElectricCheck = check(
  'geg.directElectric',
  { terms: directElectricTerms },
  ({ terms: { rule, exempt, ratings } }, { building }) => {
    const heaters = generatorsOf(building).filter((generator) => isDirectElectric(building, generator));
    if (!heaters.some((heater) => isInstalled(building, heater))) return [];
    const requirement = duty('directElectric', rule, 'Direct electric heating', 'Stromdirektheizung', 'W/(m²·K)');
    return whereDue(building, requirement, () =>
      exempt.value
        ? [notApplicable(requirement, (isDwelling(building) ? exempted : otherUse)('standards.geg'))]
        : ratings.map(({ actual, limit, subject, part }) =>
            firmFinding(
              atMost(
                ofPart(requirement, part),
                actual,
                rule.atMost(actual, limit).value ? limit : because(limit, exempt),
                subject,
              ),
            ),
          ),
    );
  },
);
