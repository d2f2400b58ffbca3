import { serving, type Building, type HeatingData, type Network, type Surface } from '@baubilanz/kernel';
import { surfaceHeatingOf } from '@baubilanz/std-iso';

type Heated = ReturnType<typeof surfaceHeatingOf>;

/** A surface is presumed to hold a heating only where such a circuit serves its own zone. */
export function surfaceHeatingByZone(building: Building): {
  readonly isHeated: Heated;
  readonly circuitOf: (surface: Surface) => Network<HeatingData> | undefined;
} {
  const circuitsOf = serving(building.heating);
  const stated = surfaceHeatingOf({ ...building, heating: [] });
  const byEmitter = new Map<HeatingData['emitter'], Heated>();
  for (const circuit of building.heating)
    if (!byEmitter.has(circuit.data.emitter))
      byEmitter.set(circuit.data.emitter, surfaceHeatingOf({ ...building, heating: [circuit] }));
  const presuming = (surface: Surface): Network<HeatingData> | undefined =>
    circuitsOf(surface.zone).find(({ data }) => byEmitter.get(data.emitter)?.(surface) === 'presumed');
  return {
    isHeated: (surface) => stated(surface) ?? (presuming(surface) && 'presumed'),
    circuitOf: (surface) => {
      const own = circuitsOf(surface.zone);
      const emitter = surface.data.kind === 'roof' ? 'ceiling' : surface.data.kind;
      return (
        own.find(({ data }) => data.emitter === emitter) ??
        own.find(({ data }) => data.emitter !== 'radiators') ??
        own[0] ??
        building.heating[0]
      );
    },
  };
}
