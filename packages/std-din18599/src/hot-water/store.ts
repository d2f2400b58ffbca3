import {
  because,
  caveat,
  child,
  constant,
  formula,
  given,
  type HotWaterData,
  type Monthly,
  type Network,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { annual } from '@baubilanz/std-iso/internal';
import { definitionsOf, monthly, NOTHING } from '../definitions.js';
import { around, type Loss } from '../pipes.js';
import type { Extent } from '../served.js';

const define = definitionsOf(8, 'storage');

const ONE = constant(define('n', 'Number of stores', 'Anzahl der Speicher'), 1);
const usualVolume = (litres: number): ((demand: Quantity<Monthly>, count: Quantity) => Quantity) =>
  formula(
    define(
      'V l',
      'Usual volume of the store',
      'Üblicher Inhalt des Speichers',
      `${litres}·(Q_w,b/n/1250 kWh)^0.58, fitted to the tables of part 12`,
      'secondary',
    ),
    (demand: Monthly, count: number) => litres * (annual(demand) / Math.max(1, count) / 1250) ** 0.58,
  );
const [indirectVolume, electricVolume] = [usualVolume(116), usualVolume(78)];
const STANDBY = ['q_B kWh/d', 'Standby loss of the store', 'Bereitschaftsverlust des Speichers'] as const;
const indirectStandby = formula(
  define(...STANDBY, '0.8 + 0.02·V^0.77; above 1,000 l, 0.5 + 0.39·V^0.35'),
  (volume: number) => (volume > 1000 ? 0.5 + 0.39 * volume ** 0.35 : 0.8 + 0.02 * volume ** 0.77),
);
const electricStandby = formula(
  define(...STANDBY, '0.29 + 0.019·V^0.8', 'secondary'),
  (volume: number) => 0.29 + 0.019 * volume ** 0.8,
);

/** Part 12, table 55 has a factor for the stores from `first` to 1994, and none for older ones. */
function ageing(first: number, factor: number): (usual: Quantity, store: Part<HotWaterData['store']>) => Quantity {
  const definition = define(...STANDBY, `${factor}·q_B for the years ${first} to 1994`, 'secondary');
  const raised = formula(definition, (usual: number) => factor * usual);
  const older = caveat(
    `A store from before ${first} loses no more than one from ${first} to 1994`,
    `Ein Speicher von vor ${first} verliert nicht mehr als einer von ${first} bis 1994`,
    definition.clause,
  );
  return (usual, store) => {
    const year = store.data?.year ?? Infinity;
    return year > 1994 ? usual : because(raised(usual), given(store, 'year'), ...(year < first ? [older] : []));
  };
}
const [indirectByAge, electricByAge] = [ageing(1987, 1.32), ageing(1989, 1.25)];
const storedAt = formula(
  define('θ_s °C', 'Temperature of the store', 'Speichertemperatur', '55 with circulation, else 50'),
  (circulates: boolean) => (circulates ? 55 : 50),
);
const storeLoss = monthly(
  define(
    'Q_w,s kWh/a',
    'Losses of the hot-water store',
    'Verluste des Warmwasserspeichers',
    'n·1.2·(θ_s − θ_I)/45·q_B·days',
  ),
  (count: number, water: number, room: number, standby: number, hours: number) =>
    (((count * 1.2 * (water - room)) / 45) * standby * hours) / 24,
);
const electricLoss = monthly(
  define(
    'Q_w,s kWh/a',
    'Losses of the hot-water store',
    'Verluste des Warmwasserspeichers',
    'n·(θ_s + 5 − θ_I)/45·q_B·days, fitted to the tables of part 12',
    'secondary',
  ),
  (count: number, water: number, room: number, standby: number, hours: number) =>
    (((count * (water + 5 - room)) / 45) * standby * hours) / 24,
);
const chargingPower = formula(
  define(
    'P W',
    'Power of the charging pump',
    'Leistung der Speicherladepumpe',
    '44 + 0.005·V^1.43, fitted to the tables of part 12',
    'secondary',
  ),
  (volume: number) => 44 + 0.005 * volume ** 1.43,
);

export interface Store extends Loss {
  /** W. Absent without a store, or where an element heats it directly. */
  readonly pump: Quantity | undefined;
}

/** Of a solar store only the part that is kept hot counts; the sun's part is in the collectors' yield. */
export function storeOf(
  network: Network<HotWaterData>,
  demand: Quantity<Monthly>,
  circulates: Quantity<boolean>,
  served: Extent,
  { heaters, hours }: { readonly heaters: Quantity; readonly hours: Quantity<Monthly> },
): Store {
  if (!network.data.store) return { heat: NOTHING, inside: false, pump: undefined };
  const store = child(network, 'store');
  const count = (network.data.supply ?? 'central') === 'central' ? ONE : heaters;
  const electric = network.generators.every(({ data }) => data.kind === 'electric');
  const volume = given(store, 'volume', (electric ? electricVolume : indirectVolume)(demand, count));
  const usual = electric
    ? electricByAge(electricStandby(volume), store)
    : indirectByAge(indirectStandby(volume), store);
  const standby = given(store, 'standbyLoss', usual);
  return {
    heat: (electric ? electricLoss : storeLoss)(
      count,
      storedAt(circulates),
      around(given(store, 'location'), served),
      standby,
      hours,
    ),
    inside: store.data?.location === 'inside',
    pump: electric ? undefined : given(store, 'pumpPower', chargingPower(volume)),
  };
}
