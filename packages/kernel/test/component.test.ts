import {
  aggregate,
  atMost,
  check,
  child,
  constant,
  figures,
  gap,
  given,
  items,
  message,
  procedure,
  total,
} from '@baubilanz/kernel';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../../test/buildings.js';
import { definition, engineWith, hut, limits, requirement, vendor } from './toy.js';

const thicknesses = procedure('toy.thicknesses', {}, (_, { building }) =>
  items(child(building.surfaces[0].construction, 'layers')).map((layer) => given(layer, 'thickness')),
);
const sum = total(definition('d', { unit: 'm' }));
const listed = (cell) =>
  aggregate(definition('layers'), (values) => ({
    columns: [
      { id: 'side', unit: '', en: 'Side', de: 'Seite' },
      { id: 'thickness', unit: 'm', en: 'Thickness', de: 'Dicke' },
    ],
    rows: values.map((value) => [{ en: 'inside', de: 'innen' }, cell(value)]),
  }));
const analyses = (cell = (value) => value) => [
  thicknesses,
  figures('toy.thickness', { thicknesses }, (needs) => ({
    values: { thickness: sum(needs.thicknesses) },
    tables: { layers: listed(cell)(needs.thicknesses) },
  })),
  check('toy.thin', { thicknesses }, (needs, { building }) => [
    atMost(
      requirement('thin', { decisive: false }),
      sum(needs.thicknesses),
      constant(definition('d_max'), 0.5),
      building.surfaces[0].data.id,
    ),
  ]),
];
const engine = engineWith(vendor({ components: analyses() }));
const wall = (more?) => ({
  format: 1,
  kind: 'wall',
  boundary: 'outside',
  layers: [{ thickness: 0.25 }, { thickness: 0.5 }],
  ...more,
});
const faultsOf = (work) => refusalOf(work).map(({ code, path }) => `${code} ${path}`);

describe('a component', () => {
  it('gets the figures and checks that plugins give for components, and none of an edition', () => {
    const result = engine.component(wall());
    expect(result).toMatchObject({ verdict: 'fail', values: { thickness: { value: 0.75 } } });
    expect(result.checks.map(({ id, subject }) => [id, subject])).toEqual([['thin', undefined]]);
    expect(result).not.toHaveProperty('edition');
    expect(engine.check(hut()).values).not.toHaveProperty('thickness');
  });

  it('has its tables in the language asked for', () => {
    expect(engine.component(wall(), { language: 'de' }).tables.layers).toMatchObject({
      label: 'layers auf Deutsch',
      columns: [{ label: 'Seite' }, { id: 'thickness', label: 'Dicke', unit: 'm' }],
      rows: [
        ['innen', 0.25],
        ['innen', 0.5],
      ],
    });
  });

  it('names a missing key where the user would write it, and leaves out what depends on it', () => {
    const result = engine.component(wall({ layers: [{ thickness: 0.1 }, {}] }));
    expect(result).toMatchObject({ verdict: 'undetermined', diagnostics: [{ path: 'layers[1].thickness' }] });
    expect([result.values, result.tables]).toEqual([{}, {}]);
  });

  it('is explained down to its file', () => {
    const { steps } = engine.explain(wall(), 'thickness');
    expect(steps.slice(1)).toMatchObject([{ path: 'layers[0].thickness', unit: 'm' }, { path: 'layers[1].thickness' }]);
  });

  it('is left as it was', () => {
    const document = wall();
    engine.component(document);
    expect([document, Object.isFrozen(document)]).toEqual([wall(), false]);
  });

  it('is refused with all its faults', () => {
    const bad = wall({ kind: 'wal', layers: [{ thickness: 0.1, conductivity: 1, resistance: 1 }] });
    expect(faultsOf(() => engine.component(bad))).toEqual([
      'invalid-value kind',
      'conflicting-keys layers[0].resistance',
    ]);
  });

  it('is refused for an error that an analysis finds', () => {
    const tooThick = message('error', 'too-thick', () => ({ en: 'Too thick.', de: 'Zu dick.' }));
    const strict = engineWith(
      vendor({ components: [figures('toy.strict', {}, () => ({ values: { d: gap(tooThick('layers')) } }))] }),
    );
    expect(faultsOf(() => strict.component(wall()))).toEqual(['too-thick layers']);
  });

  it('is told from a building, either way', () => {
    expect(faultsOf(() => engine.check(wall()))).toEqual(['wrong-kind-of-file layers']);
    expect(faultsOf(() => engine.component(hut()))).toEqual(['wrong-kind-of-file site']);
  });

  it('takes the overrides for all editions, and not those for some', () => {
    const reader = figures('toy.limit', { limits }, (needs) => ({ values: { limit: needs.limits.rows.all } }));
    const overridden = (editions) =>
      engineWith(
        vendor({
          components: [...analyses(), limits, reader],
          overrides: [{ editions, provides: [limits.amend({ all: 1 })] }],
        }),
      ).component(wall()).overrides;
    expect([overridden(undefined).length, overridden(['toy-2000']).length]).toEqual([1, 0]);
  });

  it('blames the plugin for a NaN in a table', () => {
    const broken = engineWith(vendor({ components: analyses(() => NaN) }));
    expect(refusalOf(() => broken.component(wall()))[0].message).toMatch(/vendor.*NaN/);
  });
});
