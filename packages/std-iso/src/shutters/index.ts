export { partlyShaded } from './partial.js';
export { shadingOf } from './window.js';
