import type { Building } from '@baubilanz/kernel';

export function getsNewGenerator(building: Building): boolean {
  return building.systems.data?.generators?.some(({ renewed, kind }) => renewed && kind !== 'solar-thermal') ?? false;
}
