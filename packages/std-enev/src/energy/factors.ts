import { cite, type Carrier, type Evidence, type TableBinding } from '@baubilanz/kernel';
import { standardPrimaryEnergyFactors } from '@baubilanz/std-din4701/internal';

/** From 2009 liquid and gaseous biomass count as oil and gas, and are as well known as those. */
export function factorsWithBiofuels(
  electricity: number,
  evidence: Evidence,
  clause: string,
  ofBiofuels = clause,
): TableBinding<Carrier> {
  return standardPrimaryEnergyFactors.amend({
    electricity: cite(electricity, evidence, clause),
    biogas: cite(1.1, 'secondary', ofBiofuels),
    'bio-oil': cite(1.1, 'reproduced', ofBiofuels),
  });
}
