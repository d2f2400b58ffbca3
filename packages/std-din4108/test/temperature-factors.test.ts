// The factors are those of DIN V 4108-6, table 3, as quoted in the ZUB Helena manual.
import { weightedElements } from '@baubilanz/std-din4108/internal';
import { describe, expect, it } from 'vitest';
import { engine, notices, withSurfaces } from '../../std-iso/test/setup.js';

// R of the element itself on both sides of the class boundary, and well inside each class.
const RESISTANCES = { 'R = 0.2': 0.2, 'R = 1': 1, 'R = 1.001': 1.001, 'R = 4': 4 };

const building = (surfaces, edit = (document) => document) =>
  withSurfaces(surfaces, (document) => {
    document.constructions = Object.entries(RESISTANCES).map(([id, resistance]) => ({ id, layers: [{ resistance }] }));
    edit(document);
  });
const factorsOf = (surfaces, edit) =>
  engine.evaluate(building(surfaces, edit), weightedElements).map(({ temperatureFactor }) => temperatureFactor.value);
const factorOf = (surfaces, edit) => factorsOf(surfaces, edit)[0];

const element = (kind, boundary, extra) => ({ kind, boundary, area: 50, construction: 'R = 4', ...extra });
const floor = (dimension, extra) => element('floor', 'ground', { area: 20 * dimension, perimeter: 40, ...extra });
const edge = (position, extent, thickness = 0.1) => ({
  construction: 'R = 1',
  edgeInsulation: { position, extent, thickness, conductivity: 0.04 },
});
const cellar = (insulated) => ({ boundary: 'basement', adjacent: { insulated } });

describe('rows with one factor', () => {
  it.each([
    ['wall', 'outside', undefined, 1],
    ['roof', 'outside', undefined, 1],
    ['floor', 'outside', undefined, 1],
    ['ceiling', 'attic', undefined, 0.8],
    ['wall', 'attic', undefined, 0.8],
    ['wall', 'unheated', undefined, 0.5],
    ['wall', 'garage', undefined, 0.5],
    ['wall', 'low-heated', undefined, 0.35],
    ['wall', 'sunspace', { glazing: 'single' }, 0.8],
    ['wall', 'sunspace', { glazing: 'double' }, 0.7],
    ['wall', 'sunspace', { glazing: 'low-e' }, 0.5],
    ['floor', 'crawl-space', undefined, 0.9],
    ['wall', 'heated', undefined, 0],
  ])('%s to %s %j, and an opening in it', (kind, boundary, adjacent, factor) => {
    const openings = [{ id: 'opening', kind: 'door', area: 2, u: 2 }];
    expect(factorsOf([element(kind, boundary, { adjacent, openings })])).toEqual([factor, factor]);
  });

  it('counts an attic as a layer or by its factor, never both', () => {
    const openings = [{ id: 'hatch', kind: 'door', area: 1, u: 2 }];
    expect(factorsOf([element('ceiling', 'attic', { adjacent: { roof: 'boarded' }, openings })])).toEqual([1, 0.8]);
  });
});

describe.each([
  [2, 0],
  [4.999, 0],
  [5, 1],
  [10, 1],
  [10.001, 2],
  [30, 2],
])('rows by floor size, at B′ = %s m', (dimension, column) => {
  it.each([
    ['basement floor, R = 1', { depth: 2, construction: 'R = 1' }, [0.3, 0.25, 0.2]],
    ['basement floor, R = 1.001', { depth: 2, construction: 'R = 1.001' }, [0.45, 0.4, 0.35]],
    ['slab, R = 0.2', { construction: 'R = 0.2' }, [0.45, 0.4, 0.25]],
    ['slab, R = 1', { construction: 'R = 1' }, [0.45, 0.4, 0.25]],
    ['slab, R = 1.001', { construction: 'R = 1.001' }, [0.6, 0.5, 0.35]],
    ['slab, R = 4', { construction: 'R = 4' }, [0.6, 0.5, 0.35]],
    ['slab, edge insulation 5 m wide', edge('horizontal', 5), [0.3, 0.25, 0.2]],
    ['slab, edge insulation 2 m deep', edge('vertical', 2), [0.25, 0.2, 0.15]],
    ['floor over an insulated basement', cellar(true), [0.55, 0.5, 0.45]],
    ['floor over an uninsulated basement', cellar(false), [0.7, 0.65, 0.55]],
  ])('%s', (_, extra, row) => {
    expect(factorOf([floor(dimension, extra)])).toBe(row[column]);
  });

  it.each([
    ['R = 1', 0.4],
    ['R = 1.001', 0.6],
  ])('basement wall, %s', (construction, factor) => {
    const wall = element('wall', 'ground', { depth: 2, construction });
    expect(factorOf([wall, floor(dimension, { depth: 2 })])).toBe(factor);
  });

  it('wall to an unheated basement', () => {
    expect(factorOf([element('wall', 'basement'), floor(dimension, cellar())])).toBe([0.7, 0.65, 0.55][column]);
  });
});

describe('B′', () => {
  it('comes from all slabs together', () => {
    expect(factorsOf([floor(3), floor(3, { perimeter: 0 })])).toEqual([0.5, 0.5]);
  });

  it('keeps slabs and basement floors apart', () => {
    expect(factorsOf([floor(3), floor(12, { depth: 2 })])).toEqual([0.6, 0.35]);
  });

  it('is wide where no edge is exposed', () => {
    expect(factorOf([floor(3, { perimeter: 0 })])).toBe(0.35);
  });

  it('stays on a boundary that floating point would miss', () => {
    const [area, perimeter] = [200.05, 40.01];
    expect(area / (0.5 * perimeter)).toBeGreaterThan(10);
    expect(factorOf([floor(1, { area, perimeter })])).toBe(0.5);
  });
});

describe('the footnotes', () => {
  it.each([
    ['is too narrow', edge('horizontal', 4.99), 0.4],
    ['is too shallow', edge('vertical', 1.99), 0.4],
    ['has R = 2 and no more', edge('vertical', 2, 0.08), 0.4],
    ['lies at an insulated slab', { ...edge('vertical', 2), construction: 'R = 1.001' }, 0.5],
  ])('ignore edge insulation that %s, and say so', (_, extra, factor) => {
    const result = engine.check(building([floor(7, extra)]));
    expect(result.surfaces['surface-0'].temperatureFactor).toBe(factor);
    expect(notices(result)).toContain('edge-insulation-not-counted at surfaces[0].edgeInsulation');
  });

  it('count edge insulation just above R = 2', () => {
    expect(factorOf([floor(7, edge('vertical', 2, 0.0801))])).toBe(0.2);
  });

  it.each([
    ['a slab', {}, 0.575],
    ['a slab with edge insulation', edge('vertical', 2), 0.23],
    ['no basement floor', { depth: 2 }, 0.4],
    ['no floor over a basement', cellar(), 0.65],
  ])('add 15 per cent for flowing groundwater to %s', (_, extra, factor) => {
    const wet = ({ site }) => (site.ground = { flowingGroundwater: true });
    expect(factorOf([floor(7, extra)], wet)).toBeCloseTo(factor, 10);
  });
});

describe('in place of the table', () => {
  it('a stated factor holds', () => {
    expect(factorOf([floor(7, { temperatureFactor: 0.42 })])).toBe(0.42);
  });

  it('an underground garage is outside air, unless it is read as a basement', () => {
    const overGarage = [floor(7, { boundary: 'underground-garage' })];
    const asBasement = (document) => (document.interpretations = { 'underground-garage': 'unheated-basement' });
    expect([factorOf(overGarage), factorOf(overGarage, asBasement)]).toEqual([1, 0.65]);
  });

  it('ISO 13370 gives the ratio of the U-values with and without the soil', () => {
    const detailed = (document) => {
      document.building.wallThickness = 0.3;
      document.standards = { din4108: { ground: 'iso13370' } };
    };
    // R_T = 4.17, so d_t = 0.3 + 2 · 4.21 = 8.72 m.
    expect(factorOf([floor(7)], detailed)).toBeCloseTo((2 / (0.457 * 7 + 8.72)) * 4.17, 10);
  });
});

it.each([
  ['a slab without its perimeter', floor(7, { perimeter: undefined })],
  ['a wall to a basement without any floor', element('wall', 'basement')],
  ['a sunspace without its glazing', element('wall', 'sunspace')],
])('%s has no factor', (_, surface) => {
  expect(factorsOf([surface])).toEqual([undefined]);
});
