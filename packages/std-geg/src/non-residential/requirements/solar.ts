import {
  blockedBy,
  check,
  formula,
  holds,
  message,
  notApplicable,
  type Binding,
  type Finding,
  type Interpretation,
  type Quantity,
} from '@baubilanz/kernel';
import { BY_COMPONENT, Clause, dayOf, isNew, isPublic, whereDue } from '@baubilanz/std-de/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { hasSolarPlant, solarRequirement } from '../../duties/solar.js';
import { alterationFindings } from './alteration.js';
import { minimumStandard } from './minimum-standard.js';

const RULE = new Clause('GModG 2027 § 106 (2)');
const REQUIREMENT = solarRequirement(RULE);

export const smallPublicBuildings: Interpretation<'any-size' | 'above-250'> = {
  id: 'solar-on-public-buildings',
  clause: 'GModG 2027 § 106 (2) Nr. 1',
  options: ['any-size', 'above-250'],
  en: 'The bound of 250 m² follows the second of two kinds of new building. It may also be meant for public ones.',
  de: 'Die Grenze von 250 m² steht bei der zweiten von zwei Arten von Neubauten. Sie kann auch für öffentliche gemeint sein.',
};

const PUBLIC_STEPS = [
  ['2031-01-01', 250],
  ['2029-01-01', 750],
  ['2028-01-01', 2000],
] as const;

const isLargeForItsYear = formula(
  RULE.define(
    'Large enough to be bound',
    'Groß genug für die Pflicht',
    '> 2000 m² from 2028, 750 from 2029, 250 from 2031',
  ),
  (area: number, day: string) => PUBLIC_STEPS.some(([from, least]) => day >= from && area > least),
);
const isFrom2028 = formula(RULE.define('From 2028', 'Ab 2028'), (day: string) => day >= '2028-01-01');

const renovatedFirst = message('info', 'not-applicable', () => ({
  en: 'A building that needs measures under § 40 is exempt (GModG § 106 (3)).',
  de: 'Ein Gebäude, das Maßnahmen nach § 40 braucht, ist ausgenommen (GModG § 106 (3)).',
}));

/** Whether one of these findings fails; unknown while one is open. */
function anyFails(findings: readonly Finding[], en: string, de: string): Quantity<boolean> {
  const fails = findings.some(({ verdict }) => verdict === 'fail');
  const open = findings.filter(({ verdict }) => verdict === 'undetermined');
  if (fails || open.length === 0) return RULE.fixes(en, de, fails);
  return blockedBy(...open.flatMap(({ actual, limit }) => [actual ?? [], limit ?? []].flat()));
}

export function zonedSolarCheck(firstDay: string): Binding {
  return check(
    'geg.solarDuty',
    { area: referenceArea, alterationFindings, minimumStandard },
    ({ area, ...needs }, scope) => {
      const { building } = scope;
      if (building.project.data?.kind === 'extension') return [];
      const ofAuthority = isPublic(building);
      const above = (size: number): Quantity<boolean> => RULE.not(RULE.atMost(area, size));
      const ofNew = (): Quantity<boolean> =>
        above(250).value !== false || scope.interpret(smallPublicBuildings) === 'above-250'
          ? above(250)
          : RULE.any(above(250), ofAuthority);
      const ofExisting = (): Quantity<boolean> => {
        const day = dayOf(building, RULE, firstDay);
        // Nr. 2 b binds the owner who proves the building as a whole, which he has to once a component fails.
        const components = needs.alterationFindings.filter(
          ({ requirement }) => requirement.route === BY_COMPONENT.route,
        );
        const asAWhole = anyFails(components, 'It is proved as a whole', 'Es wird als Ganzes nachgewiesen');
        return RULE.any(
          RULE.all(ofAuthority, isLargeForItsYear(area, day)),
          RULE.all(isFrom2028(day), above(500), asAWhole),
        );
      };
      return whereDue(building, REQUIREMENT, () => {
        const binds = isNew(building) ? ofNew() : ofExisting();
        if (binds.value === false) return [];
        const present = hasSolarPlant(building, RULE);
        const spared = anyFails(
          needs.minimumStandard,
          'It needs measures under § 40',
          'Es braucht Maßnahmen nach § 40',
        );
        if (spared.value && !present.value) return [notApplicable(REQUIREMENT, renovatedFirst('project.kind'))];
        return [holds(REQUIREMENT, RULE.any(present, RULE.not(binds), spared))];
      });
    },
  );
}
