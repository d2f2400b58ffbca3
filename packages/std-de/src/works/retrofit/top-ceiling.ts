import {
  because,
  blockedBy,
  check,
  child,
  given,
  holds,
  message,
  pathOf,
  type Binding,
  type Building,
  type Finding,
  type Quantity,
} from '@baubilanz/kernel';
import { minimumSetting, resistanceFindings } from '@baubilanz/std-din4108/internal';
import { elements, losesHeat } from '@baubilanz/std-iso/internal';
import { onceDue, type Deadline } from '../deadline.js';
import { asStated, namingGapsOnce } from '../facts.js';
import { worksInputs } from '../inputs.js';
import type { Clause } from '../logic.js';
import { duty, isCoolerThan, isNew, ownersHouse, whereDue } from '../occasion.js';

export interface TopCeilingRules {
  readonly rule: Clause;
  /** Its exemption for owners of long standing. */
  readonly owners: Clause;
  /** In W/(m²·K). */
  readonly limit: number;
  /** The standard whose minimum insulation spares a ceiling, if one does. */
  readonly minimum?: Clause;
  /** What else spares it. */
  readonly spares?: (building: Building) => Quantity<boolean>;
  readonly deadline?: Deadline;
}

const contradicted = message('warning', 'set-aside', (id: string) => ({
  en: `By its own figures "${id}" lacks the minimum insulation, so this does not count for it.`,
  de: `Nach den eigenen Kennwerten fehlt „${id}“ der Mindestwärmeschutz; die Angabe zählt dafür nicht.`,
}));

/** What section 5 finds of the ceiling, where its figures settle it. Otherwise only the document can tell. */
function hasMinimum(findings: readonly Finding[], stated: Quantity<boolean>, standard: Clause): Quantity<boolean> {
  const restingOn = (met: boolean, some: readonly Finding[]): Quantity<boolean> =>
    asStated(
      because(
        standard.fixes('It has the minimum insulation', 'Der Mindestwärmeschutz ist erfüllt', met),
        ...some.flatMap(({ actual, limit }) => [actual, limit].filter((figure) => figure !== undefined)),
      ),
    );
  const failed = findings.filter(({ verdict }) => verdict === 'fail');
  if (failed.length > 0) return restingOn(false, failed);
  if (stated.value !== undefined) return stated;
  return findings.every(({ verdict }) => verdict === 'pass') ? restingOn(true, findings) : stated;
}

/** The ways in which the ceiling itself may suffice. A U-value that a survey assumed decides neither way. */
function grounds(
  building: Building,
  u: Quantity,
  findings: () => readonly Finding[],
  { rule, limit, minimum }: TopCeilingRules,
): Quantity<boolean>[] {
  const known = asStated(u);
  if (!minimum) return [rule.atMost(known, limit)];
  const stated = given(child(worksInputs(building), 'topCeiling'), 'meetsMinimum');
  // A ceiling that lacks the minimum misses the limit too.
  if (known !== u && stated.value !== undefined) return [stated];
  return [rule.atMost(known, limit), known === u ? hasMinimum(findings(), stated, minimum) : blockedBy(known, stated)];
}

/** The duty to insulate a ceiling under an unheated attic. */
export function topCeilingCheck(rules: TopCeilingRules): Binding {
  const { rule, owners, spares, deadline } = rules;
  const requirement = duty('topCeiling', rule, 'Top ceiling', 'Oberste Geschossdecke');
  const bareRoof = rule.ourReading.fixes('The roof is taken as uninsulated', 'Das Dach gilt als ungedämmt', false);
  return check('de.topCeiling', { elements, minimumSetting }, (needs, scope) => {
    const { building } = scope;
    if (isNew(building)) return [];
    const ceilings = needs.elements
      .filter((element) => losesHeat(element) && !isCoolerThan(19, element.surface.zone))
      .filter(({ opening, surface: { data } }) => !opening && data.kind === 'ceiling' && data.boundary === 'attic');
    if (ceilings.length === 0) return [];
    const stated = child(worksInputs(building), 'topCeiling');
    return whereDue(building, requirement, () =>
      namingGapsOnce(
        ceilings.map(({ id, u, surface }) => {
          const findings = (): Finding[] => {
            const found = resistanceFindings(surface, needs.minimumSetting);
            if (stated.data?.meetsMinimum && found.some(({ verdict }) => verdict === 'fail'))
              scope.report(contradicted(pathOf(stated, 'meetsMinimum'), id));
            return found;
          };
          const met = rule.any(
            ...grounds(building, u, findings, rules),
            ...(spares ? [spares(building)] : []),
            given(stated, 'roofInsulated', bareRoof),
            ownersHouse(building, owners, 'ownerSince2002'),
          );
          return onceDue(holds(requirement, met, id), building, deadline);
        }),
      ),
    );
  });
}
