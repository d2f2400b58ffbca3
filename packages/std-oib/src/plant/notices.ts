import {
  child,
  message,
  pathOf,
  reportStated,
  type CoolingData,
  type GeneratorData,
  type Part,
  type Scope,
} from '@baubilanz/kernel';
import { LAST_RESIDENTIAL, OTHER_CONDITIONED } from '../building/category.js';
import { inputsOf } from '../inputs.js';

const setAside = message('info', 'set-aside', () => ({
  en: 'Set aside: the Austrian pack calculates without this value.',
  de: 'Nicht verwendet: Das österreichische Paket rechnet ohne diesen Wert.',
}));
const insulationAssumed = message('warning', 'favourable-default', () => ({
  en: 'The pipes are taken to be insulated like the reference equipment. State their insulation: bare pipes can add a third to the heating energy.',
  de: 'Die Leitungen gelten als gedämmt wie in der Referenzausstattung. Geben Sie die Dämmung an: Ungedämmte Leitungen können den Heizenergiebedarf um ein Drittel erhöhen.',
}));
const sizeAssumed = message('warning', 'favourable-default', () => ({
  en: 'Without its power the heat pump is taken to cover the heat load, so its back-up heater stays idle.',
  de: 'Ohne Leistungsangabe deckt die Wärmepumpe die Heizlast; der Heizstab bleibt daher außer Betrieb.',
}));
const creditAtMost = message('warning', 'favourable-default', () => ({
  en: 'The photovoltaic credit is the most that the edition allows in each month. The standard may credit less.',
  de: 'Der Photovoltaik-Ertrag ist mit dem monatlichen Höchstwert der Ausgabe angerechnet. Die Norm rechnet womöglich weniger an.',
}));

const noEnergyFigures = message('info', 'set-aside', () => ({
  en: 'Set aside: category 13 has no final energy, so its plant is not rated.',
  de: 'Nicht verwendet: Kategorie 13 hat keinen Endenergiebedarf; ihre Anlagen werden nicht bewertet.',
}));
const outsideEnvelope = message('info', 'set-aside', () => ({
  en: 'Set aside: an unheated zone is no part of the conditioned floor area, and its light and air do not count.',
  de: 'Nicht verwendet: Eine unbeheizte Zone gehört nicht zur konditionierten Fläche; ihr Licht und ihre Luft zählen nicht.',
}));
const notCooled = message('warning', 'favourable-default', () => ({
  en: 'No cooling is listed, so the building is taken to have none. "cooling: []" confirms it.',
  de: 'Es ist keine Kühlung angegeben; das Gebäude gilt daher als ungekühlt. „cooling: []“ bestätigt das.',
}));

function reportOnZones(scope: Scope, category: number | undefined): void {
  const { zones, unheatedZones, surfaces } = scope.building;
  const without = reportStated(setAside, scope);
  without(zones, 'activity', 'height', 'airFrom');
  if (category !== OTHER_CONDITIONED) without(zones, 'temperature');
  for (const { path } of unheatedZones) scope.report(outsideEnvelope(path));
  for (const { openings } of surfaces) without(openings, 'lightTransmittance', 'lintel', 'sill', 'form');
}

function reportOnConditioning(scope: Scope, dwelling: boolean): void {
  const { building } = scope;
  const { ventilation, cooling, chillers, lighting, systems } = building;
  const without = reportStated(setAside, scope);
  const where = <Data>(parts: readonly Part<Data>[], test: (data: Data) => unknown): Part<Data>[] =>
    parts.filter(({ data }) => test(data));
  without(ventilation, 'demandControlled', 'roomByRoom', 'motor', 'ducts');
  without(ventilation, 'variableFlow', 'sensor', 'supplyTemperature', 'outsideDuctArea', 'recoveryKind');
  without(
    where(ventilation, (unit) => unit.kind === 'exhaust' || unit.fanPower !== undefined),
    'supplyFan',
  );
  without(
    where(ventilation, (unit) => unit.fanPower !== undefined),
    'exhaustFan',
  );
  without(
    where(ventilation, (unit) => dwelling || unit.humidifier !== 'evaporative'),
    'heatedBy',
  );
  without(
    where(ventilation, (unit) => dwelling || !unit.humidifier),
    'humidifier',
    'humidityControl',
    'moistureRecovery',
  );
  for (const list of [building.heating, building.hotWater, ventilation, dwelling ? [] : cooling])
    without(
      where<{ share?: number; zones?: string[] }>(list, ({ share }) => share !== undefined),
      'zones',
    );
  if (dwelling || inputsOf(building).data?.lighting !== undefined)
    for (const { path } of lighting) scope.report(setAside(path));
  else
    without(
      where(lighting, (system) => system.specificPower !== undefined),
      'lamp',
      'ballast',
      'distribution',
    );
  if (dwelling) {
    without(ventilation, 'cooledBy');
    for (const { path } of [...cooling, ...chillers]) scope.report(setAside(path));
    return;
  }
  if (!systems.data?.cooling) scope.report(notCooled('systems'));
  const fed = ({ kind, chillers: ids }: CoolingData): unknown => ids && kind !== 'natural-sink';
  without(cooling, 'return');
  without(
    where(cooling, (circuit) => !fed(circuit)),
    'flow',
    'chillers',
  );
  without(
    where(cooling, ({ kind, chillers: ids }) => ids ?? kind === 'natural-sink'),
    'eer',
    'control',
  );
  without(chillers, 'compressor', 'power');
  without(
    where(chillers, ({ kind }) => kind === 'absorption'),
    'control',
  );
  without(
    where(chillers, ({ kind, eer }) => kind === 'absorption' || eer !== undefined),
    'flow',
  );
  without(
    where(chillers, ({ kind }) => kind !== 'absorption'),
    'heatedBy',
  );
  without(
    where(chillers, ({ specificPumpPower }) => specificPumpPower === undefined),
    'pump',
  );
}

/** Names what the document states and the method does without, and what it leaves out to the building's advantage. */
export function reportOnPlant(scope: Scope, category: number | undefined): void {
  const { heating, hotWater, photovoltaics, systems } = scope.building;
  const without = reportStated(setAside, scope);
  reportOnZones(scope, category);
  if (category === OTHER_CONDITIONED) {
    if (systems.data) scope.report(noEnergyFigures(systems.path));
    return;
  }
  reportOnConditioning(scope, (category ?? 0) <= LAST_RESIDENTIAL);
  without(
    heating,
    'pump',
    'pumpManagement',
    'risersAtOuterWalls',
    'balancing',
    'certifiedControl',
    'emittersAtInnerWalls',
    'perFlat',
    'insulatedLater',
  );
  without(heating, 'airOutlet', 'warmAirReturn', 'fan');
  without(hotWater, 'pipePerHeater', 'sharedServiceWall', 'pump', 'pumpPower', 'insulatedLater');
  without(photovoltaics, 'battery', 'cooling', 'performanceFactor');

  const generators = [...new Set([...heating, ...hotWater].flatMap((network) => network.generators))];
  without(generators, 'location', 'auxiliaryPower', 'share', 'bivalencePoint', 'operation', 'insulationClass');
  without(generators, 'copAt35', 'copAt55', 'hotWaterCop', 'opticalEfficiency', 'lossCoefficient');
  without(generators, 'storageHeater', 'testReturn', 'partLoadAuxiliaryPower', 'heatsRoom', 'testSpread', 'backUp');
  without(generators, 'luminous', 'radiantFactor', 'combustionAirControl');
  without(generators, 'collector', 'quadraticLossCoefficient', 'angleModifier', 'heatCapacity');
  without(
    [...heating.map((network) => child(network, 'store')), ...hotWater.map((network) => child(network, 'store'))],
    'pumpPower',
  );
  without(generators, 'primaryEnergyFactor', 'emissionFactor', 'renewableShare', 'powerToHeat');
  const except = (kind: GeneratorData['kind']): typeof generators =>
    generators.filter(({ data }) => data.kind !== kind);
  without(except('boiler'), 'technology', 'efficiency', 'partLoadEfficiency', 'standbyLoss', 'modulating');
  without(except('heat-pump'), 'source', 'cop');
  without(except('solar-thermal'), 'area', 'azimuth', 'tilt');
  without(except('district-heat'), 'supplier');
  without(
    generators.filter(({ data: { kind, carrier } }) =>
      kind === 'electric'
        ? carrier !== 'electricity'
        : kind === 'solar-thermal' || (kind === 'district-heat' && carrier !== kind),
    ),
    'carrier',
  );
  const fed = generators.filter(({ data }) => data.carrier === 'pellets' || data.carrier === 'wood-chips');
  without(fed, 'technology');
  // A burner that only switches on and off runs at full load.
  without(
    generators.filter(
      (one) => !(one.data.modulating ?? (fed.includes(one) || one.data.technology?.endsWith('condensing'))),
    ),
    'partLoadEfficiency',
  );
  for (const network of hotWater)
    if ((network.data.store?.kind === 'solar') !== network.generators.some(({ data }) => data.kind === 'solar-thermal'))
      without([child(network, 'store')], 'kind');
  without(
    generators.filter(
      ({ data }) => data.kind !== 'heat-pump' && data.carrier !== 'pellets' && data.carrier !== 'wood-chips',
    ),
    'year',
  );
  for (const network of [...heating, ...hotWater]) {
    const { distribution, insulation, pipes } = network.data;
    const central = !('supply' in network.data) || network.data.supply === 'central';
    if (central && distribution && !insulation && !pipes)
      scope.report(insulationAssumed(pathOf(network, 'insulation')));
  }
  for (const { generators: own } of heating) {
    const pump = own.find(({ data }) => data.kind === 'heat-pump' && data.power === undefined);
    if (pump && own.some(({ data }) => data.kind === 'electric')) scope.report(sizeAssumed(pathOf(pump, 'power')));
  }
  if (photovoltaics[0]) scope.report(creditAtMost(photovoltaics[0].path));
}
