import { constant, gap, procedure, provide, type Monthly, type Quantity } from '@baubilanz/kernel';
import { climate } from '@baubilanz/std-iso/internal';
import { NOTHING, sumOf } from '../../definitions.js';
import { fixedPoint } from '../../fixed-point.js';
import { joined } from '../../generators/duties.js';
import { CIRCUIT_TABLES } from '../../heating/circuit.js';
import { notConverged, ofZone, TRIAL, withoutPlant } from '../../outcome.js';
import { pipeLosses } from '../../pipes.js';
import { airTreatment, settledNeeds, usedZones, zoneBalances, type ZoneHeatBalance, type ZoneNeeds } from '../chain.js';
import { circuitsOf, type ZonedCircuit } from './circuits.js';
import { EMITTER_TABLES } from './emitters.js';
import { heatingPipeLengths, hotWaterPipeLengths } from './groups.js';
import { allAreas, type Member, type Site } from './supplied.js';
import { tapsOf } from './taps.js';

const allGains = sumOf('Q_I', 'Gains from heating and hot water', 'Wärmeeinträge von Heizung und Trinkwarmwasser');

export const NETWORK_TABLES = { ...EMITTER_TABLES, heatingPipeLengths, hotWaterPipeLengths };

/** The circuits and hot-water networks, as far as they do not depend on the heating demand. */
export const heatNetworks = procedure(
  'din18599.heatNetworks',
  { usedZones, zoneBalances, airTreatment, climate, pipeLosses, ...CIRCUIT_TABLES, ...NETWORK_TABLES },
  (needs, { building }) => {
    const { usedZones: zones, zoneBalances: balances } = needs;
    const site: Site = {
      whole: building.whole,
      area: allAreas(zones.filter(({ heated }) => heated !== 'no').map(({ area }) => area)),
      outdoors: needs.climate.temperature,
    };
    const isNew = building.prescribedBy !== undefined || building.project.data?.kind === 'new';
    const tables = { ...needs, isNew };
    return {
      site,
      heating: circuitsOf(building, zones, balances, needs.airTreatment, site, tables),
      hotWater: tapsOf(zones, balances, site, tables),
    };
  },
);

/** The gains of a month are settled to this share of the circuit's greatest monthly demand. */
const TOLERANCE = 0.001;
/** Circuits that meet in a zone take turns so often. Each turn leaves a small fraction of the last one's error. */
const TURNS = 3;

/** The plant's gains in each zone, by the network that they come from. */
class Gains {
  /** By zone: the networks, and in the same order their gains. */
  readonly #sources: (readonly unknown[])[];
  readonly #parts: (readonly Quantity<Monthly>[])[];
  readonly #needs: (ZoneNeeds | undefined)[] = [];

  constructor(private readonly balances: readonly (ZoneHeatBalance | null)[]) {
    this.#sources = balances.map(() => []);
    this.#parts = balances.map(() => []);
  }

  spread(source: unknown, gains: Quantity<Monthly>, members: readonly Member[], area: Quantity): void {
    for (const { index, area: own } of members) {
      const sources = this.#sources[index] ?? [];
      const parts = this.#parts[index] ?? [];
      const part = members.length === 1 ? gains : ofZone(gains, own, area);
      const known = sources.indexOf(source);
      if (known < 0) this.#sources[index] = sources.concat([source]);
      this.#parts[index] = known < 0 ? parts.concat([part]) : parts.with(known, part);
      this.#needs[index] = undefined;
    }
  }

  needs(index: number): ZoneNeeds | null {
    const balance = this.balances[index];
    if (!balance) return null;
    const parts = this.#parts[index];
    return (this.#needs[index] ??= parts?.length ? balance.with(joined(parts, allGains)) : balance.withoutPlant);
  }

  demands({ members }: ZonedCircuit): Quantity<Monthly>[] {
    return members.map(({ index }) => this.needs(index)?.heating ?? NOTHING);
  }
}

/** False where the circuit's gains cannot be had. */
function settle(circuit: ZonedCircuit, gains: Gains, again: boolean): boolean {
  const { members, extent, network } = circuit;
  const spread = (all: Quantity<Monthly>): void => {
    gains.spread(circuit, all, members, extent.area);
  };
  if (again) spread(NOTHING);
  const first = circuit.at(gains.demands(circuit));
  let last = first.gains;
  if (!last.value) return false;
  if (last.value.every((month) => month === 0)) return true;
  let round = 0;
  const { converged } = fixedPoint(
    (trial) => {
      if (round++ === 0) return last.value;
      spread(constant(TRIAL, trial));
      last = circuit.at(gains.demands(circuit)).gains;
      return last.value;
    },
    Math.max(0.01, TOLERANCE * Math.max(...(first.rooms.value ?? []))),
  );
  // The explanation keeps the last trial, which carries the evidence and the defaults of the gains.
  spread(converged ? last : gap(notConverged(network.path)));
  return true;
}

export const needsWithPlant = provide(settledNeeds, { heatNetworks, zoneBalances }, (needs, scope) => {
  const { heating, hotWater } = needs.heatNetworks;
  const gains = new Gains(needs.zoneBalances);
  let complete = heating.unserved.length + hotWater.unserved.length === 0;
  const steady = [
    ...hotWater.networks,
    ...heating.circuits
      .filter(({ heatsRooms }) => !heatsRooms)
      .map((circuit) => ({ members: circuit.members, area: circuit.extent.area, gains: circuit.at([]).gains })),
  ];
  for (const source of steady)
    if (source.gains.value) gains.spread(source, source.gains, source.members, source.area);
    else complete = false;

  const circuits = heating.circuits.filter(({ heatsRooms }) => heatsRooms);
  const meeting = circuits.filter(({ members }) => members.some(({ share }) => share.value !== 1));
  for (const circuit of circuits) if (!settle(circuit, gains, false)) complete = false;
  for (let turn = 1; turn < TURNS; turn++) for (const circuit of meeting) settle(circuit, gains, true);
  const settled = needs.zoneBalances.map((_, index) => gains.needs(index));
  if (!complete && settled.every((zone) => !zone || zone.heating.value)) scope.report(withoutPlant('systems'));
  return settled;
});
