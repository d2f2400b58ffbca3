import type { Interpretation } from '@baubilanz/kernel';
import type { Registration } from '@baubilanz/std-iso/internal';
import { bridgeFaults } from './bridges.js';
import { unusedInDwellings } from './stated.js';

export const shapeOfZones: Interpretation<'building' | 'zone'> = {
  id: 'reference-shape',
  clause: 'EnEV 2007 Anlage 2 Nr. 1.3.3 und 2.1.2',
  options: ['building', 'zone'],
  en: 'The reference H′T is worked out zone by zone, but A/V_e is defined for the building. It may also be each zone’s own.',
  de: 'H′T des Referenzgebäudes gilt je Zone, doch A/V_e ist für das Gebäude definiert. Es kann auch das der Zone gemeint sein.',
};

export const referenceRegistration: Registration = {
  interpretations: [shapeOfZones],
  validate: [
    {
      name: 'std-de/reference',
      run: (faults, { building }) => [...faults, ...bridgeFaults(building), ...unusedInDwellings(building)],
    },
  ],
};
