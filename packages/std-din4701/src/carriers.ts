import { cite, table, type Carrier, type CitedRow } from '@baubilanz/kernel';
import { primaryEnergyFactors } from '@baubilanz/std-iso/internal';

// As the Energie-Wiki of energie-m.de quotes the table; oil and liquid gas also give the Programmgruppe 59 printout.
// Electricity is that of amendment A1. District heat is the worst case: a fossil heating plant.
export const standardPrimaryEnergyFactors = table(
  primaryEnergyFactors.id,
  {
    symbol: 'f_P',
    unit: '',
    en: 'Primary energy factor, non-renewable',
    de: 'Primärenergiefaktor, nicht erneuerbarer Anteil',
    clause: 'DIN V 4701-10, table C.4-1',
    evidence: 'secondary',
  },
  {
    oil: cite(1.1, 'reproduced'),
    lpg: cite(1.1, 'reproduced'),
    gas: 1.1,
    coal: 1.1,
    lignite: 1.2,
    logs: 0.2,
    'wood-chips': 0.2,
    pellets: 0.2,
    biogas: cite(1.1, 'unconfirmed'),
    'bio-oil': cite(1.1, 'unconfirmed'),
    'district-heat': 1.3,
    electricity: 2.7,
  } satisfies Record<Carrier, number | CitedRow<number>>,
);
