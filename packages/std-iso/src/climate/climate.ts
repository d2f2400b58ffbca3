import { constant, type Definition, type Evidence, type Monthly, type Quantity } from '@baubilanz/kernel';

export const DIRECTIONS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** The irradiance on the eight directions at one tilt, in the order of `DIRECTIONS`. */
export interface Ring {
  readonly tilt: Quantity;
  readonly planes: readonly Quantity<Monthly>[];
}

export interface Climate {
  /** °C */
  readonly temperature: Quantity<Monthly>;
  /** Mean W/m², by rising tilt from 0 to 90°. */
  readonly rings: readonly Ring[];
}

/** A row of a climate table, with its own evidence where that differs from the table's. */
export type Series = Monthly | { readonly months: Monthly; readonly evidence: Evidence };

export interface ClimateTable {
  readonly clause: string;
  readonly evidence: Evidence;
  readonly temperature: Series;
  readonly horizontal: Series;
  /** By tilt. A western direction that is left out mirrors the eastern one. */
  readonly tilted: Readonly<
    Record<number, Record<'N' | 'NE' | 'E' | 'SE' | 'S', Series> & Partial<Record<Direction, Series>>>
  >;
}

/** The eastern twin of each direction. */
export const MIRROR = { N: 'N', NE: 'NE', E: 'E', SE: 'SE', S: 'S', SW: 'SE', W: 'E', NW: 'NE' } as const;

export function defineClimate({ clause, evidence, temperature, horizontal, tilted }: ClimateTable): Climate {
  const row = (what: Omit<Definition, 'clause' | 'evidence'>, series: Series): Quantity<Monthly> =>
    'months' in series
      ? constant({ ...what, clause, evidence: series.evidence }, series.months)
      : constant({ ...what, clause, evidence }, series);
  const irradiance = (plane: string, series: Series): Quantity<Monthly> =>
    row(
      { symbol: 'I', unit: 'W/m²', en: `Mean irradiance, ${plane}`, de: `Mittlere Strahlungsintensität, ${plane}` },
      series,
    );
  const angle = (tilt: number): Quantity =>
    constant({ symbol: 'β', unit: '°', en: 'Tabulated tilt', de: 'Tabellierte Neigung', clause, evidence }, tilt);

  const flat = irradiance('0°', horizontal);
  const rings = Object.entries(tilted).map(([tilt, facing]) => ({
    tilt: angle(Number(tilt)),
    planes: DIRECTIONS.map((direction) =>
      irradiance(`${direction} ${tilt}°`, facing[direction] ?? facing[MIRROR[direction]]),
    ),
  }));
  return {
    temperature: row(
      { symbol: 'θ_e', unit: '°C', en: 'Mean outdoor temperature', de: 'Mittlere Außenlufttemperatur' },
      temperature,
    ),
    rings: [{ tilt: angle(0), planes: DIRECTIONS.map(() => flat) }, ...rings],
  };
}
