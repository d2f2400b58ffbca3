// Apart from the published cases, expected values are calculated by hand as written.
import { standalone } from '@baubilanz/kernel';
import { buildUp, layerMass, materialsWith, propertyOf } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';
import { calculate } from './materials-setup.js';
import { runCases } from './run-cases.js';
import { notices } from './setup.js';

runCases(import.meta.url, 'build-ups', (given) => buildUp(standalone(given), materialsWith([])));

const board = { thickness: 0.02, conductivity: 0.2, density: 700 };
const frame = (stud = {}, bay = {}) => ({
  thickness: 0.2,
  sections: [
    { share: 0.1, material: 'softwood', ...stud },
    { share: 0.9, material: 'mineral-wool-036', ...bay },
  ],
});

it.each([
  [frame(), 0.2 * (50 + 36)],
  [frame({}, { material: undefined, air: 'unventilated' }), 10],
  [{ sd: 100 }, 0],
  [{ sd: 100, thickness: 0.004, density: 1200 }, 4.8],
  [{ thickness: 0.3, density: 20, taper: 'rectangle' }, 3],
  [{ thickness: 0.3, density: 20, taper: 'triangle-thickest-at-apex' }, 2],
  [{ thickness: 0.3, density: 20, taper: 'triangle-thinnest-at-apex' }, 4],
])('weighs layer %#', (layer, mass) => {
  expect(layerMass(standalone(layer), propertyOf).value).toBeCloseTo(mass, 10);
});

describe('a component', () => {
  it('has mass and cost, also of its ventilated cladding', () => {
    const layers = [
      { sd: 2, pricePerArea: 3 },
      { ...frame({ pricePerVolume: 500 }, { pricePerVolume: 100 }), pricePerArea: 20 },
      { thickness: 0.04, air: 'well-ventilated' },
      { thickness: 0.02, material: 'larch' },
    ];
    const materials = [{ id: 'larch', density: 600, pricePerArea: 40 }];
    const { values } = calculate(layers, { area: 10, materials });
    expect(values.thickness.value).toBeCloseTo(0.26, 10);
    expect([values.thickness.evidence, values.cost.evidence]).toEqual(['reproduced', 'secondary']);
    expect(values.mass.value).toBeCloseTo(10 * (17.2 + 12), 10);
    expect(values.cost.value).toBeCloseTo(10 * (3 + 20 + 10 + 18 + 40), 10);
  });

  it.each([
    [[{ ...board, pricePerArea: 5 }, board], 'layers[1]'],
    [[frame({ pricePerVolume: 500 })], 'layers[0].sections[1]'],
  ])('gives no cost while a price is missing', (layers, path) => {
    const result = calculate(layers);
    expect(result.values.costPerArea).toBeUndefined();
    expect(notices(result)).toContain(`missing-input at ${path}`);
  });

  it('names a missing density only where an area asks for the mass', () => {
    const layers = [{ thickness: 0.2, conductivity: 0.04 }];
    expect(notices(calculate(layers))).not.toContain('missing-input at layers[0].density');
    expect(notices(calculate(layers, { area: 2 }))).toContain('missing-input at layers[0].density');
  });

  it('lists every layer, with empty cells for what is unknown or does not count', () => {
    const layers = [
      { ...board, name: 'Lining' },
      { sd: 2 },
      { resistance: 2 },
      { thickness: 0.04, air: 'well-ventilated' },
      { thickness: 0.02, material: 'slate' },
    ];
    const { columns, rows } = calculate(layers).tables.layers;
    expect(columns.map(({ id }) => id)).toEqual(['name', 'thickness', 'conductivity', 'resistance', 'mass', 'cost']);
    expect(rows).toEqual([
      ['Lining', 0.02, 0.2, expect.closeTo(0.1, 10), 14, ''],
      ['Membrane', '', '', '', 0, ''],
      ['Layer 3', '', '', 2, '', ''],
      ['Well ventilated air', 0.04, '', '', 0, ''],
      ['Slate', 0.02, 2.2, '', 48, ''],
    ]);
  });
});
