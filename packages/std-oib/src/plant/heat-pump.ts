import {
  branch,
  cite,
  constant,
  formula,
  gap,
  given,
  pathOf,
  table,
  token,
  type GeneratorData,
  type Monthly,
  type Part,
  type Quantity,
  type Supplied,
  type Table,
  type Token,
} from '@baubilanz/kernel';
import { annual, byMonth, inMonth, KELVIN } from '@baubilanz/std-iso/internal';
import { notCovered } from '../inputs.js';

type Source = 'air' | 'brine' | 'water';
export type Service = 'heating' | 'hotWater';

const MODEL = { unit: '', clause: 'ÖNORM H 5056, own model of the heat pump', evidence: 'unconfirmed' } as const;
const GRADE = {
  ...MODEL,
  symbol: 'f_0',
  en: 'Quality grade of the heat pump',
  de: 'Thermodynamischer Gütegrad der Wärmepumpe',
};
export const EXTRA_LIFT = {
  ...MODEL,
  symbol: 'Δθ',
  unit: 'K',
  en: 'Added lift for cycling and cold hours (fitted)',
  de: 'Zusätzlicher Hub für Takten und kalte Stunden (angepasst)',
};

// Brine and groundwater have no cold hours and no frost. With the lift of air, the one certificate of a brine pump is
// missed by 17 %.
const STEADY_SOURCE = constant(
  { ...EXTRA_LIFT, en: 'No added lift for brine or water', de: 'Kein zusätzlicher Hub bei Sole oder Wasser' },
  0,
);

// Of the usual grades. An older heat pump needs its COP.
const FIRST_YEAR = 2005;
const SMALLEST_LIFT = 15;
const RATED_SOURCE = { air: 7, brine: 0, water: 10 };

export const qualityGrades = table<Source | 'reference', number>('oib.qualityGrades', GRADE, {
  air: cite(0.34, 'reproduced', 'ÖNORM H 5056, air to water from 2005'),
  brine: 0.45,
  water: 0.45,
  reference: cite(0.36, 'text', 'OIB-RL 6:2023 Punkt 8'),
});

/** Fitted to the seasonal factors that certificates print for air-source pumps, and applied to those alone. */
export const extraLifts: Token<Table<Service>> = token('oib.extraLifts', 'table');

export const HEAT_PUMP_TABLES = { qualityGrades, extraLifts };
type Tables = Supplied<typeof HEAT_PUMP_TABLES>;

const gradeOf = formula(
  { ...GRADE, expression: 'COP·(35 − θ_source)/308.15 at the rating point', evidence: 'reproduced' },
  (cop: number, source: Source) => (cop * (35 - RATED_SOURCE[source])) / (35 + KELVIN),
);

const sourceTemperature = formula(
  {
    ...MODEL,
    symbol: 'θ_Q',
    unit: '°C',
    en: 'Temperature of the source',
    de: 'Quellentemperatur',
    expression: 'air θ_e; water 10; brine 3 K below the yearly mean, with 15 % of the swing',
  },
  (source: Source, outdoors: Monthly) => {
    const mean = annual(outdoors) / 12;
    return source === 'air'
      ? outdoors
      : byMonth((month) => (source === 'water' ? 10 : mean - 3 + 0.15 * (inMonth(outdoors, month) - mean)));
  },
);

const electricityOf = formula(
  {
    ...MODEL,
    symbol: 'Q_el',
    unit: 'kWh/a',
    en: 'Electricity of the heat pump',
    de: 'Strom der Wärmepumpe',
    expression: 'Q*/COP; COP = f_0·T_flow/(θ_flow − θ_Q + Δθ), at least 1, with a lift of at least 15 K',
  },
  (heat: Monthly, grade: number, flow: Monthly, source: Monthly, extra: number) =>
    byMonth((month) => {
      const lift = Math.max(SMALLEST_LIFT, inMonth(flow, month) - inMonth(source, month) + extra);
      return inMonth(heat, month) / Math.max(1, (grade * (inMonth(flow, month) + KELVIN)) / lift);
    }),
);

export interface HeatPumpUse {
  readonly electricity: Quantity<Monthly>;
  /** What it would take with the reference grade. */
  readonly atReferenceGrade: Quantity<Monthly>;
}

function sourceOf(pump: Part<GeneratorData>): Quantity<Source> {
  const source = given(pump, 'source');
  if (source.value !== 'exhaust-air' && source.value !== 'cellar-air') return source as Quantity<Source>;
  return gap(
    notCovered(pathOf(pump, 'source'), 'heat pumps on exhaust or cellar air', 'Abluft- und Kellerluft-Wärmepumpen'),
  );
}

export function heatPumpUse(
  pump: Part<GeneratorData>,
  service: Service,
  heat: Quantity<Monthly>,
  flow: Quantity<Monthly>,
  outdoors: Quantity<Monthly>,
  tables: Tables,
): HeatPumpUse {
  const source = sourceOf(pump);
  const { rows } = tables.qualityGrades;
  const temperature = sourceTemperature(source, outdoors);
  const extra = branch(source, (kind) => (kind === 'air' ? tables.extraLifts.rows[service] : STEADY_SOURCE));
  const at = (grade: Quantity): Quantity<Monthly> => electricityOf(heat, grade, flow, temperature, extra);
  const atReferenceGrade = at(rows.reference);
  if (pump.prescribedBy) return { electricity: atReferenceGrade, atReferenceGrade };
  return {
    electricity: at(
      pump.data.cop === undefined && (pump.data.year ?? FIRST_YEAR) >= FIRST_YEAR
        ? branch(source, (kind) => rows[kind])
        : gradeOf(given(pump, 'cop'), source),
    ),
    atReferenceGrade,
  };
}
