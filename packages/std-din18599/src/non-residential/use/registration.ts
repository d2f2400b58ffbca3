import type { Registration } from '@baubilanz/std-iso';

export const useRegistration: Registration = {};
