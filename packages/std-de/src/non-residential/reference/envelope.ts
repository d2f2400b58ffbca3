import { constant, provide, token, type Quantity, type SurfaceData, type Token } from '@baubilanz/kernel';
import { usedZones } from '@baubilanz/std-din18599/internal';
import { elements, type Element } from '@baubilanz/std-iso/internal';
import { glazedFractions, toReferenceSurface, type ReferenceEnvelope } from '../../reference/envelope.js';
import { envelopesOf } from './bridges.js';
import { zonedDesign } from './design.js';

export interface ZonedEnvelope {
  readonly surfaces: SurfaceData[];
  /** W/(m²·K) on the whole envelope, and on that of single zones besides. */
  readonly surcharge: number;
  readonly zoneBridgeSurcharges?: Record<string, number>;
}

/** The surfaces of the reference building. */
export const zonedEnvelope: Token<Quantity<ZonedEnvelope>> = token('de.zonedEnvelope', 'reference-building');

export const REFERENCE_ENVELOPE = {
  symbol: '',
  unit: '',
  en: 'Envelope of the reference building',
  de: 'Hülle des Referenzgebäudes',
  evidence: 'text',
} as const;

const CLEAR = { g: 0.6, light: 0.78 };
const IN_ROOFS = {
  glassRoof: { u: 2.7, g: 0.63, light: 0.76 },
  rooflightBand: { u: 2.4, g: 0.55, light: 0.48 },
  dome: { u: 2.7, g: 0.64, light: 0.59 },
};
const DARK = { g: 0.35, light: 0.62 };
const DARK_FACADE = { g: 0.35, light: 0.58 };

/** Rows 1.1 to 1.14, which are the same from the EnEV 2009 to the GModG. */
const ROWS: Readonly<Record<'normal' | 'low', ReferenceEnvelope>> = {
  normal: {
    wall: 0.28,
    sheltered: 0.35,
    roof: 0.2,
    curtainWall: { u: 1.4, g: 0.48, light: 0.72, solarControl: DARK_FACADE },
    window: { u: 1.3, ...CLEAR, solarControl: DARK },
    roofWindow: { u: 1.4, ...CLEAR, solarControl: DARK },
    ...IN_ROOFS,
    door: 1.8,
    bridgeSurcharge: 0.05,
    keepsBlinds: true,
  },
  low: {
    wall: 0.35,
    sheltered: 0.35,
    roof: 0.35,
    curtainWall: { u: 1.9, ...CLEAR, solarControl: DARK_FACADE },
    window: { u: 1.9, ...CLEAR, solarControl: DARK },
    roofWindow: { u: 1.9, ...CLEAR, solarControl: DARK },
    ...IN_ROOFS,
    door: 2.9,
    bridgeSurcharge: 0.1,
    keepsBlinds: true,
  },
};

/** Row 1.11 puts no surcharge on curtain walls. */
function shareWithBridges(envelope: readonly Element[]): number {
  const areaOf = (some: readonly Element[]): number => some.reduce((sum, { area }) => sum + (area.value ?? 0), 0);
  return 1 - areaOf(envelope.filter(({ opening }) => opening?.data.form === 'curtain-wall')) / areaOf(envelope);
}

export const tabulatedEnvelope = provide(
  zonedEnvelope,
  { usedZones, elements, design: zonedDesign },
  (needs, scope) => {
    const fractions = glazedFractions(needs.elements);
    const rowsOf = new Map(needs.usedZones.map(({ id, heated }) => [id, heated === 'low' ? ROWS.low : ROWS.normal]));
    const surfaces = scope.building.surfaces.map(({ data, zone }) =>
      toReferenceSurface(data, rowsOf.get(zone.data.id) ?? ROWS.normal, scope, fractions),
    );
    const surcharges = [...envelopesOf(needs.elements)].map(
      ([id, own]) => [id, (rowsOf.get(id) ?? ROWS.normal).bridgeSurcharge * shareWithBridges(own)] as const,
    );
    const surcharge = surcharges[0]?.[1] ?? 0;
    return constant<ZonedEnvelope>(
      { ...REFERENCE_ENVELOPE, clause: needs.design.clause },
      surcharges.every(([, own]) => own === surcharge)
        ? { surfaces, surcharge }
        : { surfaces, surcharge: 0, zoneBridgeSurcharges: Object.fromEntries(surcharges) },
    );
  },
);
