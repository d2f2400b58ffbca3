import { standalone } from '@baubilanz/kernel';
import { elements, windowU } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';
import { engine, withSurfaces } from './setup.js';

const door = { width: 1, height: 2, frame: { u: 1.5 } };
const glazing = { u: 1, psi: 0.05, panes: [{ width: 0.8, height: 1 }] };
const panel = { u: 0.6, psi: 0.02, panes: [{ width: 0.8, height: 0.5 }] };

describe('the U-value of an opening', () => {
  it.each([
    ['glass and a panel', { glazing, panel }, 0.8 * 1 + 3.6 * 0.05 + 0.4 * 0.6 + 2.6 * 0.02 + 0.8 * 1.5, 0.4],
    ['a panel alone', { panel }, 0.4 * 0.6 + 2.6 * 0.02 + 1.6 * 1.5, 0],
    [
      'the same glass in four panes',
      { glazing: { ...glazing, panes: [{ width: 0.4, height: 0.5, count: 4 }] } },
      0.8 * 1 + 7.2 * 0.05 + 1.2 * 1.5,
      0.4,
    ],
    [
      'panes of two sizes',
      { glazing: { ...glazing, panes: [...glazing.panes, { width: 0.8, height: 0.5 }] } },
      1.2 * 1 + 6.2 * 0.05 + 0.8 * 1.5,
      0.6,
    ],
  ])('with %s', (_, infill, loss, glazed) => {
    const { u, glazedFraction } = windowU(standalone({ ...door, ...infill }));
    expect(u.value).toBeCloseTo(loss / 2, 10);
    expect(glazedFraction.value).toBeCloseTo(glazed, 10);
  });
});

describe('a count of openings', () => {
  it.each([
    ['by area', { area: 2, u: 1.39 }],
    ['by width and height', { width: 1, height: 2, u: 1.39 }],
    ['by frame and glazing', { ...door, glazing }],
  ])('given %s multiplies the area and leaves U alone', (_, size) => {
    const openings = [{ id: 'windows', kind: 'window', count: 3, ...size }];
    const document = withSurfaces([{ kind: 'wall', boundary: 'outside', area: 20, u: 0.2, openings }]);
    const [wall, windows] = engine.evaluate(document, elements);
    expect([wall.area.value, windows.area.value]).toEqual([14, 6]);
    expect(windows.u.value).toBeCloseTo(1.39, 10);
  });
});
