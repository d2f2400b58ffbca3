import { constant, type Quantity, type RoomData } from '@baubilanz/kernel';
import type { Define } from '@baubilanz/std-iso/internal';
import type { Use } from './summer/tables.js';

export type Airing = NonNullable<RoomData['nightVentilation']>;

/** The night ventilation of a room that states none. */
export function usualAiring(define: Define): Readonly<Record<Use, Quantity<Airing>>> {
  return {
    dwelling: constant<Airing>(
      define('', 'A dwelling can be aired at night', 'Wohnungen lassen sich nachts lüften'),
      'windows',
    ),
    other: constant<Airing>(define('', 'No night ventilation', 'Ohne Nachtlüftung'), 'none'),
  };
}
