import {
  formula,
  given,
  toDegrees,
  total,
  type Monthly,
  type Quantity,
  type Supplied,
  type SurfaceData,
} from '@baubilanz/kernel';
import { byMonth, inMonth, interpolate, tiltOf, type Curve } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import type { UsedZone, UseProfile } from '../chain.js';
import type { ByClass, DAYLIGHT_TABLES, Exposure } from './daylight-tables.js';
import { daylitAreas, type RoofArea, type WindowArea } from './daylit-areas.js';
import { blindControlOf, obstructionOf, transmittanceOf } from './openings.js';

const define = definitionsOf(4, 'daylight');
const SUPPLY = ['C_TL,Vers', 'Daylight supply', 'Tageslichtversorgungsfaktor'] as const;
const FACTOR = ['D %', 'Daylight factor', 'Tageslichtquotient'] as const;

type Tables = Supplied<typeof DAYLIGHT_TABLES>;
type Grade = 'none' | 'low' | 'medium' | 'good';
const POSITION = { low: 0, medium: 1, good: 2 } as const;

const grading = (good: number): ((factor: Quantity) => Quantity<Grade>) =>
  formula(
    define('', 'Class of daylight', 'Klasse der Tageslichtversorgung', `from 2, 4 and ${good} %`, 'secondary'),
    (factor: number): Grade => (factor < 2 ? 'none' : factor < 4 ? 'low' : factor < good ? 'medium' : 'good'),
  );
const [gradeOfWindow, gradeOfRoof] = [grading(6), grading(7)];
/** The daylight factor in % that stands for each class of rooflights. */
const MIDDLES: ByClass = [3, 5.5, 8.5];

const exposureOf = formula(
  define(
    't_rel,v_Monat',
    'Daylight by direction',
    'Tageslicht nach Orientierung',
    'linear between S, E or W, and N',
    'secondary',
  ),
  (azimuth: NonNullable<SurfaceData['azimuth']>, south: Exposure, side: Exposure, north: Exposure): Exposure => {
    const quarters = Math.abs(toDegrees(azimuth) - 180) / 90;
    const [far, weight] = quarters < 1 ? [south, 1 - quarters] : [north, quarters - 1];
    const blend = (near: number, other: number): number => near + weight * (other - near);
    return {
      sunless: blend(side.sunless, far.sunless),
      months: byMonth((month) => blend(inMonth(side.months, month), inMonth(far.months, month))),
    };
  },
);

/** The klx outdoors that give the illuminance at a daylight factor in %. */
const needed = ({ illuminance }: UseProfile, factor: number): number => illuminance / factor / 10;

/** A permanent blind is always closed. */
function withBlind(open: number, closed: number, { sunless }: Exposure, blind: string): number {
  const share = blind === 'permanent' ? 0 : sunless;
  return share * open + (1 - share) * Math.min(open, closed);
}

const behindGlass = formula(
  define(...FACTOR, 'D_Rb·τ_D65·F_F·k', 'secondary'),
  (raw: number, transmittance: number, glazed: number, dirt: number) => raw * transmittance * glazed * dirt,
);
const windowSupply = formula(
  define(...SUPPLY, 't_rel·C(E_m/(k·D)) + (1 − t_rel)·C_SA', 'unconfirmed'),
  (
    factor: number,
    grade: Grade,
    use: UseProfile,
    exposure: Exposure,
    sky: Curve,
    horizon: number,
    shaded: ByClass,
    blind: string,
  ) => {
    if (grade === 'none' || factor === 0) return 0;
    const open = interpolate(sky, needed(use, horizon * factor));
    return withBlind(open, shaded[POSITION[grade]], exposure, blind);
  },
);

const ofRooflight = formula(
  define(...FACTOR, '100·(1 + cos β)/2·τ_D65·F_F·k·I_V·η_R·A/A_TL', 'unconfirmed'),
  (
    area: number,
    daylit: number,
    tilt: number,
    transmittance: number,
    glazed: number,
    dirt: number,
    obstruction: number,
    utilance: Curve,
    use: UseProfile,
  ) => {
    const sky = (1 + Math.cos((tilt * Math.PI) / 180)) / 2;
    const passed = transmittance * glazed * dirt * obstruction * interpolate(utilance, use.roomIndex);
    return daylit > 0 ? (100 * sky * passed * area) / daylit : 0;
  },
);
const ofRoof = total(define(...FACTOR, 'Σ', 'secondary'));
const roofSupply = formula(
  define(...SUPPLY, 't_rel·C_no sun + (1 − t_rel)·C_sun, at D = 3, 5.5 or 8.5 %', 'unconfirmed'),
  (grade: Grade, use: UseProfile, { sunless }: Exposure, sky: Curve, sun: Curve) => {
    if (grade === 'none') return 0;
    const outdoors = needed(use, MIDDLES[POSITION[grade]]);
    return sunless * interpolate(sky, outdoors) + (1 - sunless) * interpolate(sun, outdoors);
  },
);
const shadedRoofSupply = formula(
  define(...SUPPLY, 't_rel·C_no sun + (1 − t_rel)·C_SA', 'unconfirmed'),
  (grade: Grade, use: UseProfile, exposure: Exposure, sky: Curve, shaded: ByClass, blind: string) => {
    if (grade === 'none') return 0;
    const open = interpolate(sky, needed(use, MIDDLES[POSITION[grade]]));
    return withBlind(open, shaded[POSITION[grade]], exposure, blind);
  },
);

interface Patch {
  readonly area: number;
  readonly saving: number;
  readonly months: Monthly;
}

const patchOf = formula(
  define('', 'Saving in a daylit area', 'Einsparung in einem Tageslichtbereich', 'C_TL,Vers·C_TL,kon', 'secondary'),
  (
    area: number,
    supply: number,
    grade: Grade,
    control: ByClass<Curve>,
    use: UseProfile,
    { months }: Exposure,
  ): Patch => ({
    area,
    saving: grade === 'none' ? 0 : supply * interpolate(control[POSITION[grade]], use.illuminance),
    months,
  }),
);

const remainingShare = formula(
  define(
    'F_TL',
    'Share of the lighting that daylight leaves',
    'Teilbetriebsfaktor Tageslicht',
    '1 − Σ A_TL/A_NGF·min(1, v_Monat·C_TL,Vers·C_TL,kon); where areas overlap, the better one',
    'secondary',
  ),
  (whole: number, ...patches: Patch[]): Monthly => {
    let free = 1;
    const shares = patches
      .sort((one, other) => other.saving - one.saving)
      .map(({ area, saving, months }) => {
        const share = Math.min(free, area / whole);
        free -= share;
        return { share, saving, months };
      });
    return byMonth((month) => {
      let left = 1;
      for (const { share, saving, months } of shares) left -= share * Math.min(1, saving * inMonth(months, month));
      return Math.max(0, left);
    });
  },
);

/** F_TL of a whole zone, by month. */
export function daylightIn(
  tables: Tables,
): (zone: UsedZone, profile: Quantity<UseProfile>, control: Quantity<ByClass<Curve>>) => Quantity<Monthly> {
  const { obstruction, 'dirt and incidence': dirt, 'bright horizon': horizon } = tables.daylightFactors.rows;
  const { south, 'east-west': side, north, roof } = tables.exposures.rows;
  const { 'no sun': sky, sun } = tables.skySupply.rows;
  const shadedBy = (blind: Quantity<string>): Quantity<ByClass> =>
    tables.shadedSupply.rows[blind.value === 'automatic' ? 'automatic' : 'manual'];

  return (zone, profile, control) => {
    const byWindow = ({ aperture, area, rawFactor }: WindowArea): Quantity<Patch> => {
      const { element, opening, glazedFraction } = aperture;
      const exposure = exposureOf(given(element.surface, 'azimuth'), south, side, north);
      const factor = behindGlass(rawFactor, transmittanceOf(aperture), glazedFraction, dirt);
      const [grade, blind] = [gradeOfWindow(rawFactor), blindControlOf(opening)];
      const supply = windowSupply(factor, grade, profile, exposure, sky, horizon, shadedBy(blind), blind);
      return patchOf(area, supply, grade, control, profile, exposure).about(element.id);
    };
    const byRoof = ({ apertures, area }: RoofArea): Quantity<Patch> => {
      const factors = apertures.map((aperture) => {
        const { element, opening, glazedFraction } = aperture;
        return ofRooflight(
          element.area,
          area,
          tiltOf(element.surface),
          transmittanceOf(aperture),
          glazedFraction,
          dirt,
          obstructionOf(opening, obstruction),
          tables.rooflightUtilances.rows.shaft,
          profile,
        ).about(element.id);
      });
      const grade = gradeOfRoof(ofRoof(factors));
      const shaded = apertures.find(({ opening }) => opening.data.blind);
      const blind = shaded && blindControlOf(shaded.opening);
      const supply = blind
        ? shadedRoofSupply(grade, profile, roof, sky, shadedBy(blind), blind)
        : roofSupply(grade, profile, roof, sky, sun);
      return patchOf(area, supply, grade, control, profile, roof);
    };
    const { windows, roofs } = daylitAreas(zone, profile, obstruction);
    return remainingShare(zone.area, ...windows.map(byWindow), ...roofs.map(byRoof)).about(zone.id);
  };
}
