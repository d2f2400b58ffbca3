import { constant, formula, ofReference, provide, replaced } from '@baubilanz/kernel';
import { PRIMARY_LIMIT, specificTransmissionLoss, TRANSMISSION_LIMIT } from '@baubilanz/std-de/internal';
import { newBuildingLimits } from '../../limits.js';

const ROW = 'EnEV 2014 Anlage 1 Tabelle 1 Zeile 1.0';

const FACTOR = constant(
  { symbol: 'k', unit: '', en: 'Multiple that is allowed', de: 'Zulässiges Vielfaches', clause: ROW, evidence: 'text' },
  0.75,
);
const scaled = formula(
  { ...PRIMARY_LIMIT, clause: ROW, expression: 'k·Q″_P,ref' },
  (factor: number, reference: number) => factor * reference,
);
const lower = formula(
  { ...TRANSMISSION_LIMIT, clause: 'EnEV 2014 Anlage 1 Nr. 1.2', expression: 'min(H′_T,ref, Tabelle 2)' },
  (reference: number, tabulated: number) => Math.min(reference, tabulated),
);

/** § 9 (5) spares extensions both. */
export const tighterLimits = provide(
  newBuildingLimits,
  { before: replaced(newBuildingLimits), referenceLoss: ofReference(specificTransmissionLoss) },
  ({ before, referenceLoss }, { building }) =>
    building.project.data?.kind === 'extension'
      ? before
      : {
          primaryEnergy: scaled(FACTOR, before.primaryEnergy),
          transmissionLoss: lower(referenceLoss, before.transmissionLoss),
        },
);
