import { atMost, check, constant, formula, given, optional, packInputs } from '@baubilanz/kernel';
import { ofReference, provide, replaced } from '@baubilanz/kernel';
import { referenceDesign, specificTransmissionLoss as loss } from '@baubilanz/std-de';
import { geg2024 } from '@baubilanz/std-geg';
import { climate } from '@baubilanz/std-iso';
import * as z from 'zod';

/** @param {number} section */
const byLaw = (section) => /** @type {const} */ ({ clause: `Satzung Bergdorf § ${section}`, evidence: 'text' });

// § 1: an input of its own, under `standards.bergdorf`.
const inputs = z.strictObject({
  oldTown: optional(z.boolean(), '', 'The plot lies in the old town', 'Das Grundstück liegt in der Altstadt'),
});
const outside = constant({ ...byLaw(1), symbol: '', unit: '', en: 'Old town', de: 'Altstadt' }, false);

// § 2: the parent's sunshine, with the temperatures of a mountain village.
const temperature = constant(
  { ...byLaw(2), symbol: 'θ_e', unit: '°C', en: 'Outdoor temperature', de: 'Außentemperatur' },
  [-2, -1, 2.5, 6.5, 11.5, 14.5, 16.5, 16, 12, 7.5, 2, -1],
);
const mountains = provide(climate, { usual: replaced(climate) }, ({ usual }) => ({ ...usual, temperature }));

// § 3: a reference building with better walls and roofs.
const reference = provide(referenceDesign, { usual: replaced(referenceDesign) }, ({ usual }) => ({
  ...usual,
  clause: byLaw(3).clause,
  envelope: { ...usual.envelope, wall: 0.2, roof: 0.14 },
}));

// § 4: the envelope must beat that of the reference building by a tenth, except in the old town.
const rule = { ...byLaw(4), unit: 'W/(m²·K)', en: 'Envelope under the by-law', de: 'Hülle nach der Satzung' };
const limit = formula(
  { ...rule, symbol: 'H′_T,max', expression: 'H′_T,ref in the old town, else 0.9·H′_T,ref' },
  /** @type {(ofReference: number, oldTown: boolean) => number} */ (base, oldTown) => (oldTown ? 1 : 0.9) * base,
);
const envelope = check('bergdorf.envelope', { loss, base: ofReference(loss) }, ({ loss, base }, { building }) => {
  /** @type {import('@baubilanz/kernel').Part<z.infer<typeof inputs> | undefined>} */
  const own = packInputs(building, 'bergdorf');
  return [atMost({ ...rule, id: 'localEnvelope', decisive: true }, loss, limit(base, given(own, 'oldTown', outside)))];
});

export default geg2024.amend({
  id: 'local-rule',
  version: '1.0.0',
  requires: { kernel: '^0.1.0' },
  title: { en: 'By-law of Bergdorf (made up)', de: 'Satzung von Bergdorf (erfunden)' },
  validity: [], // by name only
  inputs: { bergdorf: inputs },
  provides: [mountains, reference, envelope],
  regimes: [{ id: 'non-residential', provides: [], repeals: [envelope.id] }], // § 4 is for dwellings
});
