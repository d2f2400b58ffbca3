import { child, items, pathOf, type LayerData, type Notice, type Part } from '@baubilanz/kernel';
import { interpolate } from '../interpolate.js';
import type { LayeredU } from '../iso6946/layered-u.js';
import { WETTEST_CONCRETE } from './concrete.js';
import { SIDES, toCurve, type Pairs, type SideData, type TransientComponent, type TransientData } from './data.js';
import { hasOrdinaryCoefficient } from './exposure.js';
import * as say from './messages.js';
import { BOILING, ROOM_TEMPERATURE } from './model.js';
import { snapped } from '../numbers.js';
import { carriesLoad } from './restraint.js';
import { isMassless } from './slabs.js';

const MOST_OUTPUT_TIMES = 200;

type Range = readonly [least: number, most: number, unit: string];

const TEMPERATURE: Range = [-200, 3000, '°C'];
const MINUTES: Range = [0, 1e8, 'min'];
const IRRADIANCE: Range = [0, 1e7, 'W/m²'];
const PROPERTIES = {
  conductivity: [1e-4, 1e4, 'W/(m·K)'],
  specificHeat: [1, 1e8, 'J/(kg·K)'],
  modulus: [0, 1e7, 'N/mm²'],
  expansion: [-1e-3, 1e-3, '1/K'],
  strength: [0, 1e5, 'N/mm²'],
} as const;

function within(value: number | undefined, path: string, [least, most, unit]: Range): Notice[] {
  return value === undefined || (value >= least && value <= most)
    ? []
    : [say.outOfRange(path, value, least, most, unit)];
}

/** The first fault of a list, since one slip would repeat in every row. */
function rising(values: readonly number[] = [], pathAt: (index: number) => string, range: Range): Notice[] {
  for (const [index, value] of values.entries()) {
    const before = values[index - 1] ?? -Infinity;
    const faults =
      value <= before ? [say.notRising(pathAt(index), value, before)] : within(value, pathAt(index), range);
    if (faults.length > 0) return faults;
  }
  return [];
}

function curveFaults(pairs: Pairs | undefined, path: string, along: Range, range: Range): Notice[] {
  const curve = toCurve(pairs ?? []);
  return [
    ...rising(
      curve.map(([x]) => x),
      (index) => `${path}[${index}][0]`,
      along,
    ),
    ...curve.flatMap(([, y], index) => within(y, `${path}[${index}][1]`, range)).slice(0, 1),
  ];
}

const stated = <Data extends object>(data: Data, keys: readonly (keyof Data & string)[]): string[] =>
  keys.filter((key) => data[key] !== undefined && data[key] !== false);

function exclusive<Data extends object>(data: Data, path: string, keys: readonly (keyof Data & string)[]): Notice[] {
  const [first = '', ...others] = stated(data, keys);
  return others.map((key) => say.conflicting(`${path}.${key}`, first, key));
}

function exactlyOne<Data extends object>(data: Data, path: string, keys: readonly (keyof Data & string)[]): Notice[] {
  return stated(data, keys).length === 0 ? [say.oneOf(path, keys)] : exclusive(data, path, keys);
}

/** The tables of a layer, which the steady figures read too. */
export function tableFaults({ data, path }: Part<LayerData>): Notice[] {
  return (Object.keys(PROPERTIES) as (keyof typeof PROPERTIES)[]).flatMap((key) =>
    curveFaults(data.byTemperature?.[key], `${path}.byTemperature.${key}`, TEMPERATURE, PROPERTIES[key]),
  );
}

function layerFaults(
  { data, path }: Part<LayerData>,
  neighbours: (LayerData | undefined)[],
  run: TransientData,
): Notice[] {
  const faults: Notice[] = [];
  if (data.taper) faults.push(say.notOneDimensional(`${path}.taper`));
  if (data.cavity && data.air !== 'unventilated') faults.push(say.onlyWith(`${path}.cavity`, 'air: unventilated'));
  else if (data.air && neighbours.some((other) => !other || other.air)) faults.push(say.misplacedCavity(path));
  if (data.sections ?? isMassless(data))
    for (const key of stated(data, ['byTemperature', 'concrete', 'waterContent', 'wet']))
      faults.push(say.needsMass(`${path}.${key}`));
  if (data.concrete && !data.byTemperature?.specificHeat)
    faults.push(...within(data.waterContent, `${path}.waterContent`, [0, WETTEST_CONCRETE, 'kg/kg']));
  if (run.steadyStart && data.startTemperature !== undefined)
    faults.push(say.conflicting(`${path}.startTemperature`, 'steadyStart', 'startTemperature'));
  if (data.wet && (data.startTemperature ?? run.startTemperature ?? 0) > BOILING)
    faults.push(say.wetOverheated(`${path}.wet`));
  for (const key of run.stresses ? (['modulus', 'expansion'] as const) : []) {
    const pairs = data.byTemperature?.[key];
    if (pairs && interpolate(toCurve(pairs), ROOM_TEMPERATURE) <= 0)
      faults.push(say.noColdStiffness(`${path}.byTemperature.${key}`));
  }
  return faults;
}

function sideFaults({ data, path }: Part<SideData>, resistance: number): Notice[] {
  const { air, radiation, surroundings, emissivity } = data;
  const faults: Notice[] = [];
  const needs = (key: keyof SideData, ...others: (keyof SideData)[]): void => {
    if (data[key] !== undefined && stated(data, others).length === 0)
      faults.push(say.onlyWith(`${path}.${key}`, ...others));
  };
  if (stated(data, ['air', 'radiation', 'surroundings', 'surface', 'adiabatic']).length === 0)
    return [say.oneOf(path, ['air', 'radiation', 'surface', 'adiabatic'])];
  faults.push(
    ...exclusive(data, path, ['surface', 'adiabatic', air ? 'air' : radiation ? 'radiation' : 'surroundings']),
  );
  needs('coefficient', 'air');
  needs('absorptance', 'radiation');
  needs('emissivity', 'air', 'surroundings');
  if (hasOrdinaryCoefficient(data) && resistance === 0) faults.push(say.noSurfaceResistance(`${path}.air`));
  else if (hasOrdinaryCoefficient(data) && (emissivity ?? surroundings) !== undefined && emissivity !== 0)
    faults.push(say.radiationTwice(path));

  for (const key of ['air', 'surface'] as const) {
    const [history, at] = [data[key], `${path}.${key}`];
    if (!history) continue;
    faults.push(
      ...exactlyOne(history, at, ['constant', 'points', 'sines', 'fire']),
      ...curveFaults(history.points, `${at}.points`, MINUTES, TEMPERATURE),
    );
    if (history.cooling && history.fire !== 'rws') faults.push(say.onlyWith(`${at}.cooling`, 'fire: rws'));
    if (history.points && history.base !== undefined && history.duration === undefined)
      faults.push(say.onlyWith(`${at}.base`, 'duration'));
    const swing = history.sines?.reduce((sum, { amplitude }) => sum + amplitude, 0);
    faults.push(...within(swing, `${at}.sines`, [0, (history.base ?? ROOM_TEMPERATURE) - TEMPERATURE[0], 'K']));
  }
  if (radiation)
    faults.push(
      ...exactlyOne(radiation, `${path}.radiation`, ['constant', 'points', 'halfSine']),
      ...curveFaults(radiation.points, `${path}.radiation.points`, MINUTES, IRRADIANCE),
    );
  return faults;
}

function runFaults({ data, path }: Part<TransientData>, layers: readonly Part<LayerData>[]): Notice[] {
  // A missing thickness is named elsewhere, and sets no bound here.
  const thickness = layers.reduce(
    (sum, layer) => sum + (layer.data.thickness ?? (isMassless(layer.data) ? 0 : Infinity)),
    0,
  );
  const depth: Range = [0, snapped(thickness), 'm'];
  const faults = [
    ...exclusive(data, path, ['every', 'times']),
    ...exclusive(data, path, ['steadyStart', 'startTemperature']),
    ...rising(data.times, (index) => `${path}.times[${index}]`, [0, data.duration, 'min']),
    ...rising(data.depths, (index) => `${path}.depths[${index}]`, depth),
    ...within(data.stresses?.reference, `${path}.stresses.reference`, depth),
  ];
  if (data.every !== undefined && !(snapped(data.every * MOST_OUTPUT_TIMES) >= data.duration))
    faults.push(say.tooManyResults(`${path}.every`, MOST_OUTPUT_TIMES));
  if (!data.stresses) return faults;
  const air = layers.find((layer) => layer.data.air);
  if (air) faults.push(say.stressesWithCavity(`${path}.stresses`, air.path));
  else if (!layers.some((layer) => carriesLoad(layer.data))) faults.push(say.nothingCarries(`${path}.stresses`));
  return faults;
}

/** Everything that forbids the run. */
export function faultsOf(component: Part<TransientComponent>, { layers: counted, inner, outer }: LayeredU): Notice[] {
  const run = child(component, 'transient');
  const layers = counted.map(({ part }) => part);
  const sizes = [run.data.duration, ...layers.flatMap(({ data }) => data.thickness ?? [])];
  if (!sizes.every((size) => size > 0 && size < Infinity)) return [say.inadmissible(run.path)];
  const resistances = { inside: inner.value ?? 0, outside: outer.reduce((sum, { value = 0 }) => sum + value, 0) };
  return [
    ...items(child(component, 'layers')).flatMap(tableFaults),
    ...layers.flatMap((layer, index) =>
      layerFaults(layer, [layers[index - 1]?.data, layers[index + 1]?.data], run.data),
    ),
    ...(layers.every(({ data }) => isMassless(data)) ? [say.nothingStores(pathOf(component, 'layers'))] : []),
    ...SIDES.flatMap((side) => sideFaults(child(run, side), resistances[side])),
    ...runFaults(run, layers),
  ];
}
