import { createEngine } from '@baubilanz/kernel';
import { cases } from '@baubilanz/std-din4108/cases';
import { din4108 } from '@baubilanz/std-din4108/internal';
import { replay } from '../../../test/shipped.js';

replay(createEngine({ plugins: [din4108] }), cases);
