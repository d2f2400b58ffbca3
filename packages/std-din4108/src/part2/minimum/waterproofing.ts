import {
  because,
  branch,
  caveat,
  child,
  formula,
  given,
  items,
  provide,
  replaced,
  total,
  type LayerData,
  type Notice,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import {
  heatFlowOf,
  layeredUMethod,
  materialFlags,
  snapped,
  type FlagOf,
  type Layer,
  type LayeredU,
  type LayeredUMethod,
  type Placement,
} from '@baubilanz/std-iso/internal';
import { CURRENT } from '../definitions.js';
import { notCounted } from './messages.js';
import type { Setting } from './setting.js';
import { invertedRoofSurcharges } from './tables.js';

type Construction = Parameters<LayeredUMethod>[0];
type Needs = Pick<Setting, 'layeredUMethod' | 'materialFlags' | 'invertedRoofSurcharges'>;

/** A construction as 5.2.2 counts it. */
export interface Counted extends LayeredU {
  /** What its resistance assumes. */
  readonly assumptions: readonly Quantity<unknown>[];
  /** Of an inverted roof: what lies on the room's side of the waterproofing. */
  readonly deck?: { readonly resistance: Quantity; readonly parts: readonly Part<LayerData>[] };
}

const define = CURRENT('5.2.2');
// Below this, a layer is a cover such as gravel, from which nobody expects insulation.
const WORTH_A_WARNING = 0.5;
// It takes the place of a layer that does not count, so that the others keep their paths.
const NOTHING: LayerData = { sd: 0 };

const CLOSED_CELLS = caveat(
  'The insulation outside the waterproofing is taken as extruded polystyrene',
  'Die Dämmung außerhalb der Abdichtung gilt als extrudiertes Polystyrol',
  'DIN 4108-2, 5.2.2',
);
const underWaterproofing = total(
  define('R_u m²·K/W', 'Resistance under the waterproofing', 'Widerstand raumseitig der Abdichtung', 'ΣR'),
);
const overWaterproofing = total(
  define('R_o m²·K/W', 'Resistance above the waterproofing', 'Widerstand oberhalb der Abdichtung', 'ΣR'),
);
const stepOf = formula(
  CURRENT('table 4')('', 'Share under the waterproofing', 'Anteil raumseitig der Abdichtung', 'R_u/(R_u + R_o)'),
  (under: number, over: number) => {
    const share = snapped(under / (under + over));
    if (share < 0.1) return 'below 10 %';
    return share <= 0.5 ? '10 to 50 %' : 'above 50 %';
  },
);
const withSurcharge = formula(
  define('U W/(m²·K)', 'U-value of the inverted roof', 'U-Wert des Umkehrdachs', 'U + ΔU'),
  (u: number, surcharge: number) => u + surcharge,
);

const isMarkedOutside = (layer: LayerData): boolean =>
  layer.aboveWaterproofing === true || layer.perimeterInsulation !== undefined;

/** The position of the first layer outside the waterproofing, or −1 where none is marked. */
export function firstOutside(layers: readonly LayerData[]): number {
  const outermost = layers.findLastIndex((layer) => layer.waterproofing);
  return outermost < 0 ? layers.findIndex(isMarkedOutside) : outermost + 1;
}

/** By the heat flow and not by the kind, since surfaces of one flow and boundary share their U-value. */
export const isRainedOn = (placement: Placement): boolean =>
  placement.boundary === 'outside' && heatFlowOf(placement) === 'up';

function isExcepted(layer: Part<LayerData>, placement: Placement, flagOf: FlagOf): boolean {
  const { approved, aboveWaterproofing, perimeterInsulation } = layer.data;
  if (approved) return true;
  if (flagOf(layer, 'closedCell') === false) return false;
  if (isRainedOn(placement)) return aboveWaterproofing === true;
  return placement.boundary === 'ground' && perimeterInsulation === 'in-soil';
}

const unmarked = (layer: LayerData): LayerData => ({
  ...layer,
  waterproofing: undefined,
  aboveWaterproofing: undefined,
  perimeterInsulation: undefined,
});

const resistancesOf = (layers: readonly Layer[]): Quantity[] => layers.map(({ resistance }) => resistance);

/** Only the layers up to the waterproofing count, save the insulation of an inverted roof or a perimeter. */
export function countedLayers(construction: Construction, placement: Placement, needs: Needs): Counted {
  const start = firstOutside(construction.data.layers);
  if (start < 0) return { ...needs.layeredUMethod(construction, placement), assumptions: [] };

  const parts = items(child(construction, 'layers'));
  const [inside, outside] = [parts.slice(0, start), parts.slice(start)];
  const kept = outside.filter((layer) => isExcepted(layer, placement, needs.materialFlags));
  const rate = (counts: (layer: Part<LayerData>) => boolean): LayeredU => {
    const layers = parts.map((layer) => (counts(layer) ? unmarked(layer.data) : NOTHING));
    return needs.layeredUMethod({ ...construction, data: { ...construction.data, layers } }, placement);
  };
  const among = (some: readonly Part<LayerData>[]) => (layer: Layer) =>
    some.some(({ path }) => path === layer.part.path);

  const rated = rate((layer) => inside.includes(layer) || kept.includes(layer));
  const dropped = outside.filter((layer) => !kept.includes(layer));
  const marked = among(dropped.filter(({ data }) => isMarkedOutside(data)));
  const lost: Notice[] = (dropped.length > 0 ? rate((layer) => dropped.includes(layer)).layers : [])
    .filter((layer) => marked(layer) || (layer.resistance.value ?? 0) >= WORTH_A_WARNING)
    .map(({ part }) => notCounted(part.path));
  const assumptions = kept
    .filter((layer) => !layer.data.approved && needs.materialFlags(layer, 'closedCell') === undefined)
    .map((layer) => given(layer, 'closedCell', CLOSED_CELLS));
  const counted = {
    ...rated,
    u: because(rated.u, ...assumptions),
    warnings: [...rated.warnings, ...lost],
    assumptions,
  };

  const wet = isRainedOn(placement) ? rated.layers.filter(among(kept)) : [];
  if (wet.length === 0) return counted;
  const under = underWaterproofing(
    resistancesOf(rated.layers.filter(among(inside)).filter(({ part }) => !part.data.taper)),
  );
  const approval = kept.find(({ data }) => data.approvedSurcharge !== undefined);
  const surcharge = approval
    ? given(approval, 'approvedSurcharge')
    : branch(stepOf(under, overWaterproofing(resistancesOf(wet))), (step) => needs.invertedRoofSurcharges.rows[step]);
  return { ...counted, u: withSurcharge(counted.u, surcharge), deck: { resistance: under, parts: inside } };
}

/** For a German edition to provide: U-values count layers as 5.2.2 does, and table 4 replaces the correction for rain. */
export const uValuesToWaterproofing = provide(
  layeredUMethod,
  { layeredUMethod: replaced(layeredUMethod), materialFlags, invertedRoofSurcharges },
  (needs): LayeredUMethod =>
    (construction, placement) => {
      const whole = needs.layeredUMethod(construction, placement);
      if (firstOutside(construction.data.layers) < 0) return whole;
      const { u, warnings } = countedLayers(construction, placement, needs);
      return { ...whole, u, warnings };
    },
);
