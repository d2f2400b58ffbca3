import { aggregate, gap, message, type Monthly } from '@baubilanz/kernel';
import type { Clause, Halls } from '@baubilanz/std-de/internal';
import { byMonth, inMonth, type EnergyUse } from '@baubilanz/std-iso/internal';

export const hallsExempt = message('info', 'not-applicable', (clause: string) => ({
  en: `${clause} spares zones of more than 4 m with decentralised fan or radiant heating.`,
  de: `${clause} nimmt Zonen über 4 m Raumhöhe mit dezentraler Gebläse- oder Strahlungsheizung aus.`,
}));

const mayWait = message('info', 'not-assessed', () => ({
  en: 'GEG 2024 § 71m gives the heaters of an existing hall up to ten years. That needs a proof of its own.',
  de: 'GEG 2024 § 71m gibt Heizungen bestehender Hallen bis zu zehn Jahre Frist. Das ist gesondert nachzuweisen.',
}));

export const hallTransition = gap(mayWait('systems.generators'));

/** The heat that a duty counts, where it spares halls. */
export function withoutHalls(use: EnergyUse, { heaters }: Halls, rule: Clause): EnergyUse {
  if (heaters.size === 0 || use.deliveries.length === 0) return use;
  const deliveries = use.deliveries.filter(({ generator }) => !heaters.has(generator));
  const sum = aggregate(
    rule.define('Heat outside the halls', 'Wärme außerhalb der Hallen', 'ΣQ', 'kWh/a'),
    (heats: readonly Monthly[]) => byMonth((month) => heats.reduce((all, heat) => all + inMonth(heat, month), 0)),
  );
  return { ...use, deliveries, heat: sum(deliveries.map(({ heat }) => heat)) };
}
