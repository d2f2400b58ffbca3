import type { Registration } from '@baubilanz/std-iso/internal';
import { ofComponent } from './component.js';
import { periodMethod, TABLES } from './period-method.js';
import { waiversExist } from './waivers.js';

export const moistureRegistration: Registration = {
  provides: [...Object.values(TABLES), periodMethod],
  components: ofComponent,
  validate: [waiversExist],
};
