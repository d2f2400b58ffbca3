import {
  message,
  pathOf,
  reportStated,
  type Building,
  type Notice,
  type Scope,
  type VentilationData,
} from '@baubilanz/kernel';
import { conflicting } from '@baubilanz/kernel/internal';
import { setAside } from '../../notices.js';
import { followsLoad } from './duty.js';
import type { Outlet, Unit } from './flows.js';
import type { AirSetting } from './process.js';

type Key = keyof VentilationData;

const onlyWith = message('error', 'key-does-not-apply', (key: string, condition: string) => ({
  en: `"${key}" applies only with ${condition}.`,
  de: `„${key}“ gilt nur bei ${condition}.`,
}));
const setAsideAs = (en: string, de: string): ((path: string) => Notice) =>
  message('info', 'set-aside', () => ({ en: `Set aside: ${en}.`, de: `Nicht verwendet: ${de}.` }));
const noHumidity = setAsideAs(
  'the unit holds no humidity. It needs a humidifier and a use that asks for one, or "humidityControl"',
  'Die Anlage regelt keine Feuchte. Dazu gehören ein Befeuchter und eine Nutzung, die ihn verlangt, oder „humidityControl“',
);
const cooledInRooms = setAsideAs(
  'the flow rises only for zones whose sole cooling circuit is of the kind "supply-air"',
  'Der Volumenstrom steigt nur für Zonen, deren einziger Kühlkreis von der Art „supply-air“ ist',
);
const idle = message('warning', 'set-aside', () => ({
  en: 'Set aside: the unit moves no air. Name its "zones", and state its "flow" where their use needs no outdoor air.',
  de: 'Nicht verwendet: Die Anlage fördert keine Luft. Nennen Sie „zones“, und „flow“, wo die Nutzung keine Außenluft braucht.',
}));

const OF_SUPPLY_AIR = [
  'supplyTemperature',
  'heatedBy',
  'cooledBy',
  'humidifier',
  'humidityControl',
  'moistureRecovery',
  'recoveryKind',
  'variableFlow',
  'supplyFan',
  'outsideDuctArea',
] as const;

function faultsOf(unit: Unit, unheated: ReadonlySet<string>): Notice[] {
  const { data } = unit;
  const faults: Notice[] = [];
  const require = (key: Key, holds: unknown, condition: string): void => {
    if (data[key] && !holds) faults.push(onlyWith(pathOf(unit, key), key, condition));
  };
  for (const key of ['supplyFan', 'exhaustFan'] as const) {
    const fan = data[key];
    if (fan && data.fanPower !== undefined) faults.push(conflicting(unit.path, 'fanPower', key));
    for (const other of ['pressure', 'efficiency'] as const)
      if (fan?.specificPower !== undefined && fan[other] !== undefined)
        faults.push(conflicting(pathOf(unit, key), 'specificPower', other));
  }
  require('sensor', data.demandControlled, 'demandControlled: true');
  if (data.kind === 'exhaust') {
    for (const key of OF_SUPPLY_AIR) require(key, false, 'kind: balanced');
    return faults;
  }
  require('moistureRecovery', data.heatRecovery, 'heatRecovery');
  require('recoveryKind', data.heatRecovery, 'heatRecovery');
  require('variableFlow', data.cooledBy, 'cooledBy');
  require('humidityControl', data.humidifier ?? data.cooledBy, 'humidifier / cooledBy');
  // Evaporation and drying leave the air colder than its set point.
  if (data.humidifier === 'evaporative' && !data.heatedBy)
    faults.push(onlyWith(pathOf(unit, 'humidifier'), data.humidifier, 'heatedBy'));
  if (!data.humidifier && data.cooledBy) require('humidityControl', data.heatedBy, 'heatedBy');
  require('outsideDuctArea', data.ducts !== 'inside', 'ducts: attic / basement');
  const conditioned = !data.zones?.some((id) => unheated.has(id));
  for (const key of ['heatedBy', 'cooledBy', 'humidifier'] as const) require(key, conditioned, 'zones: heated: true');
  return faults;
}

/** What the entries of `systems.ventilation` state against themselves. */
export function ventilationFaults({ ventilation, unheatedZones }: Building): Notice[] {
  if (ventilation.length === 0) return [];
  const unheated = new Set(unheatedZones.map(({ data }) => data.id));
  return ventilation.flatMap((unit) => faultsOf(unit, unheated));
}

/** Names what a unit states and the method does without. */
export function reportOnUnit(
  unit: Unit,
  outlets: readonly Outlet[],
  setting: AirSetting | undefined,
  scope: Scope,
): void {
  const { kind, heatRecovery, heatedBy, cooledBy, variableFlow, flow } = unit.data;
  const without = (notice: (path: string) => Notice, ...keys: Key[]): void => {
    reportStated(notice, scope)([unit], ...keys);
  };
  if (outlets.every(({ full, stated }) => (stated ?? full).value === 0) && !outlets.some(followsLoad))
    scope.report(idle(unit.path));
  without(setAside, 'year', 'motor', 'groundExchanger', 'roomByRoom');
  if (kind === 'exhaust') without(setAside, 'ducts');
  if (!heatRecovery && (heatedBy ?? cooledBy) === undefined) without(setAside, 'supplyTemperature');
  if (flow !== undefined && !variableFlow && outlets.every(({ zone }) => zone.ventilation.length === 1))
    without(setAside, 'share');
  if (setting?.control === 'none') without(noHumidity, 'humidifier', 'moistureRecovery');
  if (variableFlow && outlets.length > 0 && !outlets.some(followsLoad)) without(cooledInRooms, 'variableFlow');
}
