import { provide, replaced, type BuildingDocument } from '@baubilanz/kernel';
import { isSmallSolarPlant } from '@baubilanz/std-din4701/internal';
import type { Networks } from './pipes.js';

export type Systems = NonNullable<BuildingDocument['systems']>;

export const REFERENCE_PLANT = {
  symbol: '',
  unit: '',
  en: 'Plant of the reference building',
  de: 'Anlagentechnik des Referenzgebäudes',
  evidence: 'text',
} as const;

export const REFERENCE_RADIATORS = {
  id: 'heating',
  emitter: 'radiators',
  control: 'thermostat-1k',
  balancing: 'static',
  flow: 55,
  return: 45,
  risers: 'inside',
  risersAtOuterWalls: false,
  pump: 'controlled',
} as const;

/** The EnEV says demand-controlled, but Auslegung XII-3 keeps the standard air change. */
export const REFERENCE_EXHAUST = { id: 'exhaust', kind: 'exhaust', motor: 'dc', demandControlled: false } as const;

/** From the EnEV 2014 on, the reference building's solar plant is still small at exactly 500 m². */
export const smallReferenceCollectors = provide(
  isSmallSolarPlant,
  { standard: replaced(isSmallSolarPlant) },
  ({ standard }, { building }) => (building.prescribedBy === undefined ? standard : (area: number) => area <= 500),
);

/** A condensing boiler, solar hot water and an exhaust fan. */
export function boilerSystems(
  carrier: 'oil' | 'gas',
  location: 'inside' | 'unheated',
  pipes: Networks,
): Required<Pick<Systems, 'generators' | 'heating' | 'hotWater' | 'ventilation'>> {
  return {
    generators: [
      { id: 'boiler', kind: 'boiler', technology: 'improved-condensing', carrier, location },
      { id: 'collectors', kind: 'solar-thermal' },
    ],
    heating: [
      {
        ...REFERENCE_RADIATORS,
        generators: ['boiler'],
        certifiedControl: false,
        distribution: 'inside',
        pipes: pipes.heating,
      },
    ],
    hotWater: [
      {
        id: 'hot-water',
        generators: ['boiler', 'collectors'],
        circulation: true,
        distribution: 'inside',
        sharedServiceWall: true,
        pipes: pipes.hotWater,
        store: { kind: 'solar', location },
      },
    ],
    ventilation: [REFERENCE_EXHAUST],
  };
}
