import {
  constant,
  gap,
  given,
  pathOf,
  type Carrier,
  type GeneratorData,
  type HeatingData,
  type HotWaterData,
  type Network,
  type Part,
} from '@baubilanz/kernel';
import { notCovered, SPECIFIC } from '../common.js';
import type { Circuit } from '../heating/circuit.js';
import { boilerForHeating, boilerForHotWater, type BoilerSetting } from './boiler.js';
import { unlessRated, unrated, type Rating } from './rating.js';

const GAS_HEATER = {
  unit: '',
  clause: 'Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 4',
  evidence: 'secondary',
} as const;
const EXPENDITURE = { ...GAS_HEATER, symbol: 'e_TW,g' };
const GAS_STORE = constant(
  {
    ...EXPENDITURE,
    en: 'Expenditure factor of a gas-fired store',
    de: 'Aufwandszahl eines Gas-Speicherwassererwärmers',
  },
  1.22,
);
const GAS_FLOW_HEATER = constant(
  { ...EXPENDITURE, en: 'Expenditure factor of a gas flow heater', de: 'Aufwandszahl eines Gas-Durchlauferhitzers' },
  1.16,
);
const NO_ELECTRICITY = constant(
  {
    ...GAS_HEATER,
    symbol: 'q_g,HE',
    unit: SPECIFIC,
    en: 'Electricity of the generator',
    de: 'Hilfsenergie des Erzeugers',
  },
  0,
);

const GASES: readonly Carrier[] = ['gas', 'lpg', 'biogas'];

function withOne(
  network: Part<unknown>,
  generators: readonly Part<GeneratorData>[],
  rate: (generator: Part<GeneratorData>) => Rating | undefined,
): Rating {
  const [generator] = generators;
  if (!generator || generators.length > 1) {
    return unrated(
      gap(
        notCovered(pathOf(network, 'generators'), 'this combination of generators', 'solche Kombination von Erzeugern'),
      ),
    );
  }
  const { kind } = generator.data;
  return (
    rate(generator) ??
    unrated(
      gap(
        notCovered(
          pathOf(generator, 'kind'),
          `generators of the kind ${kind} for this service`,
          `Erzeuger der Art ${kind} für diesen Zweck`,
        ),
      ),
    )
  );
}

/** The generator that gives what the sun does not. */
export function rateForHotWater(network: Network<HotWaterData>, setting: BoilerSetting): Rating {
  return withOne(
    network,
    network.generators.filter(({ data }) => data.kind !== 'solar-thermal'),
    (generator) => {
      if (generator.data.kind === 'boiler')
        return boilerForHotWater(generator, network.data.store !== undefined, setting);
      if (generator.data.kind !== 'gas-water-heater') return undefined;
      return (
        unlessRated(generator, GASES, setting.scope) ?? {
          expenditure: network.data.store ? GAS_STORE : GAS_FLOW_HEATER,
          auxiliary: NO_ELECTRICITY,
          carrier: given(generator, 'carrier'),
        }
      );
    },
  );
}

export function rateForHeating(network: Network<HeatingData>, circuit: Circuit, setting: BoilerSetting): Rating {
  return withOne(network, network.generators, (generator) =>
    generator.data.kind === 'boiler' ? boilerForHeating(generator, circuit, setting) : undefined,
  );
}
