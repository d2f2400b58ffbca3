import { createEngine } from '@baubilanz/kernel';
import { din4108 } from '@baubilanz/std-din4108/internal';

export const engine = createEngine({ plugins: [din4108] });

/** A layer of this resistance and mass per area. */
export const slab = (resistance, mass = 200, more = {}) => ({
  thickness: 0.25,
  resistance,
  density: mass * 4,
  ...more,
});

export const rate = (layers, more = {}) =>
  engine.component({ format: 1, kind: 'wall', boundary: 'outside', layers, ...more });

export const found = (result, id = 'minimumResistance', subject = undefined) =>
  result.checks.find((check) => check.id === id && check.subject === subject);

export const judged = (layers, more, id) => found(rate(layers, more), id);
