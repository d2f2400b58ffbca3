import type { Interpretation, OpeningData, Scope, SurfaceData } from '@baubilanz/kernel';
import { SOLAR_CONTROL } from '@baubilanz/std-din4108/internal';
import type { Element } from '@baubilanz/std-iso/internal';

interface Glass {
  readonly g: number;
  /** The light transmittance, where the table gives one. */
  readonly light?: number;
}

interface Glazed extends Glass {
  readonly u: number;
  /** In place of the usual glass where the real opening has solar control glass, as DIN 4108-2 defines it. */
  readonly solarControl?: Glass;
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
  /** Left out, the row of the opening's kind holds. */
  readonly curtainWall?: Glazed;
  readonly rooflightBand?: Glazed;
  readonly door: number;
  readonly bridgeSurcharge: number;
  readonly keepsBlinds?: true;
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
  { kind, form }: OpeningData,
  host: SurfaceData,
  rows: ReferenceEnvelope,
): Partial<Glazed> | undefined {
  if (form === 'curtain-wall' && rows.curtainWall) return rows.curtainWall;
  if (form === 'rooflight-band' && rows.rooflightBand) return rows.rooflightBand;
  // Auslegung XIII-4 zur EnEV 2009: without a row of its own, a glass roof has no reference.
  if (kind === 'glass-roof') return rows.glassRoof;
  if (kind === 'door' || kind === 'gate') return { u: rows.door };
  if (kind === 'dome') return rows.dome;
  return host.kind === 'roof' || host.kind === 'ceiling' ? rows.roofWindow : rows.window;
}

/** The same device before other glass, so a value for both together becomes the device's own factor. */
function sameBlind({ blind, g }: OpeningData): OpeningData['blind'] {
  if (blind?.gTotal === undefined) return blind;
  return { ...blind, gTotal: undefined, factor: g ? blind.gTotal / g : undefined };
}

export function glazedFractions(elements: readonly Element[]): (id: string) => number | undefined {
  const fractions = new Map<string, number | undefined>();
  for (const { id, glazedFraction } of elements) if (glazedFraction) fractions.set(id, glazedFraction.value);
  return (id) => fractions.get(id);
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
    const glass = ((opening.g ?? 1) <= SOLAR_CONTROL && row.solarControl) || row;
    return {
      id: opening.id,
      kind: opening.kind,
      area: opening.area,
      width,
      height,
      count,
      u: row.u,
      g: glass.g ?? opening.g,
      glazedFraction: fraction,
      shading,
      obstruction,
      ...(rows.keepsBlinds && {
        form: opening.form,
        blind: sameBlind(opening),
        lightTransmittance: glass.light ?? opening.lightTransmittance,
        lintel: opening.lintel,
        sill: opening.sill,
      }),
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
