import {
  branch,
  cite,
  constant,
  formula,
  gap,
  given,
  pathOf,
  table,
  type Carrier,
  type GeneratorData,
  type Part,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { definitionsOf, notCovered } from '../definitions.js';

const define = definitionsOf(5, 'boilers');

export interface BoilerType {
  /** In per cent, with P in kW: a + b·log P. */
  readonly fullLoad: readonly [a: number, b: number];
  readonly partLoad: readonly [a: number, b: number];
  /** In per cent: a·P^b. */
  readonly standby: readonly [a: number, b: number];
  /** The gain in efficiency for each K that the water is cooler, at full and at part load. */
  readonly slopes: readonly [full: number, part: number];
  /** °C of the part-load test. A condensing boiler is rated by its return. */
  readonly testedAt: number;
  readonly condensing: boolean;
}

const CONDENSING = { standby: [4, -0.4], slopes: [0.002, 0.002], testedAt: 30, condensing: true } as const;
const LOW = { standby: [4.5, -0.4], slopes: [0.0004, 0.0004], testedAt: 40, condensing: false } as const;
const SOLID = { standby: [3, -0.2], slopes: [0, 0.0004], testedAt: 70, condensing: false } as const;

export const boilerTypes = table<
  NonNullable<GeneratorData['technology']> | 'low-temperature, before 1995' | 'pellets' | 'hand-fired',
  BoilerType
>('din18599.boilerTypes', define('', 'Standard values of the boiler', 'Standardwerte des Kessels', '', 'secondary'), {
  'improved-condensing': cite<BoilerType>({ ...CONDENSING, fullLoad: [94, 1], partLoad: [103, 1] }, 'reproduced'),
  condensing: { ...CONDENSING, fullLoad: [92, 1], partLoad: [98, 1] },
  // The sources conflict. These values agree with part 12; one printout implies poorer ones.
  'low-temperature': cite<BoilerType>({ ...LOW, fullLoad: [88.5, 1.5], partLoad: [89, 1.5] }, 'unconfirmed'),
  'low-temperature, before 1995': cite<BoilerType>({ ...LOW, fullLoad: [86, 1.5], partLoad: [86, 1.5] }, 'unconfirmed'),
  'constant-temperature': cite<BoilerType>(
    {
      fullLoad: [85, 2],
      partLoad: [81.5, 3],
      standby: [8.5, -0.4],
      slopes: [0, 0.0004],
      testedAt: 50,
      condensing: false,
    },
    'unconfirmed',
  ),
  pellets: { ...SOLID, fullLoad: [92, 0.5], partLoad: [91, 0.8] },
  'hand-fired': cite<BoilerType>(
    { ...SOLID, fullLoad: [82, 2], partLoad: [77, 3], standby: [8, -0.28] },
    'unconfirmed',
  ),
});

export type Fuel = Exclude<Carrier, 'electricity' | 'district-heat'>;

export const calorificRatios = table<Fuel, number>(
  'din18599.calorificRatios',
  definitionsOf(1, 'energy carriers')(
    'f_Hs/Hi',
    'Gross over net calorific value',
    'Brennwert zu Heizwert',
    '',
    'secondary',
  ),
  {
    gas: cite(1.11, 'reproduced'),
    biogas: 1.11,
    lpg: cite(1.09, 'unconfirmed'),
    oil: 1.06,
    'bio-oil': 1.06,
    coal: cite(1.04, 'unconfirmed'),
    lignite: cite(1.07, 'unconfirmed'),
    logs: 1.08,
    'wood-chips': 1.08,
    pellets: 1.08,
  },
);

export const BOILER_TABLES = { boilerTypes, calorificRatios };

export function fuelOf(burner: Part<GeneratorData>): Quantity<Fuel> {
  const { carrier } = burner.data;
  if (carrier === 'electricity' || carrier === 'district-heat')
    return gap(notCovered(pathOf(burner, 'carrier'), `burners for ${carrier}`, `Brenner für ${carrier}`));
  return given(burner, 'carrier') as Quantity<Fuel>;
}

const byPower = (
  key: 'fullLoad' | 'partLoad',
  symbol: string,
  en: string,
  de: string,
): ((type: Quantity<BoilerType>, power: Quantity) => Quantity) =>
  formula(
    define(symbol, en, de, '(a + b·log P_n)/100, P_n held to 4 to 400 kW', 'secondary'),
    (type: BoilerType, power: number) => (type[key][0] + type[key][1] * Math.log10(held(power))) / 100,
  );
const held = (power: number): number => Math.min(400, Math.max(4, power));
const usualFull = byPower('fullLoad', 'η_100', 'Efficiency at full load', 'Wirkungsgrad bei Volllast');
const usualPart = byPower('partLoad', 'η_30', 'Efficiency at part load', 'Wirkungsgrad bei Teillast');
const shiftedPart = formula(
  define(
    'η_30',
    'Efficiency at part load',
    'Wirkungsgrad bei Teillast',
    'η_30,usual + min(0, η_100 − η_100,usual)',
    'unconfirmed',
  ),
  (usual: number, stated: number, full: number) => usual + Math.min(0, stated - full),
);
const usualStandby = formula(
  define('q_B,70', 'Standby loss', 'Bereitschaftsverlust', 'a·P_n^b/100', 'secondary'),
  ({ standby }: BoilerType, power: number) => (standby[0] * held(power) ** standby[1]) / 100,
);

/** Electric power in W at full load, at 30 % and in standby. */
export type Drives = readonly [full: number, part: number, standby: number];

const DRIVES = ['P_aux W', 'Electric power of the boiler', 'Elektrische Leistung des Kessels'] as const;
const burnerDrives = formula(define(...DRIVES, '45·P_n^0.48, 15·P_n^0.48, 15'), (power: number): Drives => [
  45 * power ** 0.48,
  15 * power ** 0.48,
  15,
]);
const feederDrives = formula(
  define(...DRIVES, '40 + 2·P_n, 1.8·P_n, 5 + 0.2·P_n; fitted to the tables of part 12', 'secondary'),
  (power: number): Drives => [40 + 2 * power, 1.8 * power, 5 + 0.2 * power],
);
const scaledDrives = formula(
  define(...DRIVES, 'the stated power; at part load in the usual proportion', 'unconfirmed'),
  (stated: number, [full, part, standby]: Drives): Drives => [stated, (part * stated) / full, standby],
);
const KEPT_HOT = define('θ °C', 'Least temperature of the boiler', 'Mindesttemperatur des Kessels', '', 'secondary');
const [AT_70, FOLLOWING] = [constant(KEPT_HOT, 70), constant({ ...KEPT_HOT, evidence: 'reproduced' }, 20)];

export interface Boiler {
  readonly type: Quantity<BoilerType>;
  readonly power: Quantity;
  readonly fullLoad: Quantity;
  readonly partLoad: Quantity;
  readonly standby: Quantity;
  readonly calorific: Quantity;
  readonly drives: Quantity<Drives>;
  readonly leastTemperature: Quantity;
}

// The flue gas of oil condenses later, so cooler water helps less.
const forOil = formula(
  define(
    '',
    'Standard values of a condensing boiler for oil',
    'Standardwerte eines Öl-Brennwertkessels',
    'K = 0.0004, L = 0.001; fitted to the tables of part 12',
    'secondary',
  ),
  (type: BoilerType): BoilerType => ({ ...type, slopes: [0.0004, 0.001] }),
);

function rowOf(
  technology: NonNullable<GeneratorData['technology']>,
  year: number,
): keyof Supplied<typeof BOILER_TABLES>['boilerTypes']['rows'] {
  if (technology === 'low-temperature' && year < 1995) return 'low-temperature, before 1995';
  return technology === 'improved-condensing' && year < 1999 ? 'condensing' : technology;
}

/** Product data where the document has them, the standard's values otherwise. */
export function boilerOf(part: Part<GeneratorData>, power: Quantity, tables: Supplied<typeof BOILER_TABLES>): Boiler {
  const { rows } = tables.boilerTypes;
  const { carrier, technology, year = Infinity, efficiency, auxiliaryPower } = part.data;
  const fed = carrier === 'pellets' || carrier === 'wood-chips';
  const solid = fed || carrier === 'logs' || carrier === 'coal' || carrier === 'lignite';
  const byTechnology = solid
    ? branch(given(part, 'carrier'), () => rows[fed ? 'pellets' : 'hand-fired'])
    : branch(given(part, 'technology'), (name) => rows[rowOf(name, year)]);
  const oil = carrier === 'oil' || carrier === 'bio-oil';
  const type = oil && byTechnology.value?.condensing ? forOil(byTechnology) : byTechnology;
  const [full, partial] = [usualFull(type, power), usualPart(type, power)];
  const fullLoad = given(part, 'efficiency', full);
  const drives = (solid ? feederDrives : burnerDrives)(power);
  return {
    type,
    power,
    fullLoad,
    partLoad: given(
      part,
      'partLoadEfficiency',
      efficiency === undefined ? partial : shiftedPart(partial, fullLoad, full),
    ),
    standby: given(part, 'standbyLoss', usualStandby(type, power)),
    calorific: tables.calorificRatios.at(fuelOf(part)),
    drives: auxiliaryPower === undefined ? drives : scaledDrives(given(part, 'auxiliaryPower'), drives),
    leastTemperature: solid || technology === 'constant-temperature' ? AT_70 : FOLLOWING,
  };
}
