import type { Notice } from '../diagnostics/message.js';
import type { ComponentDocument } from './component.js';
import * as say from './integrity-messages.js';
import { claimIds, exclusive, refer, type Remains } from './integrity-rules.js';
import { AREA_TOLERANCE, openingArea } from './opening-area.js';
import { checkBlind, checkRooms } from './physics/room-integrity.js';
import type { BuildingDocument, LayerData, OpeningData, SurfaceData } from './schema.js';
import { checkZoning } from './services/integrity.js';

export type { Remains };

// Three equal shares are typed as 0.333.
const SHARE_TOLERANCE = 0.0011;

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
  if (document.systems) checkSystems(faults, document.systems);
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

/** A network without a share takes the rest. */
function checkAreaShares(
  faults: Notice[],
  networks: readonly ({ readonly share?: number } | undefined)[],
  path: string,
): void {
  const shares = networks.flatMap((network) => network?.share ?? []);
  if (shares.length === 0) return;
  const total = shares.reduce((sum, share) => sum + share, 0);
  if (shares.length < networks.length) {
    if (total > 1 - SHARE_TOLERANCE) faults.push(say.nothingLeft(path, total));
  } else if (Math.abs(total - 1) > SHARE_TOLERANCE) faults.push(say.sharesOff(path, total));
}

function checkSystems(faults: Notice[], systems: NonNullable<Remains<BuildingDocument>['systems']>): void {
  const generators = claimIds(faults, systems.generators, 'systems.generators');
  for (const list of ['heating', 'hotWater', 'ventilation', 'cooling', 'photovoltaics'] as const)
    claimIds(faults, systems[list], `systems.${list}`);
  const unused = new Map(generators);
  for (const list of ['heating', 'hotWater'] as const) {
    checkAreaShares(faults, systems[list] ?? [], `systems.${list}`);
    systems[list]?.forEach((network, index) => {
      network?.generators?.forEach((id, position, all) => {
        const path = `systems.${list}[${index}].generators[${position}]`;
        refer(faults, id, generators, 'systems.generators', path, '');
        unused.delete(id ?? '');
        if (id !== undefined && all.indexOf(id) < position) faults.push(say.listedTwice(path, id));
      });
    });
  }
  for (const [id, path] of unused) faults.push(say.unusedGenerator(path, id));
  systems.heating?.forEach((circuit, index) => {
    if ((circuit?.return ?? 0) > (circuit?.flow ?? Infinity))
      faults.push(say.notAbove(`systems.heating[${index}].return`, 'return', 'flow'));
  });
  systems.ventilation?.forEach((plant, index) => {
    if (plant?.kind === 'exhaust' && plant.heatRecovery)
      faults.push(say.onlyFor(`systems.ventilation[${index}]`, 'heatRecovery', 'kind: balanced'));
  });
  const served = systems.ventilation?.reduce((sum, plant) => sum + (plant?.share ?? 0), 0) ?? 0;
  if (served > 1 + SHARE_TOLERANCE) faults.push(say.sharesOff('systems.ventilation', served));
  const cooled =
    systems.cooling?.reduce((sum, plant) => sum + (plant?.share ?? (plant?.zones || plant?.chillers ? 0 : 1)), 0) ?? 0;
  if (cooled > 1 + SHARE_TOLERANCE) faults.push(say.sharesOff('systems.cooling', cooled));
  systems.photovoltaics?.forEach((array, index) => {
    exclusive(faults, array, `systems.photovoltaics[${index}]`, ['peakPower', 'area']);
  });
}
