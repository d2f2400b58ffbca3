import type { ChillerData, CoolingData, VentilationData } from '@baubilanz/kernel';
import type { Systems } from '../../reference/plant.js';
import type { ZonedDesign } from './design.js';
import { HEATING_COILS } from './heat.js';
import { grouped, idsOf, type SortedZone } from './zones.js';

const COOLING_COILS = 'cooling-coils';

const cooledByAirAlone = ({ real }: SortedZone): boolean =>
  real.cooling.length > 0 && real.cooling.every(({ data }) => data.kind === 'supply-air');

/** The share of a zone that has cooling in its rooms. */
const cooledShare = ({ real }: SortedZone): number =>
  Math.min(
    1,
    real.cooling.reduce((sum, { data }) => sum + (data.kind === 'supply-air' ? 0 : (data.share ?? 1)), 0),
  );

/** A stated design flow is not copied: the reference has the least outdoor air of its uses (GEG § 25 (4)). */
function unitsFor(built: VentilationData, zones: readonly SortedZone[], { air }: ZonedDesign): VentilationData[] {
  const { id, kind, share, heatedBy, cooledBy, humidifier, humidityControl } = built;
  const exhaust = { id, kind, share, exhaustFan: { specificPower: air.exhaustFan } };
  if (kind === 'exhaust') return [{ ...exhaust, zones: idsOf(zones) }];
  const conditions = (heatedBy ?? cooledBy) !== undefined;
  const listed = air.demandControlled;
  const parts = grouped(zones, ({ activity }) => [listed ? listed.has(activity) : Boolean(built.demandControlled)]);
  return parts.map(([onDemand, served]) => ({
    ...exhaust,
    id: onDemand && parts.length > 1 ? `${id}, on demand` : id,
    zones: idsOf(served),
    supplyFan: { specificPower: conditions ? air.conditioningFan : air.supplyFan },
    heatRecovery: air.heatRecovery,
    recoveryKind: air.recoveryKind,
    demandControlled: onDemand,
    // IDA-C4 is control by presence.
    sensor: onDemand ? (listed ? 'presence' : built.sensor) : undefined,
    variableFlow: built.variableFlow,
    supplyTemperature: conditions ? 18 : undefined,
    heatedBy: heatedBy && HEATING_COILS,
    cooledBy: cooledBy && COOLING_COILS,
    humidifier: air.steam && humidifier?.endsWith('steam') ? air.steam : humidifier,
    humidityControl,
  }));
}

/** A unit for each real one, or two where only some of its zones have demand control. */
export function airPlant(zones: readonly SortedZone[], design: ZonedDesign): VentilationData[] {
  return grouped(zones, ({ real }) => real.ventilation).flatMap(([{ data }, served]) => unitsFor(data, served, design));
}

export function coldPlant(
  zones: readonly SortedZone[],
  units: readonly VentilationData[],
  { cooling: rows }: ZonedDesign,
): Pick<Systems, 'cooling' | 'chillers'> {
  const rooms = zones.filter((zone) => cooledShare(zone) > 0);
  const byAir = zones.filter(cooledByAirAlone);
  const cooledAir = units.flatMap(({ cooledBy, zones: served = [] }) => (cooledBy === undefined ? [] : served));
  const ofRooms =
    rooms.reduce((sum, zone) => sum + cooledShare(zone) * zone.area, 0) > rows.ownChillerAbove
      ? 'room-chiller'
      : 'chiller';
  const cooling = grouped(rooms, (zone) => [cooledShare(zone)]).map(([share, served], index): CoolingData => ({
    id: index === 0 ? 'fan-coils' : `fan-coils-${index + 1}`,
    kind: 'fan-coils',
    zones: idsOf(served),
    share: share < 1 ? share : undefined,
    chillers: [ofRooms],
    flow: 14,
    return: 18,
    pump: 'controlled',
    specificPumpPower: rows.roomPumps,
  }));
  // The coils lie in the chiller's own circuit.
  if (cooledAir.length > 0 || byAir.length > 0)
    cooling.push({
      id: COOLING_COILS,
      kind: 'supply-air',
      zones: byAir.length > 0 ? idsOf(byAir) : [...new Set(cooledAir)],
      chillers: ['chiller'],
      flow: 6,
      return: 12,
      pump: 'uncontrolled',
      specificPumpPower: rows.chillerPumps,
    });
  const chillers = [...new Set(cooling.flatMap(({ chillers: ids = [] }) => ids))].map((id): ChillerData => ({
    id,
    kind: 'compression',
    compressor: 'scroll',
    control: 'staged',
    heatRejection: 'air',
    flow: id === 'chiller' ? 6 : 14,
    pump: 'uncontrolled',
    specificPumpPower: rows.chillerPumps,
  }));
  return { cooling, chillers };
}
