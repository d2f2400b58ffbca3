import { message, reportStated, type Scope } from '@baubilanz/kernel';

const setAside = message('info', 'set-aside', () => ({
  en: 'Set aside: only a balance of a non-residential building by zones reads this.',
  de: 'Nicht verwendet: Das liest nur eine zonierte Bilanz eines Nichtwohngebäudes.',
}));

export type ZoneService = 'zones' | 'networks' | 'halls' | 'air-handling' | 'chillers' | 'lighting';

/** For a method that does without zones and their services, apart from the subjects that it `reads`. */
export function setAsideZoneServices(scope: Scope, ...reads: readonly ZoneService[]): void {
  const { zones, unheatedZones, systems, heating, hotWater, ventilation, cooling, prescribedBy } = scope.building;
  if (prescribedBy) return;
  const without = reportStated(setAside, scope);
  if (!reads.includes('zones')) {
    without(zones, 'activity', 'height', 'mass', 'airFrom');
    for (const { path } of unheatedZones) scope.report(setAside(path));
  }
  if (!reads.includes('networks')) {
    without<{ zones?: readonly string[] }>([...heating, ...hotWater, ...ventilation], 'zones');
    without(hotWater, 'pipePerHeater');
  }
  if (!reads.includes('halls')) without(heating, 'airOutlet', 'warmAirReturn', 'fan');
  if (!reads.includes('air-handling')) {
    without(ventilation, 'flow', 'variableFlow', 'sensor', 'supplyTemperature', 'heatedBy', 'cooledBy', 'recoveryKind');
    without(
      ventilation,
      'humidifier',
      'humidityControl',
      'moistureRecovery',
      'supplyFan',
      'exhaustFan',
      'outsideDuctArea',
    );
  }
  if (!reads.includes('chillers')) {
    without([systems], 'chillers');
    without(cooling, 'zones', 'chillers', 'flow', 'return', 'pump', 'specificPumpPower', 'eer', 'control');
  }
  if (!reads.includes('lighting')) without([systems], 'lighting');
}
