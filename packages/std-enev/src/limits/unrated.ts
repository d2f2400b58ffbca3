import { branch, formula, message, type Quantity } from '@baubilanz/kernel';
import { TRANSMISSION_LIMIT } from '@baubilanz/std-de/internal';
import type { Law } from '../law.js';
import type { Limits } from '../limits.js';

const unrated = message('info', 'not-applicable', (clause: string) => ({
  en: `${clause} lifts this limit for such heating, and lowers that of the transmission loss to 76 %.`,
  de: `${clause} hebt diesen Höchstwert für eine solche Heizung auf und senkt den des Transmissionswärmeverlusts auf 76 %.`,
}));

/** § 3 (3): where the heating cannot be rated, the envelope has to be better instead. `base` is what is lowered. */
export function ruleOf76Percent({
  name,
}: Law): (limits: Limits, applies: Quantity<boolean>, base?: Quantity) => Limits {
  const clause = `${name} § 3 (3)`;
  const lowered = formula(
    { ...TRANSMISSION_LIMIT, clause, expression: '0.76·H′_T,max' },
    (limit: number) => 0.76 * limit,
  );
  return (limits, applies, base = limits.transmissionLoss) =>
    applies.value === false
      ? limits
      : {
          ...limits,
          transmissionLoss: branch(applies, () => lowered(base)),
          lifted: applies.value ? unrated('systems.heating', clause) : limits.lifted,
        };
}
