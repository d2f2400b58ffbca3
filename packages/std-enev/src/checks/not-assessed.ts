import type { Binding } from '@baubilanz/kernel';
import { notAssessed, type OpenRequirement } from '@baubilanz/std-de/internal';
import type { Law } from '../law.js';

/** From 2007 on, by the numbers that the paragraphs have kept since. */
export function openRequirements({ name }: Law, ...further: OpenRequirement[]): Binding {
  const anyWork = { new: 0, renovation: 0, extension: 0 };
  return notAssessed('enev.notAssessed', [
    { id: 'jointsAndAirChange', clause: `${name} § 6`, above: { new: 0 } },
    { id: 'thermalBridges', clause: `${name} § 7 (2)`, above: { new: 0 } },
    { id: 'noDeterioration', clause: `${name} § 11`, above: { renovation: 0 } },
    { id: 'boilerRules', clause: `${name} § 13`, above: anyWork },
    { id: 'plantRules', clause: `${name} §§ 14 und 15`, besidesAirHandling: `${name} § 14`, above: anyWork },
    ...further,
  ]);
}
