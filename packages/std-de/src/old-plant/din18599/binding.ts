import { procedure, reportStated, type Binding, type Building, type Scope } from '@baubilanz/kernel';
import { airOf, leakage, outcomeIn } from '@baubilanz/std-din18599/internal';
import { datesBy, isStanding } from '../ages.js';
import { withoutEffect } from '../flat/messages.js';
import { oldPlantInputs } from '../inputs.js';
import { completed } from './completed.js';
import type { UsualInputs } from './usual.js';

/** The procedures of DIN V 18599 that read the plant or the airtightness. */
const READERS: readonly Binding[] = [outcomeIn, airOf, leakage];

/**
 * Lets DIN V 18599 see the plant completed by age. The document itself stays as it is, so that no assumption made for
 * the balance decides a duty.
 */
export function completionByAge(source: string, usual?: UsualInputs): Binding[] {
  const dateOf = usual ? datesBy(`${source}, Nr. 4.4`, 'text') : datesBy(`${source}, Nr. 4`);
  const completedBuilding = procedure('de.completedPlant', {}, (_, scope) => {
    const { building } = scope;
    reportStated(withoutEffect, scope)([oldPlantInputs(building)], 'flatValues', 'wear', 'bufferAllYear');
    return isStanding(building) ? completed(building, dateOf, usual) : building;
  });
  const seeing = (building: Building, scope: Scope): Scope => ({
    building,
    country: scope.country,
    report: scope.report.bind(scope),
    interpret: scope.interpret.bind(scope),
  });
  return [
    completedBuilding,
    ...READERS.map((reader) => ({
      ...reader,
      needs: { ...reader.needs, completedBuilding },
      run: (needs: { completedBuilding: Building }, scope: Scope) =>
        reader.run(needs as never, seeing(needs.completedBuilding, scope)),
    })),
  ];
}
