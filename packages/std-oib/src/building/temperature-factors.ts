import {
  because,
  child,
  cite,
  constant,
  formula,
  given,
  procedure,
  table,
  type Quantity,
  type Surface,
  type Table,
} from '@baubilanz/kernel';
import { elements, groundUMethod, nationalValues, type Element } from '@baubilanz/std-iso/internal';
import { inputsOf } from '../inputs.js';

const FACTOR = {
  symbol: 'f',
  unit: '',
  en: 'Temperature factor',
  de: 'Temperaturkorrekturfaktor',
  clause: 'ÖNORM B 8110-6, temperature factors',
  evidence: 'reproduced',
} as const;
const SHALLOW = 1.5;

const ROWS = {
  outside: 1,
  attic: 0.9,
  garage: 0.9,
  'underground-garage': 0.8,
  unheated: 0.7,
  'uninsulated basement': 0.7,
  'insulated basement': cite(0.5, 'secondary'),
  'ground wall, shallow': 0.8,
  'ground wall, deep': 0.6,
  'ground floor, shallow': 0.7,
  'ground floor, deep': 0.5,
  heated: cite(0, 'secondary'),
  // No source names these; each is taken as the buffer space that it resembles.
  'crawl-space': cite(0.8, 'unconfirmed'),
  sunspace: cite(0.8, 'unconfirmed'),
  'low-heated': cite(0.7, 'unconfirmed'),
};

export const temperatureFactors = table<keyof typeof ROWS, number>('oib.temperatureFactors', FACTOR, ROWS);

const UNINSULATED = constant(
  { ...FACTOR, symbol: '', en: 'The basement is insulated', de: 'Der Keller ist gedämmt', evidence: 'secondary' },
  false,
);
const fromGroundU = formula(
  { ...FACTOR, expression: 'U_g/U', clause: 'ÖNORM B 8110-6, ground after ISO 13370', evidence: 'secondary' },
  (withGround: number, own: number) => withGround / own,
);

/** The table's factor, whatever the document says about this surface. */
export function tabulatedFactor(surface: Surface, { rows }: Table<keyof typeof ROWS>): Quantity {
  const { boundary, kind, depth } = surface.data;
  if (boundary === 'basement') {
    const insulated = given(child(surface, 'adjacent'), 'insulated', UNINSULATED);
    return because(rows[insulated.value ? 'insulated basement' : 'uninsulated basement'], insulated);
  }
  if (boundary !== 'ground') return rows[boundary];
  const row = rows[`ground ${kind === 'floor' ? 'floor' : 'wall'}, ${(depth ?? 0) > SHALLOW ? 'deep' : 'shallow'}`];
  return depth === undefined ? row : because(row, given(surface, 'depth'));
}

export interface WeightedElement {
  readonly element: Element;
  readonly temperatureFactor: Quantity;
}

export const weightedElements = procedure(
  'oib.weightedElements',
  { elements, nationalValues, table: temperatureFactors, groundU: groundUMethod },
  (needs, { building }): readonly WeightedElement[] => {
    const detailed = inputsOf(building).data?.ground === 'iso13370';
    const factorOf = (element: Element): Quantity => {
      const { surface, opening } = element;
      const stated = surface.data.boundary === 'heated' ? undefined : needs.nationalValues.temperatureFactor(surface);
      if (stated) return stated;
      // A roof space that counts as a layer takes no factor as well.
      if (surface.data.adjacent?.roof && !opening) return needs.table.rows.outside;
      const withGround = detailed ? needs.groundU(element) : undefined;
      return withGround ? fromGroundU(withGround, element.u) : tabulatedFactor(surface, needs.table);
    };
    return needs.elements.map((element) => ({ element, temperatureFactor: factorOf(element) }));
  },
);
