import { optional, packInputs, type Building, type Part, type Quantity } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import type { summerFields } from '../part2/summer/inputs.js';
import type { simulationFields } from '../part2/simulation/inputs.js';
import type { moistureFields } from '../part3/inputs.js';

export const PACK = 'din4108';

const capacity = z.number().check(z.gte(1), z.lte(200));

export const inputSchema = z.strictObject({
  ground: optional(
    z.enum(['table', 'iso13370', 'iso13370-monthly']),
    '',
    'Source of the temperature factors at the ground; left out, the table',
    'Herkunft der Temperatur-Korrekturfaktoren am Erdreich; ohne Angabe die Tabelle',
  ),
  nightShutdown: optional(
    z.number().check(z.gte(0), z.lte(10)),
    'h',
    'Hours a night without heating; 0 for none',
    'Dauer der Nachtabschaltung; 0 für keine',
  ),
  setbackTemperature: optional(
    z.number().check(z.gte(0), z.lte(19)),
    '°C',
    'The heating holds this temperature at night; left out, it is off',
    'Die Heizung hält nachts diese Temperatur; ohne Angabe ist sie aus',
  ),
  heatCapacity: optional(
    z.strictObject({
      forGains: optional(capacity, 'Wh/(m³·K)', 'For the utilisation of gains', 'Für den Ausnutzungsgrad'),
      forShutdown: optional(capacity, 'Wh/(m³·K)', 'For the night shutdown', 'Für die Nachtabschaltung'),
    }),
    '',
    'Calculated heat capacity per gross volume, in place of that of building.mass',
    'Berechnete Wärmespeicherfähigkeit je Bruttovolumen, statt der nach building.mass',
  ),
});

/** The path of the field that a stated figure was read from. */
export function placeOf({ place }: Quantity): string {
  return place ? `${place.part.path}.${place.key}` : '';
}

type PhysicsInputs = z.infer<z.ZodMiniObject<typeof summerFields & typeof simulationFields & typeof moistureFields>>;

export function inputsOf(building: Building): Part<(z.infer<typeof inputSchema> & PhysicsInputs) | undefined> {
  return packInputs(building, PACK);
}
