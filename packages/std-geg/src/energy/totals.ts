import { figures, formula, provide, type Binding, type Label, type Monthly, type Quantity } from '@baubilanz/kernel';
import { byMonth, finalEnergy, inMonth, primaryEnergy, referenceArea } from '@baubilanz/std-iso';
import type { Law } from '../law.js';
import { electricityCredit } from './credit.js';
import { EMISSIONS, FINAL, PRIMARY, supply, type Source } from './supply.js';

const SOURCES: Readonly<Record<Source, Label & { readonly id: string }>> = {
  gas: { id: 'Gas', en: 'natural gas', de: 'Erdgas' },
  lpg: { id: 'Lpg', en: 'liquid gas', de: 'Flüssiggas' },
  oil: { id: 'Oil', en: 'heating oil', de: 'Heizöl' },
  coal: { id: 'Coal', en: 'hard coal', de: 'Steinkohle' },
  lignite: { id: 'Lignite', en: 'lignite', de: 'Braunkohle' },
  biogas: { id: 'Biogas', en: 'biogas', de: 'Biogas' },
  'bio-oil': { id: 'BioOil', en: 'bio-oil', de: 'Bioöl' },
  logs: { id: 'Logs', en: 'logs', de: 'Stückholz' },
  'wood-chips': { id: 'WoodChips', en: 'wood chips', de: 'Hackschnitzel' },
  pellets: { id: 'Pellets', en: 'pellets', de: 'Pellets' },
  electricity: { id: 'Electricity', en: 'grid electricity', de: 'Netzstrom' },
  'district-heat': { id: 'DistrictHeat', en: 'district heat', de: 'Fernwärme' },
  'cogenerated-heat': { id: 'CogeneratedHeat', en: 'cogenerated heat', de: 'Wärme aus KWK' },
};

const less = (before: Monthly, credit: Monthly): Monthly =>
  byMonth((month) => inMonth(before, month) - inMonth(credit, month));

/** Final energy, primary energy and emissions after the credit. */
export function totals({ name }: Law): Binding[] {
  const final = { ...FINAL, clause: `${name} § 20 (4), § 23` };
  const emissions = { ...EMISSIONS, clause: `${name} Anlage 9 Nr. 1` };
  const finalOf = formula({ ...final, expression: 'Q_E,0 − ΔQ_E' }, less);
  const primaryOf = formula({ ...PRIMARY, clause: `${name} § 20, § 23`, expression: 'Q_P,0 − ΔQ_P' }, less);
  const emissionsOf = formula({ ...emissions, expression: 'm_CO₂,0 − Δm_CO₂' }, (before: number, credit: number) =>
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
  const bySource = Object.entries(SOURCES).map(([source, { id, en, de }]) => ({
    source: source as Source,
    id: `finalEnergy${id}`,
    named: formula(
      { ...final, symbol: 'Q_f', en: `Final energy, ${en}`, de: `Endenergie ${de}` },
      (energy: Monthly) => energy,
    ),
  }));

  return [
    provide(finalEnergy, { supply, credit: electricityCredit }, (needs) =>
      finalOf(needs.supply.final, needs.credit.final),
    ),
    provide(primaryEnergy, { supply, credit: electricityCredit }, (needs) =>
      primaryOf(needs.supply.primary, needs.credit.primary),
    ),
    figures(
      'geg.energy',
      { supply, credit: electricityCredit, finalEnergy, primaryEnergy, referenceArea },
      ({ credit, ...needs }, { building }) => {
        const values: Record<string, Quantity<number | Monthly>> = { finalEnergy: needs.finalEnergy };
        for (const { source, id, named } of bySource) {
          const energy = needs.supply.bySource.get(source);
          if (energy) values[id] = named(source === 'electricity' ? finalOf(energy, credit.final) : energy);
        }
        if (building.photovoltaics.length > 0) {
          values.electricityCredit = credit.final;
          values.primaryEnergyCredit = credit.primary;
        }
        const mass = emissionsOf(needs.supply.emissions, credit.emissions);
        return {
          values: {
            ...values,
            primaryEnergy: needs.primaryEnergy,
            emissions: mass,
            specificEmissions: perArea(mass, needs.referenceArea),
          },
        };
      },
    ),
  ];
}
