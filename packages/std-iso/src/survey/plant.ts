import {
  because,
  child,
  formula,
  given,
  pathOf,
  type BuildingDocument,
  type Carrier,
  type GeneratorData,
  type HeatingData,
  type HotWaterData,
  type Quantity,
  type Scope,
  type SurveyData,
} from '@baubilanz/kernel';
import { estimated, measured } from './definitions.js';
import { stated, type Draft } from './draft.js';
import * as say from './messages.js';
import type { Survey } from './rules.js';
import { isLivedIn } from './use.js';
import { usual, type UsualPlant } from './usual-plant.js';

type Systems = NonNullable<BuildingDocument['systems']>;
type Kind = NonNullable<NonNullable<SurveyData['heating']>['kind']>;
type WaterKind = NonNullable<NonNullable<SurveyData['hotWater']>['kind']>;
type Place = NonNullable<GeneratorData['location']>;

export interface PlantSetting {
  readonly survey: Survey;
  readonly plant: UsualPlant;
  readonly dwellings: Quantity;
  /** The building has unheated rooms below it, where plant usually stands. */
  readonly coldBasement: Quantity<boolean>;
  readonly scope: Scope;
}

const KIND = ['Usual kind of heating', 'Übliche Art der Heizung'] as const;
const WATER = ['Usual way of heating the water', 'Übliche Warmwasserbereitung'] as const;
const CARRIER = ['Usual energy carrier', 'Üblicher Energieträger'] as const;
const temperatures = (flow: number, back: number): readonly [Quantity, Quantity] => [
  usual('Usual flow temperature', 'Übliche Vorlauftemperatur', flow, 'θ_V °C'),
  usual('Usual return temperature', 'Übliche Rücklauftemperatur', back, 'θ_R °C'),
];

const BOILER = usual(...KIND, 'boiler');
const GAS = usual(...CARRIER, 'gas');
const COAL = usual(...CARRIER, 'coal');
const FOSSIL = usual('Usual origin of district heat', 'Übliche Herkunft der Fernwärme', 'fossil-plant');
const RADIATORS = usual('Usual emitters', 'Übliche Wärmeübergabe', 'radiators');
const THERMOSTATS = usual('Usual room temperature control', 'Übliche Raumtemperaturregelung', 'thermostat-2k');
const RISERS = usual('The risers run inside the envelope', 'Die Stränge liegen in der Hülle', 'inside');
const IN_ROOMS = usual('It stands in the heated rooms', 'Es steht in den beheizten Räumen', 'inside');
const EACH_FLAT = usual('Each flat has one water heater', 'Jede Wohnung hat einen Warmwasserbereiter', 'flat');
const EACH_TAP = usual('Each tap has its own heater', 'Jede Zapfstelle hat ein eigenes Gerät', 'single-tap');
const WITH_HEATING = usual(...WATER, 'with-heating');
const ELECTRIC_INSTANT = usual(...WATER, 'electric-instant');
const [HEAT_PUMP, SURFACE] = [temperatures(55, 45), temperatures(35, 28)];

const SOLID: readonly (Carrier | undefined)[] = ['coal', 'lignite', 'logs', 'wood-chips', 'pellets'];
const ONLY_CARRIER: Partial<Record<Kind, Carrier>> = {
  'heat-pump': 'electricity',
  electric: 'electricity',
  'district-heat': 'district-heat',
};

const kindByCarrier = formula(estimated('', ...KIND), (carrier: Carrier): Kind => {
  if (carrier === 'district-heat') return carrier;
  return carrier === 'electricity' ? 'electric' : 'boiler';
});
const placeOf = formula(
  estimated('', 'Usual place of the plant', 'Übliche Lage der Anlage', 'in the unheated basement, if there is one'),
  (coldBasement: boolean): Place => (coldBasement ? 'unheated' : 'inside'),
);
const asOldAsHeating = formula(
  estimated('', 'It is as old as the heating', 'Es ist so alt wie die Heizung'),
  (year: number) => year,
);
const heaterOf = formula(measured('', 'Kind of water heater', 'Art des Warmwasserbereiters'), (kind: WaterKind) =>
  kind === 'gas-instant' ? ('gas-water-heater' as const) : ('electric' as const),
);

interface Heating {
  readonly kind: Quantity<Kind>;
  readonly year: Quantity;
  /** It feeds pipes, and does not stand in the rooms. */
  readonly central: boolean;
  readonly place: Quantity<Place>;
  readonly pipes: Draft<Pick<HeatingData, 'year' | 'insulatedLater' | 'distribution' | 'insulation'>>;
}

function heatingOf({ survey, plant, coldBasement, scope }: PlantSetting): Heating {
  const heating = child(survey, 'heating');
  const carrier = stated(heating, 'carrier');
  const kind = stated(heating, 'kind') ?? (carrier ? kindByCarrier(carrier) : BOILER);
  const only = ONLY_CARRIER[kind.value ?? 'boiler'];
  if (carrier?.value && (only ? carrier.value !== only : Object.values(ONLY_CARRIER).includes(carrier.value)))
    scope.report(say.wrongCarrier(pathOf(heating, 'carrier'), kind.value ?? '', carrier.value));
  const built = given(survey, 'year');
  const pipesYear = stated(heating, 'pipesYear') ?? plant.pipesYear(built);
  const distribution = placeOf(coldBasement);
  const byAge = plant.insulation?.(pipesYear);
  const mains = stated(heating, 'pipeInsulation') ?? byAge?.mains ?? given(heating, 'pipeInsulation');
  return {
    kind,
    year: stated(heating, 'year') ?? plant.year(built),
    central: kind.value !== 'electric' && kind.value !== 'stove',
    place: stated(heating, 'location') ?? distribution,
    pipes: {
      year: pipesYear,
      insulatedLater: stated(heating, 'insulatedLater'),
      distribution,
      insulation: { ...byAge, mains },
    },
  };
}

function generatorOf({ kind, year, central, place }: Heating, setting: PlantSetting): Draft<GeneratorData> {
  const { survey, plant, dwellings } = setting;
  const heating = child(survey, 'heating');
  const carrier = stated(heating, 'carrier');
  const location = plant.placesGenerators && central ? place : undefined;
  const [power, renewed] = [given(heating, 'power'), stated(heating, 'renewed')];
  const common = { id: kind.value ?? '', kind, year, carrier, power, location, renewed };
  switch (kind.value) {
    case 'boiler': {
      const byAge = SOLID.includes(carrier?.value) ? undefined : plant.technology?.(year, dwellings);
      const technology = stated(heating, 'technology') ?? byAge ?? given(heating, 'technology');
      return { ...common, carrier: carrier ?? GAS, technology };
    }
    case 'heat-pump':
      return { ...common, source: stated(heating, 'source') ?? plant.source };
    case 'district-heat':
      return { ...common, supplier: stated(heating, 'supplier') ?? FOSSIL };
    case 'stove':
      return { ...common, carrier: carrier ?? COAL };
    default:
      return { ...common, storageHeater: stated(heating, 'storageHeater') };
  }
}

function circuitOf(
  { kind, year, central, place, pipes }: Heating,
  { survey, plant }: PlantSetting,
): Draft<HeatingData> {
  const heating = child(survey, 'heating');
  const emitter = stated(heating, 'emitter') ?? RADIATORS;
  const common = { id: 'heating', generators: [kind.value ?? ''], emitter, control: THERMOSTATS };
  if (!central) return common;
  const pumped = kind.value === 'heat-pump';
  const [flow, back] = emitter.value === 'radiators' ? (pumped ? HEAT_PUMP : plant.radiators) : SURFACE;
  const buffered = pumped || SOLID.includes(heating.data?.carrier);
  return {
    ...common,
    ...pipes,
    ...plant.circuit,
    flow,
    return: back,
    ...(emitter.value === 'radiators' && !pumped && plant.radiatorsByAge?.(pipes.year as Quantity)),
    risers: stated(heating, 'risers') ?? RISERS,
    pump: plant.pump?.(year),
    store: buffered ? { location: place, year: plant.datesStores ? asOldAsHeating(year) : undefined } : undefined,
  };
}

function hotWaterOf(heating: Heating, setting: PlantSetting): [Draft<HotWaterData>, ...Draft<GeneratorData>[]] {
  const { survey, plant, scope } = setting;
  const water = child(survey, 'hotWater');
  const kind: Quantity<WaterKind> = given(water, 'kind', heating.central ? WITH_HEATING : ELECTRIC_INSTANT);
  const year = stated(water, 'year') ?? (plant.datesStores ? asOldAsHeating(heating.year) : undefined);
  const area = stated(water, 'collectorArea');
  const id = 'hot-water';
  if (kind.value === 'with-heating') {
    if (!heating.central)
      scope.report(say.onlyWith(pathOf(water, 'kind'), 'heating.kind: boiler, heat-pump, district-heat'));
    const network = {
      id,
      generators: [heating.kind.value ?? '', ...(area ? ['collectors'] : [])],
      ...heating.pipes,
      distribution: because(placeOf(setting.coldBasement), kind),
      circulation: stated(water, 'circulation') ?? plant.circulation,
      store: { kind: area ? 'solar' : undefined, location: heating.place, year },
    } as const;
    return area ? [network, { id: 'collectors', kind: 'solar-thermal', area }] : [network];
  }
  for (const key of ['circulation', 'collectorArea'] as const)
    if (water.data?.[key]) scope.report(say.onlyWith(pathOf(water, key), 'kind: with-heating'));
  const store = kind.value === 'electric-store' ? { location: IN_ROOMS, year } : undefined;
  const supply = isLivedIn(scope.building) ? EACH_FLAT : EACH_TAP;
  const network = { id, generators: ['water-heater'], year, supply, circulation: false, store };
  const carrier = kind.value === 'gas-instant' ? 'gas' : undefined;
  return [network, { id: 'water-heater', kind: heaterOf(kind), carrier, year }];
}

/** One generator with its circuit, and the hot water. */
export function plantOf(setting: PlantSetting): Draft<Systems> {
  const heating = heatingOf(setting);
  const [hotWater, ...heaters] = hotWaterOf(heating, setting);
  return {
    generators: [generatorOf(heating, setting), ...heaters],
    heating: [circuitOf(heating, setting)],
    hotWater: [hotWater],
  };
}
