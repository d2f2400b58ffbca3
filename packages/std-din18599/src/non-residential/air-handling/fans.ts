import { child, constant, formula, given, type Monthly, type Quantity, type Table } from '@baubilanz/kernel';
import { monthly } from '../../definitions.js';
import { define } from './definitions.js';
import { hoursIn, overZones, type Duty } from './duty.js';
import type { Unit } from './flows.js';
import type { fanDefaults } from './plant.js';

type Defaults = Table<keyof typeof fanDefaults.table.rows>['rows'];

const ofPressure = formula(
  define('P_SFP kW/(m³/s)', 'Specific fan power', 'Spezifische Ventilatorleistung', 'Δp/η', 'secondary'),
  (pressure: number, efficiency: number) => pressure / efficiency / 1000,
);
const NO_FAN = constant(define('P_SFP kW/(m³/s)', 'No supply fan', 'Kein Zuluftventilator', '', 'secondary'), 0);
const ALL_FANS = ['p Wh/m³', 'Electricity of all fans for each m³', 'Strom aller Ventilatoren je m³'] as const;
const ofBoth = formula(
  define(...ALL_FANS, '(P_SFP,sup·f_leak + P_SFP,ex)/3.6', 'secondary'),
  (supply: number, exhaust: number, leakage: number) => (supply * leakage + exhaust) / 3.6,
);
const withLeaks = formula(
  define(...ALL_FANS, 'p·f_leak', 'secondary'),
  (power: number, leakage: number) => power * leakage,
);

const MOVED = ['V m³', 'Air moved, weighted by pressure', 'Geförderte Luft, nach Druck gewichtet'] as const;
const steady = overZones<unknown>(
  define(...MOVED, 'Σ V·t', 'secondary'),
  (flow, _, profile, month) => flow * hoursIn(profile, month),
);
// The flow swings about its mean, so the mean of its cube is more than the cube of its mean.
const varying = overZones<number>(
  define(...MOVED, 'Σ V·t·(f_p + (1 − f_p)·(0.8·V/V* + 0.2)²)'),
  (flow, design, profile, month, fixed) =>
    design > 0 ? flow * hoursIn(profile, month) * (fixed + (1 - fixed) * (0.8 * (flow / design) + 0.2) ** 2) : 0,
);
const energy = monthly(
  define('W_v kWh/a', 'Electricity of the fans', 'Strom der Ventilatoren', 'p·V', 'secondary'),
  (power: number, volume: number) => (power * volume) / 1000,
);

export function fansOf(unit: Unit, duties: readonly Duty[], leakage: Quantity, defaults: Defaults): Quantity<Monthly> {
  const { kind, fanPower, demandControlled, variableFlow } = unit.data;
  const specific = (key: 'supplyFan' | 'exhaustFan'): Quantity => {
    const fan = child(unit, key);
    return fan.data?.specificPower === undefined
      ? ofPressure(given(fan, 'pressure', defaults[`${key} pressure`]), given(fan, 'efficiency', defaults.efficiency))
      : given(fan, 'specificPower');
  };
  const power =
    fanPower === undefined
      ? ofBoth(kind === 'balanced' ? specific('supplyFan') : NO_FAN, specific('exhaustFan'), leakage)
      : withLeaks(given(unit, 'fanPower'), leakage);
  const moved =
    demandControlled || variableFlow
      ? varying(duties, defaults['pressure ratio'])
      : steady(duties, given(unit, 'kind'));
  return energy(power, moved).about(unit.data.id);
}
