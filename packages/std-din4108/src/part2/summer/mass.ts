import { child, constant, formula, given, pathOf, total, type Quantity, type Room } from '@baubilanz/kernel';
import { snapped } from '@baubilanz/std-iso/internal';
import type { Source } from '../definitions.js';
import type { Bay } from './floor.js';
import * as say from './messages.js';
import type { Mass, Setting } from './setting.js';

export interface RoomMass {
  readonly mass: Quantity<Mass>;
  /** C_wirk/A_G in Wh/(m²·K), where it decides the class. */
  readonly capacity?: Quantity;
}

const RANK: Record<Mass, number> = { light: 0, medium: 1, heavy: 2 };
const HIGHEST_ROOM = 4.5;

const isEnclosed = ({ enclosure }: Room): boolean =>
  [['floor'], ['wall'], ['ceiling', 'roof']].every((kinds) => enclosure.some(({ kind }) => kinds.includes(kind)));

/** `withShortcut`: the edition lets the way of building stand in for a calculated capacity. */
export function massRule(source: Source, withShortcut: boolean): (room: Room, bay: Bay, setting: Setting) => RoomMass {
  const define = source('table 8, footnote b');
  const CLASS = ['', 'Class of mass', 'Bauart'] as const;
  const UNPROVEN = constant<Mass>(
    define('', 'Light, without a proof of more', 'Leichte Bauart, ohne Nachweis'),
    'light',
  );
  const ofPart = formula(
    define('C Wh/K', 'Effective heat capacity of a part', 'Wirksame Wärmekapazität eines Bauteils', 'χ·A'),
    (capacity: number, area: number) => capacity * area,
  );
  const ofRoom = total(define('C_wirk Wh/K', 'Effective heat capacity', 'Wirksame Wärmekapazität', 'ΣC'));
  const perFloor = formula(
    define('C_wirk/A_G Wh/(m²·K)', 'Heat capacity per floor area', 'Wärmekapazität je Grundfläche'),
    (capacity: number, area: number) => snapped(capacity / area),
  );
  const byCapacity = formula(define(...CLASS, 'light below 50, heavy above 130'), (capacity: number): Mass => {
    if (capacity < 50) return 'light';
    return capacity > 130 ? 'heavy' : 'medium';
  });
  const byStructure = formula(
    define(...CLASS, 'medium from 600 kg/m³, heavy from 1600, under a bare concrete ceiling up to 4.5 m'),
    (density: number, concrete: boolean, covered: boolean, insulated: boolean, height: number): Mass => {
      if (!concrete || covered || insulated || height > HIGHEST_ROOM || density < 600) return 'light';
      return density < 1600 ? 'medium' : 'heavy';
    },
  );

  const rated = (capacity: Quantity): RoomMass => ({ capacity, mass: byCapacity(capacity) });
  const declared = (room: Room, setting: Setting): Quantity<Mass> | undefined => {
    const structure = child(room, 'structure');
    if (room.data.mass) return given(room, 'mass');
    if (structure.data && !withShortcut) setting.report(say.notInOlderMethod(structure.path));
    if (!structure.data || !withShortcut) return undefined;
    return byStructure(
      given(structure, 'density'),
      given(structure, 'concreteCeiling'),
      given(structure, 'coveredCeiling'),
      given(structure, 'insideInsulation'),
      given(room, 'height'),
    );
  };

  return (room, bay, setting) => {
    if (room.data.heatCapacity !== undefined) return rated(perFloor(given(room, 'heatCapacity'), bay.wholeArea));

    // A part of unknown capacity is left out, which can only lower the class.
    const parts = room.enclosure.map((part) => ({ part, capacity: setting.capacityOf(part) }));
    const unknown = parts.filter(({ capacity }) => capacity?.value === undefined);
    const known = parts.flatMap(({ part, capacity }) =>
      capacity?.value === undefined
        ? []
        : ofPart(capacity, bay.areaOf(part)).about(part.data.surface ?? part.data.construction ?? ''),
    );
    const layered = known.length > 0 ? rated(perFloor(ofRoom(known), bay.floorArea)) : undefined;
    const stated = declared(room, setting);
    if (!stated) {
      if (!layered) return { mass: given(room, 'mass', UNPROVEN) };
      for (const { part } of unknown) setting.report(say.storesNothing(part.path));
      return layered;
    }

    const lead = layered?.mass.value && stated.value ? RANK[layered.mass.value] - RANK[stated.value] : 0;
    // The text admits the shortcut beside a calculation, but a bare statement does not outweigh one.
    const refuted = room.data.mass !== undefined && unknown.length === 0 && isEnclosed(room);
    if (layered && (lead > 0 || (lead < 0 && refuted))) {
      setting.report(say.layersDecide(pathOf(room, room.data.mass ? 'mass' : 'structure')));
      return layered;
    }
    if (withShortcut && stated.value !== 'light' && room.data.height > HIGHEST_ROOM)
      setting.report(say.highRoom(pathOf(room, 'mass')));
    return { mass: stated };
  };
}
