import { elements } from '@baubilanz/std-iso/internal';
import { runCases } from './run-cases.js';
import { engine, withSurfaces } from './setup.js';

function rate(window) {
  const openings = [{ id: 'window', kind: 'window', ...window }];
  const document = withSurfaces([{ kind: 'wall', boundary: 'outside', area: 10, u: 0.2, openings }]);
  const [, { u, glazedFraction }] = engine.evaluate(document, elements);
  return { u, glazedFraction, frameShare: 1 - glazedFraction.value };
}

for (const file of ['windows', 'printed-windows']) runCases(import.meta.url, file, rate);
