import type { Plugin } from '@baubilanz/kernel';
import { version } from '../../package.json';
import { isoBase } from '../base.js';
import { groundUMethod, usualWallThickness } from './ground.js';

export const isoGround: Plugin = {
  id: 'std-iso/ground',
  version,
  brings: [isoBase],
  provides: [usualWallThickness, groundUMethod],
};
