export { enev2009 } from './editions/2009/index.js';
