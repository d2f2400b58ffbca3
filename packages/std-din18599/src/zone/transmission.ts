import {
  branch,
  child,
  cite,
  constant,
  fixed,
  formula,
  given,
  procedure,
  provide,
  table,
  total,
  type Part,
  type Quantity,
  type Supplied,
  type ZoneData,
} from '@baubilanz/kernel';
import { bridgeLossUnder, undergroundGarage } from '@baubilanz/std-din4108/internal';
import {
  elements,
  envelopeArea,
  groundUMethod,
  losesHeat,
  nationalValues,
  setAsideEnvelopeDetails,
  transmissionCoefficient,
  unlessLossless,
  usualWallThickness,
  type Element,
} from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../definitions.js';
import { zones } from './zones.js';

const define = definitionsOf(2, 'transmission');
const FACTOR = ['F_x', 'Temperature factor', 'Temperatur-Korrekturfaktor'] as const;

export const temperatureFactors = table('din18599.temperatureFactors', define(...FACTOR, '', 'secondary'), {
  outside: cite(1, 'reproduced'),
  attic: cite(0.8, 'reproduced'),
  unheated: cite(0.5, 'reproduced'),
  'low-heated': 0.35,
  'sunspace, single': 0.8,
  'sunspace, double': 0.7,
  'sunspace, low-e': 0.5,
  'crawl-space': 0.9,
  // The one known cell for a floor over a basement. It belongs to an insulated floor, and errs high for others.
  'ground or basement': cite(0.85, 'unconfirmed'),
  heated: cite(0, 'text', 'GEG § 29'),
});

export const wallThickness = fixed(
  usualWallThickness,
  constant(define('w m', 'Usual thickness of the walls', 'Übliche Wanddicke', '', 'secondary'), 0.3),
);

const fromGroundU = formula(
  define(...FACTOR, 'U_g/U after ISO 13370, in place of the table; within 0.04 of three known cells', 'secondary'),
  (withGround: number, own: number) => withGround / own,
);

/** For an element on the ground or beside an unheated basement. */
export const groundFactor = procedure(
  'din18599.groundFactor',
  { groundU: groundUMethod, temperatureFactors },
  (needs) =>
    (element: Element): Quantity => {
      const withGround = needs.groundU(element);
      const { boundary, kind } = element.surface.data;
      // A basement is seldom described as fully as ISO 13370 asks. A slab without its perimeter stays undetermined.
      return withGround && (withGround.value !== undefined || (boundary === 'ground' && kind === 'floor'))
        ? fromGroundU(withGround, element.u)
        : needs.temperatureFactors.rows['ground or basement'];
    },
);

export interface WeightedElement {
  readonly element: Element;
  readonly temperatureFactor: Quantity;
}

export const weightedElements = procedure(
  'din18599.weightedElements',
  { elements, nationalValues, temperatureFactors, groundFactor },
  (needs, scope): readonly WeightedElement[] => {
    setAsideEnvelopeDetails(scope);
    const { rows } = needs.temperatureFactors;
    const standardFactor = (element: Element): Quantity => {
      const { boundary, adjacent } = element.surface.data;
      if (boundary === 'underground-garage' && scope.interpret(undergroundGarage) === 'outside-air')
        return rows.outside;
      if (boundary === 'ground' || boundary === 'basement' || boundary === 'underground-garage')
        return needs.groundFactor(element);
      if (boundary === 'sunspace')
        return branch(given(child(element.surface, 'adjacent'), 'glazing'), (glazing) => rows[`sunspace, ${glazing}`]);
      // A roof space that counts as a layer of the construction does not count again by its factor.
      if (boundary === 'attic' && adjacent?.roof && !element.opening) return rows.outside;
      return rows[boundary === 'garage' ? 'unheated' : boundary];
    };
    let ofSurface = rows.outside;
    return needs.elements.map((element) => {
      const { surface, opening } = element;
      if (!opening || surface.data.adjacent?.roof)
        ofSurface =
          surface.data.boundary === 'heated'
            ? rows.heated
            : (needs.nationalValues.temperatureFactor(surface) ?? standardFactor(element));
      return { element, temperatureFactor: ofSurface };
    });
  },
);

const elementLoss = formula(
  define('H W/K', 'Loss through an element', 'Verlust über ein Bauteil', 'F_x·U·A'),
  (factor: number, u: number, area: number) => factor * u * area,
);
const bridgesOfZone = formula(
  define('H_WB W/K', 'Loss through thermal bridges', 'Wärmebrückenverlust', 'H_WB·A_zone/A'),
  (all: number, own: number, whole: number) => (all * own) / whole,
);
const areaOfZone = total(define('A m²', 'Envelope of the zone', 'Hüllfläche der Zone', 'ΣA'));
export const sumOfLosses = total(
  define('H_T W/K', 'Transmission coefficient', 'Transmissionswärmetransferkoeffizient', 'ΣH + H_WB'),
);

export const bridgeLoss = bridgeLossUnder('din18599.bridgeLoss', {
  clause: 'DIN V 18599-2, transmission',
  withInsideInsulation: 0.15,
});

export const TRANSMISSION_NEEDS = { weightedElements, bridgeLoss, envelopeArea };

/** H_T of each group of zones. They share the thermal bridges by their parts of the envelope. */
export function transmissionsOf(
  groups: readonly (readonly Part<ZoneData>[])[],
  needs: Supplied<typeof TRANSMISSION_NEEDS>,
): Quantity[] {
  const byZone = new Map<Part<ZoneData>, WeightedElement[]>();
  const lists = groups.map((parts) => {
    const own: WeightedElement[] = [];
    for (const part of parts) byZone.set(part, own);
    return own;
  });
  for (const weighted of needs.weightedElements)
    if (losesHeat(weighted.element)) byZone.get(weighted.element.surface.zone)?.push(weighted);
  return lists.map((own) => {
    const loss = sumOfLosses([
      ...own.map(({ element, temperatureFactor }) =>
        elementLoss(temperatureFactor, element.u, element.area).about(element.id),
      ),
      groups.length === 1
        ? needs.bridgeLoss
        : bridgesOfZone(needs.bridgeLoss, areaOfZone(own.map(({ element }) => element.area)), needs.envelopeArea),
    ]);
    return own.length > 0 ? unlessLossless(loss) : loss;
  });
}

/** In the order of `zones`. */
export const zoneTransmissions = procedure('din18599.zoneTransmissions', { zones, ...TRANSMISSION_NEEDS }, (needs) =>
  transmissionsOf(
    needs.zones.map(({ parts }) => parts),
    needs,
  ),
);

export const transmission = provide(
  transmissionCoefficient,
  { zoneTransmissions },
  ({ zoneTransmissions: [first, ...more] }) =>
    first && more.length === 0 ? first : sumOfLosses(first ? [first, ...more] : []),
);
