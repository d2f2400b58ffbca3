import { token, type Token } from '@baubilanz/kernel';
import type { GroundUMethod } from './ground.js';

/** For a method that needs it only where the document asks. */
export const groundU: Token<GroundUMethod> = token('iso13370.uValue');
