interface Certificate {
  readonly project: object;
  readonly building: object;
  readonly zone: object;
  /** Equal elements are summed. Kind, boundary and depth are those whose tabulated factor is the printed one. */
  readonly opaque: readonly (readonly [kind: string, boundary: string, area: number, u: number, more?: object])[];
  /** Windows and doors. */
  readonly openings: readonly (readonly [area: number, u: number])[];
  readonly glass: readonly (readonly [azimuth: string | number, area: number, g: number])[];
  /** The printed climate. Where no sun is printed, `solarGains` and `shading` give the printed gains back. */
  readonly site?: { readonly solarGains?: readonly number[]; readonly [field: string]: unknown };
  readonly shading?: number;
  readonly systems?: object;
}

const PLANES = ['horizontal', 'N', 'NE', 'E', 'SE', 'S'];
// Oblique sun and dirt.
const EFFECTIVE_SHARE = 0.9 * 0.98;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function climateOf({ site: { solarGains, ...climate } = {}, glass, shading = 1 }: Certificate): object {
  if (!solarGains) return climate;
  const aperture = EFFECTIVE_SHARE * shading * sum(glass.map(([, area, g]) => area * g));
  const months = solarGains.map((gain) => gain / aperture);
  return { ...climate, irradiation: Object.fromEntries(PLANES.map((plane) => [plane, months])) };
}

/** The glass is listed apart from the windows and doors, so it is shared out over their total area and mean U. */
function glazedSurfaces({ openings, glass }: Certificate): object[] {
  const openArea = sum(openings.map(([area]) => area));
  const u = sum(openings.map(([area, value]) => area * value)) / openArea;
  const glazedFraction = sum(glass.map(([, area]) => area)) / openArea;
  return glass.map(([azimuth, glassArea, g], index) => {
    const area = glassArea / glazedFraction;
    return {
      id: `host-${index}`,
      ...(azimuth === 'horizontal' ? { kind: 'roof', tilt: 0 } : { kind: 'wall', azimuth }),
      boundary: 'outside',
      area,
      u,
      openings: [{ id: `window-${index}`, kind: 'window', area, u, g, glazedFraction }],
    };
  });
}

/** The document for the lists that a certificate prints. */
export function fromCertificate(certificate: Certificate): object {
  const { project, building, zone, opaque, site, systems } = certificate;
  const closed = opaque.map(([kind, boundary, area, u, more], index) => ({
    id: `opaque-${index}`,
    kind,
    boundary,
    area,
    u,
    ...(kind === 'wall' && boundary === 'outside' && { azimuth: 'N' }),
    ...more,
  }));
  return {
    format: 1,
    project,
    site: { country: 'AT', state: 'Tirol', ...(site && { climate: climateOf(certificate) }) },
    building,
    zones: [{ id: 'all', ...zone }],
    surfaces: [...closed, ...glazedSurfaces(certificate)],
    ...(systems && { systems }),
  };
}
