import type { Notice } from '../diagnostics/message.js';
import type { ComponentDocument } from './component.js';
import * as say from './integrity-messages.js';
import { claimIds, exclusive, refer, SHARE_TOLERANCE, type Remains } from './integrity-rules.js';
import { AREA_TOLERANCE, openingArea } from './opening-area.js';
import { checkBlind, checkRooms } from './physics/room-integrity.js';
import type { BuildingDocument, LayerData, OpeningData, SurfaceData } from './schema.js';
import { checkZoning } from './services/integrity.js';
import { checkSystems } from './systems-integrity.js';

export type { Remains };

/** The rules that span several fields, which a schema cannot state. */
export function integrityFaults(document: Remains<BuildingDocument>): Notice[] {
  const faults: Notice[] = [];
  const zones = claimIds(faults, document.zones, 'zones');
  const constructions = claimIds(faults, document.constructions, 'constructions');
  const elements = claimIds(faults, document.surfaces, 'surfaces');
  const bridges = document.building?.thermalBridges;

  const needsEnvelope = !document.survey && !document.consumption;
  if (!document.zones && (needsEnvelope || document.surfaces)) faults.push(say.undescribed('zones'));
  if (!document.surfaces && needsEnvelope) faults.push(say.undescribed('surfaces'));
  claimIds(faults, bridges?.linear, 'building.thermalBridges.linear');
  exclusive(faults, bridges, 'building.thermalBridges', ['surcharge', 'linear']);
  document.zones?.forEach((zone, index) => {
    if ((zone?.netVolume ?? 0) > (zone?.grossVolume ?? Infinity))
      faults.push(say.notAbove(`zones[${index}]`, 'netVolume', 'grossVolume'));
  });
  document.constructions?.forEach((construction, index) => {
    construction?.layers?.forEach((layer, position) => {
      if (layer) checkLayer(faults, layer, `constructions[${index}].layers[${position}]`);
    });
  });
  document.surfaces?.forEach((surface, index) => {
    if (!surface) return;
    const path = `surfaces[${index}]`;
    if (surface.zone === undefined && zones.size > 1) faults.push(say.withoutZone(path));
    refer(faults, surface.zone, zones, 'zones', path, '.zone');
    refer(faults, surface.construction, constructions, 'constructions', path, '.construction');
    if (surface.openings) claimIds(faults, surface.openings, `${path}.openings`, elements);
    checkSurface(faults, surface, path);
  });
  if (document.rooms) checkRooms(faults, document, zones, constructions);
  checkZoning(faults, document, zones);
  if (document.systems) checkSystems(faults, document);
  return faults;
}

export function componentFaults({ layers, adjacent, boundary }: Remains<ComponentDocument>): Notice[] {
  const faults: Notice[] = [];
  layers?.forEach((layer, position) => {
    if (layer) checkLayer(faults, layer, `layers[${position}]`);
  });
  if (adjacent?.roof && boundary !== 'attic') faults.push(say.onlyFor('adjacent', 'roof', 'boundary: attic'));
  return faults;
}

function checkLayer(faults: Notice[], layer: Remains<LayerData>, path: string): void {
  exclusive(faults, layer, path, ['conductivity', 'resistance', 'air', 'sections']);
  exclusive(faults, layer.fasteners, `${path}.fasteners`, ['chi', 'diameter']);
  if (layer.taper && (layer.conductivity ?? layer.material) === undefined)
    faults.push(say.needs(path, 'taper', '"conductivity" / "material"'));
  else exclusive(faults, layer, path, ['taper', 'resistance']);
  if (!layer.sections) return;
  layer.sections.forEach((section, index) => {
    exclusive(faults, section, `${path}.sections[${index}]`, ['conductivity', 'resistance', 'air']);
  });
  const total = layer.sections.reduce((sum, section) => sum + (section?.share ?? 0), 0);
  if (Math.abs(total - 1) > SHARE_TOLERANCE) faults.push(say.sharesOff(`${path}.sections`, total));
}

function checkSurface(faults: Notice[], surface: Remains<SurfaceData>, path: string): void {
  const { id = path, area = Infinity, boundary, kind, openings = [] } = surface;
  if (surface.u !== undefined && surface.construction !== undefined)
    faults.push(say.conflicting(`${path}.construction`, 'u', 'construction'));
  if (surface.depth && boundary !== 'ground') faults.push(say.onlyFor(path, 'depth', 'boundary: ground'));
  if (surface.edgeInsulation && (boundary !== 'ground' || kind !== 'floor'))
    faults.push(say.onlyFor(path, 'edgeInsulation', 'kind: floor, boundary: ground'));
  if (surface.adjacent?.roof && (boundary !== 'attic' || surface.u !== undefined))
    faults.push(say.onlyFor(path, 'adjacent.roof', 'boundary: attic, construction'));
  let total = 0;
  openings.forEach((opening, index) => {
    if (!opening) return;
    total += openingArea(opening);
    checkOpening(faults, opening, `${path}.openings[${index}]`);
  });
  if (total > area * (1 + AREA_TOLERANCE)) faults.push(say.overfull(`${path}.area`, id, total, area));
}

function checkOpening(faults: Notice[], opening: Remains<OpeningData>, path: string): void {
  const { area, width, height, frame, glazing, panel } = opening;
  if (opening.blind) checkBlind(faults, opening, `${path}.blind`);
  if (opening.obstruction) exclusive(faults, opening, path, ['shading', 'obstruction']);
  if (area !== undefined && (width ?? height) !== undefined)
    faults.push(say.conflicting(`${path}.area`, 'area', 'width, height'));
  if (area === undefined && (width === undefined || height === undefined)) faults.push(say.withoutSize(path));
  if (!frame && !glazing && !panel) return;

  exclusive(faults, opening, path, ['u', 'frame']);
  if (glazing) exclusive(faults, opening, path, ['glazedFraction', 'glazing']);
  if (!frame) faults.push(say.needs(path, glazing ? 'glazing' : 'panel', '"frame"'));
  else if (!glazing && !panel) faults.push(say.needs(path, 'frame', '"glazing" / "panel"'));
  else if (area !== undefined) faults.push(say.needs(path, 'frame', '"width", "height"'));
  else if (glazing && !glazing.panes && (panel || frame.width === undefined))
    faults.push(say.needs(path, 'glazing', panel ? '"glazing.panes"' : '"frame.width" / "glazing.panes"'));
  if (width === undefined || height === undefined) return;
  const infill = [...(glazing?.panes ?? []), ...(panel?.panes ?? [])].reduce(
    (sum, pane) => sum + openingArea(pane ?? {}),
    0,
  );
  if (infill > width * height * (1 + AREA_TOLERANCE) || 2 * (frame?.width ?? 0) >= Math.min(width, height))
    faults.push(say.infillTooLarge(path));
}
