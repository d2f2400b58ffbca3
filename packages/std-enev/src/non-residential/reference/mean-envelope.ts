import {
  aggregate,
  branch,
  constant,
  formula,
  given,
  provide,
  table,
  total,
  type Binding,
  type Quantity,
  type SurfaceData,
} from '@baubilanz/kernel';
import {
  envelopesOf,
  glazedFractions,
  REFERENCE_ENVELOPE,
  shapeOfZones,
  toReferenceSurface,
  zonedEnvelope,
  type ReferenceEnvelope,
  type ZonedEnvelope,
} from '@baubilanz/std-de/internal';
import { usedZones } from '@baubilanz/std-din18599/internal';
import { elements, envelopeArea, grossVolume, type Element } from '@baubilanz/std-iso/internal';
import { table2007 } from './designs.js';

const { clause } = table2007;

const LOSS = {
  symbol: 'H′_T,ref',
  unit: 'W/(m²·K)',
  en: 'Transmission loss of a reference zone',
  de: 'Transmissionswärmetransferkoeffizient einer Referenzzone',
  clause: `${clause} Nr. 1`,
  evidence: 'text',
} as const;
const AREA = { ...LOSS, symbol: 'A', unit: 'm²', en: 'Area', de: 'Fläche', expression: 'ΣA' };

type Terms = readonly [constant: number, byShape: number];

const terms = table<'few windows' | 'many windows' | 'low-heated', Terms>(
  'enev.referenceLosses',
  LOSS,
  { 'few windows': [0.23, 0.12], 'many windows': [0.27, 0.18], 'low-heated': [0.53, 0.1] },
  'limit',
);
const sum = total(AREA);
const isGlassy = formula(
  { ...AREA, symbol: '', unit: '', en: 'Windows above 30 %', de: 'Fensteranteil über 30 %', expression: 'A_w/A > 0.3' },
  (windows: number, facade: number) => windows > 0.3 * facade * (1 + 1e-12),
);
const lossOf = formula({ ...LOSS, expression: 'a + b/(A/V_e)' }, ([a, b]: Terms, area: number, volume: number) =>
  area > 0 ? a + (b * volume) / area : a,
);
const ofZones = aggregate(LOSS, (losses: readonly number[]) => losses);

/** Nr. 2 and 3 with footnote 2. Triple glazing may have values of its own, but need not. */
function rowsWith(u: number): ReferenceEnvelope {
  const glass = { u, g: 0.65, light: 0.78, solarControl: { g: 0.35, light: 0.62 } };
  return {
    wall: u,
    sheltered: u,
    roof: u,
    door: u,
    window: glass,
    roofWindow: glass,
    glassRoof: glass,
    rooflightBand: { u, g: 0.7, light: 0.62 },
    dome: { u, g: 0.72, light: 0.73 },
    bridgeSurcharge: 0,
    keepsBlinds: true,
  };
}

const isWindow = ({ opening }: Element): boolean =>
  opening !== undefined && opening.data.kind !== 'door' && opening.data.kind !== 'gate';

/** The table gives only a zone's H′T. So each element has that U-value, the temperature factor 1 and no bridges. */
export const meanEnvelope: readonly Binding[] = [
  terms,
  provide(zonedEnvelope, { usedZones, elements, envelopeArea, grossVolume, terms }, (needs, scope) => {
    const byZone = envelopesOf(needs.elements);
    const areaOf = (some: readonly Element[]): Quantity => sum(some.map(({ area }) => area));
    const ownShape = scope.interpret(shapeOfZones) === 'zone';
    const { rows } = needs.terms;
    const heated = needs.usedZones.filter((zone) => zone.heated !== 'no');
    const losses = heated.map(({ id, part, heated: level }) => {
      const own = byZone.get(id) ?? [];
      const facade = own.filter(({ surface: { data } }) => data.kind === 'wall' && data.boundary === 'outside');
      const row =
        level === 'low'
          ? rows['low-heated']
          : branch(
              isGlassy(areaOf(facade.filter(isWindow)), areaOf(facade)),
              (glassy) => rows[glassy ? 'many windows' : 'few windows'],
            );
      return (
        ownShape
          ? lossOf(row, areaOf(own), given(part, 'grossVolume'))
          : lossOf(row, needs.envelopeArea, needs.grossVolume)
      ).about(id);
    });

    return branch(ofZones(losses), (values) => {
      const rowsOf = new Map(heated.map(({ id }, index) => [id, rowsWith(values[index] ?? 1)]));
      const fractions = glazedFractions(needs.elements);
      const surfaces = scope.building.surfaces.map(({ data, zone }): SurfaceData => {
        const own = rowsOf.get(zone.data.id);
        if (!own || data.boundary === 'heated') return data;
        const surface = toReferenceSurface({ ...data, boundary: 'outside' }, own, scope, fractions);
        return { ...surface, boundary: data.boundary, temperatureFactor: data.boundary === 'outside' ? undefined : 1 };
      });
      return constant<ZonedEnvelope>({ ...REFERENCE_ENVELOPE, clause }, { surfaces, surcharge: 0 });
    });
  }),
];
