import { elements, floorDimensions, groundUMethod } from '@baubilanz/std-iso/internal';
import { runCases } from './run-cases.js';
import { engine, withSurfaces } from './setup.js';

runCases(import.meta.url, 'ground', ({ soil, wallThickness, floor }) => {
  const document = withSurfaces([{ kind: 'floor', boundary: 'ground', ...floor }], ({ site, building }) => {
    site.ground = { conductivity: soil };
    building.wallThickness = wallThickness;
  });
  const u = engine.evaluate(document, groundUMethod)(engine.evaluate(document, elements)[0]).value;
  return { dimension: engine.evaluate(document, floorDimensions).get('slab'), u, coefficient: u * floor.area };
});
