import {
  branch,
  cite,
  constant,
  formula,
  given,
  procedure,
  table,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, DAYS, inMonth, type Climate } from '@baubilanz/std-iso/internal';
import { definitionsOf, monthly } from '../definitions.js';
import { inputsOf } from '../inputs.js';
import { airOf, type Air } from './air.js';
import { automationClasses, type Automation, type Profile } from './profile.js';
import { sunOn, type Sun } from './sun.js';
import { zoneTransmissions } from './transmission.js';
import { zones, type Zone } from './zones.js';

const define = definitionsOf(2, 'zone balance');

export const heatCapacities = table(
  'din18599.heatCapacities',
  define('c_wirk Wh/(m²·K)', 'Heat capacity per area', 'Wärmespeicherfähigkeit je Fläche', '', 'secondary'),
  {
    light: cite(50, 'reproduced'),
    medium: 90,
    heavy: 130,
    'very-heavy': 130,
  },
);

export const capacityOf = formula(
  define('C_wirk Wh/K', 'Heat capacity', 'Wirksame Wärmespeicherfähigkeit', 'c_wirk·A_NGF'),
  (specific: number, area: number) => specific * area,
);
const VENTILATION = ['H_V W/K', 'Ventilation coefficient', 'Lüftungswärmetransferkoeffizient'] as const;
const meanVentilation = formula(
  define(...VENTILATION, '0.34·V·(n + n_win)'),
  (volume: number, steady: number, windows: number) => 0.34 * volume * (steady + windows),
);
const seasonalVentilation = monthly(
  define(...VENTILATION, '0.34·V·(n + n_win·(0.04·θ_e + 0.8))'),
  (volume: number, steady: number, windows: number, outdoors: number) =>
    0.34 * volume * (steady + windows * Math.max(0, 0.04 * outdoors + 0.8)),
);
const timeConstant = formula(
  define('τ h', 'Time constant', 'Zeitkonstante', 'C_wirk/(H_T + H_V)'),
  (capacity: number, transmission: number, ventilation: number) => capacity / (transmission + ventilation),
);
const heatLoad = formula(
  define(
    'Φ_h,max kW',
    'Greatest heating power',
    'Maximale Heizleistung',
    '(H_T + 0.5·H_V)·32 K; the form is fitted to one printout',
    'unconfirmed',
  ),
  (transmission: number, ventilation: number) => 0.032 * (transmission + 0.5 * ventilation),
);

/** °C, the mean of a day whose heating is reduced for a share of its hours. */
export function reducedAtNight(
  setPoint: number,
  outside: number,
  mode: Profile['night'],
  night: number,
  reduction: number,
  tau: number,
  adaptation: number,
): number {
  const reduced = (mode === 'shut-down' ? 0.26 : 0.13) * night * Math.exp(-tau / 250) * adaptation;
  return Math.max(setPoint - reduced * (setPoint - outside), setPoint - reduction * night);
}

export const indoorTemperature = formula(
  define(
    'θ_i °C',
    'Balance temperature',
    'Bilanz-Innentemperatur',
    'θ₁ − f_tb·(θ₁ − θ_e); θ₁ = θ_soll − min(f_NA·(θ_soll − θ_e), Δθ_NA·t_NA/24); f_NA = (0.26 shut down, 0.13 set back)·t_NA/24·e^(−τ/250)·f_adapt; f_tb = 0.8·(1 − e^(−Φ_h,max/A/35))·a_tb², fitted',
  ),
  (profile: Profile, [shift, adaptation]: Automation, tau: number, load: number, area: number, outdoors: Monthly) => {
    const setPoint = profile.heating + shift;
    const night = profile.reducedHours / 24;
    const partial = 0.8 * (1 - Math.exp((-1000 * load) / area / 35)) * profile.partlyHeated ** 2;
    return byMonth((month) => {
      const outside = inMonth(outdoors, month);
      const mean = reducedAtNight(setPoint, outside, profile.night, night, profile.reduction, tau, adaptation);
      return mean - partial * (mean - outside);
    });
  },
);
const internalGains = formula(
  define('Q_I kWh/a', 'Gains from people and appliances', 'Gewinne durch Personen und Geräte', 'q_I·A_NGF·days'),
  ({ gains }: Profile, area: number) => byMonth((month) => (gains * area * inMonth(DAYS, month)) / 1000),
);
export const CLASS_C = constant<'A' | 'B' | 'C' | 'D'>(
  {
    ...define('', 'Usual class of automation', 'Übliche Klasse der Automation'),
    clause: 'GEG § 25 (1)',
    evidence: 'text',
  },
  'C',
);

/** All that a zone's balance needs, apart from the plant's losses. */
export interface Conditions extends Zone {
  readonly air: Air;
  readonly sun: Sun;
  readonly capacity: Quantity;
  readonly tau: Quantity;
  /** kW */
  readonly load: Quantity;
  /** W/K */
  readonly transmission: Quantity;
  readonly meanVentilation: Quantity;
  readonly ventilation: Quantity<Monthly>;
  readonly indoors: Quantity<Monthly>;
  readonly outdoors: Quantity<Monthly>;
  readonly internal: Quantity<Monthly>;
}

export const conditionsIn = procedure(
  'din18599.conditionsIn',
  { zones, zoneTransmissions, airOf, sunOn, heatCapacities, automationClasses },
  (needs, { building }) => {
    const automation = branch(
      given(inputsOf(building), 'automation', CLASS_C),
      (name) => needs.automationClasses.rows[name],
    );
    const specificCapacity = needs.heatCapacities.at(given(building.whole, 'mass'));
    return (climate: Climate): readonly Conditions[] =>
      needs.zoneTransmissions.flatMap((transmission, index) => {
        const zone = needs.zones[index];
        if (!zone) return [];
        const air = needs.airOf(zone);
        const mean = meanVentilation(zone.volume, air.steady, air.windows);
        const capacity = capacityOf(specificCapacity, zone.area);
        const [tau, load] = [timeConstant(capacity, transmission, mean), heatLoad(transmission, mean)];
        return {
          ...zone,
          air,
          sun: needs.sunOn(zone, climate),
          capacity,
          tau,
          load,
          transmission,
          meanVentilation: mean,
          ventilation: seasonalVentilation(zone.volume, air.steady, air.windows, climate.temperature),
          indoors: indoorTemperature(zone.profile, automation, tau, load, zone.area, climate.temperature),
          outdoors: climate.temperature,
          internal: internalGains(zone.profile, zone.area),
        };
      });
  },
);
