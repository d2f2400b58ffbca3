import { given, type Binding } from '@baubilanz/kernel';
import { pipeInsulationCheck, type Clause, type Deadline, type PipeAnnex } from '@baubilanz/std-de/internal';

type StubRule = PipeAnnex['isStub'];

const NARROW = 0.022;

/** Hot-water pipes of up to 22 mm outside the circulation. */
export const narrowStubs: StubRule = ({ part, pipe, circulates }, pipework) =>
  (part === 'branches' || circulates === false) && (pipe?.data.innerDiameter ?? 0) <= NARROW
    ? given(pipework, 'narrowStubs')
    : undefined;

/** Until 2007 they have to lie in a dwelling. */
export const narrowStubsInside: StubRule = (run, pipework) =>
  run.location.value === 'inside' ? narrowStubs(run, pipework) : undefined;

export const stubsUpTo4m: StubRule = ({ part }, pipework) =>
  part === 'branches' ? given(pipework, 'stubsUpTo4m') : undefined;

/** Where the annex states what: until 2007, and from 2009. */
export const FIRST_LAYOUT = { table: 'Tabelle 1', oneUser: 'Nr. 1', stubs: 'Nr. 1', conversion: 'Nr. 2' };
export const SECOND_LAYOUT = { table: 'Tabelle 1', oneUser: 'Nr. 2', stubs: 'Nr. 2', conversion: 'Nr. 3' };

export function pipeDuties(annex: PipeAnnex, retrofit: Clause, owners: Clause, deadline?: Deadline): Binding {
  return pipeInsulationCheck({ annex, retrofit, owners, retrofitsFittings: true, deadline });
}
