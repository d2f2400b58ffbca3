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
  type Monthly,
  type Part,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { annual, DAYS, inMonth, type Delivery } from '@baubilanz/std-iso/internal';
import { definitionsOf, HOURS, notCovered, NOTHING } from '../definitions.js';
import { around } from '../pipes.js';
import { allLoads, type Extent, type Place } from '../served.js';
import { BOILER_TABLES, boilerOf, fuelOf } from './boiler-types.js';
import { boilerForHeating, boilerForWater, hoursAtFullLoad } from './boiler.js';
import { allHeat, joined, meanIndoorsOf, together, type HeatingDraw, type Running, type WaterDraw } from './duties.js';
import { hallHeater, hallHeaterTypes } from './hall-heaters.js';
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
import { stoveRefused, type Share } from './shares.js';
import { solarPump, type SolarHeat } from './solar.js';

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
export const GENERATOR_TABLES = { ...BOILER_TABLES, ...OTHER_TABLES, heatPumpTypes, hallHeaterTypes, pumpManagements };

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
/** A delivery with the electricity of the generator's own drives, and a boiler's loss on the gross calorific value. */
export interface Generation extends Delivery {
  readonly auxiliary: Quantity<Monthly>;
  readonly loss?: Quantity<Monthly>;
}

export interface Setting extends Pick<Extent, 'load' | 'outdoors'>, Supplied<typeof GENERATOR_TABLES> {
  /** Whether hall heaters are rated. */
  readonly halls?: true;
  /** A boiler heats the building, and so can help a heat pump for hot water. */
  readonly withBoiler: boolean;
}

type Rating = Omit<Generation, 'service' | 'generator' | 'heat'>;

const tooSmall = message('warning', 'generator-too-small', () => ({
  en: 'Even running all the time, this generator could not give the heat of some months. What depends on it is undetermined.',
  de: 'Selbst im Dauerbetrieb könnte dieser Erzeuger die Wärme einiger Monate nicht liefern. Was davon abhängt, bleibt unbestimmt.',
}));

const misplaced = message('warning', 'not-covered', () => ({
  en: 'A hall heater is rated only in a non-residential building, on a heating circuit that has no other kind of generator.',
  de: 'Ein Hallenheizer wird nur im Nichtwohngebäude bewertet, in einem Heizkreis ohne andere Erzeugerart.',
}));
const IDLE: Running = { heatingHours: NOTHING, runningHours: NOTHING, water: undefined };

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

/** One generator with all the networks that it feeds: it is sized once, and stands by once. */
export class Generator {
  readonly circuits: HeatingDraw[] = [];
  readonly taps: WaterDraw[] = [];
  #pump: HeatPump | undefined;
  #power: Quantity | undefined;
  #running: Running | undefined;

  constructor(
    readonly part: Part<GeneratorData>,
    private readonly setting: Setting,
  ) {}

  #load(): Quantity {
    return this.circuits.length === 0
      ? this.setting.load
      : joined(
          this.circuits.map(({ load }) => load),
          allLoads,
        );
  }

  #beside(kind: GeneratorData['kind']): boolean {
    return this.circuits.some(({ network }) => network.generators.some(({ data }) => data.kind === kind));
  }

  get pump(): HeatPump {
    const withBoiler = this.circuits.length === 0 ? this.setting.withBoiler : this.#beside('boiler');
    return (this.#pump ??= heatPumpOf(this.part, withBoiler, { ...this.setting, load: this.#load() }));
  }

  get power(): Quantity {
    if (this.#power) return this.#power;
    const forHeating = this.circuits.length > 0 ? powerForHeating(this.#load()) : NO_HEATING;
    const demands = this.taps.map(({ demand }) => demand);
    const usual = demands.length > 0 ? powerForBoth(forHeating, allHeat(demands)) : forHeating;
    return (this.#power = given(this.part, 'power', usual));
  }

  #management(): Quantity {
    const factors = this.circuits.map(({ network }) =>
      branch(given(network, 'pumpManagement', UNMANAGED), (name) => this.setting.pumpManagements.rows[name]),
    );
    return factors.reduce((most, factor) => ((factor.value ?? 0) > (most.value ?? 0) ? factor : most));
  }

  /** `waterHeat` is what it gives to hot water, and `sun` the whole yield of collectors. */
  rate(
    service: Delivery['service'],
    { generator, heat, backUp }: Share,
    waterHeat: Quantity<Monthly> | undefined,
    sun: SolarHeat,
  ): Rating {
    const { setting } = this;
    const { kind, carrier = 'electricity' } = generator.data;
    const circuit = (this.#running ??= this.circuits.length > 0 ? together(this.circuits) : IDLE);
    const water = service === 'heating' ? circuit.water : undefined;
    const alsoHeats = circuit.heatingHours;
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
        return { carrier: undefined, energy: NOTHING, auxiliary: solarPump(generator, heat, sun) };
      case 'electric':
        if (generator.data.storageHeater && service === 'heating')
          return unrated(gap(notCovered(pathOf(generator, 'storageHeater'), 'storage heaters', 'Speicherheizungen')));
        return plainly(rows[water && !this.#beside('heat-pump') ? 'electric, central' : 'electric, direct']);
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
        return setting.halls && service === 'heating' && !water
          ? hallHeater(generator, heat, meanIndoorsOf(this.circuits), setting)
          : unrated(gap(misplaced(pathOf(generator, 'kind'))));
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
        const pump = this.pump;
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
          energy: substationEnergy(heat, substationFactor(generator, setting), this.power, side, room(), hours),
          auxiliary: NOTHING,
        };
      }
      case 'boiler': {
        const boiler = boilerOf(generator, this.power, setting);
        if (!water) return { carrier: fuelOf(generator), ...boilerForWater(boiler, heat, room(), alsoHeats) };
        const management = this.#management();
        const hoursForWater = waterHeat ? hoursAtFullLoad(waterHeat, boiler.power) : NOTHING;
        return {
          carrier: fuelOf(generator),
          ...boilerForHeating(boiler, { heat, circuit, water, room: room(), hoursForWater, management }),
        };
      }
    }
  }
}
