import {
  constant,
  fixed,
  formula,
  provide,
  table,
  type EditionPlugin,
  type Interpretation,
  type Monthly,
} from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';
import { UNDERCUT, undercuts } from '../../checks/components.js';
import {
  F_GEE_LIMIT,
  fGeeLimits,
  HWB_LINE,
  hwbLines,
  KB_LIMIT,
  kbStarLimits,
  secondStage,
  type Line,
  type LineRow,
} from '../../checks/energy-limits.js';
import { DECIMALS, energyDecimals } from '../../checks/rounding.js';
import { summerRoutes } from '../../checks/summer/rooms.js';
import { U_LIMITS, uLimits } from '../../checks/u-value-table.js';
import { COOLING_FACTORS, coolingFactors } from '../../conditioning/reference.js';
import { referenceLighting } from '../../energy/benchmark.js';
import { classScales, SCALES } from '../../energy/classes.js';
import {
  EMISSION_FACTOR,
  emissionFactors,
  PRIMARY_FACTORS,
  primaryFactors,
  type PrimaryFactors,
} from '../../energy/conversion.js';
import { guideline } from '../../guideline.js';
import { REFERENCE_BOILERS, referenceBoilers } from '../../plant/boiler.js';
import type { Fuel } from '../../plant/fuels.js';
import { COVERABLE, coverableElectricity } from '../../plant/photovoltaics.js';
import { equipmentRules } from '../../plant/reference-equipment.js';
import { packaging } from '../../plugin.js';
import { inStates } from '../../states.js';
import { oib2019 } from '../2019/index.js';

const clause = (section: string): string => `OIB-RL 6:2023 Punkt ${section}`;
const text = (section: string): { clause: string; evidence: 'text' } => ({ clause: clause(section), evidence: 'text' });

const certificateDecimals: Interpretation<'two-decimals' | 'one-decimal'> = {
  id: 'certificate-decimals',
  clause: clause('1.3'),
  options: ['two-decimals', 'one-decimal'],
  en: 'Our copy of the model certificate shows energy figures with two decimals. Issued certificates print one.',
  de: 'Unser Exemplar des Muster-Energieausweises zeigt Energiekennzahlen mit zwei Nachkommastellen. Ausgestellte Ausweise drucken eine.',
};

// Dwellings, hospitals, homes and hotels are in use round the clock.
const ROUND_THE_CLOCK = [1, 2, 3, 6, 7, 8];
const coverable = formula(
  { ...COVERABLE, ...text('4.14'), expression: '80 % of all electricity in use round the clock, else 90 %' },
  (category: number, ...uses: Monthly[]) =>
    byMonth(
      (month) =>
        (ROUND_THE_CLOCK.includes(category) ? 0.8 : 0.9) * uses.reduce((sum, use) => sum + inMonth(use, month), 0),
    ),
);

/** The same rows for both stages, since this edition has one. */
function inBothStages<Row extends string, Value>(
  rows: Record<Row, Value>,
): Record<`${'first' | 'second'} ${Row}`, Value> {
  const entries = ['first', 'second'].flatMap((stage) =>
    Object.entries<Value>(rows).map(([row, value]) => [`${stage} ${row}`, value]),
  );
  return Object.fromEntries(entries) as Record<`${'first' | 'second'} ${Row}`, Value>;
}

export const oib2023: EditionPlugin = oib2019.amend({
  ...packaging,
  id: 'oib-2023',
  title: { en: 'OIB Guideline 6, May 2023', de: 'OIB-Richtlinie 6, Mai 2023' },
  validity: inStates({ Kärnten: ['2024-12-31'], Niederösterreich: ['2025-03-20'], Wien: ['2024-02-23', '2026-07-14'] }),
  interpretations: [certificateDecimals],
  provides: [
    fixed(guideline, { evidence: 'text', clause }),
    provide(energyDecimals, {}, (_, scope) =>
      constant(DECIMALS, scope.interpret(certificateDecimals) === 'two-decimals' ? 2 : 1),
    ),
    fixed(secondStage, null),
    table<LineRow, Line | null>(
      hwbLines.id,
      { ...HWB_LINE, ...text('4.3') },
      inBothStages<`${'new' | 'renovation'} ${'eeb' | 'fGee'}`, Line>({
        'new eeb': [10, 3],
        'new fGee': [14, 2.8],
        'renovation eeb': [17, 2.5],
        'renovation fGee': [21, 2.1],
      }),
      'limit',
    ),
    table(fGeeLimits.id, { ...F_GEE_LIMIT, ...text('4.3') }, inBothStages({ new: 0.75, renovation: 0.95 }), 'limit'),
    table(kbStarLimits.id, { ...KB_LIMIT, ...text('4.3.2') }, { new: 1, renovation: 2 }, 'limit'),
    uLimits.amend(U_LIMITS, text('4.4.1')),
    table(undercuts.id, { ...UNDERCUT, ...text('4.5 b') }, { first: 0.24, second: 0.24 }, 'limit'),
    fixed(summerRoutes, { blinds: true, temperature: 'all' }),
    fixed(coverableElectricity, (uses, category) =>
      coverable(
        category,
        uses.heating,
        uses.hotWater,
        uses.auxiliary,
        uses.appliances,
        uses.lighting,
        uses.cooling,
        uses.humidification,
      ),
    ),
    classScales.amend(SCALES, text('6')),
    table<Fuel, PrimaryFactors>(
      primaryFactors.id,
      { ...PRIMARY_FACTORS, ...text('7') },
      {
        coal: [1.46, 1.46],
        oil: [1.2, 1.2],
        gas: [1.1, 1.1],
        biomass: [1.13, 0.1],
        'bio-oil': [1.5, 0.5],
        biogas: [1.4, 0.4],
        electricity: [1.76, 0.79],
        'renewable-plant': [1.72, 0.4],
        'fossil-plant': [1.48, 1.16],
        cogeneration: [0.59, 0.41],
        'waste-heat': [1, 1],
      },
    ),
    table<Fuel, number | null>(
      emissionFactors.id,
      { ...EMISSION_FACTOR, ...text('7') },
      {
        coal: 360,
        oil: 271,
        gas: 201,
        biomass: 9,
        'bio-oil': 70,
        biogas: 100,
        electricity: 156,
        'renewable-plant': 59,
        'fossil-plant': 193,
        cogeneration: 67,
        'waste-heat': 22,
      },
    ),
    coolingFactors.amend(COOLING_FACTORS, text('8')),
    referenceBoilers.amend(REFERENCE_BOILERS, text('8')),
    fixed(equipmentRules, { clause: clause('8'), radiatorControl: 'zone-thermostat', circulation: 'as-planned' }),
    fixed(
      referenceLighting,
      constant(
        { symbol: 'f_Bel', unit: '', en: 'Factor on the lighting', de: 'Faktor der Beleuchtung', ...text('8') },
        0.5,
      ),
    ),
  ],
});

export type {} from '../../known.js';
