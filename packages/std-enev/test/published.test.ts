import { cases } from '@baubilanz/std-enev/cases';
import { allPlugins, createEngine } from 'baubilanz';
import { replay } from '../../../test/shipped.js';

replay(createEngine({ plugins: allPlugins }), cases);
