import { figures, formula, total, type Monthly, type Quantity } from '@baubilanz/kernel';
import {
  elementFigures,
  byMonth,
  DAYS,
  energyUse,
  envelopeArea,
  heatingDemand,
  inMonth,
  transmissionCoefficient,
} from '@baubilanz/std-iso/internal';
import { definitionsOf, sumOf } from '../definitions.js';
import { photovoltaicYield } from '../photovoltaics.js';
import { usedOnSite } from '../self-use.js';
import { weightedElements } from '../zone/transmission.js';
import { usedShare } from './balance/days.js';
import {
  airTreatment,
  coldSupply,
  heatSupply,
  settledNeeds,
  usedZones,
  zoneBalances,
  zoneLighting,
  type UseProfile,
} from './chain.js';
import { reportUnread } from './notices.js';
import { carrierTable, zoneTable } from './tables.js';
import { conditionedArea, fanEnergy, zonedTotals } from './totals.js';

const define = definitionsOf(1, 'balance');

const allVentilation = total(
  define(
    'H_V W/K',
    'Ventilation coefficient on days of use',
    'Lüftungswärmetransferkoeffizient an Nutzungstagen',
    'Σ',
    'secondary',
  ),
);
const allLoads = total(define('Φ_h,max kW', 'Greatest heating power', 'Maximale Heizleistung', 'Σ', 'secondary'));
const allCoils = sumOf('Q_vh,b', 'Heat for air handling', 'Nutzwärmebedarf der Luftaufbereitung');
const equipment = formula(
  define('Q_el kWh/a', 'Electricity of equipment', 'Strom der Arbeitshilfen', 'q_I,fac·A·days of use', 'unconfirmed'),
  (profile: UseProfile, area: number) =>
    byMonth((month) => (Math.max(0, profile.equipment) * area * usedShare(profile) * inMonth(DAYS, month)) / 1000),
);

export const zonedFigures = figures(
  'din18599.figures',
  {
    ...{ usedZones, zoneLighting, zoneBalances, settledNeeds, airTreatment, coldSupply, heatSupply, fanEnergy },
    ...{ totals: zonedTotals, energyUse, heatingDemand, conditionedArea, photovoltaicYield },
    ...{ envelopeArea, transmissionCoefficient, weightedElements },
  },
  (needs, scope) => {
    const { building } = scope;
    reportUnread(scope);
    const { totals, heatSupply: heat, coldSupply: cold, energyUse: use } = needs;
    const balances = needs.zoneBalances.filter((balance) => balance !== null);
    const values: Record<string, Quantity<number | Monthly>> = {
      envelopeArea: needs.envelopeArea,
      netFloorArea: needs.conditionedArea,
      transmissionCoefficient: needs.transmissionCoefficient,
      ventilationCoefficient: allVentilation(balances.flatMap(({ days }) => [days.outdoorAir.use, days.supplyAir.use])),
      heatLoad: allLoads([...balances, ...needs.airTreatment].map(({ heatLoad }) => heatLoad)),
      heatLosses: totals.sinks,
      heatGains: totals.sources,
      heatingDemand: needs.heatingDemand,
      ...(building.ventilation.length > 0 && { airHeatingDemand: allCoils(needs.airTreatment.map((air) => air.heat)) }),
      hotWaterDemand: heat.hotWaterDemand,
      heatingOutput: heat.output.heating,
      hotWaterOutput: heat.output.hotWater,
      heatingFinalEnergy: totals.heating,
      hotWaterFinalEnergy: totals.hotWater,
      lightingEnergy: totals.lighting,
      ...(needs.airTreatment.some(({ humidifier }) => humidifier) && { humidificationEnergy: totals.humidification }),
      heatingAuxiliaryEnergy: heat.auxiliary.heating,
      hotWaterAuxiliaryEnergy: heat.auxiliary.hotWater,
      ventilationAuxiliaryEnergy: needs.fanEnergy,
      auxiliaryEnergy: use.auxiliary,
      ...(building.cooling.length > 0 && {
        coolingDemand: cold.demand,
        coolingOutput: cold.output,
        coolingFinalEnergy: totals.cooling,
        coolingAuxiliaryEnergy: cold.auxiliary,
      }),
    };
    if (building.photovoltaics.length > 0) {
      const electric = [...use.deliveries, ...(use.others ?? [])].filter(
        ({ carrier }) => carrier?.value === 'electricity',
      );
      values.photovoltaicYield = needs.photovoltaicYield;
      values.photovoltaicSelfUse = usedOnSite(building, needs.photovoltaicYield, [
        ...needs.usedZones.map(({ profile, area }) => equipment(profile, area)),
        ...electric.map(({ energy }) => energy),
        use.auxiliary,
      ]);
    }
    return {
      values,
      surfaces: elementFigures(needs.weightedElements),
      tables: {
        zones: zoneTable(needs.usedZones, needs.zoneBalances, needs.settledNeeds, needs.zoneLighting),
        ...(totals.final.value && { carriers: carrierTable(use) }),
      },
    };
  },
);
