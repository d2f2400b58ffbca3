import type { Regime } from '@baubilanz/kernel';
import { nonResidential, withJoinedZones } from '@baubilanz/std-de/internal';
import {
  reference2020,
  reference2023,
  reference2024,
  reference2026,
  reference2027,
  reference2028,
  reference2030,
} from './reference/index.js';
import {
  requirements2020,
  requirements2023,
  requirements2024,
  requirements2026,
  requirements2027,
  requirements2028,
  requirements2030,
} from './requirements/index.js';
import { simplified2020, simplified2026, simplified2027 } from './simplified/index.js';

export const nonResidential2020: Regime = withJoinedZones(
  nonResidential(reference2020, requirements2020, simplified2020),
);
export const nonResidential2023: Regime = nonResidential(reference2023, requirements2023);
export const nonResidential2024: Regime = nonResidential(reference2024, requirements2024);
export const nonResidential2026: Regime = nonResidential(reference2026, requirements2026, simplified2026);
export const nonResidential2027: Regime = nonResidential(reference2027, requirements2027, simplified2027);
export const nonResidential2028: Regime = nonResidential(reference2028, requirements2028);
export const nonResidential2030: Regime = nonResidential(reference2030, requirements2030);
