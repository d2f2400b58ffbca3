import {
  because,
  branch,
  constant,
  formula,
  gap,
  given,
  message,
  pathOf,
  provide,
  token,
  total,
  type Binding,
  type Building,
  type Evidence,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { isDwelling } from '@baubilanz/std-din4108/internal';
import { airVolume, grossVolume, referenceArea } from '@baubilanz/std-iso/internal';

/** Where an edition states each size. */
export interface SizeClauses {
  readonly grossVolume: string;
  readonly usableArea: string;
  /** The clause for unusual storey heights, where it is not that of the usable area. */
  readonly otherHeights?: string;
  readonly airVolume: string;
  /** Where the law only points to a standard; left out, the formulas stand in its text. */
  readonly evidence?: Evidence;
}

const notResidential = message('warning', 'not-covered', (use: string) => ({
  en: `This version covers dwellings only, not the use "${use}".`,
  de: `Diese Version deckt nur Wohngebäude ab, nicht die Nutzung „${use}“.`,
}));

/** Leaves a reference area, and so every requirement, undetermined unless the building is a dwelling. */
export function ofDwelling(area: Quantity, building: Building): Quantity {
  const other = building.zones.find((zone) => !isDwelling(zone));
  return other ? because(area, gap(notResidential(pathOf(other, 'use'), other.data.use))) : area;
}

const isUnusual = (height: number): boolean => height < 2.5 || height > 3;

/** A_N in m² from V_e in m³. The storey height in m is left out where it does not count. */
export function usableAreaOf(volume: number, height?: number): number {
  return (height !== undefined && isUnusual(height) ? 1 / height - 0.04 : 0.32) * volume;
}

/** m², A_N by the law's formula, whatever the use. */
export const usableArea: Token<Quantity> = token('de.usableArea');

/** For a law whose rules this version covers for dwellings only. */
export const dwellingArea = provide(referenceArea, { usableArea }, (needs, { building }) =>
  ofDwelling(needs.usableArea, building),
);

/** V_e, A_N and V of a building, which is one zone in law however many the document has. */
export function buildingSizes(
  clauses: SizeClauses,
  heightCounts: (building: Building) => boolean = () => true,
): Binding[] {
  const { evidence = 'text' } = clauses;
  const volume = { unit: 'm³', evidence: 'text' } as const;
  const area = {
    symbol: 'A_N',
    unit: 'm²',
    en: 'Usable area',
    de: 'Gebäudenutzfläche',
    clause: clauses.usableArea,
    evidence,
  } as const;
  const air = {
    ...volume,
    symbol: 'V',
    en: 'Heated air volume',
    de: 'Beheiztes Luftvolumen',
    clause: clauses.airVolume,
    evidence,
  };

  const sumOfZones = total({
    ...volume,
    symbol: 'V_e',
    en: 'Heated volume',
    de: 'Beheiztes Gebäudevolumen',
    expression: 'ΣV_e',
    clause: clauses.grossVolume,
  });
  const usualHeight = constant(
    {
      ...area,
      symbol: 'h_G',
      unit: 'm',
      en: 'Storey height assumed to lie between 2.5 and 3 m',
      de: 'Geschosshöhe zwischen 2,5 und 3 m angenommen',
      evidence: 'unconfirmed',
    },
    2.75,
  );
  const atUsualHeight = formula({ ...area, expression: '0.32·V_e' }, (gross: number) => usableAreaOf(gross));
  const atOtherHeight = formula(
    { ...area, clause: clauses.otherHeights ?? area.clause, expression: '(1/h_G − 0.04)·V_e' },
    (gross: number, height: number) => usableAreaOf(gross, height),
  );
  const statedAir = total({ ...air, expression: 'ΣV' });
  const simplifiedAir = formula(
    { ...air, expression: '0.76·V_e up to three full storeys, else 0.80·V_e' },
    (gross: number, storeys: number) => (storeys <= 3 ? 0.76 : 0.8) * gross,
  );

  return [
    provide(grossVolume, {}, (_, { building }) => sumOfZones(building.zones.map((zone) => given(zone, 'grossVolume')))),
    provide(usableArea, { grossVolume }, (needs, { building }) => {
      if (!heightCounts(building)) return atUsualHeight(needs.grossVolume);
      const height = given(building.whole, 'storeyHeight', usualHeight);
      return branch(height, (metres) =>
        isUnusual(metres) ? atOtherHeight(needs.grossVolume, height) : atUsualHeight(needs.grossVolume),
      );
    }),
    provide(airVolume, { grossVolume }, (needs, { building }) =>
      building.zones.every(({ data }) => data.netVolume !== undefined)
        ? statedAir(building.zones.map((zone) => given(zone, 'netVolume')))
        : simplifiedAir(needs.grossVolume, given(building.whole, 'storeys')),
    ),
  ];
}
