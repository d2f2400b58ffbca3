import { formula, type Monthly, type Quantity } from '@baubilanz/kernel';
import { gainUtilisation } from '@baubilanz/std-iso/internal';
import { definitionsOf, HOURS, monthly, sumOf } from '../definitions.js';
import type { Conditions } from './conditions.js';
import type { Profile } from './profile.js';

const define = definitionsOf(2, 'zone balance');

/** kWh, of W/K over hours. */
export const heatFlow = (coefficient: number, indoors: number, outdoors: number, hours: number): number =>
  (coefficient * (indoors - outdoors) * hours) / 1000;
const byTransmission = monthly(define('Q_T kWh/a', 'Transmission', 'Transmission', 'H_T·(θ_i − θ_e)·t'), heatFlow);
const byVentilation = monthly(define('Q_V kWh/a', 'Ventilation', 'Lüftung', 'H_V·(θ_i − θ_e)·t'), heatFlow);
const sinksOf = monthly(
  define('Q_sink kWh/a', 'Heat losses', 'Wärmesenken', 'max(0, Q_T + Q_V) + radiation losses'),
  (transmission: number, ventilation: number, radiation: number) => Math.max(0, transmission + ventilation) + radiation,
);
const freeSources = monthly(
  define(
    'Q_source kWh/a',
    'Heat gains without the plant',
    'Wärmequellen ohne Anlage',
    'Q_S,tr + Q_S,op + Q_I + max(0, −Q_T − Q_V)',
  ),
  (glass: number, opaque: number, internal: number, transmission: number, ventilation: number) =>
    glass + opaque + internal + Math.max(0, -transmission - ventilation),
);
export const withPlant = sumOf('Q_source', 'Heat gains', 'Wärmequellen');

export const utilised = (sinks: number, sources: number, tau: number): number =>
  sinks > 0 ? sources * gainUtilisation(sources / sinks, 1 + tau / 16) : 0;
export const UTILISATION = 'η = (1 − γ^a)/(1 − γ^(a+1)), γ = Q_source/Q_sink, a = 1 + τ/16 h';

function demand(sinks: number, sources: number, tau: number): number {
  const rest = sinks - utilised(sinks, sources, tau);
  return rest < 0.02 * sinks ? 0 : rest;
}

export const demandOf = monthly(
  define(
    'Q_h,b kWh/a',
    'Heating demand',
    'Nutzwärmebedarf Heizung',
    `Q_sink − η·Q_source, or 0 below 2 % of Q_sink, fitted to one printout; ${UTILISATION}`,
  ),
  demand,
);
const savingOf = monthly(
  definitionsOf(6, 'heat recovery')(
    'Q_rv kWh/a',
    'Heating demand that heat recovery saves',
    'Durch Wärmerückgewinnung gesparter Heizwärmebedarf',
    'Q_h,b without the recovery − Q_h,b',
    'unconfirmed',
  ),
  (
    air: number,
    volume: number,
    indoors: number,
    outdoors: number,
    hours: number,
    sinks: number,
    sources: number,
    tau: number,
  ) =>
    demand(sinks + Math.max(0, heatFlow(0.34 * volume * air, indoors, outdoors, hours)), sources, tau) -
    demand(sinks, sources, tau),
);
const coolingPoint = formula(
  define('θ_i,c °C', 'Set point for cooling', 'Solltemperatur Kühlung', 'that of the profile', 'secondary'),
  ({ cooling }: Profile) => cooling,
);
const coolingOf = monthly(
  define(
    'Q_c,b kWh/a',
    'Cooling demand without blinds',
    'Nutzkältebedarf ohne Sonnenschutz',
    `(1 − η)·Q_source; ${UTILISATION}`,
    'secondary',
  ),
  (sinks: number, sources: number, tau: number) => sources - utilised(sinks, sources, tau),
);

/** kWh, before the plant's losses are counted as gains. */
export interface Flows {
  readonly transmission: Quantity<Monthly>;
  readonly ventilation: Quantity<Monthly>;
  readonly sinks: Quantity<Monthly>;
  readonly sources: Quantity<Monthly>;
}

export function flowsOf(zone: Conditions, indoors: Quantity<number | Monthly> = zone.indoors): Flows {
  const transmission = byTransmission(zone.transmission, indoors, zone.outdoors, HOURS);
  const ventilation = byVentilation(zone.ventilation, indoors, zone.outdoors, HOURS);
  return {
    transmission,
    ventilation,
    sinks: sinksOf(transmission, ventilation, zone.sun.opaqueLosses),
    sources: freeSources(zone.sun.transparent, zone.sun.opaqueGains, zone.internal, transmission, ventilation),
  };
}

export function coolingDemand(zone: Conditions, plantGains: Quantity<Monthly>): Quantity<Monthly> {
  const { sinks, sources } = flowsOf(zone, coolingPoint(zone.profile));
  return coolingOf(sinks, withPlant([sources, plantGains]), zone.tau);
}

export function recoveredHeat(
  zone: Conditions,
  sinks: Quantity<Monthly>,
  sources: Quantity<Monthly>,
): Quantity<Monthly> {
  return savingOf(zone.air.recovered, zone.volume, zone.indoors, zone.outdoors, HOURS, sinks, sources, zone.tau);
}
