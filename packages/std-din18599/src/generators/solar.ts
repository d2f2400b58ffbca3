import {
  constant,
  formula,
  given,
  type GeneratorData,
  type Monthly,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { annual, byMonth, inMonth, irradianceAt, solarYield, type Climate } from '@baubilanz/std-iso';
import { definitionsOf, monthly, NOTHING, sumOf } from '../definitions.js';

const define = definitionsOf(8, 'solar heat');

const SOUTH = constant(define(' °', 'Usual direction', 'Übliche Ausrichtung', '', 'secondary'), 180);
const USUAL_TILT = constant(define('β °', 'Usual tilt', 'Übliche Neigung', '', 'secondary'), 45);
const usualArea = formula(
  define(
    'A_c m²',
    'Usual collector area',
    'Übliche Kollektorfläche',
    'half of Q_w,outg at 385 kWh/m², fitted to the tables of part 12',
    'secondary',
  ),
  (heat: Monthly) => annual(heat) / 2 / 385,
);
const yieldOf = formula(
  define(
    'Q_sol kWh/a',
    'Solar heat',
    'Solarer Ertrag',
    'the f-chart correlation of EN 15316-4-3, for a glazed flat plate',
    'unconfirmed',
  ),
  (heat: Monthly, area: number, irradiance: Monthly, outdoors: Monthly) =>
    byMonth((month) =>
      solarYield(inMonth(heat, month), area, inMonth(irradiance, month), inMonth(outdoors, month), month),
    ),
);
const bothServices = sumOf('Q_outg', 'Heat for hot water and heating', 'Wärme für Warmwasser und Heizung');
const leftForHeating = monthly(
  define(
    'Q_h,sol kWh/a',
    'Solar heat for heating',
    'Solarer Ertrag für die Heizung',
    'the yield for both services − that for hot water',
    'unconfirmed',
  ),
  (both: number, water: number, wanted: number) => Math.min(wanted, Math.max(0, both - water)),
);
export const solarPump = monthly(
  define('W_sol kWh/a', 'Electricity of the solar pump', 'Hilfsenergie der Solarpumpe', '0.025·Q_sol', 'unconfirmed'),
  (heat: number) => 0.025 * heat,
);

export interface SolarHeat {
  readonly hotWater: Quantity<Monthly>;
  readonly heating: Quantity<Monthly>;
}

/** Hot water is served first. Only collectors for hot water alone have a standard size. */
export function solarHeatOf(collectors: Part<GeneratorData>, wanted: Partial<SolarHeat>, climate: Climate): SolarHeat {
  const area = given(collectors, 'area', wanted.hotWater && !wanted.heating ? usualArea(wanted.hotWater) : undefined);
  const irradiance = irradianceAt(climate, given(collectors, 'azimuth', SOUTH), given(collectors, 'tilt', USUAL_TILT));
  const of = (heat: Quantity<Monthly>): Quantity<Monthly> => yieldOf(heat, area, irradiance, climate.temperature);
  const hotWater = wanted.hotWater ? of(wanted.hotWater) : NOTHING;
  return {
    hotWater,
    heating: wanted.heating
      ? leftForHeating(of(bothServices([wanted.hotWater ?? NOTHING, wanted.heating])), hotWater, wanted.heating)
      : NOTHING,
  };
}
