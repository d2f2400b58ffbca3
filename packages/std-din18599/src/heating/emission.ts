import {
  branch,
  cite,
  constant,
  formula,
  gap,
  given,
  pathOf,
  table,
  total,
  type HeatingData,
  type Network,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { interpolate, hasElectricRoomHeaters, hasHallEmitter, isHallHeater } from '@baubilanz/std-iso/internal';
import { definitionsOf, notCovered } from '../definitions.js';

const define = definitionsOf(5, 'emission');
const term = (en: string, de: string, expression = ''): ReturnType<typeof define> =>
  define('Δθ K', en, de, expression, 'secondary');

/** In K: without and with a certificate. */
type Control = readonly [plain: number, certified: number];

export const controlDeviations = table<NonNullable<HeatingData['control']>, Control>(
  'din18599.controlDeviations',
  term('Deviation of the control', 'Regelabweichung'),
  {
    manual: [2.5, 2.5],
    'zone-thermostat': [2, 1.8],
    'thermostat-2k': cite<Control>([1.2, 0.7], 'reproduced'),
    'thermostat-1k': [1.2, 0.7],
    electronic: [1.2, 0.7],
    optimising: [0.9, 0.5],
  },
);
/** Stratification and embedding, for a wet system with the least insulation that is allowed. */
export const surfaceDeviations = table(
  'din18599.surfaceDeviations',
  term('Deviation of a heated surface', 'Abweichung einer Flächenheizung'),
  { floor: 0.6, wall: 1, ceiling: 1.3 },
);
export const balancingDeviations = table(
  'din18599.balancingDeviations',
  term('Deviation by the hydraulic balance', 'Abweichung durch den hydraulischen Abgleich'),
  {
    none: cite(0.6, 'reproduced'),
    static: 0.3,
    'static, many emitters': 0.4,
    dynamic: 0,
  },
);
export const EMISSION_TABLES = { controlDeviations, surfaceDeviations, balancingDeviations };

const controlOf = formula(
  define('Δθ_ctr K', 'Deviation of the control', 'Regelabweichung', 'by certificate'),
  ([plain, certified]: Control, yes: boolean) => (yes ? certified : plain),
);
const ofRadiators = formula(
  define(
    'Δθ_str K',
    'Stratification above radiators at outer walls',
    'Schichtung über Heizkörpern an Außenwänden',
    '(0.3 + Δθ by the mean excess: 0.4 at 20 K, 0.5 at 30, 0.7 at 42.5, 1.2 at 60)/2',
    'secondary',
  ),
  (flow: number, returning: number) =>
    (0.3 +
      interpolate(
        [
          [20, 0.4],
          [30, 0.5],
          [42.5, 0.7],
          [60, 1.2],
        ],
        (flow + returning) / 2 - 20,
      )) /
    2,
);
const sum = total(
  define(
    'Δθ_ce K',
    'Rise of the room temperature by the emission',
    'Temperaturerhöhung durch die Übergabe',
    'Δθ_str + Δθ_ctr + Δθ_emb + Δθ_hydr',
  ),
);
const UNCERTIFIED = constant(define('', 'The controllers are certified', 'Die Regler sind zertifiziert'), false);
export const DIRECT_ELECTRIC = constant(
  term('Deviation of direct electric heaters', 'Abweichung einer Elektro-Direktheizung'),
  1.1,
);
const UNBALANCED = constant<NonNullable<HeatingData['balancing']>>(
  define('', 'Usual hydraulic balance', 'Üblicher hydraulischer Abgleich', '', 'secondary'),
  'none',
);

// Ten emitters are taken to heat 200 m².
const AREA_OF_TEN_EMITTERS = 200;

export function balancingOf(network: Network<HeatingData>): Quantity<NonNullable<HeatingData['balancing']>> {
  return given(network, 'balancing', UNBALANCED);
}

export function carriesWater(network: Network<HeatingData>): boolean {
  return !hasElectricRoomHeaters(network) && !network.generators.every(isHallHeater);
}

type Tables = Supplied<typeof EMISSION_TABLES>;

export function controlDeviation(network: Network<HeatingData>, tables: Tables): Quantity {
  return controlOf(
    tables.controlDeviations.at(given(network, 'control')),
    given(network, 'certifiedControl', UNCERTIFIED),
  );
}

export function balancingDeviation(network: Network<HeatingData>, area: Quantity, tables: Tables): Quantity {
  const many = (area.value ?? 0) > AREA_OF_TEN_EMITTERS;
  return branch(
    balancingOf(network),
    (kind) => tables.balancingDeviations.rows[kind === 'static' && many ? 'static, many emitters' : kind],
  );
}

/** In rooms of up to 4 m. */
export function emissionDeviation(network: Network<HeatingData>, area: Quantity, tables: Tables): Quantity {
  if (hasElectricRoomHeaters(network) && !hasHallEmitter(network)) return DIRECT_ELECTRIC;
  return sum([
    branch(given(network, 'emitter'), (emitter) => {
      if (emitter === 'radiators') return ofRadiators(given(network, 'flow'), given(network, 'return'));
      return emitter === 'air' || emitter === 'radiant'
        ? gap(notCovered(pathOf(network, 'emitter'), 'hall heating in dwellings', 'Hallenheizungen in Wohnungen'))
        : tables.surfaceDeviations.rows[emitter];
    }),
    controlDeviation(network, tables),
    balancingDeviation(network, area, tables),
  ]);
}
