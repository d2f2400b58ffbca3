import type { Notice } from '../diagnostics/message.js';
import * as say from './integrity-messages.js';
import { claimIds, exclusive, refer, SHARE_TOLERANCE, type Remains } from './integrity-rules.js';
import type { BuildingDocument } from './schema.js';

interface Sharing {
  readonly share?: number;
  readonly zones?: readonly (string | undefined)[];
}

/** The entries that share a zone. Dwellings are calculated as one, whatever zones an entry names. */
function sharing<Entry extends Sharing>(list: readonly (Entry | undefined)[] = [], isOneZone: boolean): Entry[][] {
  const byZone = new Map<string | undefined, Entry[]>();
  for (const entry of list) {
    if (!entry) continue;
    for (const zone of (isOneZone ? undefined : entry.zones) ?? [undefined])
      if (!byZone.get(zone)?.push(entry)) byZone.set(zone, [entry]);
  }
  return [...byZone.values()];
}

/** A network without a share takes the rest. */
function checkAreaShares(faults: Notice[], networks: readonly Sharing[], path: string): void {
  const shares = networks.flatMap(({ share }) => share ?? []);
  if (shares.length === 0) return;
  const total = shares.reduce((sum, share) => sum + share, 0);
  if (shares.length < networks.length) {
    if (total > 1 - SHARE_TOLERANCE) faults.push(say.nothingLeft(path, total));
  } else if (Math.abs(total - 1) > SHARE_TOLERANCE) faults.push(say.sharesOff(path, total));
}

function checkAtMostAll(faults: Notice[], groups: readonly Sharing[][], unstated: number, path: string): void {
  const most = Math.max(0, ...groups.map((group) => group.reduce((sum, { share = unstated }) => sum + share, 0)));
  if (most > 1 + SHARE_TOLERANCE) faults.push(say.sharesOff(path, most));
}

export function checkSystems(faults: Notice[], { systems = {}, zones = [] }: Remains<BuildingDocument>): void {
  const isOneZone = zones.every((zone) => zone?.use === 'residential');
  const generators = claimIds(faults, systems.generators, 'systems.generators');
  for (const list of ['heating', 'hotWater', 'ventilation', 'cooling', 'photovoltaics'] as const)
    claimIds(faults, systems[list], `systems.${list}`);
  const unused = new Map(generators);
  for (const list of ['heating', 'hotWater'] as const) {
    for (const networks of sharing<Sharing>(systems[list], isOneZone))
      checkAreaShares(faults, networks, `systems.${list}`);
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
  checkAtMostAll(faults, sharing(systems.ventilation, isOneZone), 0, 'systems.ventilation');
  // Outside dwellings, a circuit that only feeds a coil cools no share of the floor.
  checkAtMostAll(faults, sharing(systems.cooling, isOneZone), isOneZone ? 1 : 0, 'systems.cooling');
  systems.photovoltaics?.forEach((array, index) => {
    exclusive(faults, array, `systems.photovoltaics[${index}]`, ['peakPower', 'area']);
  });
}
