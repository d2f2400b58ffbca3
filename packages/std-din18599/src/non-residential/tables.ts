import {
  because,
  constant,
  type Carrier,
  type Definition,
  type FigureTable,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { annual, type EnergyUse } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../definitions.js';
import type { UsedZone, ZoneHeatBalance, ZoneLighting, ZoneNeeds } from './chain.js';
import { ELECTRICITY } from './totals.js';

const define = definitionsOf(1, 'balance');

type Cell = Quantity<number | string | Monthly> | undefined;

const column = (id: string, en: string, de: string, unit = 'kWh/a'): FigureTable['columns'][number] => ({
  id,
  en,
  de,
  unit,
});

function tableOf(definition: Definition, table: FigureTable, shown: readonly Cell[]): Quantity<FigureTable> {
  return because(constant(definition, table), ...shown.flatMap((cell) => (cell?.value === undefined ? [] : cell)));
}

const ZONES = define('', 'Zones', 'Zonen', '', 'secondary');
const ZONE_COLUMNS = [
  column('zone', 'Zone', 'Zone', ''),
  column('activity', 'Profile', 'Profil', ''),
  column('area', 'Area', 'Fläche', 'm²'),
  column('heatLoad', 'Heat load', 'Heizlast', 'kW'),
  column('heatingDemand', 'Heating', 'Heizung'),
  column('coolingDemand', 'Cooling', 'Kühlung'),
  column('lightingEnergy', 'Lighting', 'Beleuchtung'),
];

/** A cell is empty where the zone lacks the service, or the figure is undetermined. */
export function zoneTable(
  zones: readonly UsedZone[],
  balances: readonly (ZoneHeatBalance | null)[],
  needs: readonly (ZoneNeeds | null)[],
  lighting: readonly ZoneLighting[],
): Quantity<FigureTable> {
  const lines = zones.map((zone, index): Cell[] => [
    zone.activity,
    zone.area,
    balances[index]?.heatLoad,
    needs[index]?.heating,
    zone.cooling.length > 0 ? needs[index]?.cooling() : undefined,
    lighting[index]?.electricity,
  ]);
  const rows = lines.map((cells, index) => [
    zones[index]?.id ?? '',
    ...cells.map((cell) => (typeof cell?.value === 'object' ? annual(cell.value) : (cell?.value ?? ''))),
  ]);
  return tableOf(ZONES, { columns: ZONE_COLUMNS, rows }, lines.flat());
}

const CARRIERS = define('', 'Final energy before credits', 'Endenergie vor Anrechnungen', '', 'secondary');
const SERVICES = [
  column('heating', 'Heating', 'Heizung'),
  column('hotWater', 'Hot water', 'Warmwasser'),
  column('cooling', 'Cooling', 'Kühlung'),
  column('humidification', 'Humidification', 'Befeuchtung'),
  column('lighting', 'Lighting', 'Beleuchtung'),
  column('auxiliary', 'Auxiliary', 'Hilfsenergie'),
];
const CARRIER_COLUMNS = [column('carrier', 'Carrier', 'Energieträger', ''), ...SERVICES];

export function carrierTable({ deliveries, others = [], auxiliary }: EnergyUse): Quantity<FigureTable> {
  const uses = [...deliveries, ...others, { service: 'auxiliary', carrier: ELECTRICITY, energy: auxiliary }];
  const sums = new Map<Carrier, Record<string, number>>();
  for (const { service, carrier, energy } of uses) {
    if (!carrier?.value || !energy.value) continue;
    const own = sums.get(carrier.value) ?? {};
    own[service] = (own[service] ?? 0) + annual(energy.value);
    sums.set(carrier.value, own);
  }
  const rows = Array.from(sums, ([carrier, own]) => [carrier, ...SERVICES.map(({ id }) => own[id] ?? '')]);
  return tableOf(
    CARRIERS,
    { columns: CARRIER_COLUMNS, rows },
    uses.map(({ energy }) => energy),
  );
}
