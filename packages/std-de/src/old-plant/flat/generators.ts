import { because, given, type Carrier, type GeneratorData, type Part, type Quantity } from '@baubilanz/kernel';
import { heaterOf, type Duty, type GeneratorFigures } from '@baubilanz/std-din4701/internal';
import { isCentral, isSolidFuel } from '../kinds.js';
import { temperaturesOf } from './networks.js';
import { listed, type Aged, type Choice, type Reader, type Reading } from './reader.js';

type Generator = Part<GeneratorData>;

const PRODUCT_DATA = [
  'efficiency',
  'partLoadEfficiency',
  'standbyLoss',
  'testReturn',
  'auxiliaryPower',
  'partLoadAuxiliaryPower',
  'cop',
  'copAt35',
  'copAt55',
  'hotWaterCop',
  'testSpread',
] as const;

const STOVES: Partial<Record<Carrier, string>> = {
  oil: 'oil stove',
  'bio-oil': 'oil stove',
  gas: 'gas stove',
  lpg: 'gas stove',
  biogas: 'gas stove',
  coal: 'coal or wood stove',
  lignite: 'coal or wood stove',
  logs: 'coal or wood stove',
};

function boilerOf(reader: Reader, boiler: Generator, duty: Duty, { modern }: Aged): Choice {
  const { rules } = reader;
  const { carrier } = boiler.data;
  // No row names a fuel. The standard has figures for wood boilers, and an older one is kept hot.
  if (isSolidFuel(carrier)) {
    const reasons = [given(boiler, 'carrier'), rules[duty.service].nearestRow];
    return { kinds: modern ? [] : ['constant-temperature boiler'], reasons };
  }
  const technology = given(boiler, 'technology', rules.usual.technology);
  const condenses = technology.value === 'condensing' || technology.value === 'improved-condensing';
  if (!isCentral(duty.network)) {
    const kinds = [...(condenses ? ['condensing boiler in the flat'] : []), 'boiler in the flat'];
    const local = duty.service === 'heating' ? given(duty.network, 'perFlat') : given(duty.network, 'supply');
    return { kinds, reasons: [technology, local] };
  }
  const circuit = duty.service === 'heating' ? temperaturesOf(reader, duty.network) : undefined;
  const reasons = [technology, ...(circuit?.reasons ?? [])];
  if (technology.value !== 'improved-condensing') return { kinds: [`${technology.value ?? ''} boiler`], reasons };
  // For heating, the row of the improved boiler is one for 55/45 °C.
  return {
    kinds: [...(circuit?.name === '70/55' ? [] : ['improved-condensing boiler']), 'condensing boiler'],
    reasons,
  };
}

function heatPumpOf(reader: Reader, pump: Generator, duty: Duty): Choice {
  if ((pump.data.carrier ?? 'electricity') !== 'electricity') return { kinds: [] };
  const source = given(pump, 'source');
  const kind = `${source.value ?? ''} heat pump`;
  if (duty.service === 'hotWater') return { kinds: [kind], reasons: [source] };
  const { flow, reasons } = temperaturesOf(reader, duty.network, 55);
  return { kinds: flow < 40 ? [`${kind} below 40 °C`, kind] : [kind], reasons: [source, ...reasons] };
}

function electricKind({ data }: Generator, duty: Duty): string {
  if (duty.service === 'hotWater') return 'electric heater';
  if (heaterOf(duty.network) === 'water') return 'central electric heater';
  return data.storageHeater ? 'storage heaters' : 'direct electric heaters';
}

function choiceOf(reader: Reader, generator: Generator, duty: Duty, aged: Aged): Choice {
  switch (generator.data.kind) {
    case 'boiler':
      return boilerOf(reader, generator, duty, aged);
    case 'heat-pump':
      return heatPumpOf(reader, generator, duty);
    case 'district-heat':
      return { kinds: ['district heat'] };
    case 'electric':
      return { kinds: [electricKind(generator, duty)] };
    case 'gas-water-heater':
      return { kinds: [duty.network.data.store ? 'gas heater with store' : 'instantaneous gas heater'] };
    case 'stove': {
      const carrier = given(generator, 'carrier');
      const kind = carrier.value && STOVES[carrier.value];
      return { kinds: kind ? [kind] : [], reasons: [carrier] };
    }
    case 'air-heater':
    case 'radiant-heater':
    case 'chp':
    case 'solar-thermal':
      return { kinds: [] };
  }
}

export function generatorReading(
  reader: Reader,
  generator: Generator,
  duty: Duty,
  area: Quantity,
): { readonly aged: Aged; readonly reading: Reading } | undefined {
  const aged = reader.agedWithPlant(generator, PRODUCT_DATA);
  const reading = aged && reader.read(duty.service, aged, choiceOf(reader, generator, duty, aged), area);
  return reading && { aged, reading };
}

/** The footnotes of table 5 on the rod and on heated surfaces. */
function correctionsOf({ rules }: Reader, pump: Generator, duty: Duty & { service: 'heating' }): Quantity[] {
  const { source } = pump.data;
  if (source !== 'air' && source !== 'brine' && source !== 'water') return [];
  const { network } = duty;
  const alone = network.generators.every((other) => other === pump || other.data.kind === 'solar-thermal');
  const rod = given(pump, 'backUp', source === 'air' && alone ? rules.usual.rod : rules.usual.noRod);
  const forRod = rules.corrections[`${source === 'air' ? 'air' : 'ground'}, ${rod.value ? 'with' : 'without'} rod`];
  const forSurfaces = (network.data.emitter ?? 'radiators') !== 'radiators' && rules.corrections['heated surfaces'];
  return [
    because(forRod ?? rules.uncorrected, rod),
    ...(forSurfaces ? [because(forSurfaces, given(network, 'emitter'))] : []),
  ];
}

export function generator(reader: Reader, part: Generator, duty: Duty, area: Quantity): GeneratorFigures | undefined {
  const { reading } = generatorReading(reader, part, duty, area) ?? {};
  if (!reading) return undefined;
  const { rules, inputs } = reader;
  const { kind, source, backUp } = part.data;
  reader.setAside(part, ...PRODUCT_DATA, 'location', 'modulating', 'heatsRoom');
  const corrections = kind === 'heat-pump' && duty.service === 'heating' ? correctionsOf(reader, part, duty) : [];
  const flat = corrections.reduce((factor, by) => rules.corrected(factor, by), reading.at('expenditure'));
  const worn = rules.values.allowsWear && inputs.data?.wear !== undefined;
  return {
    expenditure: listed(part, `${duty.service}.expenditure`, worn ? rules.worn(flat, given(inputs, 'wear')) : flat),
    auxiliary: listed(part, `${duty.service}.auxiliary`, reading.at('auxiliary')),
    // Of the rows for hot water, only that for outdoor air has a rod.
    includesBackUp: kind === 'heat-pump' && (corrections.length > 0 || source === 'air' || !backUp),
  };
}
