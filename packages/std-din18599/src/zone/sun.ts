import {
  aggregate,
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
import { shadingFactor } from '@baubilanz/std-din4108/internal';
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
} from '@baubilanz/std-iso/internal';
import { addWithSign, definitionsOf, HOURS, sumOf } from '../definitions.js';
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

/** kWh of I·slope + offset in W. It runs for every element, and so is a plain loop. */
function overHours(irradiance: Monthly, slope: number, offset: number, hours: Monthly): Monthly {
  const energy = noMonths();
  for (let month = 0; month < 12; month++)
    energy[month] = ((inMonth(irradiance, month) * slope + offset) * inMonth(hours, month)) / 1000;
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
const netRadiation = formula(
  define(
    'Q_S,op kWh/a',
    'Radiation balance of an opaque element',
    'Strahlungsbilanz eines opaken Bauteils',
    'R_se·U·A·(α·I − F_f·h_r·10 K)·t; h_r = 4.5 W/(m²·K); F_f = 1 up to a tilt of 45°, else 0.5',
  ),
  (u: number, area: number, absorptance: number, irradiance: Monthly, tilt: number, hours: Monthly) => {
    const share = 0.04 * u * area;
    return overHours(irradiance, share * absorptance, -share * (tilt <= 45 ? 1 : 0.5) * 4.5 * 10, hours);
  },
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
const allGains = aggregate(
  define('Q_S,op kWh/a', 'Radiation gains of opaque elements', 'Strahlungsgewinne opaker Bauteile', 'Σ max(0, Q)'),
  (flows: readonly Monthly[]) => addWithSign(noMonths(), 1, flows),
);
const allLosses = aggregate(
  define('Q_S,op kWh/a', 'Radiation losses of opaque elements', 'Abstrahlung opaker Bauteile', 'Σ max(0, −Q)'),
  (flows: readonly Monthly[]) => addWithSign(noMonths(), -1, flows),
);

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
  const balances = own
    .filter((element) => facesSky(element) && !isGlazed(element))
    .map(({ id, surface, u, area }) => {
      const absorptance = given(surface, 'absorptance', USUAL_ABSORPTANCE);
      return netRadiation(u, area, absorptance, irradianceOn(climate, surface), tiltOf(surface), HOURS).about(id);
    });
  return { opaqueGains: allGains(balances), opaqueLosses: allLosses(balances) };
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
