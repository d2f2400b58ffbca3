import { given, procedure, provide, type Binding, type Scope } from '@baubilanz/kernel';
import { apertures, effectiveCapacity, materialFlags, materialProperties } from '@baubilanz/std-iso/internal';
import { inputsOf } from '../../part6/inputs.js';
import { isDwelling } from '../../part6/use.js';
import { CURRENT, OLDER } from '../definitions.js';
import { proveRoom } from './current-method.js';
import { olderInputs, olderReductionFactors, proveRoomAsFormerly } from './older-method.js';
import { roomProofs } from './proof.js';
import { roomTable } from './room-table.js';
import type { Setting } from './setting.js';
import { baseInputs, furtherInputs, reductionFactors } from './tables.js';

/** Called only for a building with rooms. */
export const summerSetting = procedure(
  'din4108.summerSetting',
  { apertures, materialProperties, materialFlags },
  (needs, scope: Scope) => (): Setting => ({
    region: given(scope.building.site, 'summerRegion'),
    whole: scope.building.whole,
    glassOfDwellings: needs.apertures
      .map(({ opening, element }) => ({ opening, surface: element.surface }))
      .filter(({ surface }) => isDwelling(surface.zone)),
    capacityOf: ({ construction, surface, data }) =>
      construction &&
      effectiveCapacity(construction, needs.materialProperties, {
        face: data.reversed ? 'outside' : 'inside',
        partition: !surface || ['heated', 'low-heated'].includes(surface.data.boundary),
        flagOf: needs.materialFlags,
      }),
    report: (notice) => {
      scope.report(notice);
    },
    interpret: (reading) => scope.interpret(reading),
  }),
);

/** For an edition to provide: section 8.3 of DIN 4108-2:2013. */
export const solarInputMethod: readonly Binding[] = [
  provide(roomProofs, { summerSetting, reductionFactors, baseInputs, furtherInputs }, (needs, { building }) => {
    if (building.rooms.length === 0) return [];
    const setting = needs.summerSetting();
    return building.rooms.map((room) => proveRoom(room, needs, setting));
  }),
  roomTable(CURRENT),
];

/** For an edition to provide: section 8 of DIN 4108-2:2003, whose map of regions is another. */
export const olderSolarInputMethod: readonly Binding[] = [
  provide(roomProofs, { summerSetting, olderReductionFactors, olderInputs }, (needs, { building }) => {
    if (building.rooms.length === 0) return [];
    const usual = needs.summerSetting();
    const inputs = inputsOf(building);
    const setting = inputs.data?.olderSummerRegion ? { ...usual, region: given(inputs, 'olderSummerRegion') } : usual;
    return building.rooms.map((room) => proveRoomAsFormerly(room, needs, setting));
  }),
  roomTable(OLDER),
];
