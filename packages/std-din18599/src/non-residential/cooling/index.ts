export { dwellingCooling, dwellingCoolingMethod } from './dwellings.js';
