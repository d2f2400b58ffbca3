import {
  child,
  given,
  type GeneratorData,
  type HotWaterData,
  type Network,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import type { SolarFigures, Stage } from '@baubilanz/std-din4701/internal';
import { isCentral } from '../kinds.js';
import { pipeChoice } from './networks.js';
import { isStated, listed, type Choice, type Reader, type Reading } from './reader.js';

function toStage(part: Part<unknown>, reading: Reading): Stage {
  return {
    loss: listed(part, 'loss', reading.at('loss')),
    credit: listed(part, 'credit', reading.at('credit')),
    auxiliary: listed(part, 'auxiliary', reading.at('auxiliary')),
  };
}

function pipesOf({ rules }: Reader, network: Network<HotWaterData>): Choice {
  if (!isCentral(network)) return { kinds: ['local pipes'], reasons: [given(network, 'supply')] };
  const circulates = given(network, 'circulation', rules.usual.circulation);
  return pipeChoice(network, circulates.value ? 'circulation' : 'central pipes', [circulates]);
}

export function hotWaterPipes(reader: Reader, network: Network<HotWaterData>, area: Quantity): Stage | undefined {
  const aged = reader.agedWithPlant(network, ['pipes', 'pumpPower']);
  const reading = aged && reader.read('hotWater', aged, pipesOf(reader, network), area);
  if (!reading) return undefined;
  reader.setAside(network, 'distribution', 'insulation', 'pipes', 'pump', 'pumpPower', 'stubs', 'sharedServiceWall');
  if (!isCentral(network) && network.data.circulation) reader.setAside(network, 'circulation');
  if (!reading.row.subject?.includes('insulated later') && network.data.insulatedLater)
    reader.setAside(network, 'insulatedLater');
  return toStage(network, reading);
}

function storeOf({ rules }: Reader, network: Network<HotWaterData>): Choice {
  const heaters = network.generators.filter(({ data }) => data.kind !== 'solar-thermal');
  if (heaters.every(({ data }) => data.kind === 'gas-water-heater')) return { kinds: ['gas-fired store'] };
  if (isCentral(network)) {
    const location = given(child(network, 'store'), 'location', rules.usual.storeLocation);
    return { kinds: [`store ${location.value === 'inside' ? 'inside' : 'outside'} the envelope`], reasons: [location] };
  }
  const offPeak = heaters.some(({ data }) => data.storageHeater);
  const small = 'small electric stores';
  const exact = offPeak
    ? 'off-peak stores in the flats, any age' in rules.values.hotWater
    : heaters.every(({ data }) => data.kind === 'electric');
  return {
    kinds: offPeak ? ['off-peak stores in the flats', small] : [small],
    reasons: [given(network, 'supply'), ...(exact ? [] : [rules.hotWater.nearestRow])],
  };
}

export function hotWaterStore(reader: Reader, network: Network<HotWaterData>, area: Quantity): Stage | undefined {
  const store = child(network, 'store');
  const aged = reader.aged(store, ['standbyLoss', 'pumpPower'], network);
  const reading = aged && reader.read('hotWater', aged, storeOf(reader, network), area);
  if (!reading) return undefined;
  reader.setAside(store, 'volume', 'standbyLoss', 'pumpPower');
  if (!reading.row.subject?.includes('envelope')) reader.setAside(store, 'location');
  return toStage(store, reading);
}

const COLLECTOR_DATA = [
  'area',
  'opticalEfficiency',
  'lossCoefficient',
  'quadraticLossCoefficient',
  'angleModifier',
  'heatCapacity',
] as const;

export function solarYield(reader: Reader, collectors: Part<GeneratorData>, area: Quantity): SolarFigures | undefined {
  // Collectors that somebody has measured are hardly as old as the building.
  if (collectors.data.year === undefined && COLLECTOR_DATA.some((key) => isStated(collectors, key))) return undefined;
  const aged = reader.aged(collectors, COLLECTOR_DATA);
  const reading = aged && reader.read('hotWater', aged, { kinds: ['collectors'] }, area);
  if (!reading) return undefined;
  reader.setAside(collectors, ...COLLECTOR_DATA, 'collector', 'azimuth', 'tilt', 'auxiliaryPower');
  return {
    heat: listed(collectors, 'heat', reading.at('heat')),
    auxiliary: listed(collectors, 'auxiliary', reading.at('auxiliary')),
  };
}
