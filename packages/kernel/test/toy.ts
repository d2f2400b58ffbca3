// A made-up law for a made-up country: the kernel must carry it without knowing anything about it.
import {
  atMost,
  check,
  constant,
  createEngine,
  defineEdition,
  figures,
  formula,
  given,
  procedure,
  table,
  total,
} from '@baubilanz/kernel';

export const definition = (symbol, more = {}) => ({
  symbol,
  unit: 'W/K',
  en: `${symbol} in English`,
  de: `${symbol} auf Deutsch`,
  clause: `Toy Act § ${symbol}`,
  evidence: 'text',
  ...more,
});
export const requirement = (id, more = {}) => ({
  id,
  en: id,
  de: id,
  clause: 'Toy Act § 1',
  unit: 'W/K',
  decisive: true,
  ...more,
});

const surfaceLoss = formula(
  definition('h', { expression: 'U·A·f', evidence: 'reproduced' }),
  (u, area, factor) => u * area * factor,
);
const sum = total(definition('H'));
const USUAL_FACTOR = constant(definition('f', { unit: '', evidence: 'secondary' }), 1);

export const loss = procedure('toy.loss', {}, (_, { building }) =>
  sum(
    building.surfaces.map((surface) =>
      surfaceLoss(given(surface, 'u'), given(surface, 'area'), given(surface, 'temperatureFactor', USUAL_FACTOR)).about(
        surface.data.id,
      ),
    ),
  ),
);
export const limits = table('toy.limits', definition('H_max'), { all: 30 }, 'limit');
export const lossCheck = check('toy.check', { loss, limits }, (needs) => [
  atMost(requirement('loss'), needs.loss, needs.limits.rows.all),
]);

export const toyMethod = {
  id: 'sum',
  title: 'Sum',
  provides: [figures('toy.figures', { loss }, (values) => ({ values }))],
};
export const toyPack = { id: 'toy-pack', version: '1.2.0', provides: [loss] };
export const toy2000 = defineEdition({
  id: 'toy-2000',
  version: '1.0.0',
  title: { en: 'Toy Act', de: 'Spielgesetz' },
  country: 'XX',
  brings: [toyPack],
  validity: [{ country: 'XX', from: '2000-01-01', until: '2009-12-31' }],
  methods: [toyMethod],
  provides: [limits, lossCheck],
});

export const amended = (id, more) =>
  toy2000.amend({ id, version: '1.0.0', title: { en: id, de: id }, validity: [], provides: [], ...more });
export const vendor = (more) => ({ id: 'vendor', version: '1.0.0', ...more });
export const engineWith = (...plugins) => createEngine({ plugins: [toy2000, ...plugins] });

/** Loses 20 W/K. */
export function hut(edit = (document) => document) {
  const document = {
    format: 1,
    project: { kind: 'new', date: '2005-01-01' },
    site: { country: 'XX' },
    zones: [{ id: 'hut', use: 'residential' }],
    surfaces: [{ id: 'wall', kind: 'wall', boundary: 'outside', area: 40, u: 0.5 }],
  };
  edit(document);
  return document;
}
