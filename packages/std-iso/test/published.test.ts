import { createEngine } from '@baubilanz/kernel';
import { cases } from '@baubilanz/std-iso/cases';
import { iso } from '@baubilanz/std-iso/internal';
import { replay } from '../../../test/shipped.js';

replay(createEngine({ plugins: [iso] }), cases);
