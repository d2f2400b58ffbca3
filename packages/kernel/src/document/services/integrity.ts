import { message, type Notice } from '../../diagnostics/message.js';
import * as say from '../integrity-messages.js';
import { claimIds, refer, type Remains } from '../integrity-rules.js';
import type { BuildingDocument } from '../schema.js';

const SERVING = ['heating', 'hotWater', 'ventilation', 'cooling', 'lighting'] as const;

const ownNeighbour = message('error', 'conflicting-keys', () => ({
  en: 'A zone cannot be its own neighbour. Name the zone on the other side.',
  de: 'Eine Zone kann nicht ihre eigene Nachbarin sein. Nennen Sie die Zone auf der anderen Seite.',
}));
const notHeated = message('error', 'conflicting-keys', () => ({
  en: 'That zone is not heated. Give the surface "boundary: unheated", and name no zone.',
  de: 'Diese Zone ist unbeheizt. Geben Sie der Fläche „boundary: unheated“, und nennen Sie keine Zone.',
}));

/** What names a zone, a circuit or a chiller names one that exists. */
export function checkZoning(faults: Notice[], document: Remains<BuildingDocument>, zones: Map<string, string>): void {
  const unheated = new Set(document.zones?.flatMap((zone) => (zone?.heated === false ? [zone.id] : [])));
  document.zones?.forEach((zone, index) => {
    zone?.airFrom?.forEach((source, position) => {
      const path = `zones[${index}].airFrom[${position}]`;
      refer(faults, source?.zone, zones, 'zones', path, '.zone');
      if (source?.zone !== undefined && source.zone === zone.id) faults.push(ownNeighbour(`${path}.zone`));
    });
  });
  const heated = document.zones?.filter((zone) => zone?.heated !== false) ?? [];
  const onlyZone = heated.length === 1 ? heated[0]?.id : undefined;
  document.surfaces?.forEach((surface, index) => {
    const path = `surfaces[${index}]`;
    if (surface?.zone !== undefined && unheated.has(surface.zone))
      faults.push(say.onlyFor(path, 'zone', 'heated: true'));
    const other = surface?.adjacent?.zone;
    if (!surface || other === undefined) return;
    refer(faults, other, zones, 'zones', path, '.adjacent.zone');
    if (unheated.has(other)) faults.push(notHeated(`${path}.adjacent.zone`));
    else if (surface.boundary !== 'heated') faults.push(say.onlyFor(path, 'adjacent.zone', 'boundary: heated'));
    else if (other === (surface.zone ?? onlyZone)) faults.push(ownNeighbour(`${path}.adjacent.zone`));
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
