import {
  aggregate,
  child,
  constant,
  formula,
  items,
  type Figures,
  type Notice,
  type Part,
  type Quantity,
  type Table,
} from '@baubilanz/kernel';
import type { LayeredU } from '../iso6946/layered-u.js';
import type { PropertyOf } from '../materials/properties.js';
import type { Concrete } from './concrete.js';
import { MANUAL, type Fire, type TransientComponent } from './data.js';
import { exposureOf, type FireRules } from './exposure.js';
import { faultsOf } from './faults.js';
import type { rwsPeak } from './fire-curves.js';
import type { Shape } from './history.js';
import type { Exposure, Model, Schedule, Slab } from './model.js';
import { depthsInGaps, failureNotice, omissions, overreach } from './remarks.js';
import { restraintFigures } from './restraint.js';
import { Run, Stack, type Outcome } from './run.js';
import { scheduleOf, startOf } from './schedule.js';
import { slabOf } from './slabs.js';
import { solve, type Solution } from './solver.js';
import { denseHistoryTable, denseProfileTable, historyTable, profileTable, TABLE } from './tables.js';

export type RwsPeak = (typeof rwsPeak.options)[number];

export interface Rules {
  readonly propertyOf: PropertyOf;
  readonly concrete: Concrete;
  readonly fireCurves: Table<Fire | 'rws, early peak', Shape>;
  readonly fireCoefficients: Table<Fire>;
  rwsPeak(): RwsPeak;
}

export interface TransientConduction extends Required<Pick<Figures, 'values' | 'tables'>> {
  /** With an error among them, there are no figures. */
  readonly notices: readonly Notice[];
}

const CONDUCTION = { clause: MANUAL, evidence: 'reproduced' } as const;
const JOULES_A_KILOWATT_HOUR = 3.6e6;

const stack = aggregate({ ...TABLE, en: 'Layers', de: 'Schichten' }, (slabs: readonly Slab[]) => new Stack(slabs));
const solved = formula(
  {
    ...CONDUCTION,
    symbol: 'θ(x,t)',
    unit: '',
    en: 'Temperatures over depth and time',
    de: 'Temperaturen über Tiefe und Zeit',
    expression: '∂H(θ)/∂t = ∂/∂x(λ(θ)·∂θ/∂x), H = ∫ρc dθ',
  },
  ({ slabs }: Stack, start: Model['start'], inside: Exposure, outside: Exposure, schedule: Schedule): Outcome => {
    const outcome = solve({ slabs, start, inside, outside, schedule });
    return 'failure' in outcome ? outcome : new Run(outcome);
  },
);

type Headline = (run: Quantity<Run>) => Quantity;

const highest = (symbol: string, en: string, de: string, node: 0 | -1): Headline =>
  formula({ ...CONDUCTION, symbol, unit: '°C', en, de }, ({ solution }: Run) => solution.highest.at(node) ?? NaN);
const heat = (
  symbol: string,
  en: string,
  de: string,
  expression: string,
  of: (solution: Solution) => number,
): Headline =>
  formula(
    { ...CONDUCTION, symbol, unit: 'kWh/m²', en, de, expression },
    ({ solution }: Run) => of(solution) / JOULES_A_KILOWATT_HOUR,
  );

const HEADLINES = {
  highestInnerSurface: highest('θ_si,max', 'Highest temperature inside', 'Höchste Temperatur innen', 0),
  highestOuterSurface: highest('θ_se,max', 'Highest temperature outside', 'Höchste Temperatur außen', -1),
  heatFromInside: heat('Q_i', 'Heat taken up inside', 'Innen aufgenommene Wärme', '∫q_i dt', ({ gained }) => gained[0]),
  heatFromOutside: heat(
    'Q_e',
    'Heat taken up outside',
    'Außen aufgenommene Wärme',
    '∫q_e dt',
    ({ gained }) => gained[1],
  ),
  storedHeat: heat(
    'ΔH',
    'Heat stored at the end',
    'Am Ende gespeicherte Wärme',
    '∫(H_end − H_start) dx',
    ({ stored }) => stored,
  ),
};
const boiledOff = heat(
  'Q_v',
  'Heat that left as steam',
  'Mit Dampf entwichene Wärme',
  'what would lift a wet layer above 100 °C',
  (solution) => solution.boiledOff,
);

const refused = (notices: readonly Notice[]): TransientConduction => ({ values: {}, tables: {}, notices });

/** `rated` is the component's U-value, which settles the layers that count and the usual surface resistances. */
export function conduct(component: Part<TransientComponent>, rated: LayeredU, rules: Rules): TransientConduction {
  const faults = faultsOf(component, rated);
  if (faults.length > 0) return refused(faults);

  const asked = child(component, 'transient');
  const layers = rated.layers.map(({ part }) => part);
  const fires: FireRules = {
    coefficients: rules.fireCoefficients,
    curveOf: (fire) =>
      rules.fireCurves.rows[fire === 'rws' && rules.rwsPeak() === '50-minutes' ? 'rws, early peak' : fire],
  };
  const slabs = stack(rated.layers.map((layer) => slabOf(layer, rules.propertyOf, rules.concrete)));
  const outcome = solved(
    slabs,
    startOf(asked, layers),
    exposureOf(child(asked, 'inside'), [rated.inner], fires),
    exposureOf(child(asked, 'outside'), rated.outer, fires),
    scheduleOf(asked, slabs),
  );
  if (outcome.value && !(outcome.value instanceof Run))
    return refused([failureNotice(outcome.value, asked.path, layers)]);

  const run = outcome as Quantity<Run>;
  const solution = run.value?.solution;
  const paths = items(child(component, 'layers')).map(({ path }) => path);
  const numbers = constant(
    { ...TABLE, en: 'Numbers of the layers that count', de: 'Nummern der Schichten, die zählen' },
    layers.map(({ path }) => paths.indexOf(path) + 1),
  );
  const restraint =
    asked.data.stresses && restraintFigures(run, numbers, layers, child(asked, 'stresses'), rules.concrete);
  return {
    values: {
      ...Object.fromEntries(Object.entries(HEADLINES).map(([id, of]) => [id, of(run)])),
      ...(layers.some(({ data }) => data.wet) && { boiledOffHeat: boiledOff(run) }),
      ...restraint?.values,
    },
    tables: {
      transientHistory: historyTable(run, numbers),
      transientProfile: profileTable(run, numbers),
      transientHistoryDetail: denseHistoryTable(run, numbers),
      transientProfileDetail: denseProfileTable(run, numbers),
      ...restraint?.tables,
    },
    notices: [
      ...omissions(component, layers),
      ...(solution ? [...depthsInGaps(asked, solution), ...overreach(component, layers, solution)] : []),
    ],
  };
}
