export { CONDUCTIVITY, conductivityByMaterial, fivePerCentEach, INSULATED } from './allowances.js';
export { estimated } from './definitions.js';
export { surveyFieldFor } from './fields.js';
export { servicesByAge } from './services.js';
export { plantByAge } from './usual-plant.js';
