import {
  aggregate,
  blockedBy,
  formula,
  gap,
  provide,
  total,
  type Building,
  type CoolingData,
  type Monthly,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, DAYS, inMonth } from '@baubilanz/std-iso/internal';
import { notCovered, sumOf } from '../../definitions.js';
import {
  airTreatment,
  coldSupply,
  settledNeeds,
  zoneBalances,
  type ColdSupply,
  type Drawn,
  type UsedZone,
  type UseProfile,
} from '../chain.js';
import { perishable } from '../perishable.js';
import { coldOf, cooledShares, type ColdLoad } from './circuits.js';
import { reportOnCooling } from './notices.js';
import { allElectricity, ELECTRICITY, supplyCold } from './plant.js';
import { COOLING_NEEDS, define } from './tables.js';

type Energy = Quantity<Monthly>;

const LOAD = ['Φ_c,max kW', 'Cooling load', 'Kühllast'] as const;
const loadOf = formula(define(...LOAD, 'a·Φ_c,max', 'unconfirmed'), (share: number, load: number) => share * load);
const allLoads = total(define(...LOAD, 'Σ'));
const allNeeds = sumOf('Q_c,b', 'Cooling demand on a circuit', 'Nutzkältebedarf an einem Kreis');
const longestHours = aggregate(
  define('t_op h', 'Hours of the cooling plant', 'Betriebszeit der Kühlung', 'max(t_op,d·d_op,a)·d_mth/365'),
  (profiles: readonly UseProfile[]) => {
    const hours = profiles.reduce((most, { plantHours, plantDays }) => Math.max(most, plantHours * plantDays), 0);
    return byMonth((month) => (hours * inMonth(DAYS, month)) / 365);
  },
);
const apportioned = formula(
  define('Q_c,el kWh/a', 'Electricity to cool a zone', 'Strombedarf der Kühlung einer Zone', 'Q_c,el·Q_c,b/ΣQ_c,b'),
  (electricity: Monthly, own: Monthly, all: Monthly) =>
    byMonth((month) =>
      inMonth(all, month) > 0 ? (inMonth(electricity, month) * inMonth(own, month)) / inMonth(all, month) : 0,
    ),
);

interface Pool {
  readonly circuit: Part<CoolingData>;
  readonly at: ColdLoad['at'];
  readonly zones: { readonly zone: UsedZone; readonly need: Energy }[];
  readonly loads: Quantity[];
}

/** An unheated zone has no balance, so the cold that it takes is unknown. */
function unbalanced({ cooling, unheatedZones }: Building): Drawn[] {
  const unheated = new Set(unheatedZones.map(({ data }) => data.id));
  return cooling
    .filter(({ data }) => data.share !== 0 && data.zones?.some((id) => unheated.has(id)))
    .map(({ data, path }) => ({
      subject: data.id,
      carrier: ELECTRICITY,
      energy: gap(notCovered(`${path}.zones`, 'cooling of unheated zones', 'Kühlung unbeheizter Zonen')),
    }));
}

export const coldSupplied = provide(
  coldSupply,
  { zoneBalances, settledNeeds, airTreatment, ...COOLING_NEEDS },
  (needs, scope): ColdSupply => {
    const pools = new Map<string, Pool>();
    const poolOf = (circuit: Part<CoolingData>, at: Pool['at']): Pool => {
      const key = `${at} ${circuit.data.id}`;
      const pool = pools.get(key) ?? { circuit, at, zones: [], loads: [] };
      pools.set(key, pool);
      return pool;
    };
    needs.zoneBalances.forEach((balance, index) => {
      const settled = needs.settledNeeds[index];
      if (!balance || !settled) return;
      const { zone, coolingLoad } = balance;
      const circuits = zone.cooling.filter(({ data }) => data.kind !== 'supply-air' && data.share !== 0);
      for (const [circuit, share] of cooledShares(circuits)) {
        const pool = poolOf(circuit, 'rooms');
        const isWhole = circuits.length === 1 && circuit.data.share === undefined;
        pool.zones.push(perishable({ zone, need: isWhole ? settled.cooling() : coldOf(share, settled.cooling()) }));
        pool.loads.push(isWhole ? coolingLoad() : loadOf(share, coolingLoad()));
      }
    });
    const circuits = new Map(scope.building.cooling.map((circuit) => [circuit.data.id, circuit]));
    for (const { unit, zones, cold, coolingLoad } of needs.airTreatment) {
      const circuit = circuits.get(unit.data.cooledBy ?? '');
      if (!circuit || zones.length === 0) continue;
      const pool = poolOf(circuit, 'coils');
      for (const { zone, share } of zones) pool.zones.push(perishable({ zone, need: coldOf(share, cold) }));
      pool.loads.push(coolingLoad);
    }

    const loads = [...pools.values()].map((pool) => ({
      ...pool,
      need: allNeeds(pool.zones.map(({ need }) => need)).about(pool.circuit.data.id),
      design: { power: allLoads(pool.loads), hours: longestHours(pool.zones.map(({ zone }) => zone.profile)) },
    }));
    reportOnCooling(loads, scope);
    const { electricity, ...plant } = supplyCold(loads, needs, scope);
    const byZone = new Map<UsedZone, Energy[]>();
    loads.forEach((load, index) => {
      for (const { zone, need } of load.zones) {
        const part = apportioned(electricity[index] ?? blockedBy(), need, load.need).about(zone.id);
        if (!byZone.get(zone)?.push(part)) byZone.set(zone, [part]);
      }
    });
    return {
      ...plant,
      drawn: [...plant.drawn, ...unbalanced(scope.building)],
      byZone: [...byZone].map(([zone, parts]) =>
        perishable({ zone, electricity: allElectricity(parts).about(zone.id) }),
      ),
    };
  },
);
