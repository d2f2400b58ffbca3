import * as de from '@baubilanz/std-de';
import * as din18599 from '@baubilanz/std-din18599';
import * as din4108 from '@baubilanz/std-din4108';
import * as din4701 from '@baubilanz/std-din4701';
import * as enev from '@baubilanz/std-enev';
import * as geg from '@baubilanz/std-geg';
import * as iso from '@baubilanz/std-iso';
import * as oib from '@baubilanz/std-oib';
import { allPlugins, createEngine, message, ofReference, procedure, replaced } from 'baubilanz';
import { expect, it } from 'vitest';
import { example, refusalOf } from './buildings.js';

const engine = createEngine({ plugins: allPlugins });
const house = example('timber-house');
const ENEV = { edition: 'enev-2009' };

const RUNS = [
  [house, ENEV],
  [house, { edition: 'enev-2007', method: 'heating-period' }],
  [house, { edition: 'enev-2016' }],
  [house, { edition: 'geg-2024' }],
  [house, { edition: 'gmodg-2027' }],
  [house, { edition: 'oib-2023' }],
  [house, { edition: 'oib-2025' }],
  [example('office'), { edition: 'enev-2009' }],
  [example('office'), { edition: 'geg-2024' }],
  [example('old-house'), { edition: 'geg-2024' }],
  [example('office'), { edition: 'geg-2024', method: 'consumption' }],
];

it('evaluates every exported procedure, table and token, and runs each procedure by hand', () => {
  const tokens = [iso, din4108, din4701, din18599, de, enev, geg, oib]
    .flatMap((pack) => Object.values(pack))
    // These two do not work on a building, but on a survey and on one construction.
    .filter((item) => item.id && item.kind && item !== iso.completedSurvey && item !== iso.component);
  expect(tokens.length).toBeGreaterThan(150);
  const serves = (token, [document, options]) => {
    try {
      // What is bound under a token may be another procedure than the one exported, so the two are not compared.
      return token.run
        ? token.run(engine.needs(document, token, options), engine.scope(document, options)) !== undefined
        : engine.evaluate(document, token, options) !== undefined;
    } catch (error) {
      if (['unknown-procedure', 'plugin-missing-requirement'].includes(error.diagnostics?.[0].code)) return false;
      throw new Error(`${token.id} under ${options.edition}`, { cause: error });
    }
  };
  expect(tokens.filter((token) => !RUNS.some((run) => serves(token, run))).map(({ id }) => id)).toEqual([]);
});

it('gives the figure of the result by token, by id and by hand', () => {
  const { value } = engine.check(house, ENEV).values.ventilationCoefficient;
  const token = din4108.ventilationCoefficient;
  expect(engine.evaluate(house, token, ENEV).value).toBe(value);
  expect(engine.evaluate(house, token.id, ENEV).value).toBe(value);
  expect(token.run(engine.needs(house, token, ENEV), engine.scope(house, ENEV)).value).toBe(value);
});

it('evaluates for the reference building', () => {
  expect(engine.evaluate(house, ofReference(de.specificPrimaryEnergy), ENEV).value).toBe(
    engine.check(house, ENEV).reference.values.specificPrimaryEnergy.value,
  );
});

it('runs a procedure that no plugin holds, and keeps what it reports', () => {
  const remark = message('info', 'remark', () => ({ en: 'Seen', de: 'Gesehen' }));
  const own = procedure('own', { volume: iso.grossVolume }, ({ volume }, scope) => {
    scope.report(remark('zones'));
    return volume;
  });
  const scope = engine.scope(house, { ...ENEV, language: 'de' });
  expect(own.run(engine.needs(house, own, ENEV), scope).value).toBe(house.zones[0].grossVolume);
  expect(scope.diagnostics).toEqual([{ severity: 'info', code: 'remark', path: 'zones', message: 'Gesehen' }]);
});

it.each([
  ['a slip in an id', 'din4108.solarGians', ENEV, `Did you mean "${din4108.solarGains.id}"?`],
  ['a limit of other buildings', de.meanULimits, ENEV, 'under the method din4108'],
  ['a plain function', iso.layeredU, ENEV, 'neither a procedure'],
  ['nothing', undefined, ENEV, 'neither a procedure'],
  ['a replaced value', replaced(iso.heatingDemand), ENEV, 'by hand'],
  ['a reference building that is not there', ofReference(iso.heatingDemand), { edition: 'enev-2002' }, 'has none'],
])('refuses %s', (_, wanted, options, words) => {
  expect(JSON.stringify(refusalOf(() => engine.evaluate(house, wanted, options)))).toContain(
    JSON.stringify(words).slice(1, -1),
  );
});
