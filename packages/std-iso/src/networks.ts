import type { GeneratorData, HeatingData, Network, Part } from '@baubilanz/kernel';

/** Electric heaters stand in the rooms, unless the document describes a circuit for them. */
export function hasElectricRoomHeaters({ data, generators }: Network<HeatingData>): boolean {
  const piped = (data.flow ?? data.store ?? data.pipes ?? data.distribution) !== undefined;
  return !piped && generators.every((generator) => generator.data.kind === 'electric');
}

/** Burns its fuel in the hall that it heats. */
export const isHallHeater = ({ data }: Part<GeneratorData>): boolean =>
  data.kind === 'air-heater' || data.kind === 'radiant-heater';

export const hasHallEmitter = ({ data }: Part<HeatingData>): boolean =>
  data.emitter === 'air' || data.emitter === 'radiant';

export const isSolar = ({ data }: Part<GeneratorData>): boolean => data.kind === 'solar-thermal';
