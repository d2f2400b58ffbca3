import {
  aggregate,
  child,
  constant,
  formula,
  given,
  message,
  procedure,
  table,
  toDegrees,
  type OpeningData,
  type Part,
  type Quantity,
  type Surface,
  type SurfaceData,
} from '@baubilanz/kernel';
import { interpolate, nationalValues } from '@baubilanz/std-iso/internal';
import { existingConditions, fixedByLaw } from './existing-building.js';
import { placeOf } from './inputs.js';

/** Rows of an angle and its factors: south, east or west, north at 45° latitude, then the same at 55°. */
type ShadingRows = readonly (readonly [angle: number, ...factors: number[]])[];

const SHADING = { unit: '', clause: 'DIN V 4108-6, tables 9 to 11', evidence: 'secondary' } as const;
const OBSTRUCTIONS = ['horizon', 'overhang', 'fin'] as const;
const UNSHADED = [0, 1, 1, 1, 1, 1, 1] as const;

export const shadingTables = table<(typeof OBSTRUCTIONS)[number], ShadingRows>(
  'din4108.shadingFactors',
  { ...SHADING, symbol: 'F(angle)', en: 'Partial shading factors', de: 'Teilbestrahlungsfaktoren' },
  {
    horizon: [
      UNSHADED,
      [10, 0.97, 0.95, 1, 0.94, 0.92, 0.99],
      [20, 0.85, 0.82, 0.98, 0.68, 0.75, 0.95],
      [30, 0.62, 0.7, 0.94, 0.49, 0.62, 0.92],
      [40, 0.46, 0.61, 0.9, 0.4, 0.56, 0.89],
    ],
    overhang: [
      UNSHADED,
      [30, 0.9, 0.89, 0.91, 0.93, 0.91, 0.91],
      [45, 0.74, 0.76, 0.8, 0.8, 0.79, 0.8],
      [60, 0.5, 0.58, 0.66, 0.6, 0.61, 0.65],
    ],
    fin: [
      UNSHADED,
      [30, 0.94, 0.92, 1, 0.94, 0.91, 0.99],
      [45, 0.84, 0.84, 1, 0.86, 0.83, 0.99],
      [60, 0.72, 0.75, 1, 0.74, 0.75, 0.99],
    ],
  },
);

export const USUAL_SHADING = constant(
  {
    ...SHADING,
    symbol: 'F_S',
    en: 'Usual shading',
    de: 'Übliche Verschattung',
    clause: 'DIN V 4108-6, table D.3',
    evidence: 'reproduced',
  },
  0.9,
);
const MIDDLE_LATITUDE = constant(
  {
    ...SHADING,
    symbol: 'φ',
    unit: '°',
    en: 'Latitude midway between the tables',
    de: 'Breite in der Mitte der Tabellen',
    evidence: 'unconfirmed',
  },
  50,
);

const partialFactor = formula(
  {
    ...SHADING,
    symbol: 'F',
    en: 'Partial shading factor',
    de: 'Teilbestrahlungsfaktor',
    expression: 'linear in angle, direction and latitude',
  },
  (rows: ShadingRows, angle: number, azimuth: NonNullable<SurfaceData['azimuth']>, latitude: number) => {
    const fromSouth = Math.abs(180 - toDegrees(azimuth));
    const column = (index: number): number =>
      interpolate(
        rows.map((row) => [row[0], row[index] ?? NaN]),
        angle,
      );
    const atLatitude = (first: number): number =>
      interpolate(
        [
          [0, column(first)],
          [90, column(first + 1)],
          [180, column(first + 2)],
        ],
        fromSouth,
      );
    return interpolate(
      [
        [45, atLatitude(1)],
        [55, atLatitude(4)],
      ],
      latitude,
    );
  },
);

const combined = aggregate(
  {
    ...SHADING,
    symbol: 'F_S',
    en: 'Shading factor from obstructions',
    de: 'Verschattungsfaktor aus der Verbauung',
    expression: 'F_h·F_o·F_f',
    evidence: 'unconfirmed',
  },
  (factors: readonly number[]) => factors.reduce((product, factor) => product * factor, 1),
);

const beyondTable = message('warning', 'beyond-table', (largest: number) => ({
  en: `The table ends at ${largest}°, and its last value was used. That overrates the sun; give "shading" instead.`,
  de: `Die Tabelle endet bei ${largest}°; ihr letzter Wert wurde verwendet. Das überschätzt die Sonne; geben Sie stattdessen „shading“ an.`,
}));

export const shadingFactor = procedure(
  'din4108.shadingFactor',
  { shadingTables, nationalValues, existingConditions },
  (needs, scope) =>
    (opening: Part<OpeningData>, surface: Surface): Quantity => {
      const stated = needs.nationalValues.shading(opening);
      const prescribed = needs.existingConditions.shading;
      if (prescribed) {
        if (stated && stated.value !== prescribed.value) scope.report(fixedByLaw(placeOf(stated), prescribed));
        if (opening.data.obstruction) scope.report(fixedByLaw(`${opening.path}.obstruction`, prescribed));
        return prescribed;
      }
      if (stated) return stated;
      const angles = opening.data.obstruction;
      if (!angles) return opening.data.shading === undefined ? given(opening, 'shading', USUAL_SHADING) : USUAL_SHADING;
      const obstruction = child(opening, 'obstruction');
      const latitude = given(scope.building.site, 'latitude', MIDDLE_LATITUDE);
      const factors = OBSTRUCTIONS.filter((kind) => angles[kind] !== undefined).map((kind) => {
        const rows = needs.shadingTables.rows[kind];
        const largest = rows.value?.at(-1)?.[0] ?? 0;
        if ((angles[kind] ?? 0) > largest) scope.report(beyondTable(`${obstruction.path}.${kind}`, largest));
        return partialFactor(rows, given(obstruction, kind), given(surface, 'azimuth'), latitude).about(kind);
      });
      return combined(factors).about(opening.data.id);
    },
);
