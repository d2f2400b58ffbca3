import {
  because,
  branch,
  figures,
  formula,
  provide,
  token,
  total,
  type Binding,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { emissionFactors, coolingEnergy } from '@baubilanz/std-de/internal';
import { annual, energyUse, referenceArea } from '@baubilanz/std-iso/internal';
import type { Law } from '../law.js';
import { ratedPurchases } from './purchases.js';

/** kg/a before any credit for own electricity. */
export const grossEmissions: Token<Quantity> = token('geg.grossEmissions');
/** kg/a; null where there is nothing to credit. */
export const emissionCredit: Token<Quantity | null> = token('geg.emissionCredit');

export const emitted = (energy: Monthly, factor: number): number => (annual(energy) * factor) / 1000;

export function emissionRules({ name }: Law): Binding[] {
  const emissions = {
    symbol: 'm_CO₂',
    unit: 'kg/a',
    en: 'Greenhouse gas emissions',
    de: 'Treibhausgasemissionen',
    clause: `${name} Anlage 9 Nr. 1`,
    evidence: 'text',
  } as const;
  const emissionsOf = formula({ ...emissions, expression: 'Q_f·f_CO₂/1000' }, emitted);
  const allEmissions = total({
    ...emissions,
    symbol: 'm_CO₂,0',
    en: 'Emissions before the credit',
    de: 'Emissionen vor Anrechnung',
    expression: 'Σm_CO₂',
  });
  const asTheyAre = formula({ ...emissions, expression: 'm_CO₂,0' }, (before: number) => before);
  const less = formula({ ...emissions, expression: 'm_CO₂,0 − Δm_CO₂' }, (before: number, credit: number) =>
    Math.max(0, before - credit),
  );
  const perArea = formula(
    {
      ...emissions,
      symbol: 'm″_CO₂',
      unit: 'kg/(m²·a)',
      en: 'Emissions per area',
      de: 'Emissionen je Fläche',
      expression: 'm_CO₂/reference area',
    },
    (mass: number, area: number) => mass / area,
  );

  return [
    provide(grossEmissions, { ratedPurchases, energyUse, emissionFactors }, (needs) =>
      allEmissions([
        ...needs.ratedPurchases.map((each) => emissionsOf(each.energy, each.emission).about(each.subject)),
        ...(needs.energyUse.others ?? []).map(({ service, subject, carrier, energy }) =>
          emissionsOf(
            energy,
            // Nothing is known of a cold network, so it counts as a heating plant on gas.
            branch(
              carrier,
              (name) => needs.emissionFactors.rows[name === 'district-heat' ? 'heating plant, gas-or-oil' : name],
            ),
          ).about(`${subject}, ${service}`),
        ),
        emissionsOf(needs.energyUse.auxiliary, needs.emissionFactors.rows.electricity).about('auxiliary'),
      ]),
    ),
    figures(
      'geg.emissions',
      { gross: grossEmissions, credit: emissionCredit, cooling: coolingEnergy, referenceArea },
      ({ gross, credit, cooling, ...needs }) => {
        const credited = credit ? less(gross, credit) : asTheyAre(gross);
        // Cooling that the method does not rate leaves the emissions undetermined too.
        const mass = cooling ? because(credited, cooling.final) : credited;
        return { values: { emissions: mass, specificEmissions: perArea(mass, needs.referenceArea) } };
      },
    ),
  ];
}
