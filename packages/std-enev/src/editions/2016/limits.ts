import { formula, ofReference, provide, replaced, table, type Binding } from '@baubilanz/kernel';
import { PRIMARY_LIMIT, specificTransmissionLoss, TRANSMISSION_LIMIT } from '@baubilanz/std-de/internal';
import { newBuildingLimits } from '../../limits.js';

const ROW = 'EnEV 2014 Anlage 1 Tabelle 1 Zeile 1.0';

const multiples = table(
  'enev.referenceShares',
  { symbol: 'k', unit: '', en: 'Multiple that is allowed', de: 'Zulässiges Vielfaches', clause: ROW, evidence: 'text' },
  { 'primary energy, new': 0.75 },
  'limit',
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
const limits = provide(
  newBuildingLimits,
  { before: replaced(newBuildingLimits), referenceLoss: ofReference(specificTransmissionLoss), multiples },
  ({ before, referenceLoss, multiples: { rows } }, { building }) =>
    building.project.data?.kind === 'extension'
      ? before
      : {
          primaryEnergy: scaled(rows['primary energy, new'], before.primaryEnergy),
          transmissionLoss: lower(referenceLoss, before.transmissionLoss),
        },
);

export const tighterLimits: readonly Binding[] = [multiples, limits];
