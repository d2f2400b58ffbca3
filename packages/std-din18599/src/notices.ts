import { child, message, reportStated, type GeneratorData, type Scope } from '@baubilanz/kernel';
import { hasElectricRoomHeaters, setAsideZoneServices } from '@baubilanz/std-iso/internal';
import { inputsOf } from './inputs.js';

export const setAside = message('info', 'set-aside', () => ({
  en: 'Set aside: DIN V 18599 is applied without this value.',
  de: 'Nicht verwendet: DIN V 18599 wird ohne diesen Wert angewendet.',
}));
const noStore = message('warning', 'favourable-default', () => ({
  en: 'No store is listed, so none is calculated. A heat pump for central hot water nearly always has one.',
  de: 'Es ist kein Speicher angegeben, also wird keiner gerechnet. Eine Wärmepumpe für zentrales Warmwasser hat fast immer einen.',
}));

type Kind = GeneratorData['kind'];

const IN_HALLS: readonly Kind[] = ['air-heater', 'radiant-heater'];

/** The kinds of generator that are rated with each of these keys. */
const READ_FOR: readonly (readonly [readonly Kind[], ...(keyof GeneratorData)[]])[] = [
  [['boiler'], 'partLoadEfficiency', 'standbyLoss'],
  [['boiler', ...IN_HALLS], 'technology'],
  [['boiler', 'chp', ...IN_HALLS], 'efficiency'],
  [IN_HALLS, 'modulating', 'combustionAirControl'],
  [['radiant-heater'], 'luminous', 'radiantFactor'],
  [['boiler', 'heat-pump', 'solar-thermal'], 'auxiliaryPower'],
  [['heat-pump'], 'source', 'cop', 'copAt35', 'copAt55', 'hotWaterCop', 'bivalencePoint', 'operation'],
  [['solar-thermal'], 'area', 'azimuth', 'tilt', 'opticalEfficiency', 'lossCoefficient'],
  [['district-heat'], 'supplier', 'insulationClass'],
  [['chp'], 'powerToHeat'],
];
const OWN_CARRIER: Partial<Record<Kind, string>> = {
  electric: 'electricity',
  'district-heat': 'district-heat',
  'solar-thermal': 'none',
};

/** Of a residential building. */
export function reportOnInputs(scope: Scope): void {
  const { site, zones, heating, ventilation, photovoltaics, prescribedBy } = scope.building;
  if (prescribedBy) return;
  const without = reportStated(setAside, scope);
  without([child(site, 'ground')], 'flowingGroundwater');
  without(zones, 'temperature');
  without([inputsOf(scope.building)], 'uses', 'operation');
  without(
    heating.filter(hasElectricRoomHeaters),
    'emitter',
    'control',
    'pump',
    'pumpPower',
    'pumpManagement',
    'balancing',
    'certifiedControl',
    'return',
    'risers',
  );
  without(ventilation, 'groundExchanger', 'ducts');
  without(
    ventilation.filter(({ data }) => !data.demandControlled),
    'roomByRoom',
  );
  without(
    photovoltaics.filter(({ data }) => data.performanceFactor !== undefined),
    'cooling',
  );
  // The law decides what becomes of a dwelling's cooling.
  setAsideZoneServices(scope, 'chillers');
  reportOnPlant(scope);
}

/** Names what networks and generators state and the method does without, and what they leave out to their advantage. */
export function reportOnPlant(scope: Scope): void {
  const { heating, hotWater } = scope.building;
  const without = reportStated(setAside, scope);
  const networks = [...heating, ...hotWater];
  const generators = [...new Set(networks.flatMap((network) => network.generators))];
  const sharing = new Set(
    networks.flatMap((network) => {
      const fired = network.generators.filter(({ data }) => data.kind !== 'solar-thermal');
      return fired.length > 1 ? fired : [];
    }),
  );
  const heats = new Set(heating.flatMap((network) => network.generators));
  const warmsWater = new Set(hotWater.flatMap((network) => network.generators));
  without(heating, 'risersAtOuterWalls', 'emittersAtInnerWalls', 'perFlat');
  without(hotWater, 'stubs', 'sharedServiceWall');
  without(
    hotWater.filter(({ data }) => !data.circulation),
    'pumpPower',
  );
  without(
    hotWater.filter(({ data }) => !data.circulation || data.pumpPower !== undefined),
    'pump',
  );
  const electric = hotWater.filter((network) => network.generators.every(({ data }) => data.kind === 'electric'));
  without(
    electric.map((network) => child(network, 'store')),
    'pumpPower',
  );
  without(
    generators.filter(({ data }) => data.copAt35 && data.hotWaterCop),
    'cop',
  );
  for (const generator of generators) {
    const { kind, carrier } = generator.data;
    for (const [kinds, ...keys] of READ_FOR) if (!kinds.includes(kind)) without([generator], ...keys);
    if ((OWN_CARRIER[kind] ?? carrier) !== carrier) without([generator], 'carrier');
    if (!warmsWater.has(generator)) without([generator], 'hotWaterCop');
    if (IN_HALLS.includes(kind)) without([generator], 'location');
    if (kind === 'radiant-heater' && generator.data.luminous) without([generator], 'technology');
  }
  without(generators, 'testReturn', 'partLoadAuxiliaryPower', 'heatsRoom', 'testSpread', 'backUp');
  without(generators, 'collector', 'quadraticLossCoefficient', 'angleModifier', 'heatCapacity');
  without(
    generators.filter((generator) => generator.data.kind !== 'electric' || !heats.has(generator)),
    'storageHeater',
  );
  without(
    generators.filter((generator) => !sharing.has(generator)),
    'share',
  );
  without(
    generators.filter(({ data }) => data.carrier === 'pellets' || data.carrier === 'wood-chips'),
    'technology',
  );
  for (const network of hotWater) {
    const { data, path, generators: own } = network;
    if ((data.store?.kind === 'solar') !== own.some((one) => one.data.kind === 'solar-thermal'))
      without([child(network, 'store')], 'kind');
    if (!data.store && (data.supply ?? 'central') === 'central' && own.some((one) => one.data.kind === 'heat-pump'))
      scope.report(noStore(`${path}.store`));
  }
}
