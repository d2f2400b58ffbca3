import {
  aggregate,
  because,
  blockedBy,
  formula,
  gap,
  message,
  pathOf,
  type Building,
  type HeatingData,
  type Monthly,
  type Network,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { byMonth, inMonth, isHallHeater } from '@baubilanz/std-iso/internal';
import { definitionsOf, notCovered, NOTHING } from '../../definitions.js';
import { allHeat } from '../../generators/duties.js';
import { circuitOf, type CIRCUIT_TABLES, type Emitter, type Trial } from '../../heating/circuit.js';
import type { PipeSetting } from '../../pipes.js';
import type { Extent } from '../../served.js';
import type { TreatedAir, UsedZone, ZoneHeatBalance } from '../chain.js';
import { WHOLE } from '../shares.js';
import { AIR, deviationsOf, emitterOf, type EMITTER_TABLES } from './emitters.js';
import { standardLengths, type heatingPipeLengths } from './groups.js';
import { enrol, extentOf, memberOf, sumOfProducts, type Member, type Site } from './supplied.js';
import { runningShare } from './times.js';

const define = definitionsOf(5, 'several zones');

// A watt keeps a circuit without any load from dividing by zero.
const loadOf = aggregate(
  define(
    'Φ_h,max kW',
    'Greatest heating power',
    'Maximale Heizleistung',
    'Σ α·Φ_h,max of zones and coils',
    'secondary',
  ),
  (pairs: readonly number[]) => Math.max(0.001, sumOfProducts(pairs)[0] ?? NaN),
);
const lossShare = formula(
  define(
    'f_ce',
    'Emission loss for each kWh',
    'Übergabeverlust je kWh',
    'α·Δθ_ce/(θ_i − θ_e), the difference at least 1 K',
    'reproduced',
  ),
  (share: number, deviation: number, indoors: Monthly, outdoors: Monthly) =>
    byMonth((month) => (share * deviation) / Math.max(1, inMonth(indoors, month) - inMonth(outdoors, month))),
);
const demandOf = aggregate(
  define('Q_h,b kWh/a', 'Heating demand on the circuit', 'Nutzwärmebedarf am Heizkreis', 'Σ α·Q_h,b', 'secondary'),
  sumOfProducts,
);
const emissionOf = aggregate(
  define('Q_h,ce kWh/a', 'Losses of the heat emission', 'Verluste der Wärmeübergabe', 'Σ f_ce·Q_h,b', 'reproduced'),
  sumOfProducts,
);
const toCoils = formula(
  define('L m', 'Pipes to the heating coils', 'Leitungen zu den Heizregistern', '2·(L/2 + H + 10)', 'unconfirmed'),
  ([length, , height]: readonly [number, number, number]) => length + 2 * height + 20,
);

const unserved = message('warning', 'missing-input', (zone: string) => ({
  en: `No heating circuit serves the heated zone "${zone}". What depends on it is undetermined.`,
  de: `Kein Heizkreis versorgt die beheizte Zone „${zone}“. Was davon abhängt, bleibt unbestimmt.`,
}));

export interface ZonedCircuit {
  readonly network: Network<HeatingData>;
  readonly extent: Extent;
  readonly emitter: Quantity<Emitter>;
  /** The zones that it heats; if it feeds only coils, those that they air. Its pipes warm these. */
  readonly members: readonly Member[];
  readonly heatsRooms: boolean;
  /** At these demands of its members' whole zones. */
  at(demands: readonly Quantity<Monthly>[]): Trial & { readonly rooms: Quantity<Monthly> };
}

export type CircuitSetting = Pick<PipeSetting, 'pipeLosses' | 'isNew'> &
  Supplied<typeof CIRCUIT_TABLES & typeof EMITTER_TABLES & { heatingPipeLengths: typeof heatingPipeLengths }>;

function zonedCircuit(
  network: Network<HeatingData>,
  members: readonly Member[],
  heatsRooms: boolean,
  coils: readonly TreatedAir[],
  site: Site,
  tables: CircuitSetting,
): ZonedCircuit {
  const rooms = heatsRooms ? members.flatMap(({ balance, share }) => (balance ? [{ balance, share }] : [])) : [];
  const load = loadOf([
    ...rooms.flatMap(({ balance, share }) => [share, balance.heatLoad]),
    ...coils.flatMap(({ heatLoad }) => [WHOLE, heatLoad]),
  ]);
  const extent = extentOf(members, load, site);
  const emitter = heatsRooms ? emitterOf(network) : AIR;
  const deviation = deviationsOf(network, emitter, extent.area, tables);
  const losses = rooms.map(({ balance, share }) =>
    lossShare(share, deviation(balance), balance.indoors, site.outdoors),
  );
  const aired = coils.flatMap(({ zones }) => zones.map(({ zone }) => zone.profile));
  const circuit = circuitOf(
    network,
    { ...tables, ...extent },
    {
      emitter,
      running: runningShare(
        rooms.map(({ balance }) => balance),
        aired,
        site.outdoors,
      ),
      lengths: heatsRooms
        ? standardLengths(tables.heatingPipeLengths, members, extent)
        : { mains: toCoils(extent.shape) },
    },
  );
  const radiant = network.generators.find((part) => isHallHeater(part) && part.data.kind !== 'air-heater');
  const coilHeat = coils.map(({ heat, unit }) =>
    radiant
      ? because(
          heat,
          gap(notCovered(pathOf(unit, 'heatedBy'), 'coils on radiant heaters', 'Heizregister an Strahlern')),
        )
      : heat,
  );
  const shares = rooms.map(({ share }) => share);
  return {
    network,
    extent,
    emitter,
    members,
    heatsRooms,
    at(demands) {
      const paired = (factors: readonly Quantity<number | Monthly>[]): Quantity<number | Monthly>[] => {
        const pairs: Quantity<number | Monthly>[] = [];
        factors.forEach((factor, index) => pairs.push(factor, demands[index] ?? NOTHING));
        return pairs;
      };
      const ofRooms = demandOf(paired(shares));
      return { ...circuit(allHeat([ofRooms, ...coilHeat]), emissionOf(paired(losses))), rooms: ofRooms };
    },
  };
}

export interface AllCircuits {
  readonly circuits: readonly ZonedCircuit[];
  readonly unserved: readonly Quantity<never>[];
}

export function circuitsOf(
  building: Building,
  zones: readonly UsedZone[],
  balances: readonly (ZoneHeatBalance | null)[],
  air: readonly TreatedAir[],
  site: Site,
  tables: CircuitSetting,
): AllCircuits {
  const coils = new Map<string | undefined, TreatedAir[]>();
  for (const unit of air)
    if (!coils.get(unit.unit.data.heatedBy)?.push(unit)) coils.set(unit.unit.data.heatedBy, [unit]);
  const driving = new Set(building.chillers.map(({ data }) => data.heatedBy));
  // A circuit that feeds plant and says nothing of rooms leaves them to the others.
  const forRooms = ({ data }: Network<HeatingData>): boolean =>
    (data.emitter ?? data.zones ?? data.share) !== undefined || !(coils.has(data.id) || driving.has(data.id));

  // A reference building gets no plant while the use of a zone is unknown.
  const unknown =
    building.prescribedBy === undefined
      ? []
      : zones.map(({ profile }) => profile).filter(({ value }) => value === undefined);
  const served = new Map<Network<HeatingData>, Member[]>();
  const places = new Map<UsedZone, number>();
  const gaps: Quantity<never>[] = [];
  zones.forEach((zone, index) => {
    places.set(zone, index);
    const balance = balances[index];
    if (!balance) return;
    if (zone.heating.length === 0)
      gaps.push(unknown.length > 0 ? blockedBy(...unknown) : gap(unserved('systems.heating', zone.id)));
    const own = zone.heating.filter(forRooms);
    enrol(served, own.length > 0 ? own : zone.heating, { index, zone, balance });
  });
  const circuits = building.heating.flatMap((network) => {
    const fed = coils.get(network.data.id) ?? [];
    const rooms = served.get(network);
    const members =
      rooms ??
      [...new Set(fed.flatMap((unit) => unit.zones.map(({ zone }) => zone)))].map((zone) => {
        const index = places.get(zone) ?? -1;
        return memberOf(index, zone, balances[index] ?? null, WHOLE);
      });
    return members.length > 0 ? [zonedCircuit(network, members, rooms !== undefined, fed, site, tables)] : [];
  });
  return { circuits, unserved: gaps };
}
