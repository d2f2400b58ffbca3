// The shared block under the GEG of 2024. Edits are applied in order.
import { outcome } from '@baubilanz/std-din18599/internal';
import { allPlugins, createEngine } from 'baubilanz';
import fc from 'fast-check';
import { block } from '../../../test/buildings.js';

export const engine = createEngine({ plugins: allPlugins });
export const house = (...edits) => block((d) => edits.forEach((edit) => edit(d)));
export const prove = (...edits) => engine.check(house(...edits), { edition: 'geg-2024' });
export const stagesOf = (...edits) => engine.evaluate(house(...edits), outcome, { edition: 'geg-2024' });
export const valueOf = (id, ...edits) => prove(...edits).values[id]?.value;
export const year = ({ value }) => value.reduce((sum, month) => sum + month, 0);

/** Both services get these generators. */
export const generators =
  (...all) =>
  (d) => {
    d.systems.generators = all.map((data, index) => ({ id: `g${index}`, ...data }));
    for (const network of [...d.systems.heating, ...d.systems.hotWater])
      network.generators = d.systems.generators.map(({ id }) => id);
  };
export const heating = (more) => (d) => Object.assign(d.systems.heating[0], more);
export const hotWater = (more) => (d) => Object.assign(d.systems.hotWater[0], more);
export const inputs = (more) => (d) => (d.standards = { din18599: more });
export const fans = (more) => (d) => (d.systems.ventilation = [{ id: 'fans', motor: 'dc', ...more }]);

export const GAS = { kind: 'boiler', technology: 'improved-condensing', carrier: 'gas' };
export const AIR = { kind: 'heat-pump', source: 'air' };

export const between = (min, max) => fc.double({ min, max, noNaN: true });
export const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 1, numRuns });
