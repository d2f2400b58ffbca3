import { standalone } from '@baubilanz/kernel';
import { transientConduction } from '@baubilanz/std-iso/internal';

export const SIGMA = 5.670374e-8;
export const ADIABATIC = { adiabatic: true };
/** a = 10⁻⁶ m²/s. */
export const stone = (thickness, more = {}) => ({
  thickness,
  conductivity: 2,
  density: 2000,
  specificHeat: 1000,
  ...more,
});
export const heldAt = (constant) => ({ surface: { constant } });

export const file = (layers, transient) => ({
  format: 1,
  kind: 'wall',
  boundary: 'outside',
  layers,
  transient: { duration: 60, inside: heldAt(50), outside: ADIABATIC, ...transient },
});

export function column({ columns, rows }, id) {
  const index = columns.findIndex((own) => own.id === String(id));
  if (index < 0) throw new Error(`no column ${id}`);
  return rows.map((row) => row[index]);
}

/** Runs without an engine, and unwraps the figures. */
export function run(layers, transient, interpretations) {
  const { values, tables, notices } = transientConduction(standalone(file(layers, transient)), interpretations);
  const error = notices.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`${error.path}: ${error.text('en')}`);
  const history = (id) => column(tables.transientHistory.value, id);
  return {
    ...Object.fromEntries(Object.entries({ ...values, ...tables }).map(([id, { value }]) => [id, value])),
    history,
    last: (id) => history(id).at(-1),
    /** Pairs of depth and temperature at every node. */
    field: (time) => {
      const temperatures = column(tables.transientProfileDetail.value, time);
      return column(tables.transientProfileDetail.value, 'depth').map((depth, row) => [depth, temperatures[row]]);
    },
  };
}

export const worst = (pairs, exact) => Math.max(...pairs.map(([x, value]) => Math.abs(value - exact(x))));

export function simpson(f, from, to, parts = 400) {
  const width = (to - from) / parts;
  let sum = 0;
  for (let index = 0; index < parts; index++) {
    const x = from + index * width;
    sum += f(x) + 4 * f(x + width / 2) + f(x + width);
  }
  return (sum * width) / 6;
}

/** The zero of a function that changes sign between `low` and `high`. */
export function root(f, low, high) {
  const sign = Math.sign(f(low));
  for (let count = 0; count < 100; count++) {
    const middle = (low + high) / 2;
    if (Math.sign(f(middle)) === sign) low = middle;
    else high = middle;
  }
  return low;
}

export const erf = (x) => (x > 6 ? 1 : (2 / Math.sqrt(Math.PI)) * simpson((u) => Math.exp(-u * u), 0, x));
