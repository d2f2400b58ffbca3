import { formula, given, total, type Quantity, type Surface } from '@baubilanz/kernel';
import { tiltOf, type Aperture } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import type { UsedZone, UseProfile } from '../chain.js';
import { heightsOf, obstructionOf, widthOf } from './openings.js';

const define = definitionsOf(4, 'daylit areas');
const AREA = ['A_TL m²', 'Daylit area', 'Tageslichtversorgte Fläche'] as const;

/** Degrees from which glass lights a room from the side. */
const UPRIGHT = 60;
/** The depth that a window lights, per metre of its lintel above the work plane. */
const DEPTH = 2.5;

const depthOf = formula(
  define('a_TL m', 'Daylit depth', 'Tiefe des Tageslichtbereichs', '2.5·(h_St − h_Ne)', 'secondary'),
  (lintel: number, { workPlane }: UseProfile) => DEPTH * Math.max(0, lintel - workPlane),
);
const reachOf = formula(
  define('b_TL m', 'Daylit width', 'Breite des Tageslichtbereichs', 'A/(h_St − h_Br)·(1 + a_TL/(2·b))', 'unconfirmed'),
  (area: number, lintel: number, sill: number, depth: number, width: number) =>
    lintel > sill ? (area / (lintel - sill)) * (1 + depth / (2 * width)) : 0,
);
const allReaches = total(
  define('Σb_TL m', 'Daylit widths of a wall', 'Tageslichtbreiten einer Wand', 'Σ', 'secondary'),
);
const stripOf = formula(
  define(...AREA, 'a_TL·b_TL·min(1, 0.9·A_wall/h/Σb_TL)', 'unconfirmed'),
  (depth: number, reach: number, reaches: number, wall: number, clear: number) =>
    reach > 0 ? depth * reach * Math.min(1, (0.9 * wall) / clear / reaches) : 0,
);
const allStrips = total(define(...AREA, 'Σ', 'secondary'));
const fitOf = formula(
  define(
    'f',
    'Share of the daylit depth that the zone has',
    'Vorhandener Anteil der Tiefe',
    'min(1, A_NGF/ΣA_TL)',
    'unconfirmed',
  ),
  (area: number, strips: number) => (strips > area ? area / strips : 1),
);
const fitted = formula(define(...AREA, 'f·A_TL', 'unconfirmed'), (strip: number, fit: number) => strip * fit);
const rawFactor = formula(
  define(
    'D_Rb %',
    'Daylight factor of the raw opening',
    'Tageslichtquotient der Rohbauöffnung',
    '(4.13 + 20·A_Rb/A_TL − 1.36·2.5·f)·I_V; A_Rb above the work plane',
    'secondary',
  ),
  (area: number, lintel: number, sill: number, use: UseProfile, daylit: number, fit: number, obstruction: number) => {
    if (daylit === 0) return 0;
    const useful = (area * (lintel - Math.max(sill, use.workPlane))) / (lintel - sill);
    return (4.13 + (20 * useful) / daylit - 1.36 * DEPTH * fit) * obstruction;
  },
);
const underRoof = formula(define(...AREA, 'A_roof·cos β', 'unconfirmed'), (roof: number, tilt: number) =>
  Math.max(0, roof * Math.cos((tilt * Math.PI) / 180)),
);

export interface WindowArea {
  readonly aperture: Aperture;
  readonly area: Quantity;
  readonly rawFactor: Quantity;
}

/** Its rooflights are taken to be spread evenly. */
export interface RoofArea {
  readonly apertures: readonly Aperture[];
  readonly area: Quantity;
}

/** Windows light a strip along their wall, no longer than the wall and no deeper than the zone. */
export function daylitAreas(
  zone: UsedZone,
  profile: Quantity<UseProfile>,
  usualObstruction: Quantity,
): { windows: readonly WindowArea[]; roofs: readonly RoofArea[] } {
  const bySurface = new Map<Surface, Aperture[]>();
  for (const aperture of zone.apertures) {
    const { surface } = aperture.element;
    if (!bySurface.get(surface)?.push(aperture)) bySurface.set(surface, [aperture]);
  }
  const roofs: RoofArea[] = [];
  const strips: { aperture: Aperture; lintel: Quantity; sill: Quantity; strip: Quantity }[] = [];
  for (const [surface, apertures] of bySurface) {
    const gross = given(surface, 'area');
    if (surface.tilt < UPRIGHT) {
      roofs.push({ apertures, area: underRoof(gross, tiltOf(surface)).about(surface.data.id) });
      continue;
    }
    const windows = apertures.map((aperture) => {
      const { lintel, sill } = heightsOf(aperture.opening, zone.height);
      const depth = depthOf(lintel, profile);
      const reach = reachOf(aperture.element.area, lintel, sill, depth, widthOf(aperture.opening));
      return { aperture, lintel, sill, depth, reach };
    });
    const reaches = allReaches(windows.map(({ reach }) => reach));
    for (const { aperture, lintel, sill, depth, reach } of windows) {
      const strip = stripOf(depth, reach, reaches, gross, zone.height).about(aperture.element.id);
      strips.push({ aperture, lintel, sill, strip });
    }
  }
  const fit = fitOf(zone.area, allStrips(strips.map(({ strip }) => strip)));
  const windows = strips.map(({ aperture, lintel, sill, strip }) => {
    const { element, opening } = aperture;
    const area = fitted(strip, fit).about(element.id);
    const obstruction = obstructionOf(opening, usualObstruction);
    return {
      aperture,
      area,
      rawFactor: rawFactor(element.area, lintel, sill, profile, area, fit, obstruction).about(element.id),
    };
  });
  return { windows, roofs };
}
