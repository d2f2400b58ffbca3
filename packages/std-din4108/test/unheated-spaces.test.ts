// No published case is known. Expected values are hand calculations, and physical bounds.
import { solarGains, sunspaceGains } from '@baubilanz/std-din4108/internal';
import { describe, expect, it } from 'vitest';
import { block, refusalOf } from '../../../test/buildings.js';
import { bare, demandOf, notices } from './bare.js';

const GLASS = { area: 30, u: 3, g: 0.75, glazedFraction: 0.8 };

/** The south wall lies behind the space: H_iu = 47.5·0.2 + 15·1 = 24.5 W/K. */
const behind = (boundary, space = {}, edit = () => {}) =>
  block((document) => {
    document.building.unheatedSpaces = [
      { id: 'annex', volume: 50, airChange: 0.5, enclosure: [{ area: 30, u: 3 }], ...space },
    ];
    Object.assign(document.surfaces[2], { boundary, adjacent: { space: 'annex' } });
    edit(document);
  });
const factorOf = (document, id = 'wall-S') => bare.check(document).surfaces[id].temperatureFactor;
const sunspace = (space, edit) => behind('sunspace', { enclosure: [GLASS], floorArea: 10, ...space }, edit);
const january = (document) => bare.evaluate(document, sunspaceGains).map(({ value }) => value[0]);

describe('an unheated space', () => {
  it('gives wall and window the factor H_ue/(H_iu + H_ue), provisionally', () => {
    const { surfaces, values } = bare.check(behind('garage'));
    expect(surfaces['wall-S'].temperatureFactor).toBeCloseTo(98.5 / 123, 12);
    expect(surfaces['window-S'].temperatureFactor).toBeCloseTo(98.5 / 123, 12);
    expect(values.transmissionCoefficient.evidence).toBe('unconfirmed');
  });

  it('is warmed by every surface that names it', () => {
    const document = behind('unheated', {}, ({ surfaces }) =>
      Object.assign(surfaces[4], { boundary: 'attic', adjacent: { space: 'annex' } }),
    );
    expect(factorOf(document, 'roof')).toBeCloseTo(98.5 / (123 + 12), 12);
  });

  it('is as good as outdoors when wide open, and as a heated room when sealed', () => {
    expect(factorOf(behind('garage', { airChange: 100, volume: 1e4 }))).toBeCloseTo(1, 3);
    expect(factorOf(behind('garage', { airChange: 0, enclosure: [{ area: 1, u: 0.001 }] }))).toBeCloseTo(0, 3);
  });

  it('yields to a stated factor, and to the 0.5 of a party wall', () => {
    expect(factorOf(behind('garage', {}, ({ surfaces }) => (surfaces[2].temperatureFactor = 0.3)))).toBe(0.3);
    const party = behind('unheated', {}, ({ surfaces }) => (surfaces[2].adjacent.neighbour = 'other-building'));
    expect(factorOf(party)).toBe(0.5);
    expect(notices(bare.check(party))).toEqual(['set-aside at surfaces[2].adjacent.space']);
  });

  it('is set aside by the heating-period method', () => {
    const result = bare.check(sunspace(), { method: 'heating-period' });
    expect(result.surfaces['wall-S'].temperatureFactor).toBe(0.5);
    expect(notices(result)).toContain('set-aside at building.unheatedSpaces');
  });

  it('is named if nothing refers to it', () => {
    expect(notices(bare.check(behind('unheated', {}, ({ surfaces }) => delete surfaces[2].adjacent)))).toEqual([
      'unused-space at building.unheatedSpaces[0]',
    ]);
  });

  it.each([
    ['unknown-id at surfaces[2].adjacent.space', behind('garage', { id: 'anex' })],
    ['key-does-not-apply at surfaces[2].adjacent.space', behind('outside')],
    [
      'duplicate-id at building.unheatedSpaces[1].id',
      behind('garage', {}, ({ building: { unheatedSpaces } }) => unheatedSpaces.push(unheatedSpaces[0])),
    ],
    [
      'conflicting-keys at building.unheatedSpaces[0].enclosure[0].g',
      sunspace({ enclosure: [{ ...GLASS, onGround: true }] }),
    ],
  ])('is refused with %s', (fault, document) => {
    expect(notices({ diagnostics: refusalOf(() => bare.check(document)) })).toContain(fault);
  });
});

describe('a sunspace', () => {
  const entering = 0.75 * 0.8 * 0.9 * 0.9;
  const kept = 24.5 / 123;

  it('passes on direct and indirect gains', () => {
    // January: 56 W/m² on the south wall, 33 on the floor.
    const direct = 56 * entering * 0.5 * 47.5 * 0.2 * 0.13;
    const [wall, window, floor] = january(sunspace());
    expect(wall).toBeCloseTo(direct + kept * (56 * entering * 0.5 * 47.5 - direct), 9);
    expect(window).toBeCloseTo(56 * entering * 15 * 0.5 * 0.7 * 0.9, 9);
    expect(floor).toBeCloseTo(kept * 33 * entering * 0.5 * 10, 9);
  });

  it('gets less sun where part of its enclosure is opaque, but not for its floor', () => {
    const throughWindow = (part) => january(sunspace({ enclosure: [GLASS, part] }))[1];
    expect(throughWindow({ area: 30, u: 1 }) / throughWindow({ area: 30, u: 1, onGround: true })).toBeCloseTo(0.5, 12);
  });

  it('passes on less than a window without it, and less than falls on its partition and floor', () => {
    const black = sunspace(
      { absorptance: 1, airChange: 0, enclosure: [{ area: 1, u: 0.001, g: 1, glazedFraction: 1 }] },
      ({ surfaces }) => (surfaces[2].absorptance = 1),
    );
    const gains = january(black);
    expect(gains[1]).toBeLessThan(56 * 15 * 0.5 * 0.7 * 0.9 * 0.9);
    expect(gains[0] + gains[1] + gains[2]).toBeLessThan(56 * 62.5 + 33 * 10);
  });

  it('lowers the demand against the same space without sun', () => {
    expect(demandOf(sunspace())).toBeLessThan(demandOf(behind('sunspace')) - 500);
  });

  it('leaves the demand undetermined without its floor area', () => {
    expect(bare.evaluate(sunspace({ floorArea: undefined }), solarGains).transparent.value).toBeUndefined();
  });

  it('is the only space whose glazing counts', () => {
    const garage = behind('garage', { enclosure: [{ area: 30, u: 3, g: 0.75 }] });
    expect(demandOf(garage)).toBe(demandOf(behind('garage')));
    expect(notices(bare.check(garage))).toEqual(['set-aside at building.unheatedSpaces[0].enclosure[0].g']);
  });
});

describe('transparent insulation', () => {
  const insulated = (layers, change) =>
    block(({ surfaces }) =>
      Object.assign(surfaces[2], { u: 0.6, absorptance: 0.9, transparentInsulation: layers }, change),
    );
  const gains = (document) => bare.evaluate(document, solarGains);

  it('passes the share U/U_e of the absorbed sun inwards, in place of the gain of an opaque wall', () => {
    const [plain, clad] = [gains(insulated()), gains(insulated({ g: 0.5, u: 0.8, glazedFraction: 0.85 }))];
    expect(clad.transparent.value[0] - plain.transparent.value[0]).toBeCloseTo(
      56 * 47.5 * 0.9 * 0.85 * 0.5 * 0.9 * 0.75,
      9,
    );
    expect(plain.opaque.value[0] - clad.opaque.value[0]).toBeCloseTo(0.6 * 47.5 * 0.04 * 0.9 * 56, 9);
  });

  it('cannot insulate better than the wall that includes it', () => {
    expect(gains(insulated({ g: 0.5, u: 0.6 })).transparent.value).toBeDefined();
    expect(notices(bare.check(insulated({ g: 0.5, u: 0.59 })))).toEqual([
      'values-out-of-order at surfaces[2].transparentInsulation.u',
    ]);
  });

  it('is refused where no sun falls', () => {
    expect(refusalOf(() => bare.check(insulated({ g: 0.5, u: 0.8 }, { boundary: 'garage' })))[0].path).toBe(
      'surfaces[2].transparentInsulation',
    );
  });
});
