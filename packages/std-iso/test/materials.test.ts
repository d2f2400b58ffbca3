import { standalone } from '@baubilanz/kernel';
import {
  flagOf,
  layeredU,
  materialCatalogue,
  materialsWith,
  propertyOf,
  searchMaterials,
} from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { calculate, faultsOf, refusal, wall } from './materials-setup.js';
import { engine, engineWith } from './setup.js';

const idsOf = (query) => searchMaterials(query).map(({ id }) => id);
const all = searchMaterials();
const brick = { thickness: 0.24, material: 'sand-lime-brick-1800' };

describe('the catalogue', () => {
  it('has at least 150 materials, each with its own names', () => {
    expect(all.length).toBeGreaterThanOrEqual(150);
    for (const language of ['en', 'de']) expect(new Set(all.map(({ name }) => name[language])).size).toBe(all.length);
  });

  it('holds figures that are physically possible, each with a source short of the text', () => {
    for (const material of all) {
      const { id, conductivity, density, specificHeat } = material;
      expect(id).toMatch(/^[a-z]+(-[a-z\d]+)*$/);
      expect(conductivity, id).toBeGreaterThan(0.02);
      expect(conductivity, id).toBeLessThanOrEqual(material.insulation ? 0.1 : 380);
      // From wood fibre to copper, in m²/s.
      expect(conductivity / density / specificHeat, id).toBeGreaterThan(5e-8);
      expect(conductivity / density / specificHeat, id).toBeLessThan(1.2e-4);
      expect(material.vapourResistanceFactor, id).toBeGreaterThanOrEqual(1);
      expect(material.greatestVapourResistanceFactor, id).toBeGreaterThanOrEqual(material.vapourResistanceFactor);
      for (const { evidence } of Object.values(material.sources)) expect(evidence).toMatch(/secondary|unconfirmed/);
    }
  });

  it('lets conductivity rise with density within each kind', () => {
    for (const material of all) {
      const kind = material.id.replace(`-${material.density}`, '');
      for (const other of all.filter(({ id, density }) => id === `${kind}-${density}` && density > material.density))
        expect(other.conductivity, other.id).toBeGreaterThan(material.conductivity);
    }
  });

  // The ZUB Helena manual prints this entry of its own catalogue.
  it('agrees with another program on lime-cement plaster', () => {
    expect(searchMaterials('lime-cement-plaster')[0]).toMatchObject({
      conductivity: 1,
      density: 1800,
      specificHeat: 1000,
      vapourResistanceFactor: 15,
      greatestVapourResistanceFactor: 35,
    });
  });

  it('marks each property by its own source', () => {
    const part = standalone({ material: 'softwood' });
    expect(propertyOf(part, 'conductivity')).toMatchObject({ value: 0.13, evidence: 'secondary' });
    expect(propertyOf(part, 'vapourResistanceFactor', 'least')).toMatchObject({ value: 20, evidence: 'secondary' });
    expect(propertyOf(part, 'vapourResistanceFactor', 'greatest')).toMatchObject({
      value: 50,
      evidence: 'unconfirmed',
    });
  });

  it.each([
    ['mineral-wool-035', 0.035, 'secondary'],
    ['mineral-wool-040', 0.04, 'secondary'],
    ['eps-035', 0.035, 'secondary'],
    ['eps-040', 0.04, 'secondary'],
    ['xps-035', 0.035, 'secondary'],
    ['xps-040', 0.04, 'secondary'],
    ['perforated-brick-1400', 0.58, 'secondary'],
    ['sheep-wool-040', 0.04, 'unconfirmed'],
  ])('gives %s a conductivity of %f that is %s', (material, value, evidence) => {
    expect(propertyOf(standalone({ material }), 'conductivity')).toMatchObject({ value, evidence });
  });

  it('does not pass plain gypsum off as a wall block, which conducts more', () => {
    expect(idsOf('Gips Wandbauplatte')).toEqual([]);
  });

  it('takes a roofing sheet of EPDM as tighter than the plain rubber where that is the worse case', () => {
    const sheet = standalone({ material: 'epdm-sheet' });
    expect(propertyOf(sheet, 'vapourResistanceFactor', 'greatest').value).toBe(100_000);
  });

  it('gives flags, unless the layer states them', () => {
    expect(flagOf(standalone({ material: 'xps-035' }), 'closedCell')).toBe(true);
    expect(flagOf(standalone({ material: 'osb' }), 'wood')).toBe('wood-based');
    expect(flagOf(standalone({ material: 'eps-035', insulation: false }), 'insulation')).toBe(false);
    expect(flagOf(standalone({ conductivity: 1 }), 'capillary')).toBeUndefined();
  });

  it('can be replaced row by row, with the evidence of the new source', () => {
    const row = { name: { en: 'Brick', de: 'Stein' }, group: 'masonry', conductivity: 0.96 };
    const amended = materialCatalogue.amend({ [brick.material]: row }, { clause: 'DIN 4108-4', evidence: 'text' });
    const { u } = engineWith(amended).component(wall([brick])).values;
    expect(u).toMatchObject({ value: expect.closeTo(1 / (0.17 + 0.25), 10), evidence: 'reproduced' });
  });
});

describe('searching', () => {
  it.each(['Schüttung Blähton', 'schuettung blaehton', 'SCHUTTUNG blahton', 'expanded clay fill'])(
    'finds %s',
    (query) => {
      expect(idsOf(query)).toEqual(['expanded-clay-fill']);
    },
  );

  it('takes a number as a whole', () => {
    expect(idsOf('hochlochziegel 800')).toEqual(['perforated-brick-800']);
    expect(idsOf('vollziegel 800')).toEqual([]);
    expect(idsOf('steinwolle 35')).toEqual(['mineral-wool-035']);
  });

  it.each(['WLG 040', 'wls040', '0,04', '0.040'])('takes %s as a grade', (grade) => {
    expect(idsOf(`steinwolle ${grade}`)).toEqual(['mineral-wool-040']);
  });

  it('finds a group, after the materials that bear its name', () => {
    expect(idsOf('Dämmung')[0]).toMatch(/^wood-fibre/);
    expect(idsOf('Dämmung')).toContain('eps-035');
  });

  it('finds each material by its id', () => {
    for (const { id } of all) expect(idsOf(id)).toContain(id);
  });
});

describe('a layer with a material', () => {
  const uOf = (layers, extra) => calculate(layers, extra).values.u.value;
  const own = { id: 'mine', conductivity: 0.12, vapourResistanceFactor: 5, greatestVapourResistanceFactor: 10 };

  it('takes its conductivity, with or without an engine', () => {
    expect(uOf([brick])).toBeCloseTo(1 / (0.17 + 0.24 / 0.99), 10);
    expect(layeredU(standalone({ layers: [brick] }), { kind: 'wall', boundary: 'outside' }).u.value).toBe(uOf([brick]));
  });

  it('can be tapered', () => {
    const rest = 0.17 + 0.24 / 0.99;
    const wedge = { thickness: 0.2, material: 'eps-040', taper: 'rectangle' };
    expect(uOf([brick, wedge])).toBeCloseTo(Math.log(1 + 5 / rest) / 5, 10);
    expect(faultsOf([brick, { ...wedge, resistance: 5 }])).toEqual(['conflicting-keys at layers[1].resistance']);
  });

  it('keeps what it states', () => {
    const { u, massPerArea } = calculate([{ ...brick, conductivity: 0.8 }]).values;
    expect(u.value).toBeCloseTo(1 / 0.47, 10);
    expect(massPerArea.value).toBeCloseTo(432, 10);
  });

  it('takes an own material before the built-in one, and none of its figures', () => {
    const { values } = calculate([brick], { materials: [{ ...own, id: brick.material }] });
    expect(values.u.value).toBeCloseTo(1 / 2.17, 10);
    expect(values.massPerArea).toBeUndefined();
  });

  it.each([
    ['gr\u00fcn', 'gru\u0308n'],
    ['gru\u0308n', 'gr\u00fcn'],
  ])('finds an own material however its umlaut is stored, %#', (id, material) => {
    expect(uOf([{ thickness: 0.24, material }], { materials: [{ ...own, id }] })).toBeCloseTo(1 / 2.17, 10);
  });

  it('picks from the range of an own material', () => {
    const at = (entry, end) =>
      materialsWith([entry]).propertyOf(standalone({ material: 'mine' }), 'vapourResistanceFactor', end).value;
    expect([at(own, 'least'), at(own, 'greatest')]).toEqual([5, 10]);
    expect(at({ id: 'mine', vapourResistanceFactor: 7 }, 'greatest')).toBe(7);
  });

  it('points to the entry that lacks a figure', () => {
    const { diagnostics } = calculate([{ thickness: 0.1, material: 'mine' }], { materials: [{ id: 'mine' }] });
    expect(diagnostics.map(({ path }) => path)).toContain('materials[0].conductivity');
  });

  it.each([
    ['sand-lime-brik-1800', 'sand-lime-brick-1800'],
    ['Stahlbeton', 'reinforced-concrete'],
    ['mien', 'No material'],
    ['constructor', 'No material'],
  ])('is refused once for the id %s', (material, hint) => {
    const errors = refusal(() => calculate([{ thickness: 0.2, material }]));
    expect(errors).toMatchObject([{ code: 'unknown-material', message: expect.stringContaining(hint) }]);
  });

  it.each([
    [
      [{ thickness: 0.1, sections: [{ share: 1, material: 'no' }] }],
      {},
      'unknown-material at layers[0].sections[0].material',
    ],
    [[{ thickness: 0.1, conductivity: 1, material: 'no' }], {}, 'unknown-material at layers[0].material'],
    [[{ ...brick, air: 'unventilated' }], {}, 'conflicting-keys at layers[0].material'],
    [[{ ...brick, vents: 100 }], {}, 'key-does-not-apply at layers[0].vents'],
    [[brick], { materials: [own, own] }, 'duplicate-id at materials[1].id'],
    [
      [brick],
      { materials: [{ ...own, vapourResistanceFactor: 11 }] },
      'invalid-value at materials[0].greatestVapourResistanceFactor',
    ],
    [[brick], { materialFiles: ['own.csv'] }, 'unreadable-file at materialFiles'],
  ])('refuses fault %#', (layers, extra, fault) => {
    expect(faultsOf(layers, extra)).toEqual([fault]);
  });

  it.each([
    [500, 'unventilated'],
    [501, 'slightly-ventilated'],
    [1500, 'slightly-ventilated'],
    [1501, 'well-ventilated'],
  ])('classes openings of %i mm² as %s', (vents, due) => {
    const accepted = ['unventilated', 'slightly-ventilated', 'well-ventilated'].filter(
      (air) => faultsOf([brick, { thickness: 0.04, air, vents }, brick]).length === 0,
    );
    expect(accepted).toEqual([due]);
  });
});

describe('in a building', () => {
  const house = (material, extra = {}) =>
    block((document) => {
      Object.assign(document, { constructions: [{ id: 'wall', layers: [{ thickness: 0.3, material }] }], ...extra });
      document.surfaces.push({ id: 'party', kind: 'wall', boundary: 'heated', area: 10, construction: 'wall' });
      const [first] = document.surfaces;
      delete first.u;
      first.construction = 'wall';
    });
  const check = (document) => engine.check(document, { edition: 'enev-2009' });

  it('serves the proof and its reference building', () => {
    const result = check(house('mine', { materials: [{ id: 'mine', conductivity: 0.1 }] }));
    expect(Object.values(result.surfaces)[0].u).toBeCloseTo(1 / 3.17, 10);
    expect(result.reference.surfaces.party.u).toBeCloseTo(1 / 3.26, 10);
  });

  it('refuses an unknown id, and the keys of a single component', () => {
    const pathsOf = (document) => refusal(() => check(document)).map(({ path }) => path);
    expect(pathsOf(house('brik'))).toEqual(['constructions[0].layers[0].material']);
    for (const extra of [{ targetU: 0.2 }, { area: 10 }, { addedInsulation: {} }])
      expect(pathsOf(house('concrete', extra))).toEqual(Object.keys(extra));
  });
});
