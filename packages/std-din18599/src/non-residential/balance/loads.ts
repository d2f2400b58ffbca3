import { constant, formula, table, total, type Monthly, type Quantity, type Supplied } from '@baubilanz/kernel';
import { energyOf, inMonth } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import type { UseProfile } from '../chain.js';
import { onPlane, planeOf, type Azimuth, type ByPlane, type Window } from './blinds.js';
import type { Exposure } from './flows.js';
import type { Fabric } from './inertia.js';

const define = definitionsOf(2, 'design loads');

const [JANUARY, JULY, SEPTEMBER] = [0, 6, 8];

export const designTemperatures = table(
  'din18599.designTemperatures',
  define('θ_e °C', 'Outdoor temperature of the design day', 'Außentemperatur am Auslegungstag', '', 'unconfirmed'),
  { winter: -12, july: 25, september: 20.3 },
);
export const designIrradiances = table<'july' | 'september', ByPlane>(
  'din18599.designIrradiances',
  define(
    'I_max W/m²',
    'Greatest irradiance of the design day',
    'Höchste Einstrahlung am Auslegungstag',
    '',
    'unconfirmed',
  ),
  { july: [164, 533, 739, 690, 605, 927], september: [122, 357, 645, 785, 783, 709] },
);

const designPoint = ({ heating, heatingDesign }: UseProfile): number => Math.min(heating, heatingDesign);

const toOutside = formula(
  define(
    'Φ W',
    'Transmission and outdoor air',
    'Transmission und Außenluft',
    '(H_T + 0.5·H_V)·(θ_i,min − θ_e)',
    'secondary',
  ),
  (profile: UseProfile, transmission: number, air: number, outside: number) =>
    (transmission + 0.5 * air) * Math.max(0, designPoint(profile) - outside),
);
const toNeighbour = formula(
  define('Φ W', 'To a colder zone', 'An eine kältere Zone', 'H_z·(θ_i,min − θ_z,min)', 'secondary'),
  (coefficient: number, own: UseProfile, other: UseProfile) =>
    coefficient * Math.max(0, designPoint(own) - designPoint(other)),
);
const SUPPLY = ['Φ W', 'Supply air', 'Zuluft'] as const;
const toHeatedAir = formula(
  define(...SUPPLY, '0.34·V_sup·(θ_i,min − θ_sup)', 'secondary'),
  (profile: UseProfile, flow: number, supplied: Monthly) =>
    0.34 * flow * Math.max(0, designPoint(profile) - inMonth(supplied, JANUARY)),
);
const toUnheatedAir = formula(
  define(...SUPPLY, '0.34·V_sup·(θ_i,min − θ_e)·(θ_soll − θ_sup)/(θ_soll − θ_e) of January', 'unconfirmed'),
  (profile: UseProfile, flow: number, supplied: Monthly, outdoors: Monthly, outside: number) => {
    const span = profile.heating - inMonth(outdoors, JANUARY);
    const left = span > 0 ? Math.max(0, profile.heating - inMonth(supplied, JANUARY)) / span : 1;
    return 0.34 * flow * left * Math.max(0, designPoint(profile) - outside);
  },
);
const heatLoad = formula(
  define('Φ_h,max kW', 'Greatest heating power', 'Maximale Heizleistung', 'ΣΦ', 'secondary'),
  (...watts: number[]) => watts.reduce((sum, part) => sum + part, 0) / 1000,
);

export function heatLoadOf(fabric: Fabric, outdoors: Quantity<Monthly>, outside: Quantity): Quantity {
  const { zone, air, transmission, airing, links } = fabric;
  const { profile } = zone;
  const parts = links.heating.map(({ id, other, coefficient }) =>
    toNeighbour(coefficient, profile, other.profile).about(id),
  );
  if (air)
    parts.push(
      zone.ventilation.some(({ data }) => data.heatedBy !== undefined)
        ? toHeatedAir(profile, air.supply, air.forHeating)
        : toUnheatedAir(profile, air.supply, air.forHeating, outdoors, outside),
    );
  return heatLoad(toOutside(profile, transmission, airing.outdoor.use, outside), ...parts);
}

const SUN = ['Φ_S W', 'Sun on the design day', 'Sonne am Auslegungstag'] as const;
const peakOn = formula(
  define('I_max W/m²', 'On this plane', 'Auf dieser Ebene', '', 'secondary'),
  (row: ByPlane, tilt: number, azimuth?: Azimuth) => onPlane(row, tilt, azimuth),
);
const product = formula(define(...SUN, 'I_max·A·F_F·g·F_S·F_w·F_V', 'secondary'), (...factors: number[]) =>
  factors.reduce((result, factor) => result * factor, 1),
);
const closed = formula(
  define('F_S', 'With the blind closed', 'Bei geschlossenem Sonnenschutz', 'min(F_S, F_C)', 'secondary'),
  (shading: number, factor: number) => Math.min(shading, factor),
);
const allSun = total(define(...SUN, 'Σ', 'secondary'));

function peakThrough({ aperture, factors: [shading, ...others], blind }: Window, row: Quantity<ByPlane>): Quantity {
  const { element, glazedFraction, g } = aperture;
  const shaded = !blind ? [shading] : blind.fixed ? [shading, blind.factor] : [closed(shading, blind.factor)];
  const peak = peakOn(row, ...planeOf(aperture));
  return product(peak, element.area, glazedFraction, g, ...shaded, ...others).about(element.id);
}

const MONTH = define('', 'Month of the design day', 'Monat des Auslegungstags', '', 'secondary');
const MONTHS = { july: constant(MONTH, JULY + 1), september: constant(MONTH, SEPTEMBER + 1) };
const netGain = formula(
  define(
    'Φ W',
    'Sources less sinks on the design day',
    'Quellen abzüglich Senken am Auslegungstag',
    'Φ_S + Φ_S,op + Φ_I + (H_T + H_V)·(θ_e − θ_i) + 0.34·V_sup·(θ_sup − θ_i); θ_i = (θ_c,max + θ_c,soll − 2 K)/2',
    'unconfirmed',
  ),
  (
    number: number,
    profile: UseProfile,
    sun: number,
    opaque: Monthly,
    internal: Monthly,
    transmission: number,
    air: number,
    outside: number,
    flow?: number,
    supplied?: Monthly,
  ) => {
    const [month, indoors] = [number - 1, (profile.coolingDesign + profile.cooling - 2) / 2];
    const inUse = profile.useHours > 0 ? (inMonth(internal, month) * 24) / profile.useHours : 0;
    const bySupply = flow && supplied ? 0.34 * flow * (inMonth(supplied, month) - indoors) : 0;
    const byWalls = (transmission + air) * (outside - indoors);
    return sun + (inMonth(opaque, month) + inUse) / energyOf(1, month) + byWalls + bySupply;
  },
);
const coolingLoad = formula(
  define(
    'Φ_c,max kW',
    'Greatest cooling power',
    'Maximale Kühlleistung',
    '0.8·Φ·(1 + 0.3·e^(−τ/120 h)), in July or September',
    'unconfirmed',
  ),
  (tau: number, ...days: number[]) => 0.0008 * Math.max(0, ...days) * (1 + 0.3 * Math.exp(-tau / 120)),
);

export const DESIGN_TABLES = { designTemperatures, designIrradiances };

/** What is left for the rooms' own cooling, beside the least supply air. */
export function coolingLoadOf(
  { zone, air, transmission, airing }: Fabric,
  { windows, internal, opaqueGains }: Exposure,
  tau: Quantity,
  tables: Supplied<typeof DESIGN_TABLES>,
): Quantity {
  const supply: [Quantity?, Quantity<Monthly>?] = air ? [air.supply, air.forCooling] : [];
  const days = (['july', 'september'] as const).map((day) =>
    netGain(
      MONTHS[day],
      zone.profile,
      allSun(windows.map((window) => peakThrough(window, tables.designIrradiances.rows[day]))),
      opaqueGains,
      internal,
      transmission,
      airing.outdoor.use,
      tables.designTemperatures.rows[day],
      ...supply,
    ),
  );
  return coolingLoad(tau, ...days);
}
