import { definitionsOf, type Define } from '../../definitions.js';

function unconfirmed(part: number, topic: string): Define {
  const define = definitionsOf(part, topic);
  return (quantity, en, de, expression, evidence = 'unconfirmed') => define(quantity, en, de, expression, evidence);
}

/** Both are `unconfirmed` unless marked otherwise. */
export const define = unconfirmed(3, 'air handling');
export const definePlant = unconfirmed(7, 'air handling plant');

/** Wh/(m³·K) */
export const AIR_HEAT = 0.34;
