import { blockedBy, branch, constant, gap, message, packInputs, procedure, type Quantity } from '@baubilanz/kernel';
import { reducedHeating, usedZones } from '@baubilanz/std-din18599/internal';
import { zonedDesign } from './design.js';
import { withFacts, zoneFacts } from './zones.js';

const PAUSES = ['none', 'set-back', 'shut-down'] as const;

type Pause = (typeof PAUSES)[number];
type Operation = Record<string, Partial<Record<'night' | 'weekend', Pause>>>;

const savesTooMuch = message('warning', 'method-not-allowed', (pause: string) => ({
  en: `For the proof the law prescribes "${pause}" at this room height. Leave the value out.`,
  de: `Für den Nachweis schreibt die Vorschrift bei dieser Raumhöhe „${pause}“ vor. Lassen Sie den Wert weg.`,
}));

/** The law fixes the reduced heating of both buildings. A real one that claims to save more has no valid limit. */
export const prescribedPauses = procedure(
  'de.prescribedPauses',
  { design: zonedDesign, reducedHeating, usedZones, zoneFacts },
  ({ reducedHeating: { rows }, ...needs }, { building }): Quantity<Operation> =>
    branch(needs.zoneFacts, (facts) => {
      const inputs = packInputs<{ operation?: Operation }>(building, 'din18599');
      const operation: [string, Operation[string]][] = [];
      const breaches: Quantity<never>[] = [];
      for (const { id, isHall, real } of withFacts(needs.usedZones, facts)) {
        if (real.heated === 'no') continue;
        const pause = rows[isHall ? 'hall' : 'room'].value ?? 'none';
        operation.push([id, { night: pause, weekend: pause }]);
        for (const time of ['night', 'weekend'] as const)
          if (PAUSES.indexOf(inputs.data?.operation?.[id]?.[time] ?? pause) > PAUSES.indexOf(pause))
            breaches.push(gap(savesTooMuch(`${inputs.path}.operation.${id}.${time}`, pause)));
      }
      if (breaches.length > 0) return blockedBy(...breaches);
      const { clause } = needs.design;
      return constant(
        { symbol: '', unit: '', en: 'Reduced heating', de: 'Heizunterbrechung', clause, evidence: 'text' },
        Object.fromEntries(operation),
      );
    }),
);
