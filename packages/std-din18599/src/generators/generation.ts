import {
  blockedBy,
  branch,
  cite,
  constant,
  formula,
  gap,
  given,
  message,
  pathOf,
  table,
  type Carrier,
  type GeneratorData,
  type HeatingData,
  type HotWaterData,
  type Monthly,
  type Network,
  type Part,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { isSolar, annual, DAYS, inMonth, type Climate, type Delivery } from '@baubilanz/std-iso';
import { definitionsOf, HOURS, monthly, notCovered, NOTHING } from '../definitions.js';
import type { Circuit } from '../heating/circuit.js';
import type { HotWater } from '../hot-water/network.js';
import { around } from '../pipes.js';
import type { Place, Served } from '../served.js';
import { BOILER_TABLES, boilerOf, fuelOf } from './boiler-types.js';
import { boilerForHeating, boilerForWater, hoursAtFullLoad } from './boiler.js';
import { heatPumpOf, heatPumpTypes, sourceEnergy, type HeatPump } from './heat-pump.js';
import {
  cogeneration,
  HOT_WATER_SIDE,
  OTHER_TABLES,
  outsideHeating,
  substationEnergy,
  substationFactor,
  withExpenditure,
} from './others.js';
import { shareOut, stoveRefused, type Share } from './shares.js';
import { solarHeatOf, solarPump, type SolarHeat } from './solar.js';

const define = definitionsOf(5, 'heat generators');

export const pumpManagements = table(
  'din18599.pumpManagements',
  define('f_PM', 'Factor of the pump management', 'Faktor des Pumpenmanagements', '', 'secondary'),
  {
    none: 1,
    outdoor: cite(1.03, 'reproduced'),
    room: 1.06,
  },
);
export const GENERATOR_TABLES = { ...BOILER_TABLES, ...OTHER_TABLES, heatPumpTypes, pumpManagements };

const POWER = ['P_n kW', 'Usual rated output', 'Übliche Nennleistung'] as const;
const powerForHeating = formula(define(...POWER, '1.1·Φ_h,max', 'secondary'), (load: number) => 1.1 * load);
const powerForBoth = formula(
  define(
    ...POWER,
    'the greater of that for heating and 0.0693·Q_w,b^0.7, fitted to the tables of part 12',
    'secondary',
  ),
  (heating: number, hotWater: Monthly) => Math.max(heating, 0.0693 * annual(hotWater) ** 0.7),
);
const NO_HEATING = constant(define(...POWER), 0);
const UNMANAGED = constant<NonNullable<HeatingData['pumpManagement']>>(
  define('', 'Usual pump management', 'Übliches Pumpenmanagement', '', 'secondary'),
  'none',
);
const IN_CELLAR = constant<Place>(
  define('', 'Usual place of the generator', 'Üblicher Aufstellort des Erzeugers', '', 'secondary'),
  'unheated',
);
const CARRIER = define('', 'Energy carrier of this kind of generator', 'Energieträger dieser Erzeugerart');
const [ELECTRICITY, DISTRICT_HEAT, GAS] = [
  constant<Carrier>(CARRIER, 'electricity'),
  constant<Carrier>(CARRIER, 'district-heat'),
  constant<Carrier>(CARRIER, 'gas'),
];
const chargingEnergy = monthly(
  definitionsOf(8, 'storage')(
    'W_w,s kWh/a',
    'Electricity of the charging pump',
    'Hilfsenergie der Speicherladepumpe',
    'P·1.1·t_w',
    'secondary',
  ),
  (power: number, hours: number) => (power * 1.1 * hours) / 1000,
);

/** A delivery with the electricity of the generator's own drives, and a boiler's loss on the gross calorific value. */
export interface Generation extends Delivery {
  readonly auxiliary: Quantity<Monthly>;
  readonly loss?: Quantity<Monthly>;
}

export interface Plant {
  readonly heating: Network<HeatingData>;
  readonly hotWater: Network<HotWaterData>;
  readonly circuit: Circuit;
  readonly taps: HotWater;
  readonly waterDemand: Quantity<Monthly>;
}

type Setting = Served & Supplied<typeof GENERATOR_TABLES>;
type Rating = Omit<Generation, 'service' | 'generator' | 'heat'>;

const tooSmall = message('warning', 'generator-too-small', () => ({
  en: 'Even running all the time, this generator could not give the heat of some months. What depends on it is undetermined.',
  de: 'Selbst im Dauerbetrieb könnte dieser Erzeuger die Wärme einiger Monate nicht liefern. Was davon abhängt, bleibt unbestimmt.',
}));

function isOverloaded(
  { data: { power = Infinity } }: Part<GeneratorData>,
  heat: Quantity<Monthly>,
  more = NOTHING,
): boolean {
  return (
    heat.value?.some((own, month) => own + (more.value?.[month] ?? 0) > power * 24 * inMonth(DAYS, month)) ?? false
  );
}

function unrated(cause: Quantity<unknown>): Rating {
  const blocked = blockedBy(cause);
  return { carrier: blocked, energy: blocked, auxiliary: blocked };
}

/** The generators of both services, which may be the same ones. */
class Generators {
  readonly #pumps = new Map<Part<GeneratorData>, HeatPump>();

  constructor(
    private readonly plant: Plant,
    private readonly setting: Setting,
    private readonly sun: SolarHeat,
  ) {}

  pump(part: Part<GeneratorData>): HeatPump {
    const withBoiler = this.plant.heating.generators.some(({ data }) => data.kind === 'boiler');
    const pump = this.#pumps.get(part) ?? heatPumpOf(part, withBoiler, this.setting);
    this.#pumps.set(part, pump);
    return pump;
  }

  power(part: Part<GeneratorData>): Quantity {
    const { heating, hotWater, waterDemand } = this.plant;
    const forHeating = heating.generators.includes(part) ? powerForHeating(this.setting.load) : NO_HEATING;
    return given(
      part,
      'power',
      hotWater.generators.includes(part) ? powerForBoth(forHeating, waterDemand) : forHeating,
    );
  }

  /** `waterHeat` is what the same generator gives to hot water. */
  rate(
    service: Delivery['service'],
    { generator, heat, backUp }: Share,
    waterHeat: Quantity<Monthly> | undefined,
  ): Rating {
    const { setting } = this;
    const { circuit, heating } = this.plant;
    const { kind, carrier = 'electricity' } = generator.data;
    const water = service === 'heating' ? circuit.water : undefined;
    const alsoHeats = heating.generators.includes(generator) ? circuit.heatingHours : NOTHING;
    const room = (): Quantity<number | Monthly> =>
      around(given(generator, 'location', IN_CELLAR), setting, false, water?.cellar);
    const plainly = (factor: Quantity<number | Monthly>, of = ELECTRICITY): Rating => ({
      carrier: of,
      energy: withExpenditure(factor, heat),
      auxiliary: NOTHING,
    });
    const { rows } = setting.expenditureFactors;

    if (backUp) return plainly(rows['electric, direct']);
    if (kind !== 'heat-pump' && isOverloaded(generator, heat, service === 'heating' ? waterHeat : undefined))
      return unrated(gap(tooSmall(pathOf(generator, 'power'))));
    switch (kind) {
      case 'solar-thermal':
        return { carrier: undefined, energy: NOTHING, auxiliary: solarPump(generator, heat, this.sun) };
      case 'electric':
        if (generator.data.storageHeater && service === 'heating')
          return unrated(gap(notCovered(pathOf(generator, 'storageHeater'), 'storage heaters', 'Speicherheizungen')));
        return plainly(
          rows[
            water && heating.generators.every(({ data }) => data.kind !== 'heat-pump')
              ? 'electric, central'
              : 'electric, direct'
          ],
        );
      case 'gas-water-heater':
        if (service === 'heating')
          return unrated(
            gap(
              notCovered(
                pathOf(generator, 'kind'),
                'heating by a gas water heater',
                'das Heizen mit einem Gas-Durchlauferhitzer',
              ),
            ),
          );
        return plainly(rows['gas-water-heater'], generator.data.carrier ? fuelOf(generator) : GAS);
      case 'air-heater':
      case 'radiant-heater':
        return unrated(gap(notCovered(pathOf(generator, 'kind'), 'hall heaters here', 'Hallenheizer hier')));
      case 'stove':
        return unrated(stoveRefused(generator));
      case 'chp':
        return { carrier: fuelOf(generator), auxiliary: NOTHING, ...cogeneration(generator, heat) };
      case 'heat-pump': {
        if (carrier !== 'electricity')
          return unrated(
            gap(
              notCovered(pathOf(generator, 'carrier'), 'heat pumps that burn fuel', 'brennstoffbetriebene Wärmepumpen'),
            ),
          );
        const pump = this.pump(generator);
        return {
          ...plainly(water ? pump.forHeating(water.flow) : pump.forWater()),
          auxiliary: sourceEnergy(pump.sourcePump, heat),
        };
      }
      case 'district-heat': {
        const [side, hours] = water
          ? [water.mean, circuit.heatingHours]
          : [HOT_WATER_SIDE, outsideHeating(HOURS, alsoHeats)];
        return {
          carrier: DISTRICT_HEAT,
          energy: substationEnergy(
            heat,
            substationFactor(generator, setting),
            this.power(generator),
            side,
            room(),
            hours,
          ),
          auxiliary: NOTHING,
        };
      }
      case 'boiler': {
        const boiler = boilerOf(generator, this.power(generator), setting);
        if (!water) return { carrier: fuelOf(generator), ...boilerForWater(boiler, heat, room(), alsoHeats) };
        const management = branch(
          given(heating, 'pumpManagement', UNMANAGED),
          (name) => setting.pumpManagements.rows[name],
        );
        const hoursForWater = waterHeat ? hoursAtFullLoad(waterHeat, boiler.power) : NOTHING;
        return {
          carrier: fuelOf(generator),
          ...boilerForHeating(boiler, { heat, circuit, water, room: room(), hoursForWater, management }),
        };
      }
    }
  }
}

export interface Generated {
  readonly generation: readonly Generation[];
  readonly chargingPumps: readonly Quantity<Monthly>[];
}

export function generate(plant: Plant, setting: Setting, climate: Climate): Generated | Quantity<never> {
  const { heating, hotWater, circuit, taps } = plant;
  const [collectors, more] = new Set([...hotWater.generators, ...heating.generators].filter(isSolar));
  if (more) return gap(notCovered(more.path, 'several solar plants', 'mehrere Solaranlagen'));
  const serves = (network: Network<unknown>): boolean =>
    collectors !== undefined && network.generators.includes(collectors);
  if (serves(hotWater) && !hotWater.data.store) return blockedBy(given(hotWater, 'store'));
  const sun =
    collectors &&
    solarHeatOf(
      collectors,
      { ...(serves(hotWater) && { hotWater: taps.output }), ...(serves(heating) && { heating: circuit.output }) },
      climate,
    );
  const solarShare = (service: Delivery['service']): Share | undefined =>
    collectors && sun && serves(plant[service]) ? { generator: collectors, heat: sun[service] } : undefined;

  const generators = new Generators(plant, setting, sun ?? { hotWater: NOTHING, heating: NOTHING });
  const forWater = shareOut(hotWater, taps.output, solarShare('hotWater'), (pump) =>
    generators.pump(pump).shareOfWater(),
  );
  const forHeating = shareOut(heating, circuit.output, solarShare('heating'), (pump) =>
    generators.pump(pump).shareOfHeating(),
  );
  if ('inputs' in forWater || 'inputs' in forHeating)
    return blockedBy(...[forWater, forHeating].filter((shares) => 'inputs' in shares));

  const rated = (service: Delivery['service'], shares: readonly Share[]): Generation[] =>
    shares.map((share) => ({
      service,
      ...share,
      ...generators.rate(service, share, forWater.find(({ generator }) => generator === share.generator)?.heat),
    }));
  const { pump } = taps.store;
  const charging = forWater.filter(
    ({ generator, backUp }) => !backUp && !isSolar(generator) && generator.data.kind !== 'electric',
  );
  return {
    generation: [...rated('heating', forHeating), ...rated('hotWater', forWater)],
    chargingPumps: pump
      ? charging.map(({ generator, heat }) => chargingEnergy(pump, hoursAtFullLoad(heat, generators.power(generator))))
      : [],
  };
}
