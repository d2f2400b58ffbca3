import {
  because,
  blockedBy,
  branch,
  constant,
  formula,
  procedure,
  token,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { annual, monthlyTotal } from '@baubilanz/std-iso/internal';
import { heatingBalance } from '../balance/heating.js';
import type { Needs } from '../balance/needs.js';
import { LAST_RESIDENTIAL, mainUse } from '../building/category.js';
import { internalGains } from '../building/gains.js';
import { geometry } from '../building/geometry.js';
import { PROFILE, usage, type Profile } from '../building/profiles.js';
import { sumOf } from '../building/shares.js';
import { referenceCoolingIn } from '../conditioning/reference.js';
import { guideline } from '../guideline.js';
import { heatEnergyOf, type HeatEnergy } from '../plant/heat-energy.js';
import { isRated, layout } from '../plant/layout.js';
import { equipmentRules, referenceEquipment } from '../plant/reference-equipment.js';
import { appliancesOf, heatingEnergyOf, lightingOf, type FinalEnergy } from './final-energy.js';

export const REFERENCE = { unit: 'kWh/a', clause: 'ÖNORM H 5050, reference building', evidence: 'reproduced' } as const;

/**
 * f_Bel, on the lighting benchmark of the reference buildings. The text names it for the permitted final energy.
 * Its use in f_GEE, and on the heat that the lighting gives off, is fitted to eight certificates.
 */
export const referenceLighting: Token<Quantity> = token('oib.referenceLighting', 'limit');

const HEIGHT = {
  ...REFERENCE,
  symbol: 'f_h',
  unit: '',
  en: 'Correction for the storey height',
  de: 'Korrektur für die Geschosshöhe',
};
const AS_IT_IS = constant(
  {
    ...HEIGHT,
    en: 'No correction for the storey height of a dwelling',
    de: 'Keine Korrektur für die Geschosshöhe von Wohngebäuden',
  },
  1,
);
const forHeight = formula(
  { ...HEIGHT, expression: 'V/(3 m·BGF)' },
  (volume: number, area: number) => volume / (3 * area),
);

/** The limits of other buildings than dwellings refer to a storey of 3 m. */
export const heightFactor = procedure('oib.heightFactor', { mainUse, geometry }, (needs) =>
  branch(needs.mainUse.category, (category) =>
    category <= LAST_RESIDENTIAL ? AS_IT_IS : forHeight(needs.geometry.volume, needs.geometry.grossArea),
  ),
);

const finalEnergyOf = formula(
  {
    ...REFERENCE,
    symbol: 'Q_EEB',
    en: 'Final energy of the reference building',
    de: 'Endenergiebedarf des Referenzgebäudes',
    expression: 'Q_HEB + f_h·(Q_HHSB + f_Bel·Q_BelEB), and any Q_KEB,26 and Q_BefEB',
  },
  (
    heating: Monthly,
    height: number,
    appliances: Monthly,
    factor: number,
    lighting: Monthly,
    ...conditioning: number[]
  ) => annual(heating) + height * (annual(appliances) + factor * annual(lighting)) + sumOf(conditioning),
);
const conditioningOf = formula(
  {
    ...REFERENCE,
    symbol: 'Q',
    en: 'Cooling and humidification of the reference building',
    de: 'Kühlung und Befeuchtung des Referenzgebäudes',
    expression: 'Q_KEB,26 + Q_BefEB',
    evidence: 'unconfirmed',
  },
  (cooling: number, humidification: Monthly) => cooling + annual(humidification),
);
export const FULL_LIGHTING = constant(
  { ...REFERENCE, symbol: 'f_Bel', unit: '', en: 'Factor on the lighting', de: 'Faktor der Beleuchtung' },
  1,
);
const dimmed = formula(
  {
    ...PROFILE,
    en: 'Usage profile with the reference lighting (fitted)',
    de: 'Nutzungsprofil mit der Referenzbeleuchtung (angepasst)',
    expression: 'f_Bel·benchmark',
    clause: REFERENCE.clause,
    evidence: 'unconfirmed',
  },
  (profile: Profile, factor: number): Profile => ({ ...profile, lighting: factor * profile.lighting }),
);
export const ambientOf = monthlyTotal({
  ...REFERENCE,
  symbol: 'Q_Umw',
  en: 'Ambient heat of the heat pumps',
  de: 'Umweltwärme der Wärmepumpen',
  expression: 'Σ',
});

/** This building with another envelope and the reference equipment. */
export interface Benchmark {
  readonly plant: HeatEnergy | undefined;
  readonly heatingEnergy: Quantity<Monthly>;
  /** kWh/a */
  readonly finalEnergy: Quantity;
}

export const benchmarkOf = procedure(
  'oib.benchmark',
  { layout, heatEnergyOf, equipmentRules, guideline, mainUse, geometry, usage, heightFactor, referenceCoolingIn },
  (needs) => {
    const { category } = needs.mainUse;
    const { grossArea } = needs.geometry;
    const rules = constant(
      {
        symbol: '',
        unit: '',
        en: 'Reference equipment',
        de: 'Referenzausstattung',
        clause: needs.equipmentRules.clause,
        evidence: needs.guideline.evidence,
      },
      needs.equipmentRules,
    );
    const equipment = isRated(needs.layout)
      ? referenceEquipment(needs.layout, category.value ?? 1, needs.equipmentRules)
      : needs.layout;
    const appliances = appliancesOf(needs.usage.standard, grossArea);
    const lighting = lightingOf(needs.usage.standard, grossArea);

    return (inClimate: Needs, planned: FinalEnergy, transmission: Quantity, lightingFactor: Quantity): Benchmark => {
      const { plain, climate } = inClimate;
      const reduced = lightingFactor.value !== 1 && (category.value ?? 0) > LAST_RESIDENTIAL;
      const internal = reduced
        ? internalGains(dimmed(needs.usage.standard, lightingFactor), needs.geometry, 'heating')
        : plain.conditions.internal;
      const plant = isRated(equipment)
        ? needs.heatEnergyOf(equipment, heatingBalance({ ...plain.conditions, transmission, internal }), climate)
        : undefined;
      const parts = plant
        ? [...[...plant.heating, ...plant.hotWater].map(({ energy }) => energy), plant.auxiliary]
        : [blockedBy(equipment as Quantity<never>, transmission)];
      const heatingEnergy = because(heatingEnergyOf(parts), rules, category);
      // Punkt 8 names no humidifier, so the reference has the planned one.
      const conditioning =
        planned.humidification && planned.conditioning.length > 0
          ? [conditioningOf(needs.referenceCoolingIn(inClimate), planned.humidification)]
          : [];
      return {
        plant,
        heatingEnergy,
        finalEnergy: finalEnergyOf(
          heatingEnergy,
          needs.heightFactor,
          appliances,
          lightingFactor,
          lighting,
          ...conditioning,
        ),
      };
    };
  },
);
