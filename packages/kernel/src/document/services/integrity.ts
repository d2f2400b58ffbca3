import type { Notice } from '../../diagnostics/message.js';
import * as say from '../integrity-messages.js';
import { claimIds, refer, type Remains } from '../integrity-rules.js';
import type { BuildingDocument } from '../schema.js';

const SERVING = ['heating', 'hotWater', 'ventilation', 'cooling', 'lighting'] as const;

/** What names a zone, a circuit or a chiller names one that exists. */
export function checkZoning(faults: Notice[], document: Remains<BuildingDocument>, zones: Map<string, string>): void {
  const unheated = new Set(document.zones?.flatMap((zone) => (zone?.heated === false ? [zone.id] : [])));
  document.zones?.forEach((zone, index) => {
    zone?.airFrom?.forEach((source, position) => {
      refer(faults, source?.zone, zones, 'zones', `zones[${index}].airFrom[${position}]`, '.zone');
    });
  });
  document.surfaces?.forEach((surface, index) => {
    const path = `surfaces[${index}]`;
    refer(faults, surface?.adjacent?.zone, zones, 'zones', path, '.adjacent.zone');
    if (surface?.adjacent?.zone !== undefined && surface.boundary !== 'heated')
      faults.push(say.onlyFor(path, 'adjacent.zone', 'boundary: heated'));
    if (surface && unheated.has(surface.zone)) faults.push(say.onlyFor(path, 'zone', 'heated: true'));
  });
  const { systems } = document;
  if (!systems) return;
  for (const list of SERVING)
    systems[list]?.forEach((entry, index) => {
      entry?.zones?.forEach((id, position) => {
        refer(faults, id, zones, 'zones', `systems.${list}[${index}].zones[${position}]`, '');
      });
    });
  claimIds(faults, systems.lighting, 'systems.lighting');
  const chillers = claimIds(faults, systems.chillers, 'systems.chillers');
  const [heating, cooling] = [claimIds([], systems.heating, ''), claimIds([], systems.cooling, '')];
  systems.cooling?.forEach((circuit, index) => {
    circuit?.chillers?.forEach((id, position) => {
      refer(faults, id, chillers, 'systems.chillers', `systems.cooling[${index}].chillers[${position}]`, '');
    });
  });
  systems.chillers?.forEach((chiller, index) => {
    refer(faults, chiller?.heatedBy, heating, 'systems.heating', `systems.chillers[${index}]`, '.heatedBy');
  });
  systems.ventilation?.forEach((unit, index) => {
    refer(faults, unit?.heatedBy, heating, 'systems.heating', `systems.ventilation[${index}]`, '.heatedBy');
    refer(faults, unit?.cooledBy, cooling, 'systems.cooling', `systems.ventilation[${index}]`, '.cooledBy');
  });
}
