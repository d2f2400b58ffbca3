import {
  branch,
  constant,
  formula,
  gap,
  given,
  message,
  pathOf,
  table,
  type GeneratorData,
  type Monthly,
  type Part,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { byMonth, inMonth, interpolate } from '@baubilanz/std-iso/internal';
import { overHours } from '../climate/hours.js';
import { definitionsOf, notCovered, monthly } from '../definitions.js';

const define = definitionsOf(5, 'heat pumps');
const defineWater = definitionsOf(8, 'heat pumps');

type Source = 'air' | 'brine' | 'water';
type Operation = NonNullable<GeneratorData['operation']>;

export interface HeatPumpType {
  /** The COP at a flow of 35 and of 55 °C, in the classes −7, 2 and 7 °C of the outdoor air. */
  readonly classes: readonly (readonly [at35: number, at55: number])[];
  /** The output in those classes, as a share of the rated one. */
  readonly outputs: readonly [number, number, number];
  /** Electricity for each kWh of hot water, and the share of the electric heater. */
  readonly hotWater: readonly [expenditure: number, heater: number];
  /** Electricity of the source pump for each kWh of heat. */
  readonly sourcePump: number;
}

const steady = (at35: number, at55: number): Pick<HeatPumpType, 'classes' | 'outputs'> => ({
  classes: [
    [at35, at55],
    [at35, at55],
    [at35, at55],
  ],
  outputs: [1, 1, 1],
});

// The source pump takes 58 kWh a year for each kW, here spread over 2,000 hours at full load.
export const heatPumpTypes = table<Source, HeatPumpType>(
  'din18599.heatPumpTypes',
  define('', 'Standard values of the heat pump', 'Standardwerte der Wärmepumpe', '', 'secondary'),
  {
    air: {
      classes: [
        [2.8, 1.9],
        [3.2, 2.1],
        [3.8, 2.6],
      ],
      outputs: [0.64 / 0.95, 0.8 / 0.95, 1],
      hotWater: [0.365, 0.05],
      sourcePump: 0,
    },
    brine: { ...steady(4.3, 2.6), hotWater: [0.364, 0], sourcePump: 0.029 },
    water: { ...steady(5.5, 3.2), hotWater: [0.308, 0], sourcePump: 0.029 },
  },
);

const HEATING_LIMIT = 15.5;
const classOf = (temperature: number): number => (temperature < -2.5 ? 0 : temperature < 4.5 ? 1 : 2);
const degrees = (temperature: number): number => (temperature < HEATING_LIMIT ? 20 - temperature : 0);

function outputAt({ outputs: [cold, middle, mild] }: HeatPumpType, temperature: number): number {
  if (temperature >= 7) return mild;
  return temperature < 2
    ? Math.max(cold / 2, middle + ((middle - cold) * (temperature - 2)) / 9)
    : interpolate(
        [
          [2, middle],
          [7, mild],
        ],
        temperature,
      );
}

/** The share of an hour's load that the heat pump gives. */
function covered(type: HeatPumpType, temperature: number, bivalence: number, operation: Operation): number {
  if (temperature >= bivalence) return 1;
  return operation === 'alternative'
    ? 0
    : (outputAt(type, temperature) * (20 - bivalence)) / (outputAt(type, bivalence) * (20 - temperature));
}

const BIVALENCE = ['θ_bp °C', 'Bivalence point', 'Bivalenztemperatur'] as const;
const COLDEST = -20;
const byPower = formula(
  define(...BIVALENCE, 'the coldest whole degree at which the output still meets Φ_h,max·(20 − θ_e)/32', 'unconfirmed'),
  (type: HeatPumpType, power: number, load: number) => {
    let temperature = 19;
    while (temperature > COLDEST && power * outputAt(type, temperature - 1) >= (load * (21 - temperature)) / 32)
      temperature--;
    return temperature;
  },
);
const warmerOf = formula(
  define(...BIVALENCE, 'the stated point, unless the power gives out before', 'unconfirmed'),
  (stated: number, reached: number) => Math.max(stated, reached),
);
const ownLoad = formula(
  define('Φ kW', 'Load on this heat pump', 'Last dieser Wärmepumpe', 'α·Φ_h,max', 'unconfirmed'),
  (load: number, share: number) => load * share,
);
const usualPoint = (value: number): Quantity => constant(define(...BIVALENCE, '', 'unconfirmed'), value);
const [MONOVALENT, WITH_HEATER, WITH_BOILER] = [usualPoint(COLDEST), usualPoint(-7), usualPoint(-2)];
const PARALLEL = constant<Operation>(
  define('', 'Usual operation', 'Übliche Betriebsweise', '', 'unconfirmed'),
  'parallel',
);

const heatingShare = formula(
  define(
    'α',
    'Share of the heat pump',
    'Deckungsanteil der Wärmepumpe',
    'by degree hours; below θ_bp nothing, or in parallel its output',
    'unconfirmed',
  ),
  (type: HeatPumpType, bivalence: number, operation: Operation, outdoors: Monthly) =>
    byMonth((month) => {
      const all = overHours(month, outdoors, degrees);
      return all > 0
        ? overHours(
            month,
            outdoors,
            (temperature) => degrees(temperature) * covered(type, temperature, bivalence, operation),
          ) / all
        : 1;
    }),
);
export const classShares = formula(
  define(
    'w',
    'Shares of the classes −7, 2 and 7 °C',
    'Anteile der Temperaturklassen −7, 2 und 7 °C',
    'degree hours to 20 °C that the heat pump covers; the edges at −2.5, 4.5 and 15.5 °C are fitted',
  ),
  (type: HeatPumpType, bivalence: number, operation: Operation, outdoors: Monthly): readonly Monthly[] => {
    const sums = [0, 1, 2].map((index) =>
      byMonth((month) =>
        overHours(month, outdoors, (temperature) =>
          classOf(temperature) === index ? degrees(temperature) * covered(type, temperature, bivalence, operation) : 0,
        ),
      ),
    );
    const all = byMonth((month) => sums.reduce((sum, months) => sum + inMonth(months, month), 0));
    return sums.map((months, index) =>
      byMonth((month) =>
        inMonth(all, month) > 0 ? inMonth(months, month) / inMonth(all, month) : Number(index === 2),
      ),
    );
  },
);
export const heatingExpenditure = formula(
  define(
    'e',
    'Electricity for each kWh of heat',
    'Strom je kWh Wärme',
    'Σ w/(f·COP); the COP is linear in the flow temperature from 30 °C, and at least 1',
    'secondary',
  ),
  ({ classes }: HeatPumpType, shares: readonly Monthly[], flow: Monthly, quality: number) =>
    byMonth((month) => {
      const step = (Math.max(30, inMonth(flow, month)) - 35) / 20;
      return classes.reduce(
        (sum, [at35, at55], index) =>
          sum + inMonth(shares[index] ?? [], month) / Math.max(1, quality * (at35 + (at55 - at35) * step)),
        0,
      );
    }),
);
const qualityOf = formula(
  define(
    'f',
    'Product against the standard values',
    'Produkt zu Standardwerten',
    'COP/COP_standard at the rating point, applied to every point',
    'unconfirmed',
  ),
  (cop: number, { classes }: HeatPumpType) => cop / (classes[2]?.[0] ?? NaN),
);
const measured = formula(
  define(
    '',
    'Values of the heat pump from its data sheet',
    'Werte der Wärmepumpe nach Datenblatt',
    'the stated COP in each class',
    'secondary',
  ),
  (type: HeatPumpType, at35: readonly number[], at55: readonly number[]): HeatPumpType => ({
    ...type,
    classes: at35.map((cop, index) => [cop, at55[index] ?? NaN]),
  }),
);
const measuredForWater = formula(
  defineWater('e', 'Electricity for each kWh of heat', 'Strom je kWh Wärme', '1/COP', 'unconfirmed'),
  (cop: number) => 1 / cop,
);
const STANDARD_PRODUCT = constant(define('f', 'Product against the standard values', 'Produkt zu Standardwerten'), 1);

const waterShare = formula(
  defineWater(
    'α',
    'Share of the heat pump',
    'Deckungsanteil der Wärmepumpe',
    '1 − the heater’s share, without the hours in which it is switched off',
    'secondary',
  ),
  ({ hotWater }: HeatPumpType, bivalence: number, operation: Operation, outdoors: Monthly) =>
    byMonth((month) => {
      const running =
        operation === 'parallel'
          ? 1
          : overHours(month, outdoors, (temperature) => Number(temperature >= bivalence)) /
            overHours(month, outdoors, () => 1);
      return (1 - hotWater[1]) * running;
    }),
);
const waterExpenditure = formula(
  defineWater('e', 'Electricity for each kWh of heat', 'Strom je kWh Wärme', 'e_standard/f, at most 1', 'secondary'),
  ({ hotWater }: HeatPumpType, quality: number) => Math.min(1, hotWater[0] / quality),
);
const pumpShare = formula(
  define('p', 'Source pump for each kWh of heat', 'Quellenpumpe je kWh Wärme', '', 'secondary'),
  ({ sourcePump }: HeatPumpType) => sourcePump,
);
const statedPump = formula(
  define('p', 'Source pump for each kWh of heat', 'Quellenpumpe je kWh Wärme', 'P_aux/P_n', 'unconfirmed'),
  (auxiliary: number, power: number) => auxiliary / (1000 * power),
);
export const sourceEnergy = monthly(
  define('W_gen kWh/a', 'Electricity of the source pump', 'Hilfsenergie der Quellenpumpe', 'p·Q_outg', 'secondary'),
  (share: number, heat: number) => share * heat,
);

const implausibleMap = message('warning', 'implausible-cop', () => ({
  en: 'Each COP at 55 °C must be at most that at 35 °C, and for brine or water the three values must be equal. What depends on them is undetermined.',
  de: 'Jede Leistungszahl bei 55 °C darf höchstens die bei 35 °C erreichen, und bei Sole oder Wasser müssen die drei Werte gleich sein. Was davon abhängt, bleibt unbestimmt.',
}));

function mapOf(part: Part<GeneratorData>, type: Quantity<HeatPumpType>): Quantity<HeatPumpType> {
  const { copAt35 = [], copAt55 = [], source } = part.data;
  const swapped = copAt55.some((cop, index) => cop > (copAt35[index] ?? Infinity));
  const byAir = source !== 'air' && [copAt35, copAt55].some((cops) => new Set(cops).size > 1);
  if (swapped || byAir) return gap(implausibleMap(pathOf(part, 'copAt35')));
  return measured(type, given(part, 'copAt35'), given(part, 'copAt55'));
}

export interface HeatPump {
  readonly shareOfHeating: () => Quantity<Monthly>;
  readonly shareOfWater: () => Quantity<Monthly>;
  readonly forHeating: (flow: Quantity<Monthly>) => Quantity<Monthly>;
  readonly forWater: () => Quantity;
  readonly sourcePump: Quantity;
}

export function heatPumpOf(
  part: Part<GeneratorData>,
  withBoiler: boolean,
  setting: { readonly load: Quantity; readonly outdoors: Quantity<Monthly> } & Supplied<{
    heatPumpTypes: typeof heatPumpTypes;
  }>,
): HeatPump {
  const { power, source, cop, auxiliaryPower, share, bivalencePoint, copAt35, copAt55, hotWaterCop } = part.data;
  const type = branch(given(part, 'source'), (name) =>
    name === 'exhaust-air' || name === 'cellar-air'
      ? gap(
          notCovered(
            pathOf(part, 'source'),
            'heat pumps on exhaust or cellar air',
            'Abluft- und Kellerluft-Wärmepumpen',
          ),
        )
      : setting.heatPumpTypes.rows[name],
  );
  const usual = withBoiler && share === undefined ? WITH_BOILER : source === 'air' ? WITH_HEATER : MONOVALENT;
  const load = share === undefined ? setting.load : ownLoad(setting.load, given(part, 'share'));
  const reached = power === undefined ? undefined : byPower(type, given(part, 'power'), load);
  const stated = given(part, 'bivalencePoint', reached ?? usual);
  const bivalence = reached && bivalencePoint !== undefined ? warmerOf(stated, reached) : stated;
  const running = [type, bivalence, given(part, 'operation', PARALLEL), setting.outdoors] as const;
  const quality = cop === undefined ? STANDARD_PRODUCT : qualityOf(given(part, 'cop'), type);
  let ofHeating: Quantity<Monthly> | undefined;
  let ofWater: Quantity<Monthly> | undefined;
  return {
    shareOfHeating: () => (ofHeating ??= heatingShare(...running)),
    shareOfWater: () => (ofWater ??= waterShare(...running)),
    forHeating: (flow) =>
      (copAt35 ?? copAt55)
        ? heatingExpenditure(mapOf(part, type), classShares(...running), flow, STANDARD_PRODUCT)
        : heatingExpenditure(type, classShares(...running), flow, quality),
    forWater: () =>
      hotWaterCop === undefined ? waterExpenditure(type, quality) : measuredForWater(given(part, 'hotWaterCop')),
    sourcePump:
      auxiliaryPower === undefined
        ? pumpShare(type)
        : statedPump(given(part, 'auxiliaryPower'), given(part, 'power', setting.load)),
  };
}
