import { because, child, given, type HeatingData, type Network, type Quantity } from '@baubilanz/kernel';
import { heaterOf, type Stage } from '@baubilanz/std-din4701/internal';
import { hasHallEmitter } from '@baubilanz/std-iso/internal';
import { isCentral, isSolidFuel } from '../kinds.js';
import { generatorReading } from './generators.js';
import { pipeChoice, temperaturesOf } from './networks.js';
import { isStated, listed, type Choice, type Reader } from './reader.js';
import { LARGEST_BUFFER, SMALLEST_BUFFER } from './rules.js';

type Losses = Omit<Stage, 'credit'>;

/** The factor of a heater in the room includes its emission, so both are flat or neither is. */
function ofRoomHeaters(reader: Reader, network: Network<HeatingData>, area: Quantity): Quantity | undefined {
  const rated = network.generators.map((heater) =>
    generatorReading(reader, heater, { service: 'heating', network }, area),
  );
  const [first] = rated;
  if (!first || rated.includes(undefined)) return undefined;
  reader.setAside(network, 'emitter', 'control', 'emittersAtInnerWalls');
  return reader.read('heating', first.aged, { kinds: ['heaters in the rooms'] }, area)?.at('loss');
}

export function emission(reader: Reader, network: Network<HeatingData>, area: Quantity): Quantity | undefined {
  if (hasHallEmitter(network)) return undefined;
  if (heaterOf(network) !== 'water') return ofRoomHeaters(reader, network, area);
  const { control = 'thermostat-2k' } = network.data;
  const aged = reader.agedWithPlant(network, ['control']);
  // Finer controls than plain valves are younger than 1995, however old the pipes are.
  const finer = isStated(network, 'control') && ['thermostat-1k', 'electronic', 'optimising'].includes(control);
  if (!aged || finer) return undefined;
  const reasons = control === 'manual' ? [given(network, 'control'), reader.rules.heating.nearestRow] : [];
  const reading = reader.read('heating', aged, { kinds: ['thermostats'], reasons }, area);
  if (!reading) return undefined;
  reader.setAside(network, 'emittersAtInnerWalls');
  if (network.generators.every(({ data }) => data.kind !== 'heat-pump')) reader.setAside(network, 'emitter');
  return listed(network, 'emissionLoss', reading.at('loss'));
}

function pipesOf(reader: Reader, network: Network<HeatingData>): Choice {
  if (!isCentral(network)) return { kinds: ['pipes in the flat'], reasons: [given(network, 'perFlat')] };
  const { name, reasons } = temperaturesOf(reader, network);
  return pipeChoice(network, `pipes at ${name}`, reasons);
}

export function heatingPipes(reader: Reader, network: Network<HeatingData>, area: Quantity): Losses | undefined {
  const aged = reader.agedWithPlant(network, ['pipes', 'pumpPower']);
  const reading = aged && reader.read('heating', aged, pipesOf(reader, network), area);
  if (!reading) return undefined;
  reader.setAside(network, 'distribution', 'risers', 'risersAtOuterWalls', 'insulation', 'pipes', 'pump', 'pumpPower');
  if (!reading.row.subject?.includes('insulated later') && network.data.insulatedLater)
    reader.setAside(network, 'insulatedLater');
  return {
    loss: listed(network, 'loss', reading.at('loss')),
    auxiliary: listed(network, 'auxiliary', reading.at('auxiliary')),
  };
}

export function ratesBuffersByVolume({ rules }: Reader): boolean {
  return 'buffer at 70/55, to 1994' in rules.values.heating;
}

function bufferOf(reader: Reader, network: Network<HeatingData>): Choice {
  const { nearestRow } = reader.rules.heating;
  if (ratesBuffersByVolume(reader)) {
    const { name, reasons } = temperaturesOf(reader, network);
    const volume = given(child(network, 'store'), 'volume');
    const litres = volume.value ?? SMALLEST_BUFFER;
    const outside = litres < SMALLEST_BUFFER || litres > LARGEST_BUFFER;
    return { kinds: [`buffer at ${name}`], reasons: [...reasons, outside ? because(volume, nearestRow) : volume] };
  }
  const generators = network.generators.map(({ data }) => data);
  if (generators.some(({ carrier }) => isSolidFuel(carrier))) return { kinds: ['buffer of a wood boiler'] };
  if (generators.some(({ kind }) => kind === 'heat-pump')) return { kinds: ['buffer of a heat pump'] };
  const electric = generators.some(({ kind }) => kind === 'electric');
  return { kinds: ['central electric store'], reasons: electric ? [] : [nearestRow] };
}

export function buffer(reader: Reader, network: Network<HeatingData>, area: Quantity): Losses | undefined {
  const { rules, inputs } = reader;
  const store = child(network, 'store');
  const aged = reader.aged(store, ['standbyLoss', 'pumpPower'], network);
  const reading = aged && reader.read('heating', aged, bufferOf(reader, network), area);
  if (!reading) return undefined;
  const byVolume = ratesBuffersByVolume(reader);
  reader.setAside(store, 'location', 'standbyLoss', 'pumpPower');
  if (!byVolume) reader.setAside(store, 'volume');
  const loss = byVolume
    ? rules.bufferLoss(
        reading.row,
        given(store, 'volume'),
        given(inputs, 'bufferAllYear', rules.usual.winterOnly),
        area,
      )
    : reading.at('loss');
  return { loss: listed(store, 'loss', loss), auxiliary: listed(store, 'auxiliary', reading.at('auxiliary')) };
}
