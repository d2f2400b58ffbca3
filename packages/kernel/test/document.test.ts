import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { refusalOf } from '../../../test/buildings.js';
import { engineWith, hut, vendor } from './toy.js';

const engine = engineWith(
  vendor({
    inputs: { local: z.strictObject({ bonus: z.number().min(0).max(5).optional() }) },
    interpretations: [{ id: 'reading', clause: '', options: ['narrow', 'wide'], en: '', de: '' }],
  }),
);
const faultsOf = (edit, options?) => refusalOf(() => engine.check(hut(edit), options));
const brief = (faults) => faults.map(({ code, path }) => `${code} ${path}`);
const wall = (more) => (document) => Object.assign(document.surfaces[0], more);
const window = (more) => wall({ openings: [{ id: 'window', kind: 'window', ...more }] });
const layer = (more) => (document) => (document.constructions = [{ id: 'c', layers: [{ thickness: 0.1, ...more }] }]);
const glazed = { width: 1, height: 1, frame: { u: 1, width: 0.1 }, glazing: { u: 1, psi: 0 } };

describe('a faulty document', () => {
  it.each([
    ['unknown-key surfaces[0].azimut', wall({ azimut: 'N' }), 'Did you mean "azimuth"?'],
    ['invalid-value surfaces[0].area', wall({ area: -1 }), 'from 0 to 100000000 m², found -1'],
    ['invalid-value surfaces[0].u', wall({ u: '0,5' }), 'found "0,5"'],
    ['invalid-value surfaces[0].u', wall({ u: NaN }), 'found NaN'],
    ['invalid-value surfaces[0].kind', wall({ kind: 'wal' }), 'Did you mean "wall"?'],
    ['invalid-value surfaces[0].azimuth', wall({ azimuth: 400 }), 'NNW, or a number from 0 to 360'],
    ['invalid-value project.date', (d) => (d.project.date = '2005-02-30'), 'a date such as'],
    ['required surfaces[0].boundary', (d) => delete d.surfaces[0].boundary, 'other side'],
    ['unknown-format format', (d) => Object.assign(d, { format: 2, novelty: true }), 'format 2'],
    ['duplicate-id surfaces[0].openings[0].id', window({ id: 'wall', area: 1 }), 'surfaces[0]'],
    ['unknown-id surfaces[0].zone', wall({ zone: 'hat' }), 'Did you mean "hut"?'],
    ['surface-without-zone surfaces[0]', (d) => d.zones.push({ id: 'annex', use: 'office' }), 'several zones'],
    ['openings-exceed-surface surfaces[0].area', window({ area: 21, count: 2 }), '42 m²'],
    ['opening-without-size surfaces[0].openings[0]', window({ width: 1 }), '"height"'],
    ['conflicting-keys surfaces[0].openings[0].frame', window({ ...glazed, u: 1 }), '"u" and "frame"'],
    ['infill-does-not-fit surfaces[0].openings[0]', window({ ...glazed, width: 0.2 }), 'do not fit'],
    ['key-does-not-apply surfaces[0]', wall({ depth: 2 }), 'boundary: ground'],
    ['conflicting-keys constructions[0].layers[0].air', layer({ conductivity: 1, air: 'unventilated' }), 'exclude'],
    [
      'shares-do-not-add-up constructions[0].layers[0].sections',
      layer({ sections: [{ share: 0.8 }, { share: 0.1 }] }),
      '0.9',
    ],
    [
      'unknown-id systems.heating[0].generators[0]',
      (d) => (d.systems = { heating: [{ id: 'h', generators: ['kessel'] }] }),
      'kessel',
    ],
    ['invalid-value standards.local.bonus', (d) => (d.standards = { local: { bonus: 6 } }), 'from 0 to 5'],
    ['unknown-key standards.local.bonsu', (d) => (d.standards = { local: { bonsu: 1 } }), '"bonus"'],
    ['unknown-key standards.locale', (d) => (d.standards = { locale: {} }), '"local"'],
    ['unknown-key interpretations.reading', (d) => (d.interpretations = { reading: 'wild' }), '"wide"'],
  ])('is refused with %s', (expected, edit, words) => {
    const faults = faultsOf(edit);
    expect(brief(faults)).toEqual([expected]);
    expect(faults[0].message).toContain(words);
  });

  it('gets faults of shape and of reference at once', () => {
    const faults = faultsOf((d) =>
      d.surfaces.push({ id: 'wall', kind: 'roof', boundary: 'sky', area: 1, construction: 'none', colour: 'red' }),
    );
    expect(brief(faults).toSorted()).toEqual([
      'duplicate-id surfaces[1].id',
      'invalid-value surfaces[1].boundary',
      'unknown-id surfaces[1].construction',
      'unknown-key surfaces[1].colour',
    ]);
  });

  it('gets no second fault that only follows from the first', () => {
    expect(brief(faultsOf(window({ area: 'big' })))).toEqual(['invalid-value surfaces[0].openings[0].area']);
  });

  it.each([null, undefined, 'text', 7, []])('is refused when it is %j', (input) => {
    expect(refusalOf(() => engine.check(input))[0].message).toContain('keys with values');
  });

  it('has the same codes and paths in German', () => {
    const [fault] = faultsOf(wall({ azimut: 'N' }), { language: 'de' });
    expect(fault).toMatchObject({
      code: 'unknown-key',
      path: 'surfaces[0].azimut',
      message: 'Unbekannter Schlüssel „azimut“. Meinten Sie „azimuth“?',
    });
  });
});

describe('a valid document', () => {
  it('may hold inputs of a pack that is not installed', () => {
    const result = engine.check(hut((d) => (d.standards = { elsewhere: { x: 1 } })));
    expect(brief(result.diagnostics)).toEqual(['pack-not-installed standards.elsewhere']);
  });

  it('is neither changed nor frozen, faulty or not', () => {
    const [good, bad] = [hut(), hut(wall({ area: -1, typo: 1 }))];
    const before = structuredClone([good, bad]);
    engine.check(good);
    refusalOf(() => engine.check(bad));
    expect([good, bad]).toEqual(before);
    expect(Object.isFrozen(good.surfaces[0])).toBe(false);
  });
});

describe('the JSON Schema', () => {
  it('holds the inputs of packs', () => {
    expect(engine.jsonSchema().properties.standards.properties.local.properties.bonus.maximum).toBe(5);
  });
});
