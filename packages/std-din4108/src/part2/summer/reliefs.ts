import {
  aggregate,
  because,
  branch,
  child,
  constant,
  formula,
  gap,
  given,
  pathOf,
  table,
  type Interpretation,
  type Label,
  type Quantity,
  type Room,
} from '@baubilanz/kernel';
import * as say from './messages.js';
import { snapped } from '@baubilanz/std-iso/internal';
import type { Source } from '../definitions.js';
import type { Aspect } from './orientation.js';
import type { Setting } from './setting.js';
import type { ShadedGlass } from './windows.js';

/** A condition under which a room meets the requirement without a calculation. */
export interface Relief extends Label {
  readonly met: Quantity<boolean>;
}

export const shadedWindows: Interpretation<'dwellings' | 'room'> = {
  id: 'summer-shaded-windows',
  clause: 'DIN 4108-2, 8.2.2 b',
  options: ['dwellings', 'room'],
  en: 'The waiver for shaded dwellings asks for outside shading on the sunny windows of all dwellings, or on those of the room alone.',
  de: 'Der Verzicht bei Wohnnutzung verlangt außenliegenden Sonnenschutz an den besonnten Fenstern aller Wohnungen oder nur an denen des Raums.',
};

const BY_SHARE = { en: 'waived by window share', de: 'entbehrlich wegen des Fensterflächenanteils' };
const BY_SHADING = { en: 'waived by outside shading', de: 'entbehrlich wegen des äußeren Sonnenschutzes' };
const BY_CONSERVATORY = { en: 'met by the conservatory', de: 'erfüllt durch den Glasvorbau' };

/** One condition that is missed settles it, whatever is unknown about the others. */
function conjunction(source: Source): (conditions: readonly Quantity<boolean>[]) => Quantity<boolean> {
  const all = aggregate(
    source('8.2')('', 'All conditions are met', 'Alle Bedingungen sind erfüllt'),
    (values: readonly boolean[]) => values.every(Boolean),
  );
  return (conditions) => conditions.find(({ value }) => value === false) ?? all(conditions);
}

export function shareWaiver(
  source: Source,
  isSmall: (share: number, limit: number) => boolean,
): (windows: readonly ShadedGlass[], share: Quantity) => Relief {
  const define = source('8.2.2 a, table 6');
  const LIMIT = ['f_WG,max', 'Window share that needs no proof', 'Fensterflächenanteil ohne Nachweis'] as const;
  const limits = table<Aspect, number>('din4108.waivedShares', define(...LIMIT), {
    sunny: 0.1,
    'beside-north': 0.1,
    north: 0.15,
    tilted: 0.07,
  }).table;
  const lowest = aggregate(define(...LIMIT, 'the lowest'), (values: readonly number[]) => Math.min(...values));
  const below = formula(define('', 'The window share is small', 'Der Fensterflächenanteil ist gering'), isSmall);
  return (windows, share) => {
    const anyhow = below(share, limits.rows.north);
    if (windows.length === 0 || anyhow.value === false) return { ...BY_SHARE, met: anyhow };
    return { ...BY_SHARE, met: below(share, lowest(windows.map(({ aspect }) => limits.at(aspect)))) };
  };
}

const hasOuterDevice = ({ opening }: Pick<ShadedGlass, 'opening'>): boolean =>
  opening.data.blind?.position === 'outside';

/** `needless` stands for steep glass to the north, which needs no device. */
export function shadingWaiver(
  source: Source,
  limitOf: (g: Quantity) => Quantity,
  conservatoryLimit: Quantity,
  needless: Quantity<boolean>,
): (
  room: Room,
  admits: Quantity<boolean>,
  own: readonly ShadedGlass[],
  others: () => readonly ShadedGlass[],
  setting: Setting,
) => Relief {
  const define = source('8.2.2 b');
  const all = conjunction(source);
  const SHADED = ['', 'It is shaded outside', 'Es hat außenliegenden Sonnenschutz'] as const;
  const BARE = constant(define(...SHADED), false);
  const enough = formula(define(...SHADED, 'F_C ≤ limit'), (factor: number, limit: number) => snapped(factor) <= limit);

  const isShaded = ({ opening, aspect, factor, g }: ShadedGlass): Quantity<boolean> => {
    const shaded = hasOuterDevice({ opening }) ? enough(factor, limitOf(g)).about(opening.data.id) : BARE;
    if (shaded.value) return shaded;
    return branch(aspect, (facing) => (facing === 'north' || facing === 'beside-north' ? needless : shaded));
  };
  const inFront = (room: Room): Quantity<boolean>[] => {
    const conservatory = child(room, 'conservatory');
    if (!adjoinsConservatory(room)) return [];
    if (!conservatory.data?.shadedOutside) return [BARE];
    return [enough(given(conservatory, 'shadingFactor'), conservatoryLimit)];
  };

  return (room, admits, own, others, setting) => {
    const ofRoom = all([admits, ...own.map(isShaded), ...inFront(room)]);
    if (ofRoom.value === false) return { ...BY_SHADING, met: ofRoom };
    // Glass that only faces north has no shading to earn the waiver with.
    const alone = own.some(hasOuterDevice) ? ofRoom : BARE;
    const glass = others();
    const together = [...own, ...glass].some(hasOuterDevice) ? all([ofRoom, ...glass.map(isShaded)]) : BARE;
    const agree = together.value === alone.value;
    return { ...BY_SHADING, met: agree || setting.interpret(shadedWindows) === 'dwellings' ? together : alone };
  };
}

function adjoinsConservatory({ data, windows, enclosure }: Room): boolean {
  return (
    data.conservatory !== undefined ||
    [...windows, ...enclosure].some(({ surface }) => surface?.data.boundary === 'sunspace')
  );
}

/** What a room's surroundings allow: a relief, and why the solar input method is barred. */
export interface Surroundings {
  readonly relief?: Relief;
  readonly barred?: Quantity<unknown>;
}

export function surroundingsRule(source: Source, largestFactor: number): (room: Room) => Surroundings {
  const isAiry = formula(
    source('8.2.3')(
      '',
      'The conservatory is shaded and vented',
      'Der Glasvorbau ist beschattet und belüftet',
      `F_C ≤ ${largestFactor}, vents ≥ 10 %`,
    ),
    (factor: number, vents: number) => factor <= largestFactor && vents >= 0.1,
  );
  const ofConservatory = (room: Room): Surroundings => {
    const conservatory = child(room, 'conservatory');
    const sole = given(conservatory, 'soleVentilation');
    if (sole.value === undefined) return { barred: sole };
    if (!sole.value) return {};
    const met = because(isAiry(given(conservatory, 'shadingFactor'), given(conservatory, 'ventShare')), sole);
    const barred = gap(say.airedThroughConservatory(conservatory.path, largestFactor));
    return met.value ? { relief: { ...BY_CONSERVATORY, met }, barred } : { barred };
  };
  return (room) => {
    if (room.data.doubleFacade) return { barred: gap(say.doubleFacade(pathOf(room, 'doubleFacade'))) };
    const insulated = [...room.windows, ...room.enclosure].find(({ surface }) => surface?.data.transparentInsulation);
    if (insulated?.surface)
      return { barred: gap(say.transparentInsulation(pathOf(insulated.surface, 'transparentInsulation'))) };
    return adjoinsConservatory(room) ? ofConservatory(room) : {};
  };
}
