import { figures, formula, provide, type Monthly, type Quantity } from '@baubilanz/kernel';
import { elementFigures, annual, envelopeArea, heatingDemand } from '@baubilanz/std-iso/internal';
import { LAST_RESIDENTIAL, mainUse, OTHER_CONDITIONED } from './building/category.js';
import { geometry } from './building/geometry.js';
import { weightedElements } from './building/temperature-factors.js';
import { yearlyMean } from './building/ventilation.js';
import { classes } from './energy/classes.js';
import { indicators, referenceOutcome, type Indicators } from './energy/indicators.js';
import { hotWaterNeed } from './plant/hot-water.js';

const CERTIFICATE = { clause: 'ÖNORM B 8110-6, indicators', evidence: 'reproduced' } as const;

const meanU = formula(
  { ...CERTIFICATE, symbol: 'U_m', unit: 'W/(m²·K)', en: 'Mean U-value', de: 'Mittlerer U-Wert', expression: 'L_T/A' },
  (transmission: number, area: number) => transmission / area,
);
const lek = formula(
  { ...CERTIFICATE, symbol: 'LEK_T', unit: '', en: 'LEK value', de: 'LEK-Wert', expression: '300·U_m/(2 + ℓ_c)' },
  (u: number, length: number) => (300 * u) / (2 + length),
);
const perArea = (symbol: string, en: string, de: string): ((energy: Quantity<Monthly>, area: Quantity) => Quantity) =>
  formula(
    { ...CERTIFICATE, symbol, unit: 'kWh/(m²·a)', en, de, expression: 'Q/BGF' },
    (energy: Monthly, area: number) => annual(energy) / area,
  );
const wwwb = perArea('WWWB', 'Hot-water demand per area', 'Warmwasserwärmebedarf je Fläche');
const hhsb = perArea(
  'HHSB',
  'Household or operating electricity per area',
  'Haushalts- oder Betriebsstrombedarf je Fläche',
);

const belEb = perArea('BelEB', 'Lighting energy per area', 'Beleuchtungsenergiebedarf je Fläche');

function suffixed(
  figuresOfClimate: Indicators,
  suffix: string,
  values: Record<string, Quantity<number | Monthly>>,
): void {
  for (const [name, figure] of Object.entries(figuresOfClimate)) values[name + suffix] = figure;
}

export const demandInReferenceClimate = provide(
  heatingDemand,
  { referenceOutcome },
  (steps) => steps.referenceOutcome.needs.own.demand,
);

/** The names that every edition shares stand for the reference climate, in which the proof is made. */
export const austrianFigures = figures(
  'oib.figures',
  { weightedElements, envelopeArea, geometry, mainUse, referenceOutcome, indicators, classes },
  (steps) => {
    const { needs, final, converted } = steps.referenceOutcome;
    const { grossArea, characteristicLength } = steps.geometry;
    const { transmission, ventilation } = needs.own.conditions;
    const u = meanU(transmission, steps.envelopeArea);
    const values: Record<string, Quantity<number | Monthly>> = {
      envelopeArea: steps.envelopeArea,
      referenceArea: grossArea,
      characteristicLength,
      meanU: u,
      lek: lek(u, characteristicLength),
      transmissionCoefficient: transmission,
    };
    const { eeb, peb } = steps.indicators.reference;
    if (steps.mainUse.category.value !== OTHER_CONDITIONED && eeb && peb) {
      const hotWaterDemand = hotWaterNeed(needs.plain.conditions.profile, grossArea);
      Object.assign(values, {
        ventilationCoefficient: yearlyMean(ventilation),
        heatLosses: needs.own.losses,
        heatGains: needs.own.gains,
        heatingDemand: needs.own.demand,
        hotWaterDemand,
        auxiliaryEnergy: final.auxiliary,
        finalEnergy: final.total,
        primaryEnergy: converted.primary,
        emissions: converted.emissions,
        specificFinalEnergy: eeb,
        specificPrimaryEnergy: peb,
        wwwb: wwwb(hotWaterDemand, grossArea),
        hhsb: hhsb(final.appliances, grossArea),
      });
      if ((steps.mainUse.category.value ?? 0) > LAST_RESIDENTIAL) values.belEb = belEb(final.lighting, grossArea);
    }
    suffixed(steps.indicators.reference, 'Rk', values);
    suffixed(steps.indicators.site, 'Sk', values);
    return {
      values,
      classes: steps.classes,
      surfaces: elementFigures(steps.weightedElements),
    };
  },
);
