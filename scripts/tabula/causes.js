// Why a heating demand differs from TABULA's: TABULA's conditions take the place of the edition's, one after another.
import { comparable } from '@baubilanz/kernel';
import { byMonth, energyOf } from '@baubilanz/std-iso/internal';

/** @type {Record<string, (theirs: import('./buildings.js').Conditions) => Partial<import('@baubilanz/std-iso').BalanceConditions>>} */
const SWAPS = {
  'air change': ({ ventilation }) => ({ airChange: byMonth(() => ventilation) }),
  'internal gains': ({ gains }) => ({ gains: byMonth((month) => energyOf(gains, month)) }),
  'indoor temperature': ({ indoors, reduction }) => ({
    indoorTemperature: indoors,
    reducedHeating: byMonth(() => 1 - reduction),
  }),
  sun: ({ shading }) => ({ shading: byMonth(() => shading), opaqueRadiation: byMonth(() => 0) }),
};

export const CAUSES = [...Object.keys(SWAPS), 'remainder'];

/**
 * @param {import('baubilanz').Engine} engine
 * @param {import('./buildings.js').Variant} variant
 * @param {{ edition: string, method: string }} options
 * @param {number} ours kWh/a
 * @returns {number[] | undefined} for each of CAUSES, its part of the difference as a share of TABULA's demand
 */
export function causesOf(engine, variant, options, ours) {
  if (!engine.bindings(options.edition, options.method).some(({ id }) => id === comparable.id)) return undefined;
  const { model, conditions } = engine.evaluate(variant.document, comparable, options);
  if (!conditions) return undefined;
  let current = conditions;
  const demands = Object.values(SWAPS).map((swap) => {
    current = { ...current, ...swap(variant.conditions) };
    return model.evaluate(current).heatingDemand ?? NaN;
  });
  const steps = [ours, ...demands, variant.heatingDemand];
  return CAUSES.map((_, index) => ((steps[index] ?? NaN) - (steps[index + 1] ?? NaN)) / variant.heatingDemand);
}
