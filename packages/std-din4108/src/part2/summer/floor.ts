import {
  because,
  blockedBy,
  formula,
  gap,
  given,
  pathOf,
  toDegrees,
  type Quantity,
  type Room,
  type RoomPart,
  type Surface,
} from '@baubilanz/kernel';
import * as say from './messages.js';
import { snapped } from '@baubilanz/std-iso/internal';
import type { Source } from '../definitions.js';
import { angleBetween, STEEP_ABOVE, type Azimuth } from './orientation.js';
import type { Setting } from './setting.js';
import type { SunlitWindow } from './windows.js';

/** A room, or as much of a deep one as lies near one facade. */
export interface Bay {
  /** The direction of its facade in degrees, where the room is proved side by side. */
  readonly side: number | undefined;
  readonly windows: readonly SunlitWindow[];
  readonly floorArea: Quantity;
  /** The floor area of the whole room. */
  readonly wholeArea: Quantity;
  /** The area with which a part encloses the counted volume. */
  areaOf(part: RoomPart): Quantity;
}

type Position = 'front' | 'side' | 'back';

const HEIGHTS = 3;

/** Walls within 45° of one another belong to one facade. */
function positionOf({ data, tilt }: Surface, front: Azimuth | undefined): Position {
  if (front === undefined || data.azimuth === undefined || tilt === 0) return 'side';
  const turn = angleBetween(data.azimuth, front);
  if (turn <= 45) return 'front';
  return turn >= 135 ? 'back' : 'side';
}

export function bayRule(source: Source): (room: Room, windows: readonly SunlitWindow[], setting: Setting) => Bay[] {
  const define = source('8.2.4 a');
  // The text asks for the parts round the counted volume; a document does not say where each one stands.
  const apportioned = source('8.2.4 a', 'unconfirmed');
  const FLOOR = ['A_G m²', 'Net floor area', 'Nettogrundfläche'] as const;
  const rectangle = formula(define(...FLOOR, 'width·depth'), (width: number, depth: number) => width * depth);
  const cut = formula(define(...FLOOR, 'A·counted share'), (area: number, share: number) => area * share);
  const countedShare = formula(
    define('', 'Counted share of the depth', 'Angesetzter Anteil der Raumtiefe', '3·height/depth'),
    (height: number, depth: number) => (HEIGHTS * height) / depth,
  );
  const PART = ['A m²', 'Area round the counted volume', 'Fläche um das angesetzte Volumen'] as const;
  const alongDepth = formula(apportioned(...PART, 'A·counted share'), (area: number, share: number) => area * share);
  const atTheBack = formula(apportioned(...PART, 'none of the far wall'), (area: number) => 0 * area);
  const lessBackWall = formula(
    apportioned(
      '',
      'Counted share of the inner walls',
      'Angesetzter Anteil der Innenwände',
      'share·(1 − width·height/ΣA)',
    ),
    (share: number, floor: number, depth: number, height: number, ...walls: number[]) =>
      share * Math.max(0, 1 - ((floor / depth) * height) / walls.reduce((sum, wall) => sum + wall, 0)),
  );

  return (room, windows, setting) => {
    const { floorArea, depth, height } = room.data;
    const wholeArea =
      floorArea === undefined ? rectangle(given(room, 'width'), given(room, 'depth')) : given(room, 'floorArea');
    const whole: Bay = {
      side: undefined,
      windows,
      floorArea: wholeArea,
      wholeArea,
      areaOf: (part) => given(part, 'area'),
    };
    const deepest = snapped(HEIGHTS * height);
    if (depth === undefined && (floorArea ?? 0) > deepest ** 2)
      setting.report(say.depthUnknown(pathOf(room, 'floorArea'), deepest));
    if (depth === undefined || depth <= deepest || windows.length === 0) return [whole];

    const sloped = windows.filter(({ surface }) => surface.tilt > 0).map(({ surface }) => surface);
    const unplaced = sloped.filter(({ data }) => data.azimuth === undefined);
    if (unplaced.length > 0)
      return [{ ...whole, floorArea: blockedBy(...unplaced.map((one) => given(one, 'azimuth'))) }];
    const front = (sloped.find(({ tilt }) => tilt > STEEP_ABOVE) ?? sloped[0])?.data.azimuth;
    const lying = (position: Position): SunlitWindow[] =>
      windows.filter(({ surface }) => positionOf(surface, front) === position);
    const [opposite] = lying('back');
    if (opposite && depth <= 2 * deepest) return [whole];

    const share = countedShare(given(room, 'height'), given(room, 'depth'));
    const innerWalls = room.enclosure.filter(({ surface, kind }) => !surface && kind === 'wall');
    const nearFacade = (facade: Azimuth | undefined, own: readonly SunlitWindow[]): Bay => {
      const place = ({ surface, kind }: RoomPart): Position =>
        surface && kind === 'wall' ? positionOf(surface, facade) : 'side';
      const backIsOuter = opposite !== undefined || room.enclosure.some((part) => place(part) === 'back');
      const ofInnerWalls = (): Quantity =>
        lessBackWall(
          share,
          wholeArea,
          given(room, 'depth'),
          given(room, 'height'),
          ...innerWalls.map((wall) => given(wall, 'area')),
        );
      return {
        side: opposite && toDegrees(facade ?? 0),
        windows: own,
        floorArea: cut(wholeArea, share),
        wholeArea,
        areaOf: (part) => {
          const area = given(part, 'area');
          if (place(part) !== 'side') return place(part) === 'front' ? area : atTheBack(area);
          const holdsBack = !backIsOuter && innerWalls.includes(part);
          return alongDepth(area, holdsBack ? ofInnerWalls() : share);
        },
      };
    };
    if (!opposite) return [nearFacade(front, windows)];
    const [astray] = lying('side');
    if (astray) return [{ ...whole, floorArea: because(wholeArea, gap(say.cannotSplit(astray.path))) }];
    return [nearFacade(front, lying('front')), nearFacade(opposite.surface.data.azimuth, lying('back'))];
  };
}
