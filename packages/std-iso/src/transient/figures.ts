import { child, figures, items, provide, replaced, reportStated } from '@baubilanz/kernel';
import { component } from '../component.js';
import { materialProperties } from '../materials/stated.js';
import { CONCRETE } from './concrete.js';
import { conduct } from './conduction.js';
import { tableFaults } from './faults.js';
import { fireCoefficients, fireCurves, rwsPeak } from './fire-curves.js';
import { ignored, WITHOUT_RUN } from './messages.js';
import { withTables } from './room-temperature.js';

export const propertiesWithTables = provide(
  materialProperties,
  { ordinary: replaced(materialProperties), ...CONCRETE },
  (needs) => withTables(needs.ordinary, needs),
);

export const transientFigures = figures(
  'iso.transientFigures',
  { component, materialProperties, fireCurves, fireCoefficients, ...CONCRETE },
  (needs, scope) => {
    const file = scope.building.component;
    const transient = file?.data.transient;
    if (!transient) {
      const layers = items(child(needs.component.construction, 'layers'));
      for (const fault of layers.flatMap(tableFaults)) scope.report(fault);
      const report = reportStated((path) => ignored(path, WITHOUT_RUN), scope);
      report(layers, 'waterContent', 'wet', 'cavity', 'startTemperature');
      return {};
    }
    const { values, tables, notices } = conduct({ ...file, data: { ...file.data, transient } }, needs.component, {
      propertyOf: needs.materialProperties,
      concrete: needs,
      fireCurves: needs.fireCurves,
      fireCoefficients: needs.fireCoefficients,
      rwsPeak: () => scope.interpret(rwsPeak),
    });
    for (const notice of notices) scope.report(notice);
    return { values, tables };
  },
);
