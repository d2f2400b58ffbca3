// A method runs only under an edition, so the tests of the method packs borrow EnEV 2009.
import { constant, createEngine, fixed } from '@baubilanz/kernel';
import { enev2009 } from '@baubilanz/std-enev/2009';
import { enevSupplements } from '@baubilanz/std-enev/supplements';
import { block } from '../../../test/buildings.js';

export const engine = createEngine({ plugins: [enev2009, ...enevSupplements] });

export const engineWith = (...provides) =>
  createEngine({
    plugins: [enev2009, ...enevSupplements, { id: 'test-inputs', version: '1.0.0', overrides: [{ provides }] }],
  });

const STATED = { symbol: '', unit: '', en: 'Stated', de: 'Vorgegeben', clause: 'Test', evidence: 'text' };

export const figure = (value) => constant(STATED, value);

/** Replaces what a procedure would calculate. */
export const stated = (token, value) => fixed(token, figure(value));

/** The block with these surfaces in place of its own. */
export const withSurfaces = (surfaces, edit = (document) => document) =>
  block((document) => {
    document.surfaces = surfaces.map((surface, index) => ({ id: `surface-${index}`, ...surface }));
    edit(document);
  });

export const notices = (result) => result.diagnostics.map(({ code, path }) => `${code} at ${path}`);
