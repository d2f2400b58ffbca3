import {
  atLeast,
  because,
  blockedBy,
  check,
  holds,
  message,
  notApplicable,
  type Binding,
  type Building,
  type Finding,
  type Requirement,
} from '@baubilanz/kernel';
import { dutyInputs } from '../inputs.js';
import type { Clause } from '../logic.js';
import { duty, isNew, ownersHouse, undescribedPlant, whereDue } from '../occasion.js';
import { pipeRuns, type Run } from './runs.js';
import { fullInsulation, leastInsulation } from './thickness.js';

export interface PipeRules {
  readonly annex: Clause;
  /** The duty to insulate bare pipes outside heated rooms. */
  readonly retrofit: Clause;
  /** Its exemption for owners of long standing. */
  readonly owners: Clause;
}

const NAMES = ['Pipe insulation', 'Dämmung der Rohrleitungen'] as const;

const exemptRun = message('info', 'not-applicable', () => ({
  en: 'Anlage 8 Nr. 1 b or c exempts these pipes.',
  de: 'Anlage 8 Nr. 1 b oder c nimmt diese Leitungen aus.',
}));
const nothingToRetrofit = message('info', 'not-applicable', () => ({
  en: 'No pipes are replaced, and no bare ones outside heated rooms have to be insulated.',
  de: 'Es werden keine Leitungen ersetzt, und keine ungedämmten außerhalb beheizter Räume sind nachzurüsten.',
}));

const inUnitOf = (requirement: Requirement, { pipe }: Run): Requirement => ({ ...requirement, unit: pipe ? 'mm' : '' });

function laid(building: Building, requirement: Requirement, { annex }: PipeRules): Finding[] {
  const runs = pipeRuns(building, annex);
  const findings = runs.map((run) => {
    const least = leastInsulation(building, run, annex);
    return least.value === 0
      ? notApplicable(requirement, exemptRun('standards.geg.pipework'), run.subject)
      : atLeast(inUnitOf(requirement, run), run.insulation, least, run.subject);
  });
  const absent = undescribedPlant(building);
  // A document that says nothing about insulation gets one line, not one for each run.
  if (runs.every(({ insulation }) => insulation.value === undefined)) {
    const open = findings.flatMap(({ actual }) => actual ?? []);
    if (open.length + absent.length > 0) return [holds(requirement, blockedBy(...open, ...absent))];
  }
  return absent.length > 0 ? [...findings, holds(requirement, blockedBy(...absent))] : findings;
}

function kept(building: Building, requirement: Requirement, { annex, retrofit, owners }: PipeRules): Finding[] {
  const spared = ownersHouse(building, owners, 'ownerSince2002');
  const accessible = retrofit.ourReading.fixes('Taken to be accessible', 'Als zugänglich angenommen', true);
  const findings = pipeRuns(building, annex).flatMap((run) => {
    // Unlike the duty for new pipes, this one does not name fittings.
    if (run.fittings) return [];
    const due = retrofit.all(
      retrofit.not(retrofit.is(run.location, 'inside')),
      retrofit.atMost(run.insulation, 0),
      retrofit.not(spared),
      accessible,
    );
    if (due.value === false) return [];
    return [atLeast(inUnitOf(requirement, run), run.insulation, because(fullInsulation(run, annex), due), run.subject)];
  });
  const absent = undescribedPlant(building);
  if (absent.length > 0) findings.push(holds(requirement, blockedBy(...absent)));
  return findings.length > 0 ? findings : [notApplicable(requirement, nothingToRetrofit('systems'))];
}

export function pipeInsulationCheck(rules: PipeRules): Binding {
  const whenLaid = duty('pipeInsulation', rules.annex, ...NAMES);
  const whenKept = duty('pipeInsulation', rules.retrofit, ...NAMES);
  return check('geg.pipeInsulation', {}, (_, { building }) =>
    whereDue(building, whenLaid, () =>
      isNew(building) || dutyInputs(building).data?.pipework?.renewed
        ? laid(building, whenLaid, rules)
        : kept(building, whenKept, rules),
    ),
  );
}
