import { figures, formula, provide, type Binding, type Label, type Monthly, type Quantity } from '@baubilanz/kernel';
import { hotWaterNeed } from '@baubilanz/std-din4701/internal';
import {
  annual,
  byMonth,
  finalEnergy,
  heatingDemand,
  inMonth,
  monthlyTotal,
  primaryEnergy,
  referenceArea,
} from '@baubilanz/std-iso/internal';
import { coolingEnergy } from './cooling.js';
import { electricityCredit } from './credit.js';
import { FINAL, PRIMARY } from './definitions.js';
import { supply, type Source } from './supply.js';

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

type Energy = Quantity<Monthly>;

/** The total after a credit and a surcharge, each of which most buildings do without. */
function totalOf(
  definition: typeof FINAL | typeof PRIMARY,
  clause: string,
): (before: Energy, credit: Energy | undefined, cooling: Energy | undefined) => Energy {
  const { symbol } = definition;
  const asItIs = formula({ ...definition, clause, expression: `${symbol},0` }, (before: Monthly) => before);
  // A declared expenditure factor may leave less than the credit.
  const less = formula(
    { ...definition, clause, expression: `${symbol},0 − Δ${symbol}` },
    (before: Monthly, credit: Monthly) =>
      byMonth((month) => Math.max(0, inMonth(before, month) - inMonth(credit, month))),
  );
  const withCooling = monthlyTotal({ ...definition, clause, expression: `${symbol} + ${symbol},c` });
  return (before, credit, cooling) => {
    const credited = credit ? less(before, credit) : asItIs(before);
    return cooling ? withCooling([credited, cooling]) : credited;
  };
}

/** Final and primary energy with cooling, after the credit for own electricity. */
export function energyTotals(clauses: { readonly final: string; readonly primary: string }): Binding[] {
  const finalOf = totalOf(FINAL, clauses.final);
  const primaryOf = totalOf(PRIMARY, clauses.primary);
  const bySource = Object.entries(SOURCES).map(([source, { id, en, de }]) => ({
    source: source as Source,
    id: `finalEnergy${id}`,
    named: formula(
      { ...FINAL, clause: clauses.final, symbol: 'Q_f', en: `Final energy, ${en}`, de: `Endenergie ${de}` },
      (energy: Monthly) => energy,
    ),
  }));
  const parts = { supply, credit: electricityCredit, cooling: coolingEnergy };

  return [
    provide(finalEnergy, parts, (needs) => finalOf(needs.supply.final, needs.credit?.final, needs.cooling?.final)),
    provide(primaryEnergy, parts, (needs) =>
      primaryOf(needs.supply.primary, needs.credit?.primary, needs.cooling?.primary),
    ),
    figures('de.energy', { ...parts, finalEnergy, primaryEnergy }, ({ credit, cooling, ...needs }) => {
      const values: Record<string, Energy> = { finalEnergy: needs.finalEnergy };
      for (const { source, id, named } of bySource) {
        const energy = needs.supply.bySource.get(source);
        if (energy)
          values[id] = named(source === 'electricity' ? finalOf(energy, credit?.final, cooling?.final) : energy);
      }
      if (credit) {
        values.electricityCredit = credit.final;
        values.primaryEnergyCredit = credit.primary;
      }
      if (cooling) {
        values.coolingFinalEnergy = cooling.final;
        values.coolingPrimaryEnergy = cooling.primary;
      }
      values.primaryEnergy = needs.primaryEnergy;
      return { values };
    }),
  ];
}

const expenditureOf = formula(
  {
    symbol: 'e_P',
    unit: '',
    en: 'Plant expenditure factor',
    de: 'Anlagenaufwandszahl',
    expression: 'Q_P,0/(Q_h + q_tw·A_N)',
    clause: 'DIN V 4701-10, section 4',
    evidence: 'reproduced',
  },
  (primary: Monthly, heating: Monthly, need: number, area: number) => annual(primary) / (annual(heating) + need * area),
);

/** For the methods with DIN V 4701-10. The factor is the plant's own: before credits and cooling. */
export const expenditureFigure = figures(
  'de.expenditureFactor',
  { supply, heatingDemand, hotWaterNeed, referenceArea },
  (needs) =>
    needs.hotWaterNeed.value === 0 && annual(needs.heatingDemand.value ?? []) === 0
      ? {}
      : {
          values: {
            plantExpenditureFactor: expenditureOf(
              needs.supply.primary,
              needs.heatingDemand,
              needs.hotWaterNeed,
              needs.referenceArea,
            ),
          },
        },
);
