import {
  because,
  branch,
  child,
  constant,
  formula,
  gap,
  given,
  message,
  procedure,
  reportStated,
  type Interpretation,
  type Quantity,
  type Scope,
  type Surface,
  type Table,
} from '@baubilanz/kernel';
import { floorDimensions, floorKindOf, heatFlowOf, insideResistances, type Element } from '@baubilanz/std-iso/internal';
import { groundFactors, type ByDimension, type GroundRow } from './temperature-factor-table.js';
import { isLowHeated } from './use.js';

/** Rows 10 to 16 and 18 of the table, for an element on the ground or beside an unheated basement. */
export type TabulatedGroundFactor = (element: Element) => Quantity;

export const partlyHeatedBasement: Interpretation<'each-floor' | 'heated-part'> = {
  id: 'partly-heated-basement',
  clause: 'Auslegung zu Anhang 1 Nr. 2.1 EnEV 2002',
  options: ['each-floor', 'heated-part'],
  en: 'B′ of a partly heated basement comes from its heated part alone. The ruling leaves open whether that B′ also serves the ceiling and walls of the unheated part.',
  de: 'B′ eines teilbeheizten Kellers ergibt sich allein aus dem beheizten Teil. Offen bleibt, ob dieses B′ auch für Decke und Wände des unbeheizten Teils gilt.',
};

const TABLE = { unit: '', clause: 'DIN V 4108-6, table 3', evidence: 'secondary' } as const;
const FACTOR = { ...TABLE, symbol: 'F_x', en: 'Temperature factor', de: 'Temperatur-Korrekturfaktor' };

// A quotient or difference of decimal inputs must not cross a class boundary by its last bit.
const settled = (value: number): number => Math.round(value * 1e9) / 1e9;

const byDimension = formula(
  { ...FACTOR, expression: 'F_G(B′)' },
  ([narrow, middle, wide]: ByDimension, dimension: number) => {
    if (settled(dimension) < 5) return narrow;
    return settled(dimension) <= 10 ? middle : wide;
  },
);
const atAnyDimension = formula(
  { ...FACTOR, expression: 'F_G, the same for every B′' },
  ([factor]: ByDimension) => factor,
);
const underSoil = formula(
  {
    ...FACTOR,
    en: 'Temperature factor of a covered roof',
    de: 'Temperatur-Korrekturfaktor eines überschütteten Dachs',
    expression: 'as a basement wall; the table has no row',
    evidence: 'unconfirmed',
  },
  ([factor]: ByDimension) => factor,
);
const overGroundwater = formula(
  { ...FACTOR, expression: '1.15·F_x over flowing groundwater' },
  (factor: number) => 1.15 * factor,
);

const ownResistance = formula(
  {
    ...TABLE,
    symbol: 'R',
    unit: 'm²·K/W',
    en: 'Resistance of the element',
    de: 'Wärmedurchlasswiderstand des Bauteils',
    expression: '1/U − R_si',
  },
  (u: number, inside: number) => settled(1 / u - inside),
);
const edgeQualifies = formula(
  {
    ...TABLE,
    symbol: '',
    en: 'The edge insulation meets the footnote',
    de: 'Die Randdämmung erfüllt die Fußnote',
    expression: 'R > 2 m²·K/W, and 5 m wide or 2 m deep',
  },
  (position: 'horizontal' | 'vertical', extent: number, thickness: number, conductivity: number) =>
    settled(thickness / conductivity) > 2 && extent >= (position === 'horizontal' ? 5 : 2),
);
const UNINSULATED = constant(
  { ...TABLE, symbol: '', en: 'The basement is insulated', de: 'Der Keller hat eine Perimeterdämmung' },
  false,
);

const edgeIgnored = message('info', 'edge-insulation-not-counted', () => ({
  en: 'The table counts edge insulation only on an uninsulated slab (R ≤ 1), with R > 2 and 5 m wide or 2 m deep. "standards.din4108.ground: iso13370" counts any.',
  de: 'Die Tabelle rechnet Randdämmung nur bei ungedämmter Platte (R ≤ 1) an, mit R > 2 und 5 m breit oder 2 m tief. „standards.din4108.ground: iso13370“ rechnet jede an.',
}));
const lowHeatedSlab = message('info', 'set-aside', () => ({
  en: 'Set aside: the table counts no edge insulation under low-heated rooms.',
  de: 'Nicht verwendet: Unter niedrig beheizten Räumen rechnet die Tabelle keine Randdämmung an.',
}));
const noFloor = message('warning', 'basement-without-floor', () => ({
  en: 'The temperature factor of a wall to a basement depends on the floor over or in that basement. Add this floor with its perimeter.',
  de: 'Der Temperatur-Korrekturfaktor einer Wand zum Keller hängt von dessen Decke oder Boden ab. Ergänzen Sie diese Fläche mit ihrem Umfang.',
}));

function slabRow(
  surface: Surface,
  resistance: number,
  { rows }: Table<GroundRow, ByDimension>,
  scope: Scope,
): Quantity<ByDimension> {
  const plain = rows[resistance > 1 ? 'slab, R > 1' : 'slab, R ≤ 1'];
  const { edgeInsulation } = surface.data;
  if (!edgeInsulation) return plain;
  const edge = child(surface, 'edgeInsulation');
  const qualifies = edgeQualifies(
    given(edge, 'position'),
    given(edge, 'extent'),
    given(edge, 'thickness'),
    given(edge, 'conductivity'),
  );
  if (qualifies.value && resistance <= 1)
    return because(rows[`slab, ${edgeInsulation.position} edge insulation`], qualifies);
  scope.report(edgeIgnored(edge.path));
  return plain;
}

export const tabulatedGroundFactor = procedure(
  'din4108.tabulatedGroundFactor',
  { table: groundFactors, dimensions: floorDimensions, inside: insideResistances },
  ({ table, dimensions, inside }, scope): TabulatedGroundFactor =>
    ({ surface, u }) => {
      const { data } = surface;
      const byHeatedPart =
        data.boundary === 'basement' &&
        dimensions.has('heated-basement') &&
        dimensions.has('over-basement') &&
        scope.interpret(partlyHeatedBasement) === 'heated-part';
      const dimension =
        dimensions.get(byHeatedPart ? 'heated-basement' : (floorKindOf(data) ?? 'over-basement')) ??
        dimensions.get('heated-basement') ??
        dimensions.get('slab') ??
        gap(noFloor(surface.path));
      if (data.boundary !== 'ground') {
        const insulated = given(child(surface, 'adjacent'), 'insulated', UNINSULATED);
        return byDimension(
          branch(insulated, (yes) => table.rows[yes ? 'insulated basement' : 'uninsulated basement']),
          dimension,
        );
      }
      const resistance = ownResistance(u, inside.rows[heatFlowOf(data)]);
      const row = (name: 'basement wall' | 'basement floor' | 'low-heated slab'): Quantity<ByDimension> =>
        branch(resistance, (value) => table.rows[`${name}, R ${value > 1 ? '>' : '≤'} 1`]);
      if (data.kind !== 'floor') return (data.kind === 'wall' ? atAnyDimension : underSoil)(row('basement wall'));
      if (data.depth) return byDimension(row('basement floor'), dimension);
      if (isLowHeated(surface.zone)) {
        reportStated(lowHeatedSlab, scope)([surface], 'edgeInsulation');
        return byDimension(row('low-heated slab'), dimension);
      }
      const factor = byDimension(
        branch(resistance, (value) => slabRow(surface, value, table, scope)),
        dimension,
      );
      const ground = child(scope.building.site, 'ground');
      return ground.data?.flowingGroundwater
        ? because(overGroundwater(factor), given(ground, 'flowingGroundwater'))
        : factor;
    },
);
