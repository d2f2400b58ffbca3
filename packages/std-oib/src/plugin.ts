import { child, fixed, requirementsOf, type Method, type Plugin } from '@baubilanz/kernel';
import { iso, nationalIdsExist, shutterFigures, strayRoomIds } from '@baubilanz/std-iso/internal';
import { dependencies, peerDependencies, version } from '../package.json';
import { heatCapacities } from './balance/heating.js';
import { needsIn, referenceClimateNeeds } from './balance/needs.js';
import { mainUse } from './building/category.js';
import { solarGains } from './building/gains.js';
import { geometry, grossFloorArea, heatedVolume } from './building/geometry.js';
import { partsByCategory } from './building/parts.js';
import { lightingEnergy, lightingFactors } from './building/lighting.js';
import { usage } from './building/profiles.js';
import { temperatureFactors, weightedElements } from './building/temperature-factors.js';
import { transmission } from './building/transmission.js';
import { ventilation } from './building/ventilation.js';
import { byStage, energyLimits } from './checks/energy-limits.js';
import { setting } from './checks/occasion.js';
import { nationalPlanLimits } from './checks/renewable.js';
import { rounding } from './checks/rounding.js';
import { summerDays } from './checks/summer/rooms.js';
import { uLimits } from './checks/u-value-table.js';
import { siteModel } from './climate/site-model.js';
import { siteClimate } from './climate/site.js';
import { austrianComparable } from './comparable.js';
import { coldSupplies } from './conditioning/cooled.js';
import { condensers, coolingCircuits, coolingOf, partLoadFactors } from './conditioning/cooling.js';
import { humidificationOf, humidifierFactors, supplyHumidities } from './conditioning/humidification.js';
import {
  coolingFactors,
  referenceCooling,
  referenceCoolingDemands,
  referenceCoolingIn,
} from './conditioning/reference.js';
import { benchmarkOf, heightFactor } from './energy/benchmark.js';
import { classes, classScales } from './energy/classes.js';
import { convert } from './energy/conversion.js';
import { efficiencyIn, referenceClimateEfficiency } from './energy/efficiency.js';
import { finalEnergyIn, referenceClimateEnergy } from './energy/final-energy.js';
import { indicators, primaryEnergyOfServices, referenceOutcome, siteOutcome } from './energy/indicators.js';
import { austrianFigures, demandInReferenceClimate } from './figures.js';
import { austrianValues, inputSchema, inputsOf, PACK } from './inputs.js';
import { boilerTypes, referenceBoilers } from './plant/boiler.js';
import { heatEnergyOf } from './plant/heat-energy.js';
import { qualityGrades } from './plant/heat-pump.js';
import { stubLosses } from './plant/hot-water.js';
import { layout } from './plant/layout.js';
import { peakPowers } from './plant/photovoltaics.js';
import { fittingFactors, pipeLosses } from './plant/pipes.js';
import { controlLosses } from './plant/space-heating.js';
import { SURVEY } from './survey/index.js';

const TABLES = [
  temperatureFactors,
  heatCapacities,
  pipeLosses,
  fittingFactors,
  stubLosses,
  controlLosses,
  boilerTypes,
  referenceBoilers,
  qualityGrades,
  peakPowers,
  lightingFactors,
  coolingCircuits,
  condensers,
  partLoadFactors,
  supplyHumidities,
  humidifierFactors,
  coolingFactors,
  referenceCoolingDemands,
];
const BUILDING = [
  geometry,
  mainUse,
  usage,
  weightedElements,
  transmission,
  ventilation,
  solarGains,
  fixed(siteModel, null),
  siteClimate,
  needsIn,
  referenceClimateNeeds,
];
const ENERGY = [
  layout,
  heatEnergyOf,
  coldSupplies,
  coolingOf,
  humidificationOf,
  referenceCoolingIn,
  finalEnergyIn,
  referenceClimateEnergy,
  convert,
  heightFactor,
  benchmarkOf,
  efficiencyIn,
  referenceClimateEfficiency,
];
const RATING = [
  referenceOutcome,
  siteOutcome,
  indicators,
  classScales,
  classes,
  setting,
  rounding,
  byStage,
  energyLimits,
  uLimits,
  nationalPlanLimits,
  summerDays,
];

export const austria: Plugin = {
  id: 'std-oib',
  version,
  requires: requirementsOf(peerDependencies, dependencies),
  brings: [iso],
  inputs: { [PACK]: inputSchema },
  interpretations: [lightingEnergy, referenceCooling, primaryEnergyOfServices],
  hooks: {
    validate: [
      nationalIdsExist(PACK, ['exemptions']),
      {
        name: 'summer-rooms',
        run: (faults, { building }) => [...faults, ...strayRoomIds(child(inputsOf(building), 'rooms'), building)],
      },
    ],
  },
  provides: [...TABLES, ...BUILDING, ...ENERGY, ...RATING, ...SURVEY],
};

export const oenormMethod: Method = {
  id: 'oenorm',
  title: 'ÖNORM B 8110-6 / H 5056',
  provides: [
    partsByCategory,
    austrianValues,
    grossFloorArea,
    heatedVolume,
    austrianFigures,
    austrianComparable,
    demandInReferenceClimate,
    shutterFigures,
  ],
};

/** What every edition states about its package. */
export const packaging = { version, requires: { 'std-oib': version } };
