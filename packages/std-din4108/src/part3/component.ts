import {
  because,
  check,
  constant,
  figures,
  procedure,
  type Binding,
  type FigureTable,
  type Label,
  type Verdict,
} from '@baubilanz/kernel';
import { component, materialFlags, materialProperties, profileFigures } from '@baubilanz/std-iso/internal';
import { PERIOD, WINTER } from './climate.js';
import { CONDENSATION, judge, judgeCriterion } from './findings.js';
import type { Criterion } from './limits.js';
import { periodMethod } from './period-method.js';
import { facesWeather } from './range.js';
import { waiverFaults } from './waivers.js';

const IN_WINTER = { en: 'Profile in the winter period of DIN 4108-3', de: 'Verlauf in der Tauperiode nach DIN 4108-3' };

const MET: Partial<Record<Verdict, Label>> = { pass: { en: 'yes', de: 'ja' }, fail: { en: 'no', de: 'nein' } };
const COLUMNS = [
  { id: 'criterion', unit: '', en: 'Criterion', de: 'Kriterium' },
  { id: 'actual', unit: 'kg/m²', en: 'Condensate', de: 'Tauwasser' },
  { id: 'limit', unit: 'kg/m²', en: 'Limit', de: 'Grenzwert' },
  { id: 'met', unit: '', en: 'Met', de: 'Erfüllt' },
];
const LIMITS = {
  symbol: '',
  unit: '',
  en: 'Limits on the condensate',
  de: 'Grenzwerte für das Tauwasser',
  clause: CONDENSATION.clause,
  evidence: 'secondary',
} as const;

function rowOf(criterion: Criterion): FigureTable['rows'][number] {
  const { en, de, actual, limit } = criterion;
  return [
    { en, de },
    actual.value ?? '',
    limit.value ?? '',
    MET[judgeCriterion(CONDENSATION, criterion).verdict] ?? '',
  ];
}

const balance = procedure('din4108.periodBalance', { component, periodMethod }, (needs) =>
  needs.periodMethod(needs.component.construction, needs.component.surface.data),
);

const finding = procedure(
  'din4108.condensationFinding',
  { component, balance, propertyOf: materialProperties, flagOf: materialFlags },
  (needs, scope) => {
    for (const fault of waiverFaults(scope.building)) scope.report(fault);
    const { surface, construction } = needs.component;
    return judge(CONDENSATION, surface, construction, { ...needs, balance: () => needs.balance }, scope);
  },
);

/** The profile of a component that states no conditions of its own. */
const winterProfile = figures('din4108.winterProfile', { component, balance }, (needs, scope) => {
  if (scope.building.component?.data.conditions) return {};
  const options = { hours: PERIOD, title: IN_WINTER, temperaturesOnly: !facesWeather(needs.component.surface) };
  const { values, tables } = profileFigures(needs.balance.buildup, WINTER, options);
  // The winter of the standard says nothing of a surface with the ground or another room behind it.
  return options.temperaturesOnly ? { tables } : { values, tables };
});

const periodFigures = figures('din4108.periodFigures', { component, balance, finding }, (needs) => {
  const { condensate, evaporation, criteria } = needs.balance;
  if (condensate.value === undefined || !facesWeather(needs.component.surface)) return {};
  const limits = because(constant(LIMITS, { columns: COLUMNS, rows: criteria.map(rowOf) }), condensate, evaporation);
  return {
    values: { condensate, evaporation },
    ...(condensate.value > 0 && needs.finding.limit && { tables: { condensateLimits: limits } }),
  };
});

const condensation = check('din4108.condensation', { finding }, (needs) => [needs.finding]);

export const ofComponent: readonly Binding[] = [balance, finding, winterProfile, periodFigures, condensation];
