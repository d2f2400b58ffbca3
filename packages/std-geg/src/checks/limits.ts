import {
  cite,
  formula,
  table,
  token,
  type Formula,
  type Requirement,
  type Table,
  type TableBinding,
  type Token,
} from '@baubilanz/kernel';
import {
  PRIMARY_LIMIT,
  primaryEnergyRequirement,
  TRANSMISSION_LIMIT,
  transmissionRequirement,
} from '@baubilanz/std-de/internal';
import type { Law } from '../law.js';

type Share = `primary energy, ${'new' | 'renovation'}` | `transmission, ${'new' | 'renovation' | 'extension'}`;

/** Each limit as a multiple of the reference building's value; in a renovation, H′T of its table's. */
export const referenceShares: Token<Table<Share>> = token('geg.referenceShares', 'limit');

export function shares(
  law: Law,
  primaryEnergy: { readonly new: number; readonly renovation: number },
): TableBinding<Share> {
  return table<Share, number>(
    referenceShares.id,
    {
      symbol: 'k',
      unit: '',
      en: 'Multiple that is allowed',
      de: 'Zulässiges Vielfaches',
      clause: `${law.assessment} (1)`,
      evidence: 'text',
    },
    {
      'primary energy, new': cite(primaryEnergy.new, 'text', `${law.name} § 15 (1)`),
      'primary energy, renovation': primaryEnergy.renovation,
      'transmission, new': cite(1, 'text', `${law.name} § 16`),
      'transmission, renovation': 1.4,
      'transmission, extension': cite(1.2, 'text', `${law.extension} (1)`),
    },
    'limit',
  );
}

export interface MainRequirement {
  readonly requirement: Requirement;
  readonly limit: Formula<[share: number, base: number], number>;
}

const times = (share: number, base: number): number => share * base;

export function primaryEnergyUnder(clause: string): MainRequirement {
  return {
    requirement: primaryEnergyRequirement(clause),
    limit: formula({ ...PRIMARY_LIMIT, expression: 'k·Q″_P,ref', clause }, times),
  };
}

export function transmissionUnder(clause: string): MainRequirement {
  return {
    requirement: transmissionRequirement(clause),
    limit: formula({ ...TRANSMISSION_LIMIT, expression: 'k·H′_T,ref', clause }, times),
  };
}
