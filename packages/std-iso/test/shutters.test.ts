// Expected values outside the cases are by hand.
import { standalone } from '@baubilanz/kernel';
import { shutteredWindow } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';
import { block, readYaml, refusalOf } from '../../../test/buildings.js';
import { runCases } from './run-cases.js';
import { engine, notices } from './setup.js';

const GLASS = { u: 1.3, g: 0.6, glazing: { u: 1.1 } };
const ROLLER = { position: 'outside', permeabilityClass: 4, resistance: 0.1 };
const SCREEN = { position: 'outside', transmittance: 0.2, reflectance: 0.4 };
const rated = (shutter, window) => shutteredWindow(standalone({ ...GLASS, shutter, ...window }));
const codes = ({ warnings }) => warnings.map(({ code }) => code);

runCases(import.meta.url, 'shutters', ({ glass, shutter }) => {
  const { gTotal } = rated(shutter, { ...glass, glazing: { u: glass.u } });
  return { absorptance: gTotal.inputs.find(({ definition }) => definition?.symbol === 'α_e') };
});

describe('added resistance', () => {
  it('is not rounded before the coating', () => {
    const { addedResistance } = rated({ ...ROLLER, permeabilityClass: 2, resistance: 0.01, emissivity: 0.2 });
    expect(addedResistance.value).toBeCloseTo(0.0925 * 1.9316, 5);
  });

  it('gains nothing from an emissivity of 0.9 or more', () => {
    const added = (emissivity) => rated({ ...ROLLER, emissivity }).addedResistance.value;
    expect(added(0.89)).toBeGreaterThan(added(0.9));
    for (const emissivity of [0.9, 1]) expect(added(emissivity)).toBeCloseTo(0.22, 12);
  });

  it('assumes a thin curtain, and reports one that does not count', () => {
    expect(rated({ position: 'outside', permeabilityClass: 5 }).addedResistance.value).toBeCloseTo(0.1795, 12);
    expect(codes(rated({ position: 'inside', permeabilityClass: 3, resistance: 0.1 }))).toEqual(['set-aside']);
    expect(codes(rated(ROLLER))).toEqual([]);
  });
});

describe('saving', () => {
  const cover = (facadeShare, shutter = ROLLER) => rated(shutter, { facadeShare }).coverFactor;

  it('interpolates the cover factor, and has a lower one outside than inside', () => {
    expect(cover(0.6).value).toBeCloseTo(0.245, 12);
    expect(cover(0.6, { position: 'inside', permeabilityClass: 1, closed: '19-to-7' }).value).toBeCloseTo(0.415, 12);
  });

  it('runs to zero below 30 % windows, marked as unconfirmed', () => {
    expect([0.3, 0.299].map((share) => cover(share).evidence)).toEqual(['secondary', 'unconfirmed']);
    expect([0.15, 0].map((share) => cover(share).value)).toEqual([0.075, 0]);
  });

  it.each([
    [1, 0.7, []],
    [3, 0.1, []],
    [0.99, 0.1, ['outside-validity']],
    [3.01, 0.1, ['outside-validity']],
    [2, 0.71, ['outside-validity']],
  ])('knows whether U = %d and ΔR = %d were studied', (u, addedResistance, expected) => {
    expect(codes(rated({ position: 'outside', addedResistance }, { u, facadeShare: 0.5 }))).toEqual(expected);
  });

  it('is not known between the panes', () => {
    const found = rated({ position: 'between', addedResistance: 0.1 }, { facadeShare: 0.5 });
    expect([found.savedShare.value, codes(found)]).toEqual([undefined, ['not-covered']]);
  });
});

describe('g_tot', () => {
  it('has its own conductances for each position', () => {
    const [outside, between, inside] = ['outside', 'between', 'inside'].map(
      (position) => rated({ ...SCREEN, position }).gTotal,
    );
    expect(outside.value).toBeCloseTo(0.166, 3);
    expect(inside.value).toBeCloseTo(0.448, 3);
    // 0.12 + 0.6·(0.4 + 0.16)·0.80488/3
    expect(between.value).toBeCloseTo(0.21015, 5);
    expect([outside.evidence, between.evidence]).toEqual(['reproduced', 'unconfirmed']);
  });

  it.each([
    [0.5, 0.1, 0.15, true],
    [0.2, 0.8, 0.85, true],
    [0.51, 0.1, 0.6, false],
    [0, 0.09, 0.6, false],
    [0, 0.81, 0.6, false],
    [0, 0.5, 0.14, false],
    [0, 0.5, 0.86, false],
  ])('knows whether τ = %d, ρ = %d and g = %d are within its range', (transmittance, reflectance, g, valid) => {
    const found = rated({ ...SCREEN, transmittance, reflectance }, { g });
    expect([found.gTotal.evidence, codes(found)]).toEqual(
      valid ? ['reproduced', []] : ['unconfirmed', ['outside-validity']],
    );
  });

  it('falls back on the U-value of the window, and has no factor for g = 0', () => {
    const { gTotal } = rated(SCREEN, { u: 1.1, glazing: undefined });
    expect([gTotal.value, gTotal.evidence]).toEqual([rated(SCREEN).gTotal.value, 'unconfirmed']);
    expect(rated(SCREEN, { g: 0 }).shadingFactor.value).toBeUndefined();
  });
});

const withShutters = (shutter, which = [0, 1, 2, 3]) =>
  block(({ surfaces }) => {
    for (const index of which) surfaces[index].openings[0].shutter = shutter;
  });
const example = () => readYaml(new URL('../../../examples/components/shuttered-window.yaml', import.meta.url));

describe('bad shutters', () => {
  it.each([
    [{ position: 'outside' }, 'incomplete', ''],
    [{ position: 'inside', permeabilityClass: 4 }, 'key-does-not-apply', '.permeabilityClass'],
    [{ position: 'between', permeabilityClass: 1 }, 'key-does-not-apply', '.permeabilityClass'],
    [{ ...ROLLER, addedResistance: 0.2 }, 'conflicting-keys', '.permeabilityClass'],
    [{ ...SCREEN, reflectance: 0.81 }, 'shares-do-not-add-up', ''],
    [{ ...ROLLER, reflectance: 0.5 }, 'incomplete', ''],
    [{ ...ROLLER, slatAngle: 45 }, 'incomplete', ''],
    [{ ...SCREEN, emissivity: 0.2 }, 'incomplete', ''],
    [{ ...SCREEN, closed: '19-to-7' }, 'incomplete', ''],
  ])('refuses %j in a building and in a component', (shutter, code, key) => {
    const faults = (work) => notices({ diagnostics: refusalOf(work) });
    expect(faults(() => engine.check(withShutters(shutter, [0])))).toEqual([
      `${code} at surfaces[0].openings[0].shutter${key}`,
    ]);
    expect(faults(() => engine.component({ ...example(), window: { ...GLASS, shutter } }))).toEqual([
      `${code} at window.shutter${key}`,
    ]);
    expect(rated(shutter).closedU.value).toBeUndefined();
  });
});

describe('shutters in a result', () => {
  const check = (document) => engine.check(document);

  it('rates the window of a component', () => {
    const { values } = engine.component(example());
    expect(values.savedHeat.value).toBeCloseTo(161.024, 3);
    // 0.75·0.35·G/10 + 0.25·0.75, with G = 1.52174
    expect(values.gTotal.value).toBeCloseTo(0.22745, 5);
  });

  it('changes no figure and no check, and has no table without a shutter', () => {
    const [plain, shuttered] = [block(), withShutters({ ...ROLLER, ...SCREEN })].map(check);
    for (const key of ['values', 'surfaces', 'checks', 'reference']) expect(shuttered[key]).toEqual(plain[key]);
    expect(plain.tables.shutters).toBeUndefined();
    expect(shuttered.tables.shutters.label).toMatch(/change no figure/);
  });

  it('splits the saving of the whole facade among its windows', () => {
    const { values, tables } = check(withShutters(ROLLER));
    // 30 of 225 m² are windows of U = 1.
    const whole = values.heatingDemand.value * 0.5 * (30 / 225) * (1 - 1 / 1.22);
    const savings = tables.shutters.rows.map((row) => row[4]);
    [5, 5, 15, 5].forEach((area, index) => expect(savings[index]).toBeCloseTo((whole * area) / 30, 9));
    expect(check(withShutters(ROLLER, [2])).tables.shutters.rows).toEqual([
      ['window-S', 1, expect.closeTo(0.22, 12), expect.closeTo(1 / 1.22, 12), savings[2], '', ''],
    ]);
  });

  it('warns once of extrapolated optics, and not of a g_tot that it cannot give', () => {
    const dark = { ...SCREEN, reflectance: 0.085 };
    const found = check(withShutters(dark, [0, 2])).diagnostics.filter(({ message }) => message.includes('13363'));
    expect(found.map(({ message }) => message)).toEqual([expect.stringMatching(/of: window-N, window-S\.$/)]);
    expect(codes(rated(dark, { g: undefined }))).toEqual([]);
  });

  it('gives a roof window no saving, and a window without g no g_tot, and says why', () => {
    const opening = { id: 'skylight', kind: 'window', area: 1, u: 1.4, shutter: { ...ROLLER, ...SCREEN } };
    const result = check(block(({ surfaces }) => (surfaces[4].openings = [opening])));
    expect(result.tables.shutters.rows[0].slice(3)).toEqual([expect.closeTo(1.0703, 4), '', '', '']);
    expect(notices(result)).toEqual(
      expect.arrayContaining([
        'not-covered at surfaces[4].openings[0].shutter',
        'missing-input at surfaces[4].openings[0].g',
      ]),
    );
  });
});
