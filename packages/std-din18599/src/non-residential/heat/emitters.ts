import {
  aggregate,
  because,
  branch,
  cite,
  constant,
  formula,
  gap,
  given,
  message,
  pathOf,
  table,
  type HeatingData,
  type Monthly,
  type Network,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { hasElectricRoomHeaters, hasHallEmitter, isHallHeater } from '@baubilanz/std-iso/internal';
import { definitionsOf, monthly } from '../../definitions.js';
import type { Emitter } from '../../heating/circuit.js';
import {
  balancingDeviation,
  carriesWater,
  controlDeviation,
  DIRECT_ELECTRIC,
  emissionDeviation,
  type EMISSION_TABLES,
} from '../../heating/emission.js';
import type { ZoneHeatBalance } from '../chain.js';

const define = definitionsOf(5, 'emission in halls');

/** The rise of the air temperature with height in K/m, and the loss of an embedded emitter in K. */
export type HallEmitter = readonly [gradient: number, embedding: number];
type Row = Exclude<Emitter, 'air'> | 'air, side' | 'air, above' | 'air, returned';

export const hallEmitters = table<Row, HallEmitter>(
  'din18599.hallEmitters',
  define('θ′_str,Δθ_emb', 'Emitter in a hall', 'Wärmeübergabe in einer Halle', '', 'secondary'),
  {
    'air, side': [1, 0],
    'air, above': [0.6, 0],
    'air, returned': [0.35, 0],
    radiators: [1, 0],
    radiant: [0.2, 0],
    floor: [0.1, 1],
    ceiling: cite<HallEmitter>([0.4, 0.5], 'unconfirmed'),
    wall: cite<HallEmitter>([1, 0.6], 'unconfirmed'),
  },
);
/** In rooms of up to 4 m, with the control. */
export const airHeatingDeviations = table(
  'din18599.airHeatingDeviations',
  define('Δθ_ce K', 'Deviation of air heating', 'Abweichung einer Luftheizung', '', 'secondary'),
  { coarse: 1.8, fine: 1.3 },
);
export const heaterFans = table(
  'din18599.heaterFans',
  define('p', 'Fan electricity for each kWh of heat', 'Ventilatorstrom je kWh Wärme', '', 'unconfirmed'),
  { axial: 0.012, radial: 0.022, return: 0.008 },
);
export const EMITTER_TABLES = { hallEmitters, airHeatingDeviations, heaterFans };
type Tables = Supplied<typeof EMITTER_TABLES & typeof EMISSION_TABLES>;

const HIGHEST_ROOM = 4;
const USUAL = define('', 'Usual design of hall heating', 'Übliche Ausführung einer Hallenheizung', '', 'secondary');
const usual = <const Value>(value: Value): Quantity<Value> => constant(USUAL, value);
const [SIDE, RADIAL, NO_RETURN] = [usual('side'), usual('radial'), usual(false)];
export const AIR: Quantity<Emitter> = usual('air');
const [RADIANT, RADIATORS] = [usual('radiant'), usual('radiators')];
const USUAL_FACTOR = constant(define('RF', 'Usual radiant factor', 'Üblicher Strahlungsfaktor', '', 'secondary'), 0.55);

const stratification = formula(
  define(
    'Δθ_str+emb K',
    'Stratification and embedding',
    'Schichtung und Einbettung',
    '10·θ′_str/16·(0.5·h_R − 1.1) + Δθ_emb, h_R at least 4 m',
    'secondary',
  ),
  ([gradient, embedding]: HallEmitter, height: number) =>
    ((10 * gradient) / 16) * (0.5 * Math.max(HIGHEST_ROOM, height) - 1.1) + embedding,
);
const radiation = formula(
  define(
    'Δθ_rad K',
    'Effect of the radiation',
    'Wirkung der Strahlung',
    '10·(0.36/(RF + 0.2) + 0.354·(70/p_h)^0.12·(10/h_R)^0.15 − 0.9), p_h at least 10 W/m²',
    'unconfirmed',
  ),
  (factor: number, load: number, area: number, height: number) => {
    const density = Math.max(10, (1000 * load) / area);
    return (
      10 *
      (0.36 / (factor + 0.2) + 0.354 * (70 / density) ** 0.12 * (10 / Math.max(HIGHEST_ROOM, height)) ** 0.15 - 0.9)
    );
  },
);
const sum = aggregate(
  define(
    'Δθ_ce K',
    'Rise of the room temperature by the emission',
    'Temperaturerhöhung durch die Übergabe',
    'ΣΔθ, at least 0',
    'secondary',
  ),
  (terms: readonly number[]) =>
    Math.max(
      0,
      terms.reduce((all, term) => all + term, 0),
    ),
);
const fanEnergy = monthly(
  define(
    'W_h,ce kWh/a',
    'Electricity of the heaters’ fans',
    'Hilfsenergie der Heizventilatoren',
    'p·(Q_h,b + Q_h,ce)',
    'unconfirmed',
  ),
  (share: number, demand: number, emission: number) => share * (demand + emission),
);

const wrongEmitter = message('warning', 'not-covered', () => ({
  en: 'Air heaters need a circuit with "emitter: air", and radiant heaters one with "emitter: radiant".',
  de: 'Warmlufterzeuger brauchen einen Heizkreis mit „emitter: air“, Strahler einen mit „emitter: radiant“.',
}));

/** A hall heater is its own emitter. */
export function emitterOf(network: Network<HeatingData>): Quantity<Emitter> {
  const implied = network.generators
    .filter(isHallHeater)
    .map(({ data }): Quantity<Emitter> => (data.kind === 'air-heater' ? AIR : RADIANT));
  const emitter = given(network, 'emitter', implied[0] ?? (hasElectricRoomHeaters(network) ? RADIATORS : undefined));
  return implied.every(({ value }) => value === emitter.value)
    ? emitter
    : gap(wrongEmitter(pathOf(network, 'emitter')));
}

function rowOf(
  network: Network<HeatingData>,
  emitter: Emitter,
  { rows }: Tables['hallEmitters'],
): Quantity<HallEmitter> {
  // What radiates from a water circuit is a ceiling panel.
  if (emitter !== 'air') return rows[emitter === 'radiant' && carriesWater(network) ? 'ceiling' : emitter];
  return branch(given(network, 'warmAirReturn', NO_RETURN), (returned) =>
    returned ? rows['air, returned'] : branch(given(network, 'airOutlet', SIDE), (outlet) => rows[`air, ${outlet}`]),
  );
}

/** Of several heaters the poorest counts. */
function radiantFactor({ generators }: Network<HeatingData>): Quantity {
  return generators
    .map((part) => (part.data.kind === 'radiant-heater' ? given(part, 'radiantFactor', USUAL_FACTOR) : USUAL_FACTOR))
    .reduce((least, factor) => ((factor.value ?? 0) < (least.value ?? 0) ? factor : least));
}

export const isHall = ({ height }: ZoneHeatBalance['zone']): boolean => (height.value ?? 0) > HIGHEST_ROOM;

/** Δθ_ce of a circuit in each of its zones. */
export function deviationsOf(
  network: Network<HeatingData>,
  emitter: Quantity<Emitter>,
  area: Quantity,
  tables: Tables,
): (balance: ZoneHeatBalance) => Quantity {
  const hydraulic = carriesWater(network) ? [balancingDeviation(network, area, tables)] : [];
  const plainElectric = hasElectricRoomHeaters(network) && !hasHallEmitter(network);
  const inRooms = branch(emitter, (kind) => {
    if (kind !== 'air') return emissionDeviation(network, area, tables);
    return branch(
      given(network, 'control'),
      (control) =>
        tables.airHeatingDeviations.rows[
          ['thermostat-1k', 'electronic', 'optimising'].includes(control) ? 'fine' : 'coarse'
        ],
    );
  });
  return ({ zone, heatLoad }) => {
    if (!isHall(zone) && emitter.value !== 'radiant') return because(inRooms, zone.height);
    const radiates = emitter.value === 'radiant' || emitter.value === 'ceiling';
    return sum([
      stratification(
        branch(emitter, (kind) => rowOf(network, kind, tables.hallEmitters)),
        zone.height,
      ),
      ...(radiates ? [radiation(radiantFactor(network), heatLoad, zone.area, zone.height)] : []),
      plainElectric ? DIRECT_ELECTRIC : controlDeviation(network, tables),
      ...hydraulic,
    ]);
  };
}

/** Of air heaters, fired or fed with water. */
export function fansOf(
  network: Network<HeatingData>,
  demand: Quantity<Monthly>,
  emission: Quantity<Monthly>,
  { heaterFans: fans }: Tables,
): Quantity<Monthly>[] {
  const shares = [fans.at(given(network, 'fan', RADIAL))];
  if (network.data.warmAirReturn) shares.push(because(fans.rows.return, given(network, 'warmAirReturn')));
  return shares.map((share) => fanEnergy(share, demand, emission));
}
