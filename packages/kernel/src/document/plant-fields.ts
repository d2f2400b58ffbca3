import * as z from 'zod/mini';
import { angle, optionalIn, positive, year } from './fields.js';

export const place = z.enum(['inside', 'unheated', 'outside']);
export const location = z.optional(place);
export const installed = optionalIn(year, '{year}');
export const area = optionalIn(positive, 'm²');
export const tilt = optionalIn(angle, '°');
export const waterTemperature = z.number().check(z.gte(21), z.lte(120));
