import {
  cite,
  constant,
  defineEdition,
  fixed,
  formula,
  table,
  type EditionPlugin,
  type Monthly,
} from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';
import { BALANCE, balanceRules } from '../../balance/heating.js';
import { SHADING, shadingFactors } from '../../building/gains.js';
import { countsSurfaceHeating } from '../../building/transmission.js';
import { recoveryAllowance } from '../../building/ventilation.js';
import { componentChecks } from '../../checks/components.js';
import { energyChecks } from '../../checks/energy.js';
import { renewableChecks } from '../../checks/renewable.js';
import { DECIMALS, energyDecimals } from '../../checks/rounding.js';
import { airtightnessCheck, condensationCheck, plantChecks } from '../../checks/services.js';
import { summerCheck } from '../../checks/summer/check.js';
import { summerFigures, summerRoutes } from '../../checks/summer/rooms.js';
import { surfaceHeatingChecks } from '../../checks/surface-heating.js';
import { defineReferenceClimate, referenceClimate } from '../../climate/reference.js';
import { FULL_LIGHTING, referenceLighting, REFERENCE } from '../../energy/benchmark.js';
import {
  EMISSION_FACTOR,
  emissionFactors,
  PRIMARY_FACTORS,
  primaryFactors,
  type PrimaryFactors,
} from '../../energy/conversion.js';
import { ambientHeatRule } from '../../energy/efficiency.js';
import { carriedOver, guideline } from '../../guideline.js';
import { CALORIFIC_RATIO, calorificRatios } from '../../plant/boiler.js';
import type { Fuel } from '../../plant/fuels.js';
import { EXTRA_LIFT, extraLifts } from '../../plant/heat-pump.js';
import { COVERABLE, coverableElectricity } from '../../plant/photovoltaics.js';
import { equipmentRules } from '../../plant/reference-equipment.js';
import { austria, oenormMethod, packaging } from '../../plugin.js';
import { inStates } from '../../states.js';
import { REFERENCE_CLIMATE } from './climate.js';
import { limits2015 } from './limits.js';
import { profiles2015 } from './profiles.js';

const RULE = { symbol: '', unit: '' };

// The shares are recalled. Lighting and humidification have none.
const coverableByUse = formula(
  {
    ...COVERABLE,
    expression: '0.25·(heating + cooling) + 0.5·hot water + 0.75·(auxiliary + household or operating electricity)',
  },
  (heating: Monthly, hotWater: Monthly, auxiliary: Monthly, appliances: Monthly, cooling: Monthly) =>
    byMonth(
      (month) =>
        0.25 * (inMonth(heating, month) + inMonth(cooling, month)) +
        0.5 * inMonth(hotWater, month) +
        0.75 * (inMonth(auxiliary, month) + inMonth(appliances, month)),
    ),
);

export const oib2015: EditionPlugin = defineEdition({
  ...packaging,
  id: 'oib-2015',
  brings: [austria],
  title: { en: 'OIB Guideline 6, March 2015', de: 'OIB-Richtlinie 6, März 2015' },
  country: 'AT',
  // Where only "in force by 14 September 2016" is known, that day is the start. For Salzburg the sources disagree after
  // March 2020, and for Vorarlberg we know no start.
  validity: inStates({
    Burgenland: ['2016-09-14', '2021-04-09'],
    Kärnten: ['2016-09-14', '2020-09-11'],
    Niederösterreich: ['2016-09-14', '2021-06-30'],
    Oberösterreich: ['2017-07-01', '2020-08-31'],
    Salzburg: ['2016-09-14', '2020-03-08'],
    Steiermark: ['2016-09-14', '2020-08-31'],
    Tirol: ['2016-05-01', '2020-05-31'],
    Vorarlberg: ['2020-03-08', '2021-12-31'],
    Wien: ['2015-10-02', '2020-01-31'],
  }),
  methods: [oenormMethod],
  provides: [
    fixed(guideline, carriedOver(2015)),
    fixed(
      referenceClimate,
      defineReferenceClimate(REFERENCE_CLIMATE, {
        clause: 'ÖNORM B 8110-5:2011, reference climate',
        evidence: 'reproduced',
      }),
    ),
    profiles2015,
    table(shadingFactors.id, SHADING, { house: 0.85, flats: 0.75, 'large flats': 0.75, other: 0.75 }),
    fixed(
      balanceRules,
      constant(
        { ...BALANCE, ...RULE, en: 'Rules of the balance', de: 'Regeln der Bilanz' },
        { referenceTime: 16, bySeason: true },
      ),
    ),
    fixed(countsSurfaceHeating, true),
    fixed(
      recoveryAllowance,
      constant(
        { ...BALANCE, ...RULE, en: 'Allowance on the heat recovery', de: 'Abminderung des Wärmebereitstellungsgrads' },
        0.8,
      ),
    ),
    table(
      calorificRatios.id,
      { ...CALORIFIC_RATIO, evidence: 'secondary' },
      { coal: 1, oil: 1, gas: 1, biomass: 1, 'bio-oil': 1, biogas: 1 },
    ),
    // One figure for four printed seasonal factors. It leaves those of heating up to 11 % low.
    table(extraLifts.id, EXTRA_LIFT, { heating: 7, hotWater: 7 }),
    fixed(
      ambientHeatRule,
      constant<'actual' | 'assessed'>(
        { ...REFERENCE, ...RULE, en: 'Ambient heat that f_GEE counts', de: 'Umweltwärme, die f_GEE zählt' },
        'actual',
      ),
    ),
    fixed(equipmentRules, {
      clause: 'OIB-RL 6:2015, reference equipment',
      radiatorControl: 'thermostat-2k',
      circulation: 'by-category',
    }),
    fixed(referenceLighting, FULL_LIGHTING),
    fixed(coverableElectricity, (uses) =>
      coverableByUse(uses.heating, uses.hotWater, uses.auxiliary, uses.appliances, uses.cooling),
    ),
    table<Fuel, PrimaryFactors>(primaryFactors.id, PRIMARY_FACTORS, {
      electricity: cite<PrimaryFactors>([1.91, 1.32], 'reproduced'),
      gas: cite<PrimaryFactors>([1.17, 1.17], 'reproduced'),
      biomass: cite<PrimaryFactors>([1.08, 0.06], 'reproduced'),
      'renewable-plant': cite<PrimaryFactors>([1.6, 0.28], 'reproduced'),
      coal: [1.46, 1.46],
      oil: [1.23, 1.23],
      'fossil-plant': [1.52, 1.38],
      cogeneration: [0.94, 0.19],
      'bio-oil': null,
      biogas: null,
      'waste-heat': null,
    }),
    table<Fuel, number | null>(
      emissionFactors.id,
      { ...EMISSION_FACTOR, evidence: 'secondary' },
      {
        electricity: 276,
        gas: 236,
        biomass: 4,
        coal: 337,
        oil: 311,
        'renewable-plant': 51,
        'fossil-plant': 291,
        cogeneration: 28,
        'bio-oil': null,
        biogas: null,
        'waste-heat': null,
      },
    ),
    fixed(
      energyDecimals,
      constant({ ...DECIMALS, clause: 'OIB-RL 6, as energy certificates print it', evidence: 'reproduced' }, 1),
    ),
    fixed(summerRoutes, { blinds: false, temperature: 'none' }),
    summerFigures,
    ...limits2015,
    ...[
      energyChecks,
      componentChecks,
      surfaceHeatingChecks,
      summerCheck,
      airtightnessCheck,
      plantChecks,
      renewableChecks,
      condensationCheck,
    ],
  ],
});

export type {} from '../../known.js';
