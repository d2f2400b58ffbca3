import {
  child,
  items,
  pathOf,
  type Building,
  type LayerData,
  type Notice,
  type Part,
  type Tap,
} from '@baubilanz/kernel';
import { materialCatalogue, rowOf } from './catalogue/table.js';
import type { MaterialPart } from './lookup.js';
import * as say from './messages.js';
import { nearestIds } from './search.js';

function claimOwnIds(building: Building, faults: Notice[]): Set<string> {
  const ids = new Set<string>();
  for (const { data, path } of items(child(building, 'materials'))) {
    if (ids.has(data.id.normalize())) faults.push(say.listedTwice(`${path}.id`, data.id));
    ids.add(data.id.normalize());
    if ((data.greatestVapourResistanceFactor ?? Infinity) < (data.vapourResistanceFactor ?? Infinity))
      faults.push(say.noRange(`${path}.greatestVapourResistanceFactor`));
  }
  return ids;
}

/** The faults in a document's own materials and in what its layers say of materials. */
export function materialFaults(building: Building, layers: readonly Part<LayerData>[]): Notice[] {
  const faults: Notice[] = [];
  const { targetU, addedInsulation } = building.component?.data ?? {};
  if (building.data.materialFiles?.length) faults.push(say.filesNotRead('materialFiles'));
  const ownIds = claimOwnIds(building, faults);
  const checkMaterial = (material: MaterialPart): void => {
    const { material: id, air } = material.data;
    if (id === undefined) return;
    const path = pathOf(material, 'material');
    if (air) faults.push(say.conflicting(path, 'air', 'material'));
    else if (!ownIds.has(id.normalize()) && !rowOf(materialCatalogue.table, id))
      faults.push(say.unknownMaterial(path, id, nearestIds(id, ownIds, materialCatalogue.table)));
  };
  for (const layer of layers) {
    const { sections, material, adjustable } = layer.data;
    if (sections && material !== undefined)
      faults.push(say.conflicting(pathOf(layer, 'material'), 'sections', 'material'));
    else checkMaterial(layer);
    items(child(layer, 'sections')).forEach(checkMaterial);
    if (adjustable && targetU === undefined) faults.push(say.withoutTarget(pathOf(layer, 'adjustable'), 'adjustable'));
  }
  if (addedInsulation) checkMaterial({ data: addedInsulation, path: 'addedInsulation', prescribedBy: undefined });
  if (addedInsulation && targetU === undefined) faults.push(say.withoutTarget('addedInsulation', 'addedInsulation'));
  return faults;
}

export const materialIntegrity: Tap<readonly Notice[]> = {
  name: 'std-iso/materials',
  run: (faults, { building }) => {
    const layers = items(child(building, 'constructions')).flatMap((construction) =>
      items(child(construction, 'layers')),
    );
    const own = materialFaults(building, layers);
    return own.length === 0 ? faults : [...faults, ...own];
  },
};
