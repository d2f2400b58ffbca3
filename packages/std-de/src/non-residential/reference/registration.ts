import type { Registration } from '@baubilanz/std-iso';

export const referenceRegistration: Registration = {};
