import {
  constant,
  given,
  procedure,
  type Carrier,
  type GeneratorData,
  type Quantity,
  type Scope,
  type Supplied,
} from '@baubilanz/kernel';
import { byFormulas, evaluation, GENERATOR_DIGITS } from '../annex-c.js';
import { tooOld } from '../common.js';
import { declarationFor } from '../declared.js';
import { substitutes, type GeneratorFigures } from '../substitutes.js';
import { woodBoiler, woodBoilerTypes } from './biomass.js';
import { boilerForHeating, standsInside } from './boiler-heating.js';
import { boilerForHotWater, combinationBoiler } from './boiler-hot-water.js';
import { boilerTypes, hasProductData } from './boiler-types.js';
import { coverages } from './coverage.js';
import { HEAT_PUMP_TABLES, heatPump } from './heat-pump.js';
import { cogenerationUnit, expenditureFactors, SUBSTATION_FOR_WATER } from './others.js';
import {
  burnsWood,
  isHeatPump,
  NO_ELECTRICITY,
  refused,
  unrated,
  type Generator,
  type Rating,
  type Task,
} from './rating.js';
import { reportUnread } from './unread.js';

export const GENERATOR_TABLES = { boilerTypes, woodBoilerTypes, expenditureFactors, coverages, ...HEAT_PUMP_TABLES };
const NEEDS = { ...GENERATOR_TABLES, substitutes, evaluate: evaluation };
export type GeneratorSetting = Supplied<typeof NEEDS>;

/** Gathered once for both services. */
export const generatorSetting = procedure('din4701.generatorSetting', NEEDS, (needs): GeneratorSetting => needs);

const GASES: readonly Carrier[] = ['gas', 'lpg', 'biogas'];
const FLUIDS: readonly Carrier[] = [...GASES, 'oil', 'bio-oil'];
const WOOD: readonly Carrier[] = ['logs', 'pellets', 'wood-chips'];
const FUELS: readonly Carrier[] = [...FLUIDS, ...WOOD, 'coal', 'lignite'];

/** What the standard's figures for each kind were made for. */
const CARRIERS: Readonly<Record<GeneratorData['kind'], readonly Carrier[]>> = {
  boiler: [...FLUIDS, ...WOOD],
  'gas-water-heater': GASES,
  chp: FUELS,
  stove: FUELS,
  'heat-pump': ['electricity'],
  electric: ['electricity'],
  'district-heat': ['district-heat'],
  'solar-thermal': [],
  'air-heater': FLUIDS,
  'radiant-heater': FLUIDS,
};

const CARRIER = {
  symbol: '',
  unit: '',
  en: 'Energy carrier of this kind of generator',
  de: 'Energieträger dieser Erzeugerart',
  clause: 'DIN V 4701-10, section 4',
  evidence: 'reproduced',
} as const;
export const ELECTRICITY = constant<Carrier>(CARRIER, 'electricity');
const IMPLIED: Partial<Record<GeneratorData['kind'], Quantity<Carrier>>> = {
  'heat-pump': ELECTRICITY,
  electric: ELECTRICITY,
  'district-heat': constant<Carrier>(CARRIER, 'district-heat'),
};

function boiler(part: Generator, { duty, area, circuit }: Task, setting: GeneratorSetting): GeneratorFigures {
  if (burnsWood(part))
    return setting.evaluate(area, GENERATOR_DIGITS, (at) =>
      woodBoiler(part, duty.service, at, setting.woodBoilerTypes),
    );
  const evaluate = hasProductData(part) ? byFormulas : setting.evaluate;
  if (circuit) {
    const inside = standsInside(part, area);
    return evaluate(area, GENERATOR_DIGITS, (at) => boilerForHeating(part, inside, circuit, at, setting.boilerTypes));
  }
  if (!duty.network.data.store) return combinationBoiler(part);
  return evaluate(area, GENERATOR_DIGITS, (at) => boilerForHotWater(part, at, setting.boilerTypes));
}

function byKind(
  generator: Generator,
  task: Task,
  setting: GeneratorSetting,
  scope: Scope,
): GeneratorFigures | undefined {
  const { service, network } = task.duty;
  const heats = service === 'heating';
  const { rows } = setting.expenditureFactors;
  const plain = (row: keyof typeof rows, auxiliary = NO_ELECTRICITY): GeneratorFigures => ({
    expenditure: rows[row],
    auxiliary,
  });
  switch (generator.data.kind) {
    case 'boiler':
      return boiler(generator, task, setting);
    case 'heat-pump':
      return heatPump(generator, task, scope.building, setting);
    case 'district-heat':
      return heats ? plain('district heat, heating') : plain('district heat, hot water', SUBSTATION_FOR_WATER);
    case 'electric':
      return plain(
        network.generators.some(isHeatPump) ? 'electric rod' : heats ? 'electric, heating' : 'electric, hot water',
      );
    case 'chp':
      return cogenerationUnit(generator);
    case 'gas-water-heater':
      return heats ? undefined : plain(network.data.store ? 'gas-fired store' : 'gas flow heater');
    case 'stove':
      return heats ? plain('stove') : undefined;
    case 'air-heater':
    case 'radiant-heater':
    case 'solar-thermal':
      return undefined;
  }
}

function byStandard(generator: Generator, task: Task, setting: GeneratorSetting, scope: Scope): GeneratorFigures {
  const { kind, carrier, storageHeater } = generator.data;
  if (carrier && !CARRIERS[kind].includes(carrier))
    return refused(
      generator,
      'carrier',
      `generators of the kind ${kind} for ${carrier}`,
      `Erzeuger der Art ${kind} für ${carrier}`,
    );
  const ageless = kind === 'district-heat' || (kind === 'electric' && !storageHeater);
  const old = ageless ? undefined : tooOld(generator);
  if (old) return unrated(old);
  return (
    byKind(generator, task, setting, scope) ??
    refused(
      generator,
      'kind',
      `generators of the kind ${kind} for this service`,
      `Erzeuger der Art ${kind} für diesen Zweck`,
    )
  );
}

/** What the document declares comes first, then a substitute's figures, then the standard's. `whole` is the network's area. */
export function rateGenerator(
  generator: Generator,
  task: Task,
  whole: Quantity,
  setting: GeneratorSetting,
  scope: Scope,
): Rating {
  const carrier = (generator.data.carrier ? undefined : IMPLIED[generator.data.kind]) ?? given(generator, 'carrier');
  const declared = declarationFor(scope.building, generator, task.duty.service);
  const substitute =
    declared?.data?.expenditureFactor === undefined
      ? setting.substitutes.generator?.(generator, task.duty, whole)
      : undefined;
  if (!substitute) reportUnread(generator, scope);
  const figures = substitute ?? byStandard(generator, task, setting, scope);
  const { expenditure, auxiliary, includesBackUp } = figures;
  if (!declared) return { expenditure, auxiliary, includesBackUp, carrier };
  // Where the standard has no figure either, it is the declaration that is missing.
  const stated = (key: 'expenditureFactor' | 'auxiliaryEnergy', standard: Quantity): Quantity =>
    declared.data?.[key] !== undefined ||
    (standard.value === undefined && declared.data?.expenditureFactor !== undefined)
      ? given(declared, key)
      : standard;
  return {
    includesBackUp,
    expenditure: stated('expenditureFactor', expenditure),
    auxiliary: stated('auxiliaryEnergy', auxiliary),
    carrier,
  };
}
