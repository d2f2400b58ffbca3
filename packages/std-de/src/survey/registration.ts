import type { Registration } from '@baubilanz/std-iso/internal';
import { insulatedNiche } from './shortcuts.js';

export const surveyRegistration: Registration = { interpretations: [insulatedNiche] };
