import { cases } from '@baubilanz/std-oib/cases';
import { allPlugins, createEngine } from 'baubilanz';
import { replay } from '../../../test/shipped.js';

replay(createEngine({ plugins: allPlugins }), cases);
