import {
  because,
  blockedBy,
  branch,
  cite,
  constant,
  formula,
  given,
  pathOf,
  table,
  total,
  type Quantity,
  type Room,
  type RoomData,
  type RoomPart,
} from '@baubilanz/kernel';
import { isDwelling } from '../../part6/use.js';
import { OLDER, type Source } from '../definitions.js';
import { bayRule, type Bay } from './floor.js';
import { massRule } from './mass.js';
import * as say from './messages.js';
import { ofEveryBay, type BayProof, type RoomProof } from './proof.js';
import { hottestRegion } from './region.js';
import { shadingWaiver, shareWaiver, surroundingsRule } from './reliefs.js';
import type { Setting } from './setting.js';
import type { ListedFactor } from './shading.js';
import { SOLAR_CONTROL } from '../solar-control.js';
import { shareRule } from './shares.js';
import type { DeviceKind } from './tables.js';
import { windowRules, type ShadedGlass } from './windows.js';

const define = OLDER('');
const printed = OLDER('', 'reproduced');
const recalled = OLDER('', 'unconfirmed');
const RECALLED: Source = () => recalled;

export const olderReductionFactors = table<DeviceKind, number>(
  'din4108.olderReductionFactors',
  define('F_C', 'Reduction factor', 'Abminderungsfaktor'),
  {
    reflective: 0.75,
    light: 0.8,
    dark: 0.9,
    shutter: 0.3,
    venetian: 0.25,
    'unventilated-venetian': 0.4,
    screen: 0.25,
    'ventilated-awning': 0.4,
    awning: 0.5,
    canopy: 0.5,
  },
);

export const olderInputs = table(
  'din4108.olderSolarInputs',
  define('', 'Coefficient of a term', 'Beiwert eines Anteils'),
  {
    A: cite(0.04, 'reproduced'),
    B: 0.03,
    C: 0.015,
    light: cite(0.06, 'reproduced'),
    medium: 0.1,
    heavy: 0.115,
    'night, light': cite(0.02, 'reproduced'),
    'night, medium': 0.02,
    'night, heavy': 0.03,
    'solar control': 0.03,
    tilted: -0.12,
    north: 0.1,
  },
);

export interface OlderTables {
  readonly olderReductionFactors: typeof olderReductionFactors.table;
  readonly olderInputs: typeof olderInputs.table;
}

type Airing = NonNullable<RoomData['nightVentilation']>;

const windows = windowRules(OLDER, false);
const baysOf = bayRule(OLDER);
const massOf = massRule(OLDER, false);
const sharesOf = shareRule(OLDER, (gTotal) => gTotal < SOLAR_CONTROL);
const surroundingsOf = surroundingsRule(RECALLED, 0.3);
const byShare = shareWaiver(OLDER, (share, limit) => share <= limit);

const LARGEST = constant(define('F_C,max', 'Largest reduction factor', 'Größter Abminderungsfaktor'), 0.3);
const byShading = shadingWaiver(
  OLDER,
  () => LARGEST,
  LARGEST,
  constant(recalled('', 'Glass to the north needs no shading', 'Nordfenster brauchen keinen Sonnenschutz'), true),
);
const SMALL_HOUSE = define('', 'A house with one or two dwellings', 'Ein- oder Zweifamilienhaus');
const isSmallHouse = formula(SMALL_HOUSE, (dwellings: number) => dwellings <= 2);
const NO_DWELLING = constant(SMALL_HOUSE, false);
const usualAiring = formula(
  define(
    '',
    'Only small houses are taken to be aired at night',
    'Nur bei kleinen Häusern wird Nachtlüftung angenommen',
  ),
  (small: boolean): Airing => (small ? 'windows' : 'none'),
);
const isAired = formula(
  define('', 'Increased night ventilation', 'Erhöhte Nachtlüftung', 'by windows, or from 1.5/h'),
  (airing: Airing, ...fans: number[]) => airing !== 'none' || fans.some((airChange) => airChange >= 1.5),
);

const outerWalls = total(printed('A_AW m²', 'Outer wall without windows', 'Außenwandfläche ohne Fenster', 'ΣA'));
const outerDecks = total(
  printed('A_D m²', 'Roofs and decks of the envelope', 'Dach- und Deckenflächen der Hülle', 'ΣA'),
);
const formFactor = formula(
  printed('f_gew', 'Weighted outer area', 'Gewichtete Außenflächen', '(A_W + 0.3·A_AW + 0.1·A_D)/A_G'),
  (glass: number, walls: number, decks: number, floor: number) => (glass + 0.3 * walls + 0.1 * decks) / floor,
);
const times = (coefficient: number, share: number): number => coefficient * share;
const regionTerm = formula(printed('S_reg', 'Climate region', 'Klimaregion'), (term: number) => term);
const massTerm = formula(printed('S_bau', 'Mass', 'Bauart', 'coefficient·f_gew'), times);
const NIGHT = ['S_nacht', 'Night ventilation', 'Nachtlüftung'] as const;
const nightTerm = formula(printed(...NIGHT, 'by the class of mass'), (term: number) => term);
const NOT_AIRED = constant(define(...NIGHT), 0);
const glassTerm = formula(define('S_glas', 'Solar control glass', 'Sonnenschutzglas', 'coefficient·f'), times);
const MIXED_GLASS = constant(recalled('', 'Mixed glass counts by area', 'Gemischtes Glas zählt nach Fläche'), true);
const tiltTerm = formula(
  define('S_neig', 'Tilted windows', 'Fensterneigung', 'coefficient·A_W,neig/A_G'),
  (coefficient: number, tilted: number, floor: number) => (tilted === 0 ? 0 : (coefficient * tilted) / floor),
);
const northTerm = formula(define('S_nord', 'Orientation', 'Orientierung', 'coefficient·f_nord'), times);
const permitted = total(printed('S_zul', 'Permitted solar input', 'Zulässiger Sonneneintragskennwert', 'ΣS_x'));

/** A conservatory is taken as absent, so the wall behind it is an outer one. */
const isOuterWall = ({ kind, surface }: RoomPart): boolean =>
  kind === 'wall' && (surface?.data.boundary === 'outside' || surface?.data.boundary === 'sunspace');
const isOuterDeck = ({ kind, surface }: RoomPart): boolean =>
  kind !== 'wall' && surface !== undefined && !['heated', 'low-heated'].includes(surface.data.boundary);

function proveBay(
  room: Room,
  bay: Bay,
  small: Quantity<boolean>,
  { olderInputs: inputs }: OlderTables,
  setting: Setting,
): BayProof {
  const { rows } = inputs;
  const { side, floorArea } = bay;
  const shares = sharesOf(bay);
  const rated = massOf(room, bay, setting);
  const areas = (counts: typeof isOuterWall): Quantity[] =>
    room.enclosure.filter(counts).map((part) => bay.areaOf(part));
  const form = room.data.enclosure
    ? formFactor(shares.windowArea, outerWalls(areas(isOuterWall)), outerDecks(areas(isOuterDeck)), floorArea)
    : blockedBy(given(room, 'enclosure'));
  const fans = room.data.nightAirChange === undefined ? [] : [given(room, 'nightAirChange')];
  const aired = isAired(given(room, 'nightVentilation', usualAiring(small)), ...fans);
  const glass = glassTerm(rows['solar control'], shares.solarControl);
  const terms = {
    S_reg: regionTerm(inputs.at(hottestRegion(setting.region))),
    S_bau: massTerm(inputs.at(rated.mass), form),
    S_nacht: branch(aired, (met) =>
      met ? nightTerm(branch(rated.mass, (mass) => rows[`night, ${mass}`])) : NOT_AIRED,
    ),
    S_glas: Number.isInteger(shares.solarControl.value ?? 0) ? glass : because(glass, MIXED_GLASS),
    S_neig: tiltTerm(rows.tilted, shares.tiltedArea, floorArea),
    S_nord: northTerm(rows.north, shares.north),
  };
  const limit = permitted(Object.values(terms));
  return { ...rated, side, floorArea, windowShare: shares.ofFloor, terms, actual: shares.solarInput, limit };
}

/** DIN 4108-2:2003, section 8. */
export function proveRoomAsFormerly(room: Room, tables: OlderTables, setting: Setting): RoomProof {
  for (const key of ['passiveCooling', 'shopWindow'] as const)
    if (room.data[key]) setting.report(say.notInOlderMethod(pathOf(room, key)));
  const small = isDwelling(room.zone) ? isSmallHouse(given(setting.whole, 'dwellings')) : NO_DWELLING;
  const listed: ListedFactor = (kind) => tables.olderReductionFactors.at(kind);
  const own = room.windows.map((window) => windows.window(window, listed, setting));
  const proved = baysOf(room, own, setting).map((bay) => ({ bay, proof: proveBay(room, bay, small, tables, setting) }));
  const others = (): ShadedGlass[] => setting.glassOfDwellings.map((glass) => windows.glass(glass, listed, setting));
  const { relief, barred } = surroundingsOf(room);
  return {
    room,
    barred,
    reliefs: [
      ...ofEveryBay(proved.map(({ bay, proof }) => byShare(bay.windows, proof.windowShare))),
      byShading(room, small, own, others, setting),
      ...(relief ? [relief] : []),
    ],
    bays: proved.map(({ proof }) => proof),
  };
}
