export { withJoinedZones } from './envelope.js';
export { withSingleZone } from './method.js';
export { BUILDING_TYPES, type SingleZoneRules } from './rules.js';
export { primaryWithMargin } from './seams.js';
