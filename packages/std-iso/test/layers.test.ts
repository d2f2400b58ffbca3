import { standalone } from '@baubilanz/kernel';
import { layeredU } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';

const WALL = { kind: 'wall', boundary: 'outside' };
const rate = (layers, placement = WALL) => layeredU(standalone({ layers }), placement);
const totalOf = (layers, placement) => rate(layers, placement).resistance.mean.value;
const core = { resistance: 2 };

describe('surface resistances', () => {
  it.each([
    ['wall', 'outside', undefined, 0.13 + 0.04],
    ['roof', 'outside', undefined, 0.1 + 0.04],
    ['roof', 'outside', 59.9, 0.1 + 0.04],
    ['roof', 'outside', 60, 0.13 + 0.04],
    ['floor', 'outside', undefined, 0.17 + 0.04],
    ['floor', 'ground', undefined, 0.17],
    ['wall', 'ground', undefined, 0.13],
    ['floor', 'basement', undefined, 0.17 + 0.17],
    ['wall', 'unheated', undefined, 0.13 + 0.13],
    ['ceiling', 'attic', undefined, 0.1 + 0.1],
  ])('of a %s to %s at a tilt of %s', (kind, boundary, tilt, surfaces) => {
    expect(totalOf([core], { kind, boundary, tilt })).toBeCloseTo(2 + surfaces, 10);
  });

  // ISO 6946, table 3, as quoted by Jagnow, Horschler and Wolff, Die neue Energieeinsparverordnung 2002.
  it.each([
    ['open-tiles', 0.06],
    ['felted-tiles', 0.2],
    ['low-emissivity', 0.3],
    ['boarded', 0.3],
  ])('an attic under %s counts as a layer, with outside air beyond it', (roof, attic) => {
    const placement = { kind: 'ceiling', boundary: 'attic', adjacent: { roof } };
    expect(totalOf([core], placement)).toBeCloseTo(0.1 + 2 + attic + 0.04, 10);
  });
});

describe('air layers', () => {
  const cavityWall = (air, leaf = 0.3) => [core, { thickness: 0.04, air }, { resistance: leaf }];

  it('interpolates between the tabulated thicknesses', () => {
    const floor = { kind: 'floor', boundary: 'outside' };
    expect(totalOf([{ thickness: 0.04, air: 'unventilated' }], floor)).toBeCloseTo(0.17 + 0.202 + 0.04, 10);
  });

  it('halves a slightly ventilated cavity and caps the leaf outside it at 0.15', () => {
    expect(rate(cavityWall('slightly-ventilated')).u.value).toBeCloseTo(0.415, 3);
    expect(totalOf(cavityWall('slightly-ventilated'))).toBeCloseTo(0.13 + 2 + 0.09 + 0.15 + 0.04, 10);
  });

  it('counts a leaf below that cap in full', () => {
    expect(totalOf(cavityWall('slightly-ventilated', 0.1))).toBeCloseTo(0.13 + 2 + 0.09 + 0.1 + 0.04, 10);
  });

  it('drops a well ventilated cavity and the leaf outside it', () => {
    expect(rate(cavityWall('well-ventilated')).u.value).toBeCloseTo(0.442, 3);
  });

  it.each([
    ['wall', 0.13],
    ['roof', 0.1],
    ['floor', 0.17],
  ])('leaves still air on both faces of a well ventilated %s', (kind, still) => {
    expect(totalOf(cavityWall('well-ventilated', 5), { kind, boundary: 'outside' })).toBeCloseTo(2 + 2 * still, 10);
  });

  it('gives no U-value for still air thicker than 0.3 m', () => {
    expect(rate([core, { thickness: 0.301, air: 'unventilated' }]).u.value).toBeUndefined();
  });
});

describe('membranes', () => {
  it('have no resistance, with or without a thickness', () => {
    expect(totalOf([{ sd: 100 }, core, { sd: 0.02, thickness: 0.001 }])).toBeCloseTo(2.17, 10);
  });

  it('count as a layer once they have a conductivity', () => {
    expect(totalOf([core, { sd: 100, thickness: 0.005, conductivity: 0.1 }])).toBeCloseTo(2.22, 10);
  });

  it('are not assumed where a layer merely lacks its conductivity', () => {
    expect(rate([core, { thickness: 0.005 }]).u.value).toBeUndefined();
  });
});
