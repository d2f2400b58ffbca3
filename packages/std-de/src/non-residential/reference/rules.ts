import { fixed, formula, provide, total, type Binding, type Label, type Regime } from '@baubilanz/kernel';
import { conditionedArea, usedZones } from '@baubilanz/std-din18599/internal';
import { airVolume, referenceArea } from '@baubilanz/std-iso/internal';
import { coolingEnergy } from '../../energy/cooling.js';
import { specificFigures } from '../../specific.js';
import { bridgesByZone } from './bridges.js';
import { zonedReferenceBuilding } from './building.js';
import { zonedDesign, type ZonedDesign } from './design.js';
import { unscaledLimit } from './limit.js';
import { prescribedPauses } from './pauses.js';
import { zonedPlant } from './plant.js';
import { statedTables } from './stated.js';
import { zoneFacts } from './zones.js';

const netVolume = total({
  symbol: 'V',
  unit: 'm³',
  en: 'Conditioned air volume',
  de: 'Konditioniertes Luftvolumen',
  expression: 'ΣV',
  clause: 'DIN V 18599-1, section 8',
  evidence: 'secondary',
});

/** What no edition changes. The method rates the cooling itself, so the surcharge of dwellings falls away. */
export const zonedRules: readonly Binding[] = [
  zoneFacts,
  prescribedPauses,
  bridgesByZone,
  ...statedTables,
  zonedPlant,
  zonedReferenceBuilding,
  fixed(coolingEnergy, null),
  provide(airVolume, { usedZones }, (needs) =>
    netVolume(needs.usedZones.filter(({ heated }) => heated !== 'no').map(({ volume }) => volume)),
  ),
];

/** One edition's table, and the limit that follows from it. */
export function zonedReference(design: ZonedDesign): Binding[] {
  return [fixed(zonedDesign, design), ...unscaledLimit(design)];
}

/** The heated or cooled net floor area as the reference area, and the figures per m² of it. */
export function netArea(clause: string, symbol = 'A_NGF', de = 'Nettogrundfläche'): Binding[] {
  const named = formula(
    { symbol, unit: 'm²', en: 'Conditioned net floor area', de, clause, evidence: 'text' },
    (area: number) => area,
  );
  return [
    provide(referenceArea, { conditionedArea }, (needs) => named(needs.conditionedArea)),
    ...specificFigures({ energy: clause }, symbol),
  ];
}

/** The methods for dwellings, refused under this clause. */
export function onlyByZones(clause: string): Regime['refusedMethods'] {
  const reason: Label = {
    en: `${clause} prescribes DIN V 18599 for non-residential buildings. Use din18599.`,
    de: `${clause} schreibt für Nichtwohngebäude DIN V 18599 vor. Verwenden Sie din18599.`,
  };
  return ['din4108', 'heating-period'].map((id) => ({ id, reason }));
}
