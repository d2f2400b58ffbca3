import {
  branch,
  cite,
  constant,
  formula,
  table,
  type Activity,
  type LightingData,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { citing, interpolate, type Curve } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import type { UseProfile } from '../chain.js';

const define = definitionsOf(4, 'tabular method');

type Choice<Key extends keyof LightingData> = NonNullable<LightingData[Key]>;
type WithBallast = 'fluorescent' | 'compact-fluorescent';
export type LampRow = Exclude<Choice<'lamp'>, WithBallast> | `${WithBallast}, ${Choice<'ballast'>}`;

export const ROOM_INDICES = [0.6, 0.7, 0.8, 0.9, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5];

export function curveOf(xs: readonly number[], ys: readonly number[], divisor = 1): Curve {
  return xs.map((x, index) => [x, (ys[index] ?? NaN) / divisor]);
}

/** By room index, for tubes with electronic ballasts and a maintenance factor of 0.8. */
export const powersPerLux = table<Choice<'distribution'>, Curve>(
  'din18599.powersPerLux',
  define('p_lx W/(m²·lx)', 'Power per lux', 'Bewertungsleistung je Lux', '', 'secondary'),
  {
    direct: curveOf(ROOM_INDICES, [45, 41, 37, 35, 33, 29, 27, 25, 24, 23, 22, 21], 1000),
    'direct-indirect': curveOf(ROOM_INDICES, [67, 59, 53, 49, 45, 39, 36, 32, 29, 28, 26, 25], 1000),
    indirect: curveOf(ROOM_INDICES, [122, 105, 90, 80, 71, 58, 50, 44, 39, 37, 35, 33], 1000),
  },
);

export const lampFactors = table<LampRow, number>(
  'din18599.lampFactors',
  define('k_L', 'Lamp factor', 'Anpassungsfaktor Lampe', '', 'secondary'),
  {
    incandescent: 6,
    halogen: 5,
    'fluorescent, electronic': 1,
    'fluorescent, low-loss': cite(1.14, 'unconfirmed'),
    'fluorescent, conventional': cite(1.24, 'unconfirmed'),
    'compact-fluorescent, electronic': 1.2,
    'compact-fluorescent, low-loss': 1.4,
    'compact-fluorescent, conventional': 1.5,
    'metal-halide': cite(1, 'unconfirmed'),
    sodium: cite(0.8, 'unconfirmed'),
    mercury: 1.7,
    'led-retrofit': cite(0.68, 'unconfirmed'),
    led: 0.49,
  },
);

type Soiling = 'usual' | 'kitchens and workshops';

export const maintenanceFactors = table<Soiling, number>(
  'din18599.maintenanceFactors',
  citing('GEG § 25 (7); EnEV Anlage 2 Tabelle 3', 'text')('WF', 'Maintenance factor', 'Wartungsfaktor'),
  { usual: 0.8, 'kitchens and workshops': 0.6 },
);

export const constantLightFactors = table<Soiling, number>(
  'din18599.constantLightFactors',
  define('F_KL', 'Factor of constant-light control', 'Faktor der Konstantlichtkontrolle', '(1 + WF)/2', 'secondary'),
  { usual: 0.9, 'kitchens and workshops': 0.8 },
);

export function soilingOf(activity: Activity | undefined): Soiling {
  return activity?.startsWith('kitchen') || activity?.endsWith('-work') ? 'kitchens and workshops' : 'usual';
}

const WORST_BALLAST = constant<Choice<'ballast'>>(
  define('', 'Least efficient ballast', 'Ungünstigstes Vorschaltgerät', '', 'unconfirmed'),
  'conventional',
);

const tabulatedPower = formula(
  define(
    'p W/m²',
    'Installed lighting power',
    'Elektrische Bewertungsleistung',
    'p_lx(k)·E_m·0.8/WF·k_A·k_L·k_VB',
    'secondary',
  ),
  (perLux: Curve, use: UseProfile, maintenance: number, lamp: number) =>
    interpolate(perLux, use.roomIndex) *
    use.illuminance *
    (0.8 / maintenance) *
    use.taskFactor *
    lamp *
    use.verticalFactor,
);

export const POWER_TABLES = { powersPerLux, lampFactors, maintenanceFactors };

export function hasBallast(lamp: LightingData['lamp']): lamp is WithBallast {
  return lamp === 'fluorescent' || lamp === 'compact-fluorescent';
}

/** The lighting of a zone. Each field may be a default that stands for a whole missing entry. */
export type Fitting = <Key extends Exclude<keyof LightingData, 'id' | 'zones'>>(
  key: Key,
  fallback?: Quantity<Choice<Key>>,
) => Quantity<Choice<Key>>;

export function powerOf(
  fitting: Fitting,
  activity: Activity | undefined,
  profile: Quantity<UseProfile>,
  tables: Supplied<typeof POWER_TABLES>,
): Quantity {
  const stated = fitting('specificPower');
  if (stated.value !== undefined) return stated;
  const { rows } = tables.lampFactors;
  const lamp = branch(fitting('lamp'), (kind) =>
    hasBallast(kind) ? branch(fitting('ballast', WORST_BALLAST), (ballast) => rows[`${kind}, ${ballast}`]) : rows[kind],
  );
  const maintenance = tables.maintenanceFactors.rows[soilingOf(activity)];
  return tabulatedPower(tables.powersPerLux.at(fitting('distribution')), profile, maintenance, lamp);
}
