import {
  aggregate,
  blockedBy,
  child,
  constant,
  gap,
  given,
  items,
  pathOf,
  type Label,
  type LayerData,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { THICKEST_AIR_LAYER, type Layer } from '../iso6946/layers.js';
import type { LayeredU } from '../iso6946/layered-u.js';
import { leastThickness } from './least-thickness.js';
import type { MaterialPart, Materials } from './lookup.js';
import { BY_DEFINITION } from './mass.js';
import * as say from './messages.js';

export interface Target {
  readonly layers: readonly LayerData[];
  readonly targetU?: number;
  readonly addedInsulation?: Pick<LayerData, 'material' | 'conductivity'>;
}

type Rate = (construction: Part<Target>) => LayeredU;

/** The layer whose thickness is sought. */
interface Unknown {
  readonly name: Label;
  readonly layersAt: (thickness: number) => readonly LayerData[];
  readonly thickest: number;
  readonly inputs: readonly Quantity[];
}

const THICKEST = 2;
// Stricter than DIN 4108-2's 0.1, so that insulating masonry is not thickened unasked.
const POOREST_INSULATION = 0.06;

const USUAL_CONDUCTIVITY = constant(
  {
    symbol: 'λ',
    unit: 'W/(m·K)',
    en: 'Conductivity of added insulation',
    de: 'Wärmeleitfähigkeit zusätzlicher Dämmung',
    clause: 'usual insulation',
    evidence: 'unconfirmed',
  },
  0.035,
);

const materialsIn = (layer: Part<LayerData>): readonly MaterialPart[] =>
  layer.data.sections ? items(child(layer, 'sections')) : [layer];

const growsWithThickness = ({ data }: MaterialPart): boolean => !data.air && data.resistance === undefined;

function mostResistive(counted: readonly Layer[], { flagOf, propertyOf }: Materials): Layer | undefined {
  const insulates = (material: MaterialPart): boolean =>
    growsWithThickness(material) &&
    (flagOf(material, 'insulation') ?? (propertyOf(material, 'conductivity').value ?? 1) <= POOREST_INSULATION);
  return counted
    .filter(({ part }) => materialsIn(part).some(insulates))
    .sort((first, second) => (second.resistance.value ?? 0) - (first.resistance.value ?? 0))[0];
}

function existing(all: readonly Part<LayerData>[], layer: Part<LayerData>): Unknown {
  const index = all.findIndex(({ path }) => path === layer.path);
  const layers = all.map(({ data }) => data);
  return {
    name: { en: `layer ${index + 1}`, de: `Schicht ${index + 1}` },
    layersAt: (thickness) =>
      thickness === 0 ? layers.toSpliced(index, 1) : layers.with(index, { ...layer.data, thickness }),
    thickest: layer.data.sections?.some(({ air }) => air) ? THICKEST_AIR_LAYER : THICKEST,
    inputs: [],
  };
}

/** It goes outside the last layer that counts, which is inside any ventilated cavity. */
function added(construction: Part<Target>, { propertyOf }: Materials): Unknown {
  const { layers } = construction.data;
  const part = child(construction, 'addedInsulation');
  const conductivity =
    part.data?.material === undefined
      ? given(part, 'conductivity', USUAL_CONDUCTIVITY)
      : propertyOf({ ...part, data: part.data }, 'conductivity');
  const cavity = layers.findIndex(({ air }) => air !== undefined && air !== 'unventilated');
  return {
    name: { en: 'added insulation', de: 'zusätzlicher Dämmung' },
    layersAt: (thickness) =>
      thickness === 0
        ? layers
        : layers.toSpliced(cavity < 0 ? layers.length : cavity, 0, { thickness, conductivity: conductivity.value }),
    thickest: THICKEST,
    inputs: [conductivity],
  };
}

function solve(construction: Part<Target>, unknown: Unknown, rate: Rate): Quantity {
  const { name, layersAt, thickest } = unknown;
  const rateAt = (thickness: number): Quantity => rate({ ...construction, data: { layers: layersAt(thickness) } }).u;
  const target = given(construction, 'targetU');
  const inputs = [target, ...unknown.inputs];
  const missing = inputs.filter(({ value }) => value === undefined);
  if (target.value === undefined || missing.length > 0) return blockedBy(...missing);
  const best = rateAt(thickest);
  if (best.value === undefined) return blockedBy(best);
  const uAt = (thickness: number): number => rateAt(thickness).value ?? Infinity;
  if (best.value > target.value && uAt(0) > target.value)
    return gap(say.outOfReach(pathOf(construction, 'targetU'), thickest, best.value));
  const thickness = leastThickness(uAt, target.value, thickest);
  // The trial layers stand in no document. So the stated U-value brings the pedigree, where it has the same evidence.
  const { evidence } = rateAt(thickness);
  const stated = rate(construction).u;
  const alike = stated.value !== undefined && stated.evidence === evidence;
  const definition = {
    symbol: 'd',
    unit: 'm',
    en: `Thickness of ${name.en} for the target U`,
    de: `Dicke von ${name.de} für den Ziel-U-Wert`,
    expression: 'the least d from which on U(d) ≤ U_target',
    clause: 'ISO 6946, solved for one thickness',
    evidence: alike ? BY_DEFINITION.evidence : evidence,
  };
  return aggregate(definition, () => thickness)(alike ? [...inputs, stated] : inputs);
}

/**
 * The whole thickness of one layer at which the construction reaches `targetU`: of `addedInsulation`, or the adjustable
 * layer, or the most resistive insulation, or else a usual insulation that is added.
 */
export function targetThickness(construction: Part<Target>, rate: Rate, materials: Materials): Quantity {
  const all = items(child(construction, 'layers'));
  const { layers: counted } = rate(construction);
  const [marked, second] = all.filter(({ data }) => data.adjustable);
  if (second) return gap(say.markedTwice(pathOf(second, 'adjustable')));
  if (marked) {
    const path = pathOf(marked, 'adjustable');
    if (construction.data.addedInsulation) return gap(say.conflicting(path, 'addedInsulation', 'adjustable'));
    if (!counted.some(({ part }) => part.path === marked.path) || !materialsIn(marked).some(growsWithThickness))
      return gap(say.notAdjustable(path));
  }
  const layer = construction.data.addedInsulation ? undefined : (marked ?? mostResistive(counted, materials)?.part);
  return solve(construction, layer ? existing(all, layer) : added(construction, materials), rate);
}
