import { because, caveat, formula, procedure, token, type Monthly, type Quantity, type Token } from '@baubilanz/kernel';
import { annual } from '@baubilanz/std-iso/internal';
import { referenceClimateNeeds, type Needs } from '../balance/needs.js';
import { transmissionFor } from '../balance/scaled.js';
import { LAST_RESIDENTIAL, mainUse } from '../building/category.js';
import { geometry } from '../building/geometry.js';
import type { Circuit, HeatEnergy, Taps } from '../plant/heat-energy.js';
import { ambientOf, benchmarkOf, heightFactor, REFERENCE, referenceLighting, type Benchmark } from './benchmark.js';
import { referenceClimateEnergy, type FinalEnergy } from './final-energy.js';

/** Whether f_GEE counts the ambient heat that a heat pump draws, or what it would draw with an assessment grade. */
export const ambientHeatRule: Token<Quantity<'actual' | 'assessed'>> = token('oib.ambientHeatRule');

const line26 = formula(
  {
    ...REFERENCE,
    symbol: 'HWB_26',
    unit: 'kWh/(m²·a)',
    en: 'Heating demand allowed in 2007',
    de: 'Referenz-Heizwärmebedarf nach der Anforderung von 2007',
    expression: '26·(1 + 2/ℓ_c)·f_h',
  },
  (length: number, height: number) => 26 * (1 + 2 / length) * height,
);

const FACTOR = {
  ...REFERENCE,
  symbol: 'f_GEE',
  unit: '',
  en: 'Overall efficiency factor',
  de: 'Gesamtenergieeffizienz-Faktor',
};
const plainFactor = formula(
  { ...FACTOR, expression: 'Q_EEB/Q_EEB,26' },
  (own: Monthly, reference: number) => annual(own) / reference,
);
const withAmbientHeat = formula(
  { ...FACTOR, expression: '(Q_EEB + Q_Umw)/(Q_EEB,26 + Q_Umw,26)' },
  (...[own, ambient, reference, referenceAmbient]: [Monthly, Monthly, number, Monthly, string]) =>
    (annual(own) + annual(ambient)) / (reference + annual(referenceAmbient)),
);

const networksOf = (plant: HeatEnergy | undefined): (Circuit | Taps)[] =>
  plant ? [...plant.heating, ...plant.hotWater] : [];

const SEVERAL_CARRIERS = caveat(
  'f_GEE from the summed final energy of several carriers',
  'f_GEE aus der Summe der Endenergie mehrerer Energieträger',
  REFERENCE.clause,
);
const AT_THE_SITE = caveat(
  'Reference building of f_GEE in the site climate',
  'Referenzgebäude des f_GEE im Standortklima',
  REFERENCE.clause,
);
const REDUCED_LIGHTING = caveat(
  'f_Bel of the permitted final energy, in f_GEE too (fitted)',
  'f_Bel des zulässigen Endenergiebedarfs auch im f_GEE (angepasst)',
  REFERENCE.clause,
);

export interface Efficiency {
  readonly benchmark: Benchmark;
  readonly factor: Quantity;
}

export const efficiencyIn = procedure(
  'oib.efficiencyIn',
  { benchmarkOf, referenceClimateNeeds, geometry, mainUse, heightFactor, referenceLighting, rule: ambientHeatRule },
  (needs) => {
    const { characteristicLength, grossArea } = needs.geometry;
    // The envelope is found in the reference climate, and kept for the site.
    const transmission = transmissionFor(
      line26(characteristicLength, needs.heightFactor),
      grossArea,
      needs.referenceClimateNeeds.reference,
    );
    const reduced = needs.referenceLighting.value !== 1 && (needs.mainUse.category.value ?? 0) > LAST_RESIDENTIAL;

    return (inClimate: Needs, final: FinalEnergy): Efficiency => {
      const { plant, total } = final;
      const benchmark = needs.benchmarkOf(inClimate, final, transmission, needs.referenceLighting);
      // Direct electric heat is compared with a heat pump too, but by electricity alone.
      const planned = networksOf(plant);
      const own = planned.flatMap(({ ambient }) => ambient?.[needs.rule.value ?? 'actual'] ?? []);
      const reference = networksOf(benchmark.plant).flatMap(({ supply, ambient }) =>
        supply.forDirectHeat ? [] : (ambient?.actual ?? []),
      );
      const factor =
        own.length + reference.length === 0
          ? plainFactor(total, benchmark.finalEnergy)
          : withAmbientHeat(total, ambientOf(own), benchmark.finalEnergy, ambientOf(reference), needs.rule);
      const caveats = [
        ...(planned.every(({ fuel }) => fuel.value === planned[0]?.fuel.value) ? [] : [SEVERAL_CARRIERS]),
        ...(inClimate === needs.referenceClimateNeeds ? [] : [AT_THE_SITE]),
        ...(reduced ? [REDUCED_LIGHTING] : []),
      ];
      return { benchmark, factor: because(factor, ...caveats) };
    };
  },
);

export const referenceClimateEfficiency = procedure(
  'oib.referenceClimateEfficiency',
  { efficiencyIn, referenceClimateNeeds, referenceClimateEnergy },
  (needs) => needs.efficiencyIn(needs.referenceClimateNeeds, needs.referenceClimateEnergy),
);
