import { constant, fixed, formula, provide, token, type PipeData, type Quantity, type Token } from '@baubilanz/kernel';
import { standardLengths, type PipeLengths } from '@baubilanz/std-din4701/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';

/** Left out, the method's own default network is the one that is meant. */
export type Networks = Partial<Record<'heating' | 'hotWater', PipeData[]>>;

/** The pipes of DIN V 4701-10 inside the envelope, in the form in which the chosen method needs them. */
export const standardNetworks: Token<Quantity<Networks>> = token('de.standardNetworks', 'reference-building');

const NETWORKS = {
  symbol: '',
  unit: '',
  en: 'Pipes of the reference building',
  de: 'Rohrnetze des Referenzgebäudes',
  clause: 'DIN V 4701-10, tables 5.1-2 and 5.3-2',
  evidence: 'secondary',
} as const;

const toPipes = formula(
  { ...NETWORKS, expression: 'U = 0.2 for the mains, else 0.255, as DIN V 18599 has it for new pipes' },
  (mains: number, risers: number, branches: number): PipeData[] => [
    { part: 'mains', length: mains, u: 0.2, location: 'inside' },
    { part: 'risers', length: risers, u: 0.255, location: 'inside' },
    { part: 'branches', length: branches, u: 0.255, location: 'inside' },
  ],
);
const both = formula(NETWORKS, (heating: PipeData[], hotWater: PipeData[]): Networks => ({ heating, hotWater }));
const pipesOf = ({ mains, risers, branches }: PipeLengths): Quantity<PipeData[]> => toPipes(mains, risers, branches);

export const networksByDefault = fixed(
  standardNetworks,
  constant<Networks>({ ...NETWORKS, evidence: 'reproduced' }, {}),
);

export const networksAsPipes = provide(standardNetworks, { referenceArea }, (needs) => {
  const { heating, hotWater } = standardLengths(needs.referenceArea);
  return both(pipesOf(heating), pipesOf(hotWater));
});
