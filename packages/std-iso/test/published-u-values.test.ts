import { standalone } from '@baubilanz/kernel';
import { elements, layeredU } from '@baubilanz/std-iso/internal';
import { runCases } from './run-cases.js';
import { engine, withSurfaces } from './setup.js';

function rate({ layers, ...placement }) {
  const document = withSurfaces([{ ...placement, area: 1, construction: 'tested' }], (building) => {
    building.constructions = [{ id: 'tested', layers }];
  });
  const { upper, lower, mean } = layeredU(standalone({ layers }), placement).resistance;
  const surfacesAlone = layeredU(standalone({ layers: [] }), placement).resistance.mean;
  return {
    u: engine.evaluate(document, elements)[0].u,
    upper,
    lower,
    total: mean,
    layers: mean.value - surfacesAlone.value,
  };
}

for (const file of ['constructions', 'stored-constructions', 'wall-tables', 'retrofit', 'air-layers'])
  runCases(import.meta.url, file, rate);
