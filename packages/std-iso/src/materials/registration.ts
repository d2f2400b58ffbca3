import type { Registration } from '../registration.js';
import { materialCatalogue } from './catalogue/table.js';
import { buildUpFigures } from './figures.js';
import { materialIntegrity } from './integrity.js';
import { materials } from './lookup.js';
import { cataloguedProperties, materialFlags } from './properties.js';

export const materialsRegistration: Registration = {
  provides: [materialCatalogue, materials, cataloguedProperties, materialFlags],
  components: [buildUpFigures],
  validate: [materialIntegrity],
};
