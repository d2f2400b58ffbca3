// Which controls a document offers for its envelope and windows, and what each of them changes.
import { itemsAt, numberAt, valueAt, type Path } from './data.js';
import type { Change } from './edit.js';
import type { Word } from './words.js';

interface Common {
  readonly id: Word;
  /** The fields whose errors it shows. */
  readonly paths: readonly Path[];
}

export interface Dial extends Common {
  readonly unit: string;
  readonly range: readonly [least: number, most: number, step: number];
  /** Absent where the fields differ or the edition assumes them. */
  readonly value: number | undefined;
  readonly mixed: boolean;
  changes(value: number): Change[];
}

export interface Choice extends Common {
  readonly options: readonly Word[];
  readonly value: Word | undefined;
  changes(option: Word): Change[];
}

export type Control = Dial | Choice;

const U = 'W/(m²·K)';

/** One dial for all these fields, or none if there are none. */
export function dial(data: unknown, id: Word, unit: string, range: Dial['range'], paths: readonly Path[]): Dial[] {
  if (paths.length === 0) return [];
  const values = [...new Set(paths.map((path) => numberAt(data, path)))];
  const mixed = values.length > 1;
  const changes = (value: number): Change[] => paths.map((path) => [path, value]);
  return [{ id, unit, range, paths, mixed, value: mixed ? undefined : values[0], changes }];
}

/** That field of each owner that states it. */
export function stated(data: unknown, owners: readonly Path[], ...field: Path): Path[] {
  return owners.map((owner) => [...owner, ...field]).filter((path) => valueAt(data, path) !== undefined);
}

function ofKind(data: unknown, items: readonly Path[], ...kinds: unknown[]): Path[] {
  return items.filter((item) => kinds.includes(valueAt(data, [...item, 'kind'])));
}

function surveyed(data: unknown, part: string, field: string): Path[] {
  return stated(data, [['survey']], part).map((path) => [...path, field]);
}

/** The thickness of the layer that conducts least, in each construction of these surfaces. */
function insulationOf(data: unknown, surfaces: readonly Path[]): Path[] {
  const used = surfaces.map((surface) => valueAt(data, [...surface, 'construction']));
  const conductivity = (layer: Path): number =>
    numberAt(data, [...layer, 'conductivity']) ?? numberAt(data, [...layer, 'sections', 0, 'conductivity']) ?? 1;
  return itemsAt(data, ['constructions'])
    .filter((construction) => used.includes(valueAt(data, [...construction, 'id'])))
    .flatMap((construction) =>
      itemsAt(data, [...construction, 'layers'])
        .sort((one, other) => conductivity(other) - conductivity(one))
        .slice(-1),
    )
    .map((layer) => [...layer, 'thickness']);
}

export function envelopeControls(data: unknown): Control[] {
  const outer = itemsAt(data, ['surfaces']).filter((surface) => valueAt(data, [...surface, 'boundary']) !== 'heated');
  const element = (u: Word, insulation: Word, part: string, ...kinds: string[]): Dial[] => {
    const surfaces = ofKind(data, outer, ...kinds);
    // A survey gives a U-value or an insulation, never both.
    const added = stated(data, [['survey', part]], 'insulation');
    const assumed = added.length > 0 ? [] : surveyed(data, part, 'u');
    return [
      ...dial(data, u, U, [0.08, 1.5, 0.01], [...stated(data, surfaces, 'u'), ...assumed]),
      ...dial(data, insulation, 'm', [0.02, 0.5, 0.01], [...insulationOf(data, surfaces), ...added]),
    ];
  };
  return [
    ...element('wallU', 'wallInsulation', 'walls', 'wall'),
    ...element('roofU', 'roofInsulation', 'roof', 'roof', 'ceiling'),
    ...element('floorU', 'floorInsulation', 'floor', 'floor'),
  ];
}

export function windowControls(data: unknown): Control[] {
  const surfaces = itemsAt(data, ['surfaces']);
  const windowsIn = (surface: Path): Path[] => ofKind(data, itemsAt(data, [...surface, 'openings']), 'window');
  const field = (name: string): Path[] => [
    ...stated(data, surfaces.flatMap(windowsIn), name),
    ...surveyed(data, 'windows', name),
  ];
  const [south, ...others] = surfaces.filter((surface) => valueAt(data, [...surface, 'azimuth']) === 'S');
  const areas = south && others.length === 0 ? stated(data, windowsIn(south), 'area') : [];
  const wall = (south && numberAt(data, [...south, 'area'])) ?? 50;
  return [
    ...dial(data, 'windowU', U, [0.5, 3, 0.05], field('u')),
    ...dial(data, 'windowG', '', [0.2, 0.85, 0.01], field('g')),
    ...dial(data, 'southWindows', 'm²', [1, Math.floor(0.9 * wall), 1], areas.length === 1 ? areas : []),
  ];
}
