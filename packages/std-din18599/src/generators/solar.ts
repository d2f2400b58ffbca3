import {
  constant,
  formula,
  given,
  type GeneratorData,
  type Monthly,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { annual, byMonth, inMonth, irradianceAt, solarYield, type Climate } from '@baubilanz/std-iso/internal';
import { definitionsOf, monthly, NOTHING, sumOf } from '../definitions.js';

const define = definitionsOf(8, 'solar heat');

const SOUTH = constant(define(' °', 'Usual direction', 'Übliche Ausrichtung', '', 'secondary'), 180);
const USUAL_TILT = constant(define('β °', 'Usual tilt', 'Übliche Neigung', '', 'secondary'), 45);
const FLAT_PLATE = {
  optical: constant(
    define('η_0', 'Optical efficiency of a flat plate', 'Konversionsfaktor eines Flachkollektors', '', 'unconfirmed'),
    0.8,
  ),
  loss: constant(
    define('k W/(m²·K)', 'Heat loss of a flat plate', 'Wärmeverlust eines Flachkollektors', '', 'unconfirmed'),
    3.5,
  ),
};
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
  (heat: Monthly, area: number, irradiance: Monthly, outdoors: Monthly, optical: number, loss: number) =>
    byMonth((month) =>
      solarYield(
        inMonth(heat, month),
        area,
        inMonth(irradiance, month),
        inMonth(outdoors, month),
        month,
        optical,
        loss,
      ),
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
const usualPump = monthly(
  define('W_sol kWh/a', 'Electricity of the solar pump', 'Hilfsenergie der Solarpumpe', '0.025·Q_sol', 'unconfirmed'),
  (heat: number) => 0.025 * heat,
);

const statedPump = formula(
  define(
    'W_sol kWh/a',
    'Electricity of the solar pump',
    'Hilfsenergie der Solarpumpe',
    'P·2,000 h, in step with the yield',
    'unconfirmed',
  ),
  (power: number, heat: Monthly, all: Monthly) =>
    byMonth((month) => (annual(all) > 0 ? (2 * power * inMonth(heat, month)) / annual(all) : 0)),
);

/** The pump's electricity for one service's part of the yield. */
export function solarPump(
  collectors: Part<GeneratorData>,
  heat: Quantity<Monthly>,
  { hotWater, heating }: SolarHeat,
): Quantity<Monthly> {
  if (collectors.data.auxiliaryPower === undefined) return usualPump(heat);
  return statedPump(given(collectors, 'auxiliaryPower'), heat, bothServices([hotWater, heating]));
}

export interface SolarHeat {
  readonly hotWater: Quantity<Monthly>;
  readonly heating: Quantity<Monthly>;
}

/** Hot water is served first. Only collectors for hot water alone have a standard size. */
export function solarHeatOf(collectors: Part<GeneratorData>, wanted: Partial<SolarHeat>, climate: Climate): SolarHeat {
  const area = given(collectors, 'area', wanted.hotWater && !wanted.heating ? usualArea(wanted.hotWater) : undefined);
  const irradiance = irradianceAt(climate, given(collectors, 'azimuth', SOUTH), given(collectors, 'tilt', USUAL_TILT));
  const product = [
    given(collectors, 'opticalEfficiency', FLAT_PLATE.optical),
    given(collectors, 'lossCoefficient', FLAT_PLATE.loss),
  ] as const;
  const of = (heat: Quantity<Monthly>): Quantity<Monthly> =>
    yieldOf(heat, area, irradiance, climate.temperature, ...product);
  const hotWater = wanted.hotWater ? of(wanted.hotWater) : NOTHING;
  return {
    hotWater,
    heating: wanted.heating
      ? leftForHeating(of(bothServices([wanted.hotWater ?? NOTHING, wanted.heating])), hotWater, wanted.heating)
      : NOTHING,
  };
}
