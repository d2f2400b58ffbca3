import { constant, formula, given, type Quantity, type Scope } from '@baubilanz/kernel';
import { estimated, measured } from './definitions.js';
import { stated } from './draft.js';
import * as say from './messages.js';
import type { Survey } from './rules.js';
import { isLivedIn } from './use.js';

/** The full storeys. */
export interface Storeys {
  readonly count: Quantity;
  readonly storeyHeight: Quantity;
  /** Of all together. */
  readonly height: Quantity;
}

export const USUAL_STOREY_HEIGHT = constant(estimated('h_G m', 'Usual storey height', 'Übliche Geschosshöhe'), 2.75);

const WORKING_STOREY_HEIGHT = constant(estimated('h_G m', 'Usual storey height', 'Übliche Geschosshöhe'), 3.3);

const [LOWEST, TALL, TALLEST, TALLEST_HALL] = [2, 3.6, 6, 30];
const HEIGHT = ['h m', 'Height of the full storeys', 'Höhe der Vollgeschosse'] as const;

const stacked = formula(measured(...HEIGHT, 'n·h_G'), (count: number, each: number) => count * each);
const belowAttic = formula(
  measured(...HEIGHT, 'eaves height − knee wall'),
  (eaves: number, kneeWall: number) => eaves - kneeWall,
);
const countOf = formula(
  estimated('n', 'Number of full storeys', 'Zahl der Vollgeschosse', 'h/h_G, rounded'),
  (height: number, each: number) => Math.max(1, Math.round(height / each)),
);
// To the millimetre: the floor area of German law jumps at 2.5 and 3 m, and a rounding error must not decide that.
const heightOfEach = formula(
  measured('h_G m', 'Storey height', 'Geschosshöhe', 'h/n'),
  (height: number, count: number) => Math.round((1000 * height) / count) / 1000,
);

/** Undefined where the heights contradict each other, which is reported. */
export function storeysOf(survey: Survey, kneeWall: Quantity, scope: Scope): Storeys | undefined {
  const { whole } = scope.building;
  const statedCount = stated(whole, 'storeys') ?? stated(survey, 'storeys');
  const statedHeight = stated(whole, 'storeyHeight');
  const eaves = stated(survey, 'eavesHeight');
  const livedIn = isLivedIn(scope.building);
  const tallest = livedIn ? TALLEST : TALLEST_HALL;
  const usual = statedHeight ?? (livedIn ? USUAL_STOREY_HEIGHT : WORKING_STOREY_HEIGHT);
  const height = eaves ? belowAttic(eaves, kneeWall) : stacked(statedCount ?? given(survey, 'storeys'), usual);
  const count = statedCount ?? countOf(height, usual);
  const fitted = heightOfEach(height, count);
  const storeyHeight = statedHeight ?? (eaves ? fitted : usual);

  const impossible = [fitted, storeyHeight].find(({ value = 0 }) => value < LOWEST || value > tallest);
  if (impossible) {
    const path = eaves && impossible === fitted ? 'survey.eavesHeight' : 'building.storeyHeight';
    scope.report(say.impossibleHeight(path, impossible.value ?? 0, tallest));
    return undefined;
  }
  if (livedIn && !statedHeight && (fitted.value ?? 0) > TALL)
    scope.report(say.tallStoreys('survey.eavesHeight', fitted.value ?? 0));
  return { count, storeyHeight, height };
}
