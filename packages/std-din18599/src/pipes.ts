import {
  because,
  branch,
  child,
  cite,
  constant,
  formula,
  given,
  items,
  table,
  type HeatingData,
  type HotWaterData,
  type Monthly,
  type Part,
  type Quantity,
  type Table,
} from '@baubilanz/kernel';
import { definitionsOf } from './definitions.js';
import type { Extent, Place } from './served.js';

const define = definitionsOf(5, 'distribution');

export type Section = 'mains' | 'risers' | 'branches';
type Row = 'insulated mains' | 'insulated' | 'thin' | 'bare' | 'bare, above 200 m²' | 'bare, above 500 m²';

export const pipeLosses = table<Row, number>(
  'din18599.pipeLosses',
  define('U W/(m·K)', 'Heat loss of a pipe', 'Längenbezogener Wärmedurchgangskoeffizient', '', 'secondary'),
  {
    'insulated mains': cite(0.2, 'reproduced'),
    insulated: cite(0.255, 'reproduced'),
    thin: 0.4,
    bare: 1,
    'bare, above 200 m²': 2,
    'bare, above 500 m²': 3,
  },
);

export interface Pipe {
  readonly section: Section;
  readonly length: Quantity;
  readonly u: Quantity;
  readonly place: Quantity<Place>;
}

type Insulation = NonNullable<NonNullable<HeatingData['insulation']>['mains']>;

export const INSIDE = constant<Place>(define('', 'Place of this part', 'Lage dieses Teils'), 'inside');
const USUAL = ['', 'Usual insulation of the pipes', 'Übliche Dämmung der Leitungen', ''] as const;
const AS_THE_LAW_ASKS = constant<Insulation>(define(...USUAL, 'secondary'), '3/3');
const AS_BEFORE_1980 = constant<Insulation>(define(...USUAL, 'unconfirmed'), '1/3');

const byAge = formula(
  define(
    USUAL[0],
    USUAL[1],
    USUAL[2],
    '3/3 from 1995, else 1/3; mains 3/3 from 1980, or if insulated later',
    'unconfirmed',
  ),
  (year: number, section: Section, later: boolean): Insulation =>
    year >= 1995 || (section === 'mains' && (year >= 1980 || later)) ? '3/3' : '1/3',
);
const SECTION = define('', 'Part of the network', 'Teil des Netzes');
const AS_LAID = constant(define('', 'The pipes are as they were laid', 'Die Leitungen sind im Urzustand'), false);

function usualInsulation(network: Part<HeatingData | HotWaterData>, section: Section): Quantity<Insulation> {
  const { year, insulatedLater } = network.data;
  const later = insulatedLater === undefined ? AS_LAID : given(network, 'insulatedLater');
  if (year !== undefined) return byAge(given(network, 'year'), constant(SECTION, section), later);
  return insulatedLater && section === 'mains' ? because(AS_THE_LAW_ASKS, later) : AS_BEFORE_1980;
}

export interface PipeSetting extends Extent {
  readonly pipeLosses: Table<Row>;
  readonly isNew: boolean;
}

export function standardPipe(
  network: Part<HeatingData | HotWaterData>,
  section: Section,
  length: Quantity,
  place: Quantity<Place>,
  { pipeLosses: { rows }, isNew, area }: PipeSetting,
): Pipe {
  const usual = isNew ? AS_THE_LAW_ASKS : usualInsulation(network, section);
  const insulation = given(child(network, 'insulation'), section, usual);
  const u = branch(insulation, (ratio) => {
    const size = section === 'mains' ? (area.value ?? 0) : 0;
    if (ratio === 'none') return rows[size > 500 ? 'bare, above 500 m²' : size > 200 ? 'bare, above 200 m²' : 'bare'];
    if (ratio === '1/3' || (ratio === '2/3' && section === 'mains')) return rows.thin;
    return section === 'mains' ? rows['insulated mains'] : rows.insulated;
  });
  return { section, length, u, place };
}

export function statedPipes(network: Part<HeatingData | HotWaterData>): Pipe[] {
  return items(child(network, 'pipes')).map((pipe) => ({
    section: pipe.data.part,
    length: given(pipe, 'length'),
    u: given(pipe, 'u'),
    place: given(pipe, 'location'),
  }));
}

const AROUND = ['θ_I °C', 'Temperature around a part', 'Umgebungstemperatur eines Anlagenteils'] as const;
export const IN_CELLAR = constant(define(...AROUND), 13);
const IN_ENVELOPE = constant(define(...AROUND), 20);

/** Risers and branches run in the rooms; mains, stores and generators merely within the envelope. */
export function around(
  place: Quantity<Place>,
  { indoors, outdoors, enclosed }: Pick<Extent, 'outdoors'> & Partial<Extent>,
  inRooms = false,
  cellar: Quantity<number | Monthly> = IN_CELLAR,
): Quantity<number | Monthly> {
  return branch<Place, number | Monthly>(place, (where) =>
    where === 'inside' ? ((inRooms ? indoors : enclosed) ?? IN_ENVELOPE) : where === 'unheated' ? cellar : outdoors,
  );
}

/** kWh that a part loses, and whether they warm the building. */
export interface Loss {
  readonly heat: Quantity<Monthly>;
  readonly inside: boolean;
}
