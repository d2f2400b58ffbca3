import {
  aggregate,
  atMost,
  because,
  branch,
  formula,
  gap,
  given,
  holds,
  message,
  toDegrees,
  total,
  type Building,
  type Finding,
  type Quantity,
} from '@baubilanz/kernel';
import type { Clause } from '@baubilanz/std-de/internal';
import { losesHeat, type Element } from '@baubilanz/std-iso/internal';
import { modelInputs } from '../inputs.js';
import { onRoute } from './route.js';

export interface Shape {
  readonly elements: readonly Element[];
  /** Unknown unless the building is a dwelling. */
  readonly referenceArea: Quantity;
  readonly tightnessCredited: Quantity<boolean>;
}

type Storeys = { area: number; perimeter: number }[];

const unknownDoor = message('warning', 'unknown-id', (id: string) => ({
  en: `No window or door has the id "${id}".`,
  de: `Kein Fenster und keine Tür heißt „${id}“.`,
}));

export function heatedGrossArea(building: Building, rule: Clause): Quantity {
  return formula(
    rule.define('Heated gross floor area', 'Beheizte Bruttogrundfläche', 'ΣA, the top one of several at 80 %', 'm²'),
    (storeys: Storeys) =>
      storeys.reduce((sum, { area }, index) => sum + (index > 0 && index === storeys.length - 1 ? 0.8 : 1) * area, 0),
  )(given(modelInputs(building), 'storeys'));
}

export function attachedOnTwoSides(building: Building, rule: Clause): Quantity<boolean> {
  return rule.all(
    rule.is(given(building.whole, 'attachment'), 'other'),
    given(modelInputs(building), 'attachedOnTwoSides'),
  );
}

export function isSpecialDoor(building: Building, { id, opening }: Element): boolean {
  return opening !== undefined && modelInputs(building).data?.specialDoors?.includes(id) === true;
}

function condition(rule: Clause, en: string, de: string, unit = ''): ReturnType<typeof onRoute> {
  return onRoute('modelBuildingCondition', rule, `Model building: ${en}`, `Modellgebäude: ${de}`, unit);
}

function sizeConditions(building: Building, rule: Clause): Finding[] {
  const inputs = modelInputs(building);
  const storeys = given(inputs, 'storeys');
  const between = (figure: Quantity, least: number, most: number): Quantity<boolean> =>
    rule.all(rule.atLeast(figure, least), rule.atMost(figure, most));
  const compactness = formula(rule.define('Compactness', 'Kompaktheit', 'max(U²/A)'), (all: Storeys) =>
    Math.max(...all.map(({ area, perimeter }) => perimeter ** 2 / area)),
  )(storeys);
  const count = formula(rule.define('Heated storeys', 'Beheizte Geschosse'), (all: Storeys) => all.length)(storeys);
  const stacked = formula(
    rule.define('The areas allow congruent storeys', 'Die Flächen erlauben deckungsgleiche Geschosse'),
    (all: Storeys) =>
      all.every(({ area }, index) => {
        const below = all[index - 1]?.area ?? area;
        return index === all.length - 1 ? area <= below : area === below;
      }),
  )(storeys);
  const congruent = rule.any(rule.atMost(count, 1), rule.all(stacked, given(inputs, 'congruent')));
  const limit = (value: number): Quantity => rule.fixes('Limit', 'Grenzwert', value);
  return [
    holds(
      condition(rule, 'floor area', 'Grundfläche'),
      between(heatedGrossArea(building, rule), 115, 2300),
      'floorArea',
    ),
    holds(
      condition(rule, 'storey height', 'Geschosshöhe'),
      between(given(building.whole, 'storeyHeight'), 2.5, 3),
      'storeyHeight',
    ),
    atMost(condition(rule, 'compactness', 'Kompaktheit'), compactness, limit(20), 'compactness'),
    holds(condition(rule, 'congruent storeys', 'deckungsgleiche Geschosse'), congruent, 'congruent'),
    atMost(condition(rule, 'storeys', 'Geschosse'), count, limit(6), 'storeys'),
  ];
}

function openingConditions(building: Building, all: readonly Element[], rule: Clause): Finding[] {
  const sum = total(rule.define('Area', 'Fläche', 'ΣA', 'm²'));
  const areaOf = (some: readonly Element[]): Quantity => sum(some.map(({ area }) => area));
  const percent = formula(
    rule.define('Share of the area', 'Flächenanteil', '100·part/whole', '%'),
    (part: number, whole: number) => (part > 0 ? (100 * part) / Math.max(whole, part) : 0),
  );
  const limit = (larger: Quantity<boolean>, high: number, low: number): Quantity =>
    branch(larger, (applies) => rule.fixes('Limit', 'Grenzwert', applies ? high : low, '%'));

  const outer = all.filter(losesHeat).filter(({ surface }) => surface.data.boundary === 'outside');
  const facade = outer.filter(({ surface }) => surface.data.kind === 'wall');
  const roof = outer.filter(({ surface }) => surface.data.kind === 'roof' || surface.data.kind === 'ceiling');
  const isDoor = (element: Element): boolean =>
    ['door', 'gate'].includes(element.opening?.data.kind ?? '') && !isSpecialDoor(building, element);
  const isWindow = (element: Element): boolean => element.opening !== undefined && !isDoor(element);
  const windows = facade.filter(isWindow);

  const ifNorth = formula(
    rule.define('Window area to the north', 'Fensterfläche nach Norden', 'A within 22.5° of north', 'm²'),
    (area: number, azimuth: Parameters<typeof toDegrees>[0]) =>
      Math.abs(toDegrees(azimuth) - 180) >= 157.5 ? area : 0,
  );
  const north = sum(windows.map(({ area, surface }) => ifNorth(area, given(surface, 'azimuth'))));
  const meanOfOthers = aggregate(
    rule.ourReading.define('Mean of east, south and west', 'Mittel aus Ost, Süd und West', '(all − north)/3', 'm²'),
    ([whole = 0, northern = 0]: readonly number[]) => (whole - northern) / 3,
  )([areaOf(windows), north]);

  const strays = (modelInputs(building).data?.specialDoors ?? [])
    .filter((id) => !all.some((element) => element.opening && element.id === id))
    .map((id) => gap(unknownDoor('standards.geg.modelBuilding.specialDoors', id)));
  const special = because(areaOf(facade.filter((element) => isSpecialDoor(building, element))), ...strays);
  const twoSided = attachedOnTwoSides(building, rule);
  const house = rule.atMost(given(building.whole, 'dwellings'), 2);
  return [
    atMost(
      condition(rule, 'windows', 'Fenster', '%'),
      percent(areaOf(windows), areaOf(facade)),
      limit(twoSided, 35, 30),
      'windows',
    ),
    atMost(
      condition(rule, 'special doors', 'spezielle Fenstertüren', '%'),
      percent(special, areaOf(facade)),
      limit(twoSided, 5.5, 4.5),
      'specialDoors',
    ),
    atMost(condition(rule, 'north windows', 'Nordfenster', 'm²'), north, meanOfOthers, 'northWindows'),
    atMost(
      condition(rule, 'roof lights', 'Dachfenster', '%'),
      percent(areaOf(roof.filter(isWindow)), areaOf(roof)),
      rule.fixes('Limit', 'Grenzwert', 6, '%'),
      'roofLights',
    ),
    atMost(
      condition(rule, 'doors', 'Außentüren', '%'),
      percent(areaOf(outer.filter(isDoor)), heatedGrossArea(building, rule)),
      limit(house, 2.7, 1.5),
      'doors',
    ),
  ];
}

/** Anlage 5 Nr. 1, as far as both forms of it agree. */
export function conditionsOfUse(building: Building, shape: Shape, annex: Clause): Finding[] {
  const rule = annex.at('Nr. 1');
  const inputs = modelInputs(building);
  const dwelling = because(rule.fixes('It is a dwelling', 'Es ist ein Wohngebäude', true), shape.referenceArea);
  const summer = rule.all(rule.atMost(given(inputs, 'criticalRoomWindowShare'), 0.35), given(inputs, 'outerBlinds'));
  return [
    holds(condition(rule, 'dwelling', 'Wohngebäude'), dwelling, 'dwelling'),
    holds(
      condition(rule, 'no air conditioning', 'keine Klimaanlage'),
      rule.not(given(inputs, 'airConditioning')),
      'airConditioning',
    ),
    holds(condition(rule, 'pressure test', 'Dichtheitsprüfung'), shape.tightnessCredited, 'airtightness'),
    holds(condition(rule, 'summer protection', 'sommerlicher Wärmeschutz'), summer, 'summer'),
    ...sizeConditions(building, rule),
    ...openingConditions(building, shape.elements, rule),
  ];
}
