import {
  constant,
  fixed,
  gap,
  message,
  provide,
  replaced,
  table,
  type EditionPlugin,
  type Interpretation,
} from '@baubilanz/kernel';
import { balanceRules } from '../../balance/heating.js';
import { PROFILE, profiles, type Profile, type ProfileName } from '../../building/profiles.js';
import { UNDERCUT, undercuts } from '../../checks/components.js';
import {
  energyLimits,
  F_GEE_LIMIT,
  fGeeLimits,
  HWB_LINE,
  hwbLines,
  KB_LIMIT,
  kbStarLimits,
  secondStage,
  type FactorRow,
  type Line,
  type LineRow,
} from '../../checks/energy-limits.js';
import { U_LIMITS, uLimits } from '../../checks/u-value-table.js';
import { defineReferenceClimate, referenceClimate } from '../../climate/reference.js';
import {
  EMISSION_FACTOR,
  emissionFactors,
  PRIMARY_FACTORS,
  primaryFactors,
  type PrimaryFactors,
} from '../../energy/conversion.js';
import { carriedOver, guideline } from '../../guideline.js';
import type { Fuel } from '../../plant/fuels.js';
import { packaging } from '../../plugin.js';
import { inStates } from '../../states.js';
import { REFERENCE_CLIMATE as CLIMATE_2015 } from '../2015/climate.js';
import { REFERENCE_CLIMATE as CLIMATE_2019 } from '../2019/climate.js';
import { PROFILES_2019 } from '../2019/profiles.js';
import { oib2023 } from '../2023/index.js';
import { classes2025 } from './classes.js';
import { solarDuty } from './solar-duty.js';
import { CARRIED_OVER, SECOND_HAND } from './source.js';

const incomplete = message('warning', 'edition-incomplete', () => ({
  en: 'We do not have the text of this edition. A few figures are second-hand, the rest is carried over from 2023, and limits that we do not know are undetermined.',
  de: 'Der Text dieser Fassung liegt uns nicht vor. Einige Werte stammen aus zweiter Hand, der Rest ist von 2023 übernommen, und unbekannte Grenzwerte bleiben unbestimmt.',
}));
const limitUnknown = message('warning', 'figure-unknown', () => ({
  en: 'We do not know how this edition limits final and primary energy.',
  de: 'Wie diese Fassung End- und Primärenergie begrenzt, ist uns nicht bekannt.',
}));

const at20Degrees = Object.fromEntries(
  Object.entries(PROFILES_2019).map(([name, profile]) => [name, { ...profile, indoors: 20 }]),
) as Record<ProfileName, Profile>;
const climateOf2025: Interpretation<'as-2015' | 'as-2019'> = {
  id: 'reference-climate-2025',
  clause: CARRIED_OVER.clause,
  options: ['as-2015', 'as-2019'],
  en: 'The reference climate of 2025 is not known. The colder one of 2015 went with 20 °C indoors, the milder one of 2019 with 22 °C.',
  de: 'Das Referenzklima von 2025 ist nicht bekannt. Das kältere von 2015 galt mit 20 °C innen, das mildere von 2019 mit 22 °C.',
};
const CLIMATES = {
  'as-2015': defineReferenceClimate(CLIMATE_2015, CARRIED_OVER),
  'as-2019': defineReferenceClimate(CLIMATE_2019, CARRIED_OVER),
};
const UNKNOWN_FUELS = { coal: null, oil: null, biomass: null, 'bio-oil': null, biogas: null, 'waste-heat': null };

export const oib2025: EditionPlugin = oib2023.amend({
  ...packaging,
  id: 'oib-2025',
  title: { en: 'OIB Guideline 6, September 2025 (incomplete)', de: 'OIB-Richtlinie 6, September 2025 (unvollständig)' },
  validity: inStates({ Burgenland: ['2026-11-05'], Tirol: ['2026-07-16'], Wien: ['2026-07-15'] }),
  interpretations: [climateOf2025],
  provides: [
    provide(guideline, {}, (_, scope) => {
      scope.report(incomplete(''));
      return carriedOver(2025);
    }),
    provide(referenceClimate, {}, (_, scope) => CLIMATES[scope.interpret(climateOf2025)]),
    table<ProfileName, Profile>(profiles.id, { ...PROFILE, ...CARRIED_OVER }, at20Degrees),
    fixed(
      balanceRules,
      constant(
        { ...SECOND_HAND, symbol: '', unit: '', en: 'Rules of the balance', de: 'Regeln der Bilanz' },
        { referenceTime: 15, bySeason: false },
      ),
    ),
    fixed(secondStage, '2030-01-01'),
    // The source does not say which route this line belongs to. It continues that of the final energy.
    table<LineRow, Line | null>(
      hwbLines.id,
      { ...HWB_LINE, ...SECOND_HAND },
      {
        'first new eeb': [9, 3],
        'second new eeb': [8, 3],
        'first new fGee': null,
        'second new fGee': null,
        'first renovation eeb': null,
        'second renovation eeb': null,
        'first renovation fGee': null,
        'second renovation fGee': null,
      },
      'limit',
    ),
    table<FactorRow, number | null>(
      fGeeLimits.id,
      F_GEE_LIMIT,
      { 'first new': null, 'second new': null, 'first renovation': null, 'second renovation': null },
      'limit',
    ),
    table<'new' | 'renovation', number | null>(kbStarLimits.id, KB_LIMIT, { new: null, renovation: null }, 'limit'),
    provide(energyLimits, { known: replaced(energyLimits) }, ({ known }) => {
      const unknown = gap(limitUnknown(''));
      return { ...known, eeb: unknown, heatingEnergy: unknown };
    }),
    uLimits.amend(U_LIMITS, CARRIED_OVER),
    table(undercuts.id, { ...UNDERCUT, ...CARRIED_OVER }, { first: 0.24, second: 0.24 }, 'limit'),
    table<Fuel, PrimaryFactors>(
      primaryFactors.id,
      { ...PRIMARY_FACTORS, ...SECOND_HAND },
      {
        ...UNKNOWN_FUELS,
        electricity: [1.43, 0.43],
        gas: [1.1, 1.1],
        'renewable-plant': [1.27, 0.07],
        'fossil-plant': [1.19, 0.8],
        cogeneration: [0.71, 0.05],
      },
    ),
    table<Fuel, number | null>(
      emissionFactors.id,
      { ...EMISSION_FACTOR, ...SECOND_HAND },
      {
        ...UNKNOWN_FUELS,
        electricity: 74,
        gas: 201,
        'renewable-plant': 25,
        'fossil-plant': null,
        cogeneration: 22,
      },
    ),
    classes2025,
    solarDuty,
  ],
});

export type {} from '../../known.js';
