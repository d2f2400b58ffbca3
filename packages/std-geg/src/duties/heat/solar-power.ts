import { aggregate, formula, given, type Building, type Monthly, type Quantity } from '@baubilanz/kernel';
import { flatDegree, isDwelling } from '@baubilanz/std-de/internal';
import type { EnergyUse } from '@baubilanz/std-iso/internal';
import { GEG_2020 } from '../laws.js';
import { heatInputs } from './inputs.js';
import { combination } from './quota-table.js';

const RULE = GEG_2020.at('§ 36');

const powerRatio = formula(
  RULE.define('Peak power over the required one', 'Nennleistung im Verhältnis zur geforderten', 'P/(0.03·A_N/storeys)'),
  (power: number, area: number, storeys: number) => power / ((0.03 * area) / storeys),
);
const byPower = flatDegree(RULE);
const fullStoreys = formula(
  RULE.ourReading.define('Heated storeys taken as the full storeys', 'Vollgeschosse als beheizte Geschosse angenommen'),
  (storeys: number) => storeys,
);
const usedForHeat = aggregate(
  RULE.ourReading.define(
    'Own electricity that makes heat',
    'Eigener Strom zur Wärmeerzeugung',
    'min(yield, Σ electricity of the generators), by month',
    'kWh/a',
  ),
  ([made = [], ...uses]: readonly Monthly[]): number => {
    const usedIn = (month: number): number => uses.reduce((sum, use) => sum + (use[month] ?? 0), 0);
    return made.reduce((sum, kWh, month) => sum + Math.min(kWh, usedIn(month)), 0);
  },
);

interface Setting {
  readonly building: Building;
  readonly use: EnergyUse;
  readonly demand: Quantity;
  readonly area: Quantity;
}

/** The degree that photovoltaics reach, by the electricity that makes heat or, on a dwelling, by their peak power. */
export function solarPower(
  { building, use, demand, area }: Setting,
  power: Quantity,
  made: Quantity<Monthly>,
  quota: Quantity,
): Quantity[] {
  const uses = use.deliveries.filter(({ carrier }) => carrier?.value === 'electricity').map(({ energy }) => energy);
  const calculated = combination.degree(usedForHeat([made, ...uses]), [combination.whole, quota], demand);
  if (!isDwelling(building)) return [calculated];
  const storeys = given(heatInputs(building), 'heatedStoreys', fullStoreys(given(building.whole, 'storeys')));
  return combination.better(byPower(powerRatio(power, area, storeys)), calculated);
}
