export { addedInsulation, CONDUCTIVITY, conductivityByMaterial, fivePerCentEach, INSULATED } from './allowances.js';
export { completedSurvey } from './complete.js';
export { estimated } from './definitions.js';
export { surveyFieldFor } from './fields.js';
export {
  surveyRules,
  type Component,
  type ConstructionType,
  type FlatRateWindows,
  type Insulation,
  type Sizes,
  type SurveyRules,
} from './rules.js';
export { servicesByAge } from './services.js';
export { plantByAge, type UsualPlant } from './usual-plant.js';
