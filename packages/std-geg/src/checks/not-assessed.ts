import type { Binding } from '@baubilanz/kernel';
import { notAssessed } from '@baubilanz/std-de/internal';
import type { Law } from '../law.js';

export function openRequirements({ name, upkeep }: Law): Binding {
  return notAssessed('geg.notAssessed', [
    { id: 'thermalBridges', clause: `${name} § 12`, above: { new: 0 } },
    { id: 'jointsAndAirChange', clause: `${name} § 13`, above: { new: 0 } },
    { id: 'noDeterioration', clause: `${upkeep} (1)`, above: { renovation: 0 } },
    {
      id: 'plantRules',
      clause: `${name} §§ 61 bis 68`,
      besidesAirHandling: `${name} §§ 61 bis 64`,
      above: { new: 0, renovation: 0, extension: 0 },
    },
  ]);
}

export function solarReadiness({ name }: Law): Binding {
  return notAssessed('geg.solarDesign', [{ id: 'solarDesign', clause: `${name} § 106 (1)`, above: { new: 0 } }]);
}
