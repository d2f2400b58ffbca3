import { cite, constant, fixed, table, type EditionPlugin } from '@baubilanz/kernel';
import { BALANCE } from '../../balance/heating.js';
import { SHADING, shadingFactors } from '../../building/gains.js';
import { countsSurfaceHeating } from '../../building/transmission.js';
import { recoveryAllowance } from '../../building/ventilation.js';
import { UNDERCUT, undercuts } from '../../checks/components.js';
import {
  F_GEE_LIMIT,
  fGeeLimits,
  HWB_LINE,
  hwbLines,
  secondStage,
  type Line,
  type LineRow,
} from '../../checks/energy-limits.js';
import { summerRoutes } from '../../checks/summer/rooms.js';
import { uLimits } from '../../checks/u-value-table.js';
import { defineReferenceClimate, referenceClimate } from '../../climate/reference.js';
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
import { equipmentRules } from '../../plant/reference-equipment.js';
import { packaging } from '../../plugin.js';
import { inStates } from '../../states.js';
import { oib2015 } from '../2015/index.js';
import { REFERENCE_CLIMATE } from './climate.js';
import { profiles2019 } from './profiles.js';

const UNCONFIRMED = { symbol: '', unit: '', evidence: 'unconfirmed' } as const;

export const oib2019: EditionPlugin = oib2015.amend({
  ...packaging,
  id: 'oib-2019',
  title: { en: 'OIB Guideline 6, April 2019', de: 'OIB-Richtlinie 6, April 2019' },
  validity: inStates({
    Burgenland: ['2021-04-10', '2026-11-04'],
    Kärnten: ['2020-09-12', '2024-12-30'],
    // The sources give the 18th and the 20th of March 2025 for the next edition.
    Niederösterreich: ['2021-07-01', '2025-03-17'],
    Oberösterreich: ['2020-09-01'],
    Steiermark: ['2020-09-01'],
    Tirol: ['2020-06-01', '2026-07-15'],
    Vorarlberg: ['2022-01-01'],
    Wien: ['2020-02-01', '2024-02-22'],
  }),
  provides: [
    fixed(guideline, carriedOver(2019)),
    fixed(
      referenceClimate,
      defineReferenceClimate(REFERENCE_CLIMATE, {
        clause: 'ÖNORM B 8110-5:2019, reference climate',
        evidence: 'reproduced',
      }),
    ),
    profiles2019,
    table(shadingFactors.id, SHADING, {
      house: 0.65,
      flats: cite(0.5, 'secondary'),
      'large flats': cite(0.4, 'secondary'),
      other: 0.5,
    }),
    fixed(countsSurfaceHeating, false),
    fixed(
      recoveryAllowance,
      constant(
        {
          ...BALANCE,
          ...UNCONFIRMED,
          en: 'Allowance on the heat recovery, as in 2015',
          de: 'Abminderung des Wärmebereitstellungsgrads, wie 2015',
        },
        0.8,
      ),
    ),
    // Final energy is now on the gross calorific value.
    table(calorificRatios.id, CALORIFIC_RATIO, {
      coal: 1.04,
      oil: 1.06,
      gas: 1.11,
      biomass: 1.08,
      'bio-oil': 1.06,
      biogas: 1.11,
    }),
    // Each fitted to the one printed seasonal factor of its service.
    table(extraLifts.id, EXTRA_LIFT, { heating: 9.5, hotWater: 16 }),
    fixed(
      ambientHeatRule,
      constant<'actual' | 'assessed'>(
        {
          ...UNCONFIRMED,
          en: 'Ambient heat with the reference grade in place of the unknown assessment grade',
          de: 'Umweltwärme mit dem Referenzgütegrad statt des unbekannten Bewertungsgütegrads',
          clause: 'ÖNORM H 5050-1:2019, as ArchiPHYSIK describes it',
        },
        'assessed',
      ),
    ),
    fixed(equipmentRules, {
      clause: 'OIB-RL 6:2019, reference equipment',
      radiatorControl: 'thermostat-2k',
      circulation: 'by-category',
    }),
    table<Fuel, PrimaryFactors>(primaryFactors.id, PRIMARY_FACTORS, {
      electricity: cite<PrimaryFactors>([1.63, 1.02], 'reproduced'),
      biomass: cite<PrimaryFactors>([1.13, 0.1], 'reproduced'),
      coal: cite<PrimaryFactors>([1.46, 1.46], 'secondary'),
      oil: cite<PrimaryFactors>([1.2, 1.2], 'secondary'),
      gas: cite<PrimaryFactors>([1.1, 1.1], 'secondary'),
      'renewable-plant': [1.6, 0.28],
      'fossil-plant': [1.51, 1.37],
      cogeneration: [0.88, 0],
      'bio-oil': null,
      biogas: null,
      'waste-heat': null,
    }),
    table<Fuel, number | null>(emissionFactors.id, EMISSION_FACTOR, {
      electricity: cite(227, 'reproduced'),
      coal: 375,
      oil: 310,
      gas: 247,
      biomass: 17,
      'renewable-plant': 59,
      'fossil-plant': 310,
      cogeneration: 75,
      'bio-oil': null,
      biogas: null,
      'waste-heat': null,
    }),
    // We do not have this edition's text. Marked figures come from certificates, subsidy rules and consultants' notes.
    fixed(secondStage, '2021-01-01'),
    fixed(summerRoutes, { blinds: false, temperature: 'dwellings' }),
    table<LineRow, Line | null>(
      hwbLines.id,
      HWB_LINE,
      {
        'first new eeb': cite<Line>([12, 3], 'secondary'),
        'first new fGee': cite<Line>([16, 3], 'secondary'),
        'first renovation eeb': [19, 2.7],
        'first renovation fGee': [25, 2.5],
        'second new eeb': cite<Line>([10, 3], 'secondary'),
        'second new fGee': cite<Line>([16, 3], 'secondary'),
        'second renovation eeb': cite<Line>([17, 2.9], 'reproduced'),
        'second renovation fGee': [25, 2.5],
      },
      'limit',
    ),
    table(
      fGeeLimits.id,
      { ...F_GEE_LIMIT, evidence: 'secondary' },
      { 'first new': 0.8, 'first renovation': 1, 'second new': 0.75, 'second renovation': 0.95 },
      'limit',
    ),
    table(undercuts.id, UNDERCUT, { first: cite(0.18, 'secondary'), second: 0.24 }, 'limit'),
    uLimits.amend({ 'wall, other-unit': cite(1.3, 'secondary', 'OIB-RL 6:2019 Punkt 4.4.1') }),
  ],
});

export type {} from '../../known.js';
