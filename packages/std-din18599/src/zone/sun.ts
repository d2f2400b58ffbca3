import {
  because,
  cite,
  constant,
  formula,
  given,
  procedure,
  table,
  type Monthly,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { shadingFactor } from '@baubilanz/std-din4108';
import {
  apertures,
  elements,
  facesSky,
  inMonth,
  irradianceOn,
  isGlazed,
  nationalValues,
  noMonths,
  tiltOf,
  type Aperture,
  type Climate,
  type Element,
} from '@baubilanz/std-iso';
import { definitionsOf, HOURS, sumOf } from '../definitions.js';
import type { Zone } from './zones.js';

const define = definitionsOf(2, 'solar gains');

export const glassFactors = table(
  'din18599.glassFactors',
  define('F', 'Reduction of the sun through glass', 'Abminderung der Sonne durch Glas'),
  {
    shading: 0.9,
    incidence: 0.9,
    soiling: 1,
    'soiling, non-residential': cite(0.9, 'secondary'),
  },
);

/** kWh of I·slope + offset in W, where that is positive. It runs for every element, and so is a plain loop. */
function overHours(irradiance: Monthly, slope: number, offset: number, hours: Monthly): Monthly {
  const energy = noMonths();
  for (let month = 0; month < 12; month++)
    energy[month] = (Math.max(0, inMonth(irradiance, month) * slope + offset) * inMonth(hours, month)) / 1000;
  return energy;
}

const throughGlass = formula(
  define('Q_S,tr kWh/a', 'Sun through a window', 'Sonne durch ein Fenster', 'I·A·F_F·F_S·F_w·F_V·g·t'),
  (
    irradiance: Monthly,
    area: number,
    glazed: number,
    shading: number,
    incidence: number,
    soiling: number,
    g: number,
    hours: Monthly,
  ) => overHours(irradiance, area * glazed * shading * incidence * soiling * g, 0, hours),
);
const skyView = formula(
  define('F_f', 'View of the sky', 'Formfaktor zum Himmel', '1 up to a tilt of 45°, else 0.5'),
  (tilt: number) => (tilt <= 45 ? 1 : 0.5),
);
const radiation =
  (sign: 1 | -1) =>
  (u: number, area: number, absorptance: number, irradiance: Monthly, view: number, hours: Monthly): Monthly => {
    const share = sign * 0.04 * u * area;
    return overHours(irradiance, share * absorptance, -share * view * 4.5 * 10, hours);
  };
const NET = 'R_se·U·A·(α·I − F_f·h_r·10 K)·t; h_r = 4.5 W/(m²·K)';
const opaqueGain = formula(
  define(
    'Q_S,op kWh/a',
    'Radiation gain of an opaque element',
    'Strahlungsgewinn eines opaken Bauteils',
    `where positive: ${NET}`,
  ),
  radiation(1),
);
const opaqueLoss = formula(
  define(
    'Q_S,op kWh/a',
    'Radiation loss of an opaque element',
    'Abstrahlung eines opaken Bauteils',
    `where negative: ${NET}`,
  ),
  radiation(-1),
);
const USUAL_ABSORPTANCE = constant(define('α', 'Usual absorptance', 'Üblicher Absorptionsgrad', '', 'secondary'), 0.5);
const OLDER_TABLES = constant(
  define(
    '',
    'Obstructions by the tables of DIN V 4108-6',
    'Verbauung nach den Tabellen der DIN V 4108-6',
    '',
    'unconfirmed',
  ),
  true,
);

const allGlass = sumOf('Q_S,tr', 'Sun through windows', 'Sonne durch Fenster');
const allGains = sumOf('Q_S,op', 'Radiation gains of opaque elements', 'Strahlungsgewinne opaker Bauteile');
const allLosses = sumOf('Q_S,op', 'Radiation losses of opaque elements', 'Abstrahlung opaker Bauteile');

/** kWh. Each opaque element and month is either a source or a sink. */
export interface Sun {
  readonly transparent: Quantity<Monthly>;
  readonly opaqueGains: Quantity<Monthly>;
  readonly opaqueLosses: Quantity<Monthly>;
}

export const GLASS_NEEDS = { glassFactors, nationalValues, shadingFactor };

/** F_S */
export function fixedShading({ opening, element }: Aperture, needs: Supplied<typeof GLASS_NEEDS>): Quantity {
  const stated = needs.nationalValues.shading(opening);
  if (stated) return stated;
  if (opening.data.obstruction) return because(needs.shadingFactor(opening, element.surface), OLDER_TABLES);
  const usual = needs.glassFactors.rows.shading;
  return opening.data.shading === undefined ? given(opening, 'shading', usual) : usual;
}

export function sunThrough(
  { element, glazedFraction, g }: Aperture,
  climate: Climate,
  ...factors: [shading: Quantity, incidence: Quantity, soiling: Quantity]
): Quantity<Monthly> {
  const irradiance = irradianceOn(climate, element.surface);
  return throughGlass(irradiance, element.area, glazedFraction, ...factors, g, HOURS).about(element.id);
}

export function opaqueRadiation(own: readonly Element[], climate: Climate): Omit<Sun, 'transparent'> {
  const [gains, losses]: [Quantity<Monthly>[], Quantity<Monthly>[]] = [[], []];
  for (const element of own) {
    if (!facesSky(element) || isGlazed(element)) continue;
    const { id, surface, u, area } = element;
    const inputs = [
      u,
      area,
      given(surface, 'absorptance', USUAL_ABSORPTANCE),
      irradianceOn(climate, surface),
      skyView(tiltOf(surface)),
      HOURS,
    ] as const;
    gains.push(opaqueGain(...inputs).about(id));
    losses.push(opaqueLoss(...inputs).about(id));
  }
  return { opaqueGains: allGains(gains), opaqueLosses: allLosses(losses) };
}

export const sunOn = procedure(
  'din18599.sunOn',
  { elements, apertures, ...GLASS_NEEDS },
  (needs) =>
    ({ parts }: Zone, climate: Climate): Sun => {
      const { incidence, soiling } = needs.glassFactors.rows;
      const inside = new Set(parts);
      const isOwn = ({ surface }: Element): boolean => inside.has(surface.zone);
      const opaque = opaqueRadiation(needs.elements.filter(isOwn), climate);
      const windows = needs.apertures
        .filter(({ element }) => isOwn(element))
        .map((aperture) => sunThrough(aperture, climate, fixedShading(aperture, needs), incidence, soiling));
      return { transparent: allGlass(windows), ...opaque };
    },
);
