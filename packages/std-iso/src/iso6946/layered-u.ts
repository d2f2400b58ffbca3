import {
  child,
  formula,
  items,
  procedure,
  type LayerData,
  type Notice,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import type { PropertyOf } from '../materials/lookup.js';
import { materialProperties } from '../materials/stated.js';
import { totalResistance, type TotalResistance } from './bounds.js';
import { corrected } from './corrections.js';
import { isMembrane, toLayer, type Layer } from './layers.js';
import { heatFlowOf, outerResistances, type Placement } from './placement.js';
import { TABLES, type Tables } from './tables.js';
import { taperedU } from './tapered.js';
import { cutAtCavity } from './ventilated.js';

export interface LayeredU {
  readonly u: Quantity;
  /** From air to air, without tapered layers and corrections. */
  readonly resistance: TotalResistance;
  /** The layers that count, without membranes, between `inner` and the resistances beyond the last. */
  readonly layers: readonly Layer[];
  readonly inner: Quantity;
  readonly outer: readonly Quantity[];
  readonly warnings: readonly Notice[];
}

export type LayeredUMethod = (
  construction: Part<{ readonly layers: readonly LayerData[] }>,
  placement: Placement,
) => LayeredU;

const reciprocal = formula(
  {
    symbol: 'U',
    unit: 'W/(m²·K)',
    en: 'U-value',
    de: 'Wärmedurchgangskoeffizient',
    expression: '1/R_T',
    clause: 'ISO 6946, 7',
    evidence: 'reproduced',
  },
  (resistance: number) => 1 / resistance,
);

export function calculate(
  tables: Tables,
  propertyOf: PropertyOf,
  ...[construction, placement]: Parameters<LayeredUMethod>
): LayeredU {
  const flow = heatFlowOf(placement);
  const inner = tables.inside.rows[flow];
  const parts = items(child(construction, 'layers')).filter(({ data }) => !isMembrane(data));
  // A well ventilated layer takes itself and all outside it out of the count, and leaves still air at that face.
  const open = parts.findIndex(({ data }) => data.air === 'well-ventilated');
  const counted = (open < 0 ? parts : parts.slice(0, open)).map((part) =>
    toLayer(part, tables.air.rows[flow], propertyOf),
  );
  const { layers, beyond } = cutAtCavity(counted);
  const outer = [...beyond, ...(open < 0 ? outerResistances(placement, tables) : [inner])];

  const warnings: Notice[] = [];
  const tapered = layers.filter(({ part }) => part.data.taper);
  const resistance = totalResistance(
    inner,
    layers.filter(({ part }) => !part.data.taper),
    outer,
    construction.path,
    warnings,
  );
  const plain = tapered[0] ? taperedU(resistance.mean, tapered[0], tapered) : reciprocal(resistance.mean);
  return { u: corrected(plain, layers, tables), resistance, layers, inner, outer, warnings };
}

export const layeredUMethod = procedure(
  'iso6946.uValue',
  { ...TABLES, materialProperties },
  (needs): LayeredUMethod =>
    (construction, placement) =>
      calculate(needs, needs.materialProperties, construction, placement),
);
