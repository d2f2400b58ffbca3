import {
  aggregate,
  because,
  branch,
  constant,
  formula,
  given,
  pathOf,
  total,
  type Quantity,
  type Room,
} from '@baubilanz/kernel';
import { isDwelling } from '../../part6/use.js';
import { usualAiring, type Airing } from '../airing.js';
import { CURRENT } from '../definitions.js';
import { bayRule, type Bay } from './floor.js';
import { massRule } from './mass.js';
import * as say from './messages.js';
import { ofEveryBay, type BayProof, type RoomProof } from './proof.js';
import { hottestRegion } from './region.js';
import { shadingWaiver, shareWaiver, surroundingsRule } from './reliefs.js';
import type { Mass, Region, Setting } from './setting.js';
import type { ListedFactor } from './shading.js';
import { SOLAR_CONTROL } from '../solar-control.js';
import { shareRule } from './shares.js';
import type {
  baseInputs,
  BaseRow,
  ByGlass,
  ByRegion,
  furtherInputs,
  NightVentilation,
  reductionFactors,
  Use,
} from './tables.js';
import { windowRules, type ShadedGlass } from './windows.js';

export interface CurrentTables {
  readonly reductionFactors: typeof reductionFactors.table;
  readonly baseInputs: typeof baseInputs.table;
  readonly furtherInputs: typeof furtherInputs.table;
}

const define = CURRENT('table 8');
const waiver = CURRENT('8.2.2 b');
const windows = windowRules(CURRENT, true);
const baysOf = bayRule(CURRENT);
const massOf = massRule(CURRENT, true);
const sharesOf = shareRule(CURRENT, (gTotal) => gTotal <= SOLAR_CONTROL);
const surroundingsOf = surroundingsRule(CURRENT, 0.35);
const byShare = shareWaiver(CURRENT, (share, limit) => share < limit);

const LARGEST = ['F_C,max', 'Largest reduction factor', 'Größter Abminderungsfaktor'] as const;
const byShading = shadingWaiver(
  CURRENT,
  formula(waiver(...LARGEST, '0.35 up to g = 0.40, else 0.30'), (g: number) => (g <= SOLAR_CONTROL ? 0.35 : 0.3)),
  constant(waiver(...LARGEST), 0.3),
  constant(waiver('', 'Glass to the north needs no shading', 'Nordfenster brauchen keinen Sonnenschutz'), true),
);
const admitsWaiver = aggregate(
  waiver('', 'A dwelling with at most 35 % of windows', 'Wohnnutzung mit höchstens 35 % Fensterflächenanteil'),
  ([use, ...shares]: readonly (Use | number)[]) => use === 'dwelling' && shares.every((share) => Number(share) <= 0.35),
);

const FACTOR = ['F_C', 'Reduction factor', 'Abminderungsfaktor'] as const;
const inColumn = formula(
  CURRENT('table 7')(...FACTOR, 'by g and the panes'),
  (row: ByGlass, g: number, panes?: number) => {
    if (g <= SOLAR_CONTROL) return row[0];
    return (panes ?? 2) >= 3 ? row[1] : row[2];
  },
);
const UNLISTED_GLASS = constant(
  CURRENT('table 7', 'unconfirmed')(
    '',
    'Glass without a column takes the nearest',
    'Glas ohne eigene Spalte erhält die nächste',
  ),
  true,
);

export function listedIn(table: CurrentTables['reductionFactors']): ListedFactor {
  return (kind, opening) => {
    const row = table.at(kind);
    const g = given(opening, 'g');
    if (row.value?.[1] === row.value?.[2]) return inColumn(row, g);
    const solarControl = (g.value ?? 0) <= SOLAR_CONTROL;
    const factor = solarControl ? inColumn(row, g) : inColumn(row, g, given(opening, 'glassLayers'));
    const { glassLayers = 2 } = opening.data;
    return glassLayers === 2 || (glassLayers === 3 && !solarControl) ? factor : because(factor, UNLISTED_GLASS);
  };
}

const USE = ['', 'Use', 'Nutzung'] as const;
const USES = { dwelling: constant<Use>(define(...USE), 'dwelling'), other: constant<Use>(define(...USE), 'other') };
const night = CURRENT('table 8, footnotes c and d');
const USUAL_AIRING = usualAiring(night);
const nightLevel = formula(
  night('', 'Night ventilation', 'Nachtlüftung', 'increased by windows or from 2/h, high across storeys or from 5/h'),
  (airing: Airing, ...fans: number[]): NightVentilation => {
    const airChange = Math.max(0, ...fans);
    if (airing === 'across-storeys' || airChange >= 5) return 'high';
    return airing === 'windows' || airChange >= 2 ? 'increased' : 'none';
  },
);
const baseRow = formula(
  define('', 'Row of the table', 'Zeile der Tabelle'),
  (use: Use, level: NightVentilation, mass: Mass): BaseRow => `${use}, ${level}, ${mass}`,
);
const baseTerm = formula(
  define('S_1', 'Night ventilation and mass', 'Nachtlüftung und Bauart'),
  (row: ByRegion, region: Region) => row[region],
);
const shareTerm = formula(
  define('S_2', 'Window share', 'Fensterflächenanteil', 'a − b·f_WG'),
  (a: number, b: number, share: number) => a - b * share,
);
// Adding zero keeps a negative coefficient from giving −0.
const weighted = (coefficient: number, share: number): number => coefficient * share + 0;
const glassTerm = formula(define('S_3', 'Solar control glass', 'Sonnenschutzglas', 'coefficient·f'), weighted);
const tiltTerm = formula(define('S_4', 'Tilted windows', 'Fensterneigung', 'coefficient·f_neig'), weighted);
const northTerm = formula(define('S_5', 'Orientation', 'Orientierung', 'coefficient·f_nord'), weighted);
const COOLING = ['S_6', 'Passive cooling', 'Passive Kühlung'] as const;
const coolingTerm = formula(define(...COOLING, 'by the class of mass'), (term: number) => term);
const NOT_COOLED = constant(define(...COOLING), 0);
const permitted = total(
  CURRENT('equation 4')('S_zul', 'Permitted solar input', 'Zulässiger Sonneneintragskennwert', 'ΣS_x'),
);

function proveBay(room: Room, bay: Bay, use: Use, tables: CurrentTables, setting: Setting): BayProof {
  const { rows } = tables.furtherInputs;
  const shares = sharesOf(bay);
  const rated = massOf(room, bay, setting);
  const fans = room.data.nightAirChange === undefined ? [] : [given(room, 'nightAirChange')];
  const level = nightLevel(given(room, 'nightVentilation', USUAL_AIRING[use]), ...fans);
  const cooling = (): Quantity => coolingTerm(branch(rated.mass, (mass) => rows[`passive cooling, ${mass}`]));
  const terms = {
    S_1: baseTerm(tables.baseInputs.at(baseRow(USES[use], level, rated.mass)), hottestRegion(setting.region)),
    S_2: shareTerm(rows[`a, ${use}`], rows[`b, ${use}`], shares.ofFloor),
    S_3: glassTerm(rows['solar control'], shares.solarControl),
    S_4: tiltTerm(rows.tilted, shares.tilted),
    S_5: northTerm(rows.north, shares.north),
    S_6: room.data.passiveCooling ? because(cooling(), given(room, 'passiveCooling')) : NOT_COOLED,
  };
  const { side, floorArea } = bay;
  const limit = permitted(Object.values(terms));
  return { ...rated, side, floorArea, windowShare: shares.ofFloor, terms, actual: shares.solarInput, limit };
}

/** DIN 4108-2:2013, 8.2 and 8.3. */
export function proveRoom(room: Room, tables: CurrentTables, setting: Setting): RoomProof {
  if (room.data.shopWindow)
    return { room, exempt: say.behindShopWindow(pathOf(room, 'shopWindow')), reliefs: [], bays: [] };
  const use = isDwelling(room.zone) ? 'dwelling' : 'other';
  const listed = listedIn(tables.reductionFactors);
  const own = room.windows.map((window) => windows.window(window, listed, setting));
  const proved = baysOf(room, own, setting).map((bay) => ({ bay, proof: proveBay(room, bay, use, tables, setting) }));
  const bays = proved.map(({ proof }) => proof);
  const admits = admitsWaiver([USES[use], ...bays.map(({ windowShare }) => windowShare)]);
  const others = (): ShadedGlass[] => setting.glassOfDwellings.map((glass) => windows.glass(glass, listed, setting));
  const { relief, barred } = surroundingsOf(room);
  return {
    room,
    barred,
    reliefs: [
      ...ofEveryBay(proved.map(({ bay, proof }) => byShare(bay.windows, proof.windowShare))),
      byShading(room, admits, own, others, setting),
      ...(relief ? [relief] : []),
    ],
    bays,
  };
}
