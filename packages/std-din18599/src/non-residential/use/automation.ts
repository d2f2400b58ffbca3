import { ACTIVITIES, table, type Activity } from '@baubilanz/kernel';
import { definitionsOf } from '../../definitions.js';
import type { Automation } from '../../zone/profile.js';
import { byActivity } from './activities.js';

export type AutomationByClass = Readonly<Record<'A' | 'B' | 'C' | 'D', Automation>>;

/** Up to the use in this position: the shifts in K of classes A and B, and whether class D does harm. */
const RANGES: readonly (readonly [last: number, a: number, b: number, harmed?: true])[] = [
  [5, -1.5, -1, true],
  [7, -2, -1.5, true],
  [8, -2, -1.2, true],
  [9, -2, -1.5, true],
  [11, -1.5, -1, true],
  [15, -2, -1.5, true],
  [20, -1, -0.5],
  [21, -0.5, -0.5],
  [24, -1.8, -1.2, true],
  [25, -1, -0.5],
  [27, -0.5, -0.3],
  [28, -2, -1.5, true],
  [29, -1.25, -0.75, true],
];

export const NO_EFFECT: Automation = [0, 1];

export function automationRows(classD: Automation): Record<Activity, AutomationByClass> {
  return byActivity((activity) => {
    const [, a, b, harmed] = RANGES.find(([last]) => ACTIVITIES.indexOf(activity) < last) ?? [0, -1, -0.5];
    return { A: [a, 1.35], B: [b, 1.35], C: NO_EFFECT, D: harmed ? classD : NO_EFFECT };
  });
}

export const useAutomation = table<Activity, AutomationByClass>(
  'din18599.useAutomation',
  definitionsOf(10, 'automation; classes A and B as in the edition of 2025')(
    'Δθ_EMS,f_adapt',
    'Effect of the automation',
    'Wirkung der Automation',
    '',
    'unconfirmed',
  ),
  automationRows(NO_EFFECT),
);
