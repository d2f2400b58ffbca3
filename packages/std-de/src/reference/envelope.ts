import type { Interpretation, OpeningData, Scope, SurfaceData } from '@baubilanz/kernel';

interface Glazed {
  readonly u: number;
  readonly g: number;
}

/** The envelope rows of a reference table. U-values in W/(m²·K). */
export interface ReferenceEnvelope {
  /** Outer walls, and floors over outside air. */
  readonly wall: number;
  /** Against the ground or unheated rooms. */
  readonly sheltered: number;
  /** Roofs, top ceilings and knee walls. */
  readonly roof: number;
  readonly window: Glazed;
  readonly roofWindow: Glazed;
  /** Left out where the table has no row for it. */
  readonly glassRoof?: Glazed;
  readonly dome: Glazed;
  readonly door: number;
  readonly bridgeSurcharge: number;
}

export const lowHeatedReference: Interpretation<'as-built' | 'as-unheated'> = {
  id: 'low-heated-reference',
  clause: 'Auslegung XI-30 zur EnEV 2009',
  options: ['as-built', 'as-unheated'],
  en: 'The reference table has no row for elements against low-heated rooms. What it leaves open is copied.',
  de: 'Die Referenztabelle hat keine Zeile für Bauteile gegen niedrig beheizte Räume. Was sie offen lässt, wird übernommen.',
};

/** Undefined where the table has no row, so that the real element is copied. */
function opaqueU({ kind, boundary }: SurfaceData, rows: ReferenceEnvelope, scope: Scope): number | undefined {
  if (boundary === 'heated') return undefined;
  if (boundary === 'low-heated') return scope.interpret(lowHeatedReference) === 'as-built' ? undefined : rows.sheltered;
  if (boundary === 'attic' || kind === 'roof') return rows.roof;
  if (boundary === 'outside') return kind === 'ceiling' ? rows.roof : rows.wall;
  return rows.sheltered;
}

function openingRow(
  { kind }: OpeningData,
  host: SurfaceData,
  rows: ReferenceEnvelope,
): { u: number; g?: number } | undefined {
  // Auslegung XIII-4 zur EnEV 2009: without a row of its own, a glass roof has no reference.
  if (kind === 'glass-roof') return rows.glassRoof;
  if (kind === 'door' || kind === 'gate') return { u: rows.door };
  if (kind === 'dome') return rows.dome;
  return host.kind === 'roof' || host.kind === 'ceiling' ? rows.roofWindow : rows.window;
}

/** `glazedFraction` supplies what the real opening's frame and panes settle. */
export function toReferenceSurface(
  surface: SurfaceData,
  rows: ReferenceEnvelope,
  scope: Scope,
  glazedFraction: (id: string) => number | undefined,
): SurfaceData {
  const { id, zone, kind, boundary, area, azimuth, tilt, absorptance, perimeter, depth, adjacent } = surface;
  const domestic = scope.building.data.site.country === scope.country;
  const u = opaqueU(surface, rows, scope);

  const toOpening = (opening: OpeningData): OpeningData => {
    const shading = domestic ? opening.shading : undefined;
    const row = u === undefined ? undefined : openingRow(opening, surface, rows);
    if (!row) return { ...opening, shading };
    const { width, height, count, obstruction } = opening;
    const fraction = glazedFraction(opening.id) ?? opening.glazedFraction;
    return {
      id: opening.id,
      kind: opening.kind,
      area: opening.area,
      width,
      height,
      count,
      u: row.u,
      g: row.g ?? opening.g,
      glazedFraction: fraction,
      shading,
      obstruction,
    };
  };
  const openings = surface.openings?.map(toOpening);
  if (u === undefined) return { ...surface, temperatureFactor: undefined, openings };
  // The reference element has no layers, so it has no edge insulation and counts no roof space as a layer.
  return {
    id,
    zone,
    kind,
    boundary,
    area,
    azimuth,
    tilt,
    u,
    absorptance,
    perimeter,
    depth,
    adjacent: adjacent && { ...adjacent, roof: undefined },
    openings,
  };
}
