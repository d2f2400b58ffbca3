import { because, branch, child, formula, given, type Building, type Quantity } from '@baubilanz/kernel';
import { dutyInputs } from '../inputs.js';
import type { Clause } from '../logic.js';
import type { Run } from './runs.js';

const CONDUCTIVITY = 0.035;
const IN_FLOOR = 6;
const THINNEST = 20;
const NAMES = ['Least insulation', 'Mindestdämmung'] as const;

/** In mm, for an inner diameter in m. */
function fullThickness(diameter: number): number {
  if (diameter <= 0.022) return THINNEST;
  return diameter <= 0.035 ? 30 : Math.min(1000 * diameter, 100);
}

/** What a run needs at this multiple of the full thickness: mm of its own material, or a ratio. */
function needed({ pipe }: Run, annex: Clause, multiple: number | 'in-floor'): Quantity {
  const rule = annex.at('Nr. 1 a');
  if (!pipe) return rule.fixes(...NAMES, multiple === 'in-floor' ? IN_FLOOR / THINNEST : multiple);
  const diameter = given(pipe, 'innerDiameter');
  const thickness =
    multiple === 'in-floor'
      ? rule.fixes(...NAMES, IN_FLOOR, 'mm')
      : formula(
          rule.define(...NAMES, `${multiple}·(20 up to d = 22, 30 up to 35, d up to 100, then 100)`, 'mm'),
          (inner: number) => multiple * fullThickness(inner),
        )(diameter);
  if (pipe.data.insulationThickness === 0) return thickness;
  const conductivity = given(pipe, 'insulationConductivity');
  if (conductivity.value === CONDUCTIVITY) return because(thickness, conductivity);
  // A shell of equal resistance. The inner diameter stands in for the outer one, which the document lacks.
  return formula(
    annex.at('Nr. 3').ourReading.define(...NAMES, 'd/2·((1 + 2·s/d)^(λ/0.035) − 1)', 'mm'),
    (least: number, inner: number, own: number) =>
      500 * inner * ((1 + least / (500 * inner)) ** (own / CONDUCTIVITY) - 1),
  )(thickness, diameter, conductivity);
}

/** The least insulation of a pipe that is retrofitted. */
export function fullInsulation(run: Run, annex: Clause): Quantity {
  return needed(run, annex, 1);
}

/** The least insulation of a pipe that is newly laid. */
export function leastInsulation(building: Building, run: Run, annex: Clause): Quantity {
  const inputs = child(dutyInputs(building), 'pipework');
  const full = needed(run, annex, 1);
  const exempt = (letter: string): Quantity => annex.at(`Nr. 1 ${letter}`).fixes('Exempt', 'Ausgenommen', 0);
  // A relief is asked for only where it is stated, or where it could decide.
  const withRelief = <Choice>(choice: Quantity<Choice>, select: (choice: Choice) => Quantity): Quantity =>
    choice.value === undefined && annex.atLeast(run.insulation, full).value !== false ? full : branch(choice, select);

  return branch(run.location, (location) => {
    if (location !== 'inside') return location === 'outside' ? needed(run, annex, 2) : full;
    if (run.service === 'hotWater')
      return run.part === 'branches'
        ? withRelief(given(inputs, 'shortStubs'), (short) => (short ? exempt('c') : full))
        : full;
    return withRelief(given(inputs, run.part), (laying) => {
      if (laying === 'one-user') return exempt('b');
      return laying === 'other' ? full : needed(run, annex, laying === 'in-floor' ? laying : 0.5);
    });
  });
}
