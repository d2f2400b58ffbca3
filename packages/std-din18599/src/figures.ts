import { figures, total, type Monthly, type Quantity } from '@baubilanz/kernel';
import { elementFigures, envelopeArea, transmissionCoefficient } from '@baubilanz/std-iso/internal';
import { climateOfRegion } from './climate/regions.js';
import { definitionsOf, NOTHING, sumOf } from './definitions.js';
import { inputsOf } from './inputs.js';
import { reportOnInputs } from './notices.js';
import { outcome, outcomeIn } from './outcome.js';
import { photovoltaicYield } from './photovoltaics.js';
import { selfUse } from './self-use.js';
import { totals, totalsOf } from './totals.js';
import { coolingDemand } from './zone/balance.js';
import { weightedElements } from './zone/transmission.js';

const allVentilation = total(
  definitionsOf(2, 'ventilation')('H_V W/K', 'Ventilation coefficient', 'Lüftungswärmetransferkoeffizient', 'Σ'),
);
const allCooling = sumOf('Q_c,b', 'Cooling demand without blinds', 'Nutzkältebedarf ohne Sonnenschutz');
const demandAtSite = sumOf('Q_h,b', 'Heating demand at the site', 'Nutzwärmebedarf Heizung am Standort');
const finalAtSite = sumOf(
  'Q_f',
  'Final energy at the site, before credits',
  'Endenergie am Standort, vor Anrechnungen',
);

export const methodFigures = figures(
  'din18599.figures',
  { outcome, outcomeIn, totals, envelopeArea, transmissionCoefficient, weightedElements, photovoltaicYield },
  (needs, scope) => {
    const { building } = scope;
    reportOnInputs(scope);
    const { served, zones, demand, waterDemand, circuit, taps, auxiliary } = needs.outcome;
    const values: Record<string, Quantity<number | Monthly>> = {
      envelopeArea: needs.envelopeArea,
      netFloorArea: served.area,
      transmissionCoefficient: needs.transmissionCoefficient,
      ventilationCoefficient: allVentilation(zones.map(({ conditions }) => conditions.meanVentilation)),
      heatLoad: served.load,
      heatLosses: needs.totals.sinks,
      heatGains: needs.totals.sources,
      heatingDemand: demand,
      hotWaterDemand: waterDemand,
      coolingDemand: allCooling(
        zones.map(({ conditions }) =>
          coolingDemand(conditions, (zones.length === 1 && taps?.gains.value && taps.gains) || NOTHING),
        ),
      ),
      ...(circuit && { heatingEmissionLoss: circuit.emission, heatingOutput: circuit.output }),
      ...(circuit?.water && { heatingPipeLoss: circuit.distribution }),
      ...(taps && { hotWaterPipeLoss: taps.distribution, hotWaterOutput: taps.output }),
      heatingFinalEnergy: needs.totals.heating,
      hotWaterFinalEnergy: needs.totals.hotWater,
      heatingAuxiliaryEnergy: auxiliary.heating,
      hotWaterAuxiliaryEnergy: auxiliary.hotWater,
      ventilationAuxiliaryEnergy: auxiliary.ventilation,
      auxiliaryEnergy: needs.totals.auxiliary,
    };
    if (building.photovoltaics.length > 0) {
      values.photovoltaicYield = needs.photovoltaicYield;
      values.photovoltaicSelfUse = selfUse(building, needs.photovoltaicYield, needs.outcome, needs.totals.auxiliary);
    }
    const region = inputsOf(building).data?.region;
    if (region !== undefined) {
      const atSite = needs.outcomeIn(climateOfRegion(region));
      values.siteHeatingDemand = demandAtSite([atSite.demand]);
      values.siteFinalEnergy = finalAtSite([totalsOf(atSite).final]);
    }
    return {
      values,
      surfaces: elementFigures(needs.weightedElements),
    };
  },
);
