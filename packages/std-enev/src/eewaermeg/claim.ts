import { constant, fixed, token, type Quantity, type Token } from '@baubilanz/kernel';
import { hasElectricReference } from '../reference/plant.js';

/** Whether the owner meets the EEWärmeG by undercutting the EnEV. Always known: without a word, no. */
export const savingSubstituteClaimed: Token<Quantity<boolean>> = token('enev.savingSubstituteClaimed');

export const NOT_CLAIMED = constant(
  {
    symbol: '',
    unit: '',
    en: 'No relief is claimed for energy saving as a substitute',
    de: 'Keine Erleichterung wegen Energieeinsparung als Ersatzmaßnahme beansprucht',
    clause: 'EEWärmeG § 7 Nr. 2',
    evidence: 'text',
  },
  false,
);

/** Until an edition offers that reference, the claim moves no limit. */
export const noElectricReference = fixed(
  hasElectricReference,
  constant(
    {
      symbol: '',
      unit: '',
      en: 'The reference building heats its water by electricity',
      de: 'Das Referenzgebäude bereitet Warmwasser elektrisch',
      clause: 'EnEV 2007 Anlage 1 Nr. 1.1',
      evidence: 'text',
    },
    false,
  ),
);
