import * as stages from './part12.js';
import { runPublished } from './published.js';

runPublished('part12', (given, { stage }) => stages[stage](given));
