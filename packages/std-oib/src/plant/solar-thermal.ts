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

const MODEL = {
  unit: 'kWh/a',
  clause: 'In place of ÖNORM H 5056, the f-chart correlation of EN 15316-4-3',
  evidence: 'unconfirmed',
} as const;
const PUMP_HOURS = 2000;

export const SOUTH = constant(
  { ...MODEL, symbol: '', unit: '°', en: 'Usual direction', de: 'Übliche Ausrichtung' },
  180,
);
export const USUAL_TILT = constant({ ...MODEL, symbol: 'β', unit: '°', en: 'Usual tilt', de: 'Übliche Neigung' }, 30);

const yieldOf = formula(
  {
    ...MODEL,
    symbol: 'Q_sol',
    en: 'Solar heat for hot water',
    de: 'Solarer Ertrag für Warmwasser',
    expression:
      'Q*·(1.029·Y − 0.065·X − 0.245·Y² + 0.0018·X² + 0.0215·Y³); Y = 0.677·A·I·t/Q*; X = 0.9·(4·A + 5)·(97.4 − 2.32·θ_e)·t/Q*',
  },
  (heat: Monthly, area: number, irradiance: Monthly, outdoors: Monthly) =>
    byMonth((month) =>
      solarYield(inMonth(heat, month), area, inMonth(irradiance, month), inMonth(outdoors, month), month),
    ),
);
const pumpOf = formula(
  {
    ...MODEL,
    symbol: 'Q_HE',
    en: 'Electricity of the solar pump',
    de: 'Hilfsenergie der Solarpumpe',
    expression: '(25 + 2·A) W for 2000 h, in step with the sun',
  },
  (area: number, irradiance: Monthly) => {
    const year = annual(irradiance);
    return byMonth((month) =>
      year > 0 ? ((25 + 2 * area) * PUMP_HOURS * inMonth(irradiance, month)) / (1000 * year) : 0,
    );
  },
);

export interface SolarHeat {
  readonly heat: Quantity<Monthly>;
  readonly auxiliary: Quantity<Monthly>;
}

export function solarHeat(collectors: Part<GeneratorData>, wanted: Quantity<Monthly>, climate: Climate): SolarHeat {
  const area = given(collectors, 'area');
  const irradiance = irradianceAt(climate, given(collectors, 'azimuth', SOUTH), given(collectors, 'tilt', USUAL_TILT));
  return { heat: yieldOf(wanted, area, irradiance, climate.temperature), auxiliary: pumpOf(area, irradiance) };
}
