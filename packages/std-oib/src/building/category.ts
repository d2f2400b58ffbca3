import {
  because,
  constant,
  formula,
  gap,
  given,
  message,
  pathOf,
  procedure,
  type Building,
  type Part,
  type Quantity,
  type ZoneData,
} from '@baubilanz/kernel';
import { inputsOf } from '../inputs.js';

const CATEGORY = {
  symbol: '',
  unit: '',
  en: 'Building category',
  de: 'Gebäudekategorie',
  clause: 'OIB-RL 6:2023 Punkt 3',
  evidence: 'text',
} as const;
export const LARGEST_SIDE_USE = 250;

export const LAST_RESIDENTIAL = 3;
export const OTHER_CONDITIONED = 13;

const BY_USE = {
  office: 4,
  school: 5,
  university: 5,
  hospital: 6,
  'care-home': 7,
  hotel: 8,
  restaurant: 9,
  events: 10,
  sports: 11,
  pool: 11,
  retail: 12,
  workshop: 13,
  warehouse: 13,
  other: 13,
} as const;

const byDwellings = formula(
  { ...CATEGORY, expression: '1 up to two dwellings, 2 up to nine, else 3' },
  (dwellings: number) => (dwellings <= 2 ? 1 : dwellings <= 9 ? 2 : 3),
);

const mixedUse = message('warning', 'mixed-use', () => ({
  en: 'A second use exceeds 250 m² of net floor area. Divide the building, or prove it once for each use with standards.oib.category.',
  de: 'Eine zweite Nutzung überschreitet 250 m² Netto-Grundfläche. Teilen Sie das Gebäude oder rechnen Sie es mit standards.oib.category für jede Nutzung einmal.',
}));

/** 0 stands for the three residential categories. */
export function categoryOfUse(use: ZoneData['use']): number {
  return use === 'residential' ? 0 : BY_USE[use];
}

/** The first zone of each category, largest net floor area first. */
export function usesOf({ zones }: Building): { zone: Part<ZoneData>; area: number }[] {
  const uses = new Map<number, { zone: Part<ZoneData>; area: number }>();
  for (const zone of zones) {
    const { use, netFloorArea, grossFloorArea = 0 } = zone.data;
    const key = categoryOfUse(use);
    const entry = uses.get(key) ?? { zone, area: 0 };
    entry.area += netFloorArea ?? 0.8 * grossFloorArea;
    uses.set(key, entry);
  }
  return [...uses.values()].sort((a, b) => b.area - a.area || a.zone.data.use.localeCompare(b.zone.data.use));
}

export interface Use {
  /** 1 to 13 */
  readonly category: Quantity;
  /** The zone that stands for the main use. */
  readonly zone: Part<ZoneData> | undefined;
}

export const mainUse = procedure('oib.mainUse', {}, (_, { building }): Use => {
  const inputs = inputsOf(building);
  const [main, second] = usesOf(building);
  const zone = main?.zone;
  if (inputs.data?.category !== undefined || !zone) return { category: given(inputs, 'category'), zone };
  if (second && second.area > LARGEST_SIDE_USE) return { category: gap(mixedUse(pathOf(second.zone, 'use'))), zone };
  const { use } = zone.data;
  const category =
    use === 'residential' ? byDwellings(given(building.whole, 'dwellings')) : constant<number>(CATEGORY, BY_USE[use]);
  return { category: because(category, given(zone, 'use')), zone };
});
