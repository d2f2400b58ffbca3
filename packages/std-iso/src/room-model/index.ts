export { roomModel, roomVolume, type RoomOutline } from './describe.js';
export type { ShadedWindow } from './faces.js';
export { givenHourly, Hourly, type ModelledRoom } from './figures.js';
export { inputsForRoom, strayRoomIds } from './room-ids.js';
export { HOURS_A_DAY, type Blind } from './room.js';
export { clearDay, irradianceOnPlane, skyOf } from './sun.js';
