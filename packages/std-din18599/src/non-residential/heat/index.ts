export { hallHeaterTypes, type HallHeaterType } from '../../generators/hall-heaters.js';
export { airHeatingDeviations, hallEmitters, heaterFans, type HallEmitter } from './emitters.js';
export { heatingPipeLengths, hotWaterPipeLengths, type BuildingGroup, type PipeLengths } from './groups.js';

// It reads the networks, for a law that completes these inputs
export { heatNetworks } from './settle.js';
