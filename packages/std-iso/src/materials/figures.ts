import { child, figures, given, items } from '@baubilanz/kernel';
import { component } from '../component.js';
import { layeredUMethod } from '../iso6946/layered-u.js';
import { buildUp, buildUpValues } from './build-up.js';
import { materialFaults } from './integrity.js';
import { layerTable } from './layer-table.js';
import { materials } from './lookup.js';
import { targetThickness } from './target.js';
import { ventFault } from '../iso6946/ventilated.js';

export const buildUpFigures = figures(
  'iso.buildUpFigures',
  { component, layeredUMethod, materials },
  (needs, scope) => {
    const { building } = scope;
    const { construction, surface, layers: counted } = needs.component;
    const layers = items(child(construction, 'layers'));
    const misclassed = layers.flatMap((layer) => ventFault(layer) ?? []);
    for (const fault of [...materialFaults(building, layers), ...misclassed]) scope.report(fault);
    const file = building.component;
    if (!file) return { values: {} };
    const { targetU, addedInsulation } = file.data;
    const target = { ...construction, data: { layers: construction.data.layers, targetU, addedInsulation } };
    return {
      values: {
        ...buildUpValues(buildUp(construction, needs.materials), given(file, 'area')),
        ...(targetU !== undefined && {
          targetThickness: targetThickness(
            target,
            (trial) => needs.layeredUMethod(trial, surface.data),
            needs.materials,
          ),
        }),
      },
      tables: { layers: layerTable(layers, counted, needs.materials) },
    };
  },
);
