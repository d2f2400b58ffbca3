import {
  figures,
  formula,
  provide,
  token,
  type Binding,
  type Figures,
  type Monthly,
  type Quantity,
  type Supplied,
  type Token,
} from '@baubilanz/kernel';
import {
  annual,
  envelopeArea,
  finalEnergy,
  primaryEnergy,
  referenceArea,
  transmissionCoefficient,
} from '@baubilanz/std-iso/internal';

export const specificPrimaryEnergy: Token<Quantity> = token('specificPrimaryEnergy');
export const specificTransmissionLoss: Token<Quantity> = token('specificTransmissionLoss');

/** The figures that German law limits, with the clauses in which an edition defines them. Without its clause there is no H′T. */
export function specificFigures(
  clauses: { readonly energy: string; readonly transmission?: string },
  area = 'A_N',
  coefficient: Token<Quantity> = transmissionCoefficient,
): Binding[] {
  const energy = { unit: 'kWh/(m²·a)', clause: clauses.energy, evidence: 'text' } as const;
  const perArea = (months: Monthly, size: number): number => annual(months) / size;
  const primary = formula(
    {
      ...energy,
      symbol: 'Q″_P',
      en: 'Primary energy per area',
      de: 'Jahres-Primärenergiebedarf je Fläche',
      expression: `Q_P/${area}`,
    },
    perArea,
  );
  const final = formula(
    {
      ...energy,
      symbol: 'Q″_E',
      en: 'Final energy per area',
      de: 'Endenergiebedarf je Fläche',
      expression: `Q_E/${area}`,
    },
    perArea,
  );
  const ofPrimary = provide(specificPrimaryEnergy, { primaryEnergy, referenceArea }, (needs) =>
    primary(needs.primaryEnergy, needs.referenceArea),
  );
  const energies = { referenceArea, specificPrimaryEnergy, finalEnergy };
  const valuesOf = (needs: Supplied<typeof energies>, envelope?: Figures['values']): Figures => ({
    values: {
      referenceArea: needs.referenceArea,
      ...envelope,
      specificFinalEnergy: final(needs.finalEnergy, needs.referenceArea),
      specificPrimaryEnergy: needs.specificPrimaryEnergy,
    },
  });
  if (clauses.transmission === undefined)
    return [ofPrimary, figures('de.figures', energies, (needs) => valuesOf(needs))];

  const transmission = formula(
    {
      symbol: 'H′_T',
      unit: 'W/(m²·K)',
      en: 'Transmission loss per envelope area',
      de: 'Transmissionswärmeverlust je Umfassungsfläche',
      expression: 'H_T/A',
      clause: clauses.transmission,
      evidence: 'text',
    },
    (loss: number, envelope: number) => loss / envelope,
  );
  return [
    ofPrimary,
    provide(specificTransmissionLoss, { coefficient, envelopeArea }, (needs) =>
      transmission(needs.coefficient, needs.envelopeArea),
    ),
    figures('de.figures', { referenceArea, specificTransmissionLoss, specificPrimaryEnergy, finalEnergy }, (needs) =>
      valuesOf(needs, { specificTransmissionLoss: needs.specificTransmissionLoss }),
    ),
  ];
}
