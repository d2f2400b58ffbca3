import {
  because,
  branch,
  child,
  constant,
  formula,
  given,
  pathOf,
  type OpeningData,
  type Part,
  type Quantity,
  type Surface,
} from '@baubilanz/kernel';
import { partlyShaded, shadingOf, snapped, tiltOf } from '@baubilanz/std-iso/internal';
import * as say from './messages.js';
import type { Source } from '../definitions.js';
import { angleBetween, HALF_SECTOR, STEEP_ABOVE, type Azimuth } from './orientation.js';
import type { Glass, Setting } from './setting.js';
import type { DeviceKind } from './tables.js';

type Blind = Part<OpeningData['blind']>;

/** The F_C that an edition lists for a kind of device on this glass. */
export type ListedFactor = (kind: Quantity<DeviceKind>, opening: Part<OpeningData>) => Quantity;

export interface Shading {
  readonly factor: Quantity;
  /** An awning or canopy is credited, which rules out F_S. */
  readonly projects: boolean;
}

const PROJECTING: readonly (DeviceKind | undefined)[] = ['ventilated-awning', 'awning', 'canopy'];
const CLOSING: readonly (DeviceKind | undefined)[] = ['shutter', 'venetian', 'unventilated-venetian'];
const DECLARED = ['factor', 'gTotal', 'transmittance'] as const;
const EAST_OR_WEST = 85;

export function shadingRule(
  source: Source,
): (glass: Glass, listed: ListedFactor, setting: Pick<Setting, 'report'>) => Shading {
  const define = source('table 7');
  const footnote = source('table 7, footnote f');
  const NONE = constant(define('F_C', 'No shading device', 'Ohne Sonnenschutzvorrichtung'), 1);
  const KEPT_OFF = footnote('', 'No direct sun reaches the window', 'Keine direkte Besonnung des Fensters');
  const TOO_FLAT = constant(KEPT_OFF, false);
  const fromTotal = formula(
    source('equation 3')('F_C', 'Reduction factor', 'Abminderungsfaktor', 'g_tot/g'),
    (total: number, g: number) => (g === 0 ? 1 : total / g),
  );
  const inPart = formula(
    footnote(
      'F_C',
      'Reduction factor of a partly shaded window',
      'Abminderungsfaktor bei Teilbeschattung',
      's·F_C + 1 − s',
    ),
    partlyShaded,
  );
  const leastAngle = formula(
    footnote('β_min °', 'Least cover angle', 'Kleinster Abdeckwinkel', 'south 50, east and west 85, else 80'),
    (azimuth: Azimuth) => {
      const fromSouth = angleBetween(azimuth, 180);
      if (Math.abs(fromSouth - 90) <= HALF_SECTOR) return EAST_OR_WEST;
      return fromSouth <= HALF_SECTOR ? 50 : 80;
    },
  );
  const fromAbove = formula({ ...KEPT_OFF, expression: 'β ≥ β_min' }, (angle: number, least: number) => angle >= least);
  const fromTheSide = formula({ ...KEPT_OFF, expression: 'γ ≥ 115°' }, (angle: number) => angle >= 115);

  const keepsSunOff = (blind: Blind, surface: Surface): Quantity<boolean> => {
    if (surface.tilt <= STEEP_ABOVE) return because(TOO_FLAT, tiltOf(surface));
    const least = leastAngle(given(surface, 'azimuth'));
    const above = fromAbove(given(blind, 'coverAngle'), least);
    if (above.value || least.value !== EAST_OR_WEST || blind.data?.sideAngle === undefined) return above;
    return because(fromTheSide(given(blind, 'sideAngle')), least);
  };
  const statedFactor = (
    blind: Blind,
    opening: Part<OpeningData>,
    setting: Pick<Setting, 'report'>,
  ): Quantity | undefined => {
    const { data } = blind;
    if (data?.gTotal !== undefined) return fromTotal(given(blind, 'gTotal'), given(opening, 'g'));
    if (data?.factor !== undefined) return given(blind, 'factor');
    if (data?.transmittance === undefined) return undefined;
    const g = given(opening, 'g');
    const { gTotal, warnings } = shadingOf(opening, given(opening, 'u'), { ...blind, data });
    for (const warning of warnings) setting.report(warning);
    return fromTotal(gTotal, g);
  };

  return ({ opening, surface }, listed, setting) => {
    const blind = child(opening, 'blind');
    if (!blind.data) return { factor: NONE, projects: false };
    const { kind, slatAngle, loweredShare = 1, coveredShare } = blind.data;
    const stated = statedFactor(blind, opening, setting);
    const usual = (): Quantity => listed(given(blind, 'kind'), opening);
    const standsOpen = slatAngle === 45 || loweredShare <= 0.75;
    if (stated?.value !== undefined && CLOSING.includes(kind) && !standsOpen) {
      const { value = 0 } = usual();
      const key = DECLARED.find((name) => blind.data?.[name] !== undefined) ?? 'factor';
      if (snapped(stated.value) < value) setting.report(say.closedPosition(pathOf(blind, key), value));
    }
    if (!PROJECTING.includes(kind)) return { factor: stated ?? usual(), projects: false };

    const covering = (factor: Quantity): Quantity =>
      coveredShare === undefined ? factor : inPart(factor, given(blind, 'coveredShare'));
    // Footnote f binds the table's figure; a declared one is held to it only where the angles are given.
    if (stated && (blind.data.coverAngle ?? blind.data.sideAngle) === undefined)
      return { factor: covering(stated), projects: true };
    const enough = keepsSunOff(blind, surface);
    if (enough.value === false) setting.report(say.anglesTooSmall(blind.path));
    return {
      factor: branch(enough, (met) => (met ? covering(stated ?? usual()) : NONE)),
      projects: enough.value !== false,
    };
  };
}
