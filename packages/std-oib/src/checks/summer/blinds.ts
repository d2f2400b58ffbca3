import {
  aggregate,
  because,
  child,
  formula,
  gap,
  given,
  toDegrees,
  type Notice,
  type Quantity,
  type Surface,
} from '@baubilanz/kernel';
import type { Aperture } from '@baubilanz/std-iso/internal';

export const RULE = { symbol: '', unit: '', clause: 'OIB-RL 6:2023 Punkt 4.9', evidence: 'text' } as const;
const NORTH_WITHIN = 22.5;

const isShaded = formula(
  {
    ...RULE,
    en: 'The opening is shaded enough',
    de: 'Die Öffnung ist ausreichend abgeschattet',
    expression: 'outside, and g_tot ≤ limit',
  },
  (position: string, gTotal: number, limit: number) => position === 'outside' && gTotal <= limit,
);
const everywhere = aggregate(
  {
    ...RULE,
    en: 'All glass is shaded enough',
    de: 'Alle Lichteintrittsflächen sind ausreichend abgeschattet',
    expression: 'all',
  },
  (shaded: readonly boolean[]) => shaded.every(Boolean),
);

export function facesNorth({ data: { azimuth }, tilt }: Surface): boolean {
  return azimuth !== undefined && tilt > 0 && Math.abs(180 - toDegrees(azimuth)) >= 180 - NORTH_WITHIN;
}

export function mostlyGlass(apertures: readonly Aperture[]): (surface: Surface) => boolean {
  const glassOn = new Map<Surface, number>();
  for (const { element, glazedFraction } of apertures) {
    const glass = (element.area.value ?? 0) * (glazedFraction.value ?? 1);
    glassOn.set(element.surface, (glassOn.get(element.surface) ?? 0) + glass);
  }
  return (surface) => (glassOn.get(surface) ?? 0) > surface.data.area / 2;
}

/** True or missing. Too little shading fails nothing: the other way of proof stays open. */
export function allShaded(
  glass: readonly Pick<Aperture, 'opening'>[],
  limit: Quantity,
  lacking: (path: string, id: string) => Notice,
): Quantity<boolean> {
  const shaded: Quantity<boolean>[] = [];
  for (const { opening } of glass) {
    const blind = child(opening, 'blind');
    const { id } = opening.data;
    // An awning that leaves part of the glass bare does not shade all of it.
    const covers = blind.data !== undefined && (blind.data.coveredShare ?? 1) === 1;
    const enough = covers ? isShaded(given(blind, 'position'), given(blind, 'gTotal'), limit).about(id) : undefined;
    if (!enough?.value) return gap(lacking(blind.path, id));
    shaded.push(enough);
  }
  return because(everywhere(shaded), limit);
}
