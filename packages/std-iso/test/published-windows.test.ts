import { elements } from '@baubilanz/std-iso/internal';
import { runCases } from './run-cases.js';
import { engine } from './setup.js';

function sharesOf(document) {
  const [, { glazedFraction }] = engine.evaluate(document, elements, { edition: 'enev-2009' });
  return { glazedFraction, frameShare: 1 - glazedFraction.value };
}

for (const file of ['windows', 'printed-windows']) runCases(import.meta.url, file, sharesOf);
