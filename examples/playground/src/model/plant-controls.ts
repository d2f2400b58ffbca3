import { dial, stated, type Choice, type Control } from './controls.js';
import { isCollection, itemsAt, valueAt, type Path } from './data.js';
import type { Change } from './edit.js';
import type { Word } from './words.js';

type Fields = Readonly<Record<string, string | number>>;
type Presets = readonly (readonly [Word, Fields])[];

const GENERATORS: Presets = [
  ['airHeatPump', { kind: 'heat-pump', source: 'air' }],
  ['brineHeatPump', { kind: 'heat-pump', source: 'brine' }],
  ['gasBoiler', { kind: 'boiler', technology: 'improved-condensing', carrier: 'gas' }],
  ['pelletBoiler', { kind: 'boiler', carrier: 'pellets' }],
  ['districtHeat', { kind: 'district-heat', supplier: 'cogeneration' }],
];
const TEMPERATURES: Presets = [
  ['lowFlow', { flow: 35, return: 28 }],
  ['mediumFlow', { flow: 55, return: 45 }],
  ['highFlow', { flow: 70, return: 55 }],
];

/** What describes one product or heat network, and so goes with it. */
const OF_THE_PRODUCT = `technology source supplier carrier auxiliaryPower partLoadAuxiliaryPower efficiency
  partLoadEfficiency standbyLoss modulating testReturn cop copAt35 copAt55 hotWaterCop testSpread backUp bivalencePoint
  operation powerToHeat insulationClass primaryEnergyFactor emissionFactor renewableShare storageHeater year`.split(
  /\s+/,
);

function choice(data: unknown, id: Word, owner: Path | undefined, presets: Presets, dropped: string[] = []): Choice[] {
  const own = owner && valueAt(data, owner);
  if (!owner || !isCollection(own)) return [];
  const changes = (option: Word): Change[] => {
    const fields = presets.find(([name]) => name === option)?.[1] ?? {};
    return [...new Set([...Object.keys(fields), ...dropped])].map((key) => [[...owner, key], fields[key]]);
  };
  const value = presets.find(([, fields]) => Object.entries(fields).every(([key, wanted]) => own[key] === wanted))?.[0];
  const paths = presets.flatMap(([, fields]) => Object.keys(fields).map((key) => [...owner, key]));
  return [{ id, paths, options: presets.map(([name]) => name), value, changes }];
}

export function plantControls(data: unknown): Control[] {
  const all = (system: string): Path[] => itemsAt(data, ['systems', system]);
  const [circuit] = all('heating');
  const first = circuit && valueAt(data, [...circuit, 'generators', 0]);
  const generator = all('generators').find((path) => valueAt(data, [...path, 'id']) === first);
  const arrays = all('photovoltaics').slice(0, 1);
  const area = stated(data, arrays, 'area');
  const homes = itemsAt(data, ['zones']).every((zone) => valueAt(data, [...zone, 'use']) === 'residential');
  return [
    ...choice(data, 'generator', generator ?? ['survey', 'heating'], GENERATORS, OF_THE_PRODUCT),
    ...choice(data, 'temperatures', circuit, TEMPERATURES),
    ...dial(data, 'heatRecovery', '', [0.5, 0.95, 0.01], stated(data, all('ventilation'), 'heatRecovery')),
    ...dial(data, 'photovoltaics', 'm²', [1, homes ? 100 : 600, 1], area),
    ...dial(data, 'peakPower', 'kW', [0.5, 30, 0.5], stated(data, arrays, 'peakPower')),
  ];
}
