import { figures, procedure, type ConstructionData, type Part, type Surface } from '@baubilanz/kernel';
import { layeredUMethod, type LayeredU } from './iso6946/layered-u.js';

/** The one surface of a component's graph, with its U-value. */
export interface LoneComponent extends LayeredU {
  readonly surface: Surface;
  readonly construction: Part<ConstructionData>;
}

export const component = procedure('iso.component', { layeredUMethod }, (needs, scope): LoneComponent => {
  const [surface] = scope.building.surfaces;
  if (!scope.building.component || !surface?.construction) throw new Error('it serves a component, not a building');
  const rated = needs.layeredUMethod(surface.construction, surface.data);
  for (const warning of rated.warnings) scope.report(warning);
  return { ...rated, surface, construction: surface.construction };
});

export const componentFigures = figures('iso.componentFigures', { component }, ({ component: { u, resistance } }) => ({
  values: {
    u,
    totalResistance: resistance.mean,
    ...(resistance.upper !== resistance.mean && {
      upperResistance: resistance.upper,
      lowerResistance: resistance.lower,
    }),
  },
}));
