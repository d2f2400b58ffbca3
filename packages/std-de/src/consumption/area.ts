import {
  because,
  branch,
  constant,
  formula,
  gap,
  given,
  message,
  pathOf,
  procedure,
  provide,
  token,
  total,
  type Binding,
  type Building,
  type Formula,
  type Part,
  type Quantity,
  type Token,
  type ZoneData,
} from '@baubilanz/kernel';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { isDwelling } from '../works/occasion.js';
import { areaFactors, type AreaFactors } from './benchmarks/area-factors.js';
import { rowOfCode } from './benchmarks/uses.js';
import { consumptionOf } from './bills.js';
import { inputsOf, inputsOfZone } from './inputs.js';
import { define, NOTICE, rules, source, type Source } from './rules.js';

const MOST_IN_A_HOUSE = 2;
const EQUATION = source(`${NOTICE}, Energiebezugsfläche`);
const NET_AREA = ['A_NGF m²', 'Net floor area', 'Nettogrundfläche'] as const;

const noZones = message('warning', 'missing-input', () => ({
  en: 'No floor area is known. Give a zone with its "use" and its "livingArea" or "netFloorArea".',
  de: 'Keine Fläche ist bekannt. Geben Sie eine Zone mit „use“ und „livingArea“ oder „netFloorArea“ an.',
}));

const sumOfLiving = total(define(EQUATION, 'A_Wohn m²', 'Living area', 'Wohnfläche', 'Σ'));
const sumOfNet = total(define(EQUATION, ...NET_AREA, 'ΣA_NGF'));
const converted = formula(define(EQUATION, ...NET_AREA, 'A·f_Fläche'), (area: number, factor: number) => area * factor);
const column = (index: 0 | 1 | 2, name: string): Formula<[AreaFactors], number> =>
  formula(
    define(EQUATION, 'f_Fläche', 'Area conversion factor', 'Flächenumrechnungsfaktor', name),
    (row: AreaFactors) => row[index],
  );
const [mainOf, usefulOf, grossOf] = [column(0, 'HNF'), column(1, 'NF'), column(2, 'BGF')];

export function livingAreaOf({ zones }: Building): Quantity {
  return zones.length === 0 ? gap(noZones('zones')) : sumOfLiving(zones.map((zone) => given(zone, 'livingArea')));
}

/** The reference area of a dwelling. */
const dwellingArea: Token<Quantity> = token('de.consumption.dwellingArea');

export function dwellingAreaRule(clause: string, name: string, en: string, de: string): Binding {
  const area = (expression?: string): ReturnType<typeof define> =>
    define(source(clause), `${name} m²`, en, de, expression);
  const factor = (value: number): Quantity =>
    constant(define(source(clause), 'f', 'Reference area per living area', 'Bezugsfläche je Wohnfläche'), value);
  const [withBasement, otherwise] = [factor(1.35), factor(1.2)];
  const stated = formula(area(), (size: number) => size);
  const fromLiving = formula(area('f·A_Wohn'), (ratio: number, living: number) => ratio * living);

  return provide(dwellingArea, { rules, referenceArea }, (needs, { building }) => {
    const inputs = inputsOf(building);
    const { zones, whole } = building;
    if (inputs.data?.usableArea !== undefined) return stated(given(inputs, 'usableArea'));
    if (zones.length > 0 && zones.every(({ data }) => data[needs.rules.areaFrom] !== undefined))
      return needs.referenceArea;
    const basement = given(consumptionOf(building), 'heatedBasement');
    const ratio =
      basement.value === false
        ? because(otherwise, basement)
        : branch(given(whole, 'dwellings'), (count) =>
            count > MOST_IN_A_HOUSE ? otherwise : because(withBasement, basement),
          );
    return fromLiving(ratio, livingAreaOf(building));
  });
}

/** Net floor area per area of another kind, for a building without a code. */
export const flatAreaFactors: Token<Partial<Record<'grossFloorArea' | 'livingArea', Quantity>>> = token(
  'de.consumption.flatAreaFactors',
);

export const areaFactor = (from: Source, value: number): Quantity =>
  constant(define(from, 'f_Fläche', 'Area conversion factor', 'Flächenumrechnungsfaktor'), value);

export interface Areas {
  readonly whole: Quantity;
  /** Of a non-residential building. */
  readonly zones: readonly { readonly zone: Part<ZoneData>; readonly area: Quantity }[];
}

const needsCode = message('warning', 'missing-input', () => ({
  en: 'This area can be converted only for a "code" that the table of area factors lists. Give the net floor area.',
  de: 'Diese Fläche lässt sich nur für eine Ziffer („code“) umrechnen, die die Tabelle der Flächenfaktoren führt. Geben Sie die Nettogrundfläche an.',
}));

export const areas = procedure(
  'de.consumption.areas',
  { dwellingArea, areaFactors, flatAreaFactors },
  (needs, { building }): Areas => {
    if (isDwelling(building)) return { whole: needs.dwellingArea, zones: [] };

    const netAreaOf = (zone: Part<ZoneData>): Quantity => {
      if (zone.data.netFloorArea !== undefined) return given(zone, 'netFloorArea');
      const inputs = inputsOfZone(building, zone.data.id);
      const code = inputs.data?.code;
      const row = code === undefined ? undefined : rowOfCode(code, (key) => needs.areaFactors.rows[key]);
      const others = [
        [given(zone, 'grossFloorArea'), row && grossOf(row), needs.flatAreaFactors.grossFloorArea],
        [given(inputs, 'usefulArea'), row && usefulOf(row)],
        [given(inputs, 'mainUsefulArea'), row && mainOf(row)],
        [given(zone, 'livingArea'), undefined, needs.flatAreaFactors.livingArea],
      ] as const;
      const known = others.filter(([area]) => area.value !== undefined);
      for (const [area, listed, flat] of known) {
        const factor = listed ? because(listed, given(inputs, 'code')) : flat;
        if (factor) return given(zone, 'netFloorArea', converted(area, factor));
      }
      const place = known[0]?.[0].place;
      return place ? gap(needsCode(pathOf(place.part, place.key))) : given(zone, 'netFloorArea');
    };
    const zones = building.zones.map((zone) => ({ zone, area: netAreaOf(zone) }));
    return { whole: sumOfNet(zones.map(({ area }) => area)), zones };
  },
);
