// Expected values are by hand: ρ·c·d/3600.
import { standalone } from '@baubilanz/kernel';
import { effectiveCapacity } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';
import { runCases } from './run-cases.js';

const solid = (thickness, density, conductivity = 1) => ({ thickness, conductivity, density, specificHeat: 1000 });
const concrete = (thickness) => solid(thickness, 2300, 2.3);
const board = solid(0.0125, 720, 0.25);
const wool = { thickness: 0.04, conductivity: 0.04 };
const figure = (layers, options) => effectiveCapacity(standalone({ layers }), undefined, options);
const capacity = (layers, options) => figure(layers, options).value;

runCases(import.meta.url, 'storage-room', ({ floorArea, parts: given }) => {
  const parts = given.map(({ layers, area, partition }) => area * capacity(layers, { partition }));
  const total = parts.reduce((sum, part) => sum + part);
  return { parts, total, perFloorArea: total / floorArea };
});

describe('effective heat capacity', () => {
  it('reaches 0.10 m deep', () => {
    expect(capacity([concrete(0.24)])).toBeCloseTo(63.889, 3);
    expect(capacity([concrete(0.101)])).toBeCloseTo(63.889, 3);
    expect(capacity([concrete(0.099)])).toBeCloseTo(63.25, 3);
  });

  it('reaches the middle of a partition, and no deeper than 0.10 m', () => {
    expect(capacity([concrete(0.12)], { partition: true })).toBeCloseTo(38.333, 3);
    expect(capacity([concrete(0.3)], { partition: true })).toBeCloseTo(63.889, 3);
  });

  it('ends at insulation, from either face', () => {
    const lined = [board, wool, concrete(0.2)];
    expect(capacity(lined)).toBeCloseTo(2.5, 9);
    expect(capacity(lined, { face: 'outside' })).toBeCloseTo(63.889, 3);
    expect(capacity([wool, concrete(0.2)])).toBe(0);
  });

  it('takes an unmarked layer as insulation below 0.1 W/(m·K) and above 0.25 m²·K/W, and says that this is unconfirmed', () => {
    expect(capacity([solid(0.3, 360, 0.1)])).toBeCloseTo(10, 9);
    expect(capacity([solid(0.3, 360, 0.099)])).toBe(0);
    expect(capacity([solid(0.01, 0, 0.04), concrete(0.2)])).toBeCloseTo(57.5, 9);
    expect(capacity([solid(0.0101, 0, 0.04), concrete(0.2)])).toBe(0);
    expect(figure([board, wool]).evidence).toBe('unconfirmed');
    expect(figure([concrete(0.2), wool]).evidence).toBe('secondary');
  });

  it('lets a mark overrule the conductivity', () => {
    expect(capacity([{ ...solid(0.3, 360, 0.09), insulation: false }])).toBeCloseTo(10, 9);
    const marked = figure([board, { ...solid(0.005, 200, 0.12), insulation: true }, concrete(0.2)]);
    expect([marked.value, marked.evidence]).toEqual([2.5, 'secondary']);
  });

  it('does not depend on how layers are split', () => {
    const thin = solid(0.008, 30, 0.04);
    expect(capacity([board, thin, thin, concrete(0.2)])).toBeCloseTo(2.5, 9);
    expect(capacity([concrete(0.01), concrete(0.09), { thickness: 0.1, conductivity: 1 }])).toBeCloseTo(63.889, 3);
  });

  it('counts still air as depth, ends at a ventilated cavity, and passes membranes and small bare resistances', () => {
    const gap = (air) => [board, { thickness: 0.0375, air }, concrete(0.2)];
    expect(capacity(gap('unventilated'))).toBeCloseTo(2.5 + 31.944, 3);
    expect(capacity(gap('slightly-ventilated'))).toBeCloseTo(2.5, 9);
    expect(capacity(gap('well-ventilated'))).toBeCloseTo(2.5, 9);
    expect(capacity([{ sd: 100 }, { resistance: 0.25 }, concrete(0.2)])).toBeCloseTo(63.889, 3);
    expect(capacity([{ resistance: 0.26 }, concrete(0.2)])).toBe(0);
  });

  it('takes a framed layer by its shares, unless it insulates as a whole', () => {
    const studs = { share: 0.1, conductivity: 0.13, density: 450, specificHeat: 1600 };
    const framed = (bay) => [{ thickness: 0.1, sections: [studs, { share: 0.9, ...bay }] }];
    expect(capacity(framed({ air: 'unventilated' }))).toBeCloseTo(2, 9);
    expect(capacity(framed({ conductivity: 0.04 }))).toBe(0);
  });

  it('is undetermined without the density of a layer that stores', () => {
    expect(capacity([{ thickness: 0.01, conductivity: 0.7 }, concrete(0.2)])).toBeUndefined();
  });
});
