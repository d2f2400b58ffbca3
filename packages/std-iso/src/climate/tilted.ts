import { constant, formula, type Monthly, type Quantity } from '@baubilanz/kernel';
import { byMonth, inMonth } from '../months.js';
import { DIRECTIONS, type Climate } from './climate.js';

const RADIANS = Math.PI / 180;
const MIDDLE_DAYS = [17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344];
const STEPS_A_DAY = 48;
const SOLAR_CONSTANT = 1367;
const ALBEDO = 0.2;
const TILTS = [15, 30, 45, 60, 75];

const ESTIMATE = {
  clause: 'Own estimate after Liu and Jordan, with the diffuse share after Erbs',
  evidence: 'unconfirmed',
} as const;

/** The day's mean of the cosine between the sun and a plane's normal, by month. */
function meanIncidence(latitude: number, tilt: number, azimuth: number): Monthly {
  const [phi, beta, gamma] = [latitude * RADIANS, tilt * RADIANS, azimuth * RADIANS];
  return byMonth((month) => {
    const declination = 23.45 * RADIANS * Math.sin((2 * Math.PI * (284 + inMonth(MIDDLE_DAYS, month))) / 365);
    let sum = 0;
    for (let step = 0; step < STEPS_A_DAY; step++) {
      const hour = 2 * Math.PI * ((step + 0.5) / STEPS_A_DAY - 0.5);
      const equatorward = Math.cos(declination) * Math.cos(hour);
      const up = Math.sin(phi) * Math.sin(declination) + Math.cos(phi) * equatorward;
      const north = Math.cos(phi) * Math.sin(declination) - Math.sin(phi) * equatorward;
      const east = -Math.cos(declination) * Math.sin(hour);
      if (up > 0)
        sum += Math.max(0, up * Math.cos(beta) + Math.sin(beta) * (north * Math.cos(gamma) + east * Math.sin(gamma)));
    }
    return sum / STEPS_A_DAY;
  });
}

/** Beam, an even sky and the ground, in W/m². `flat` and `incidence` are mean cosines on the horizontal and the plane. */
function modelled(horizontal: number, flat: number, incidence: number, tilt: number): number {
  const clearness = Math.min(0.8, Math.max(0.3, horizontal / (SOLAR_CONSTANT * flat)));
  const diffuse = 1.311 - 3.022 * clearness + 3.427 * clearness ** 2 - 1.821 * clearness ** 3;
  const sky = (1 + Math.cos(tilt * RADIANS)) / 2;
  return horizontal * (((1 - diffuse) * incidence) / flat + diffuse * sky + ALBEDO * (1 - sky));
}

/** Mean W/m² on the horizontal and on the upright planes, in the order of `DIRECTIONS`. */
export interface MeasuredPlanes {
  readonly temperature: Quantity<Monthly>;
  readonly horizontal: Quantity<Monthly>;
  readonly upright: readonly Quantity<Monthly>[];
}

/** For climates that state no tilted planes: completes them for one latitude, between 40 and 60° north. */
export function tiltedEstimate(latitude: number): (planes: MeasuredPlanes) => Climate {
  const incidences = new Map<string, Monthly>();
  const incidence = (tilt: number, azimuth: number): Monthly => {
    const key = `${tilt} ${azimuth}`;
    const known = incidences.get(key) ?? meanIncidence(latitude, tilt, azimuth);
    incidences.set(key, known);
    return known;
  };
  const estimateFor = (
    tilt: number,
    direction: string,
    azimuth: number,
  ): ((horizontal: Quantity<Monthly>, upright: Quantity<Monthly>) => Quantity<Monthly>) =>
    formula(
      {
        ...ESTIMATE,
        symbol: 'I',
        unit: 'W/m²',
        en: `Estimated irradiance, ${direction} ${tilt}°`,
        de: `Geschätzte Strahlungsintensität, ${direction} ${tilt}°`,
        expression:
          'beam, even sky and ground from the horizontal; its misfit at 90° is taken out in proportion to the tilt',
      },
      (horizontal: Monthly, upright: Monthly) => {
        const [flat, tilted, steep] = [incidence(0, 0), incidence(tilt, azimuth), incidence(90, azimuth)];
        return byMonth((month) => {
          const on = (cosines: Monthly, slope: number): number =>
            modelled(inMonth(horizontal, month), inMonth(flat, month), inMonth(cosines, month), slope);
          return Math.max(0, on(tilted, tilt) + ((inMonth(upright, month) - on(steep, 90)) * tilt) / 90);
        });
      },
    );
  const angle = (tilt: number): Quantity =>
    constant(
      {
        symbol: 'β',
        unit: '°',
        en: 'Tabulated tilt',
        de: 'Tabellierte Neigung',
        clause: 'ÖNORM B 8110-5, steps of 15°',
        evidence: 'secondary',
      },
      tilt,
    );
  const [flat, steep] = [angle(0), angle(90)];
  const between = TILTS.map((tilt) => ({
    tilt: angle(tilt),
    estimates: DIRECTIONS.map((direction, index) => estimateFor(tilt, direction, 45 * index)),
  }));

  return ({ temperature, horizontal, upright }) => ({
    temperature,
    rings: [
      { tilt: flat, planes: DIRECTIONS.map(() => horizontal) },
      ...between.map(({ tilt, estimates }) => {
        let planes: Quantity<Monthly>[] | undefined;
        // Most buildings use one or two tilts.
        return {
          tilt,
          get planes(): Quantity<Monthly>[] {
            return (planes ??= upright.flatMap((plane, index) => estimates[index]?.(horizontal, plane) ?? []));
          },
        };
      }),
      { tilt: steep, planes: upright },
    ],
  });
}
