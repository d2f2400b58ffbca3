import {
  child,
  formula,
  given,
  items,
  procedure,
  total,
  type Building,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { elements, losesHeat, type Element } from '@baubilanz/std-iso/internal';

export type SpaceData = NonNullable<NonNullable<Building['whole']['data']>['unheatedSpaces']>[number];

export interface UnheatedSpace {
  readonly space: Part<SpaceData>;
  /** The elements between it and the heated zone. */
  readonly partition: readonly Element[];
  readonly temperatureFactor: Quantity;
}

const SPACE = { unit: 'W/K', clause: 'DIN V 4108-6 with ISO 13789, unheated spaces', evidence: 'unconfirmed' } as const;

const ofPart = formula(
  { ...SPACE, symbol: 'H', en: 'Conductance of an element', de: 'Leitwert eines Bauteils', expression: 'U·A' },
  (u: number, area: number) => u * area,
);
const ofAir = formula(
  { ...SPACE, symbol: 'H_V,ue', en: 'Ventilation of the space', de: 'Lüftung des Raums', expression: '0.34·n_ue·V_u' },
  (airChange: number, volume: number) => 0.34 * airChange * volume,
);
const inwards = total({
  ...SPACE,
  symbol: 'H_iu',
  en: 'Coupling to the heated zone',
  de: 'Leitwert zur beheizten Zone',
  expression: 'ΣU·A, without air exchange',
});
const outwards = total({
  ...SPACE,
  symbol: 'H_ue',
  en: 'Coupling to the outside',
  de: 'Leitwert nach außen',
  expression: 'ΣU·A + H_V,ue',
});
const factorOf = formula(
  {
    ...SPACE,
    symbol: 'b',
    unit: '',
    en: 'Temperature factor of an unheated space',
    de: 'Temperatur-Korrekturfaktor eines unbeheizten Raums',
    expression: 'H_ue/(H_iu + H_ue)',
  },
  (inner: number, outer: number) => outer / (inner + outer),
);

const NONE: ReadonlyMap<string, UnheatedSpace> = new Map();

/** The spaces that the document describes, by id. */
export const unheatedSpaces = procedure('din4108.unheatedSpaces', { elements }, (needs, { building }) => {
  if (!building.whole.data?.unheatedSpaces) return NONE;
  const rate = (space: Part<SpaceData>): [string, UnheatedSpace] => {
    const { id } = space.data;
    const partition = needs.elements.filter(
      (element) => element.surface.data.adjacent?.space === id && losesHeat(element),
    );
    const inner = inwards(partition.map((element) => ofPart(element.u, element.area).about(element.id)));
    const outer = outwards([
      ...items(child(space, 'enclosure')).map((part) => ofPart(given(part, 'u'), given(part, 'area'))),
      ofAir(given(space, 'airChange'), given(space, 'volume')),
    ]);
    return [id, { space, partition, temperatureFactor: factorOf(inner, outer).about(id) }];
  };
  return new Map(items(child(building.whole, 'unheatedSpaces')).map(rate));
});
