import { allPlugins, createEngine, tablePlugin, tablesOf } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { example } from './buildings.js';

const plugins = allPlugins;
const house = example('heat-pump-house');
const SHARES = {
  table: 'geg.referenceShares',
  supplier: 'acme',
  clause: 'Our copy',
  evidence: 'secondary',
  rows: { 'transmission, new': 0.5 },
};
const withPlugin = (plugin, edition = 'geg-2023') =>
  createEngine({ plugins: [...plugins, plugin] }).check(house, { edition });
const limitOf = ({ checks }, name) => checks.find(({ id }) => id === name).limit;

describe('a table from data', () => {
  const licensed = tablePlugin(SHARES, { plugins });

  it.each([
    ['geg-2020', 0.75],
    ['geg-2023', 0.55],
  ])('keeps the other rows of %s', (edition, share) => {
    const result = withPlugin(licensed, edition);
    const { specificPrimaryEnergy, specificTransmissionLoss } = result.reference.values;
    expect(limitOf(result, 'transmissionLoss')).toBeCloseTo(0.5 * specificTransmissionLoss.value, 12);
    expect(limitOf(result, 'primaryEnergy')).toBeCloseTo(share * specificPrimaryEnergy.value, 9);
    expect(result.overrides).toEqual([
      { id: SHARES.table, plugin: 'acme/geg.referenceShares', replaces: edition, rows: ['transmission, new'] },
    ]);
  });

  it('is not listed where nothing reads it', () => {
    expect(withPlugin(licensed, 'enev-2009').overrides).toEqual([]);
  });

  it('warns of a row that only another edition has', () => {
    const rows = { '2f sliding door': 1.5 };
    const doors = tablePlugin({ ...SHARES, table: 'enev.componentLimits', rows }, { plugins });
    const warnings = (edition) => withPlugin(doors, edition).diagnostics.filter(({ message }) => /2f/.test(message));
    expect(warnings('enev-2009')).toMatchObject([{ severity: 'warning', code: 'set-aside' }]);
    expect(warnings('enev-2014')).toEqual([]);
    expect(tablesOf('enev-2009', { plugins: [...plugins, doors] }).map(({ id }) => id)).toContain(
      'enev.componentLimits',
    );
  });

  it('never loses one of two files of the same supplier', () => {
    const other = tablePlugin({ ...SHARES, rows: { 'transmission, new': 0.6 } }, { plugins });
    expect(() => createEngine({ plugins: [...plugins, licensed, other] })).toThrow('acme/geg.referenceShares');
  });

  const profile = tablesOf('geg-2023', { plugins }).find(({ id }) => id === 'din18599.profiles').rows.house.value;
  const automation = (A) => ({ table: 'din18599.automationClasses', rows: { A } });
  it.each([
    [
      { table: 'geg.referenceShare' },
      'table: There is no table "geg.referenceShare". Did you mean "geg.referenceShares"?',
    ],
    [{ rows: { 'transmision, new': 1 } }, 'Did you mean "transmission, new"?'],
    [{ rows: { 'transmission, new': Infinity } }, 'finite number'],
    [{ rows: { 'transmission, new': null } }, 'finite number'],
    [{ rows: { 'transmission, new': '1' } }, 'finite number'],
    [{ rows: {} }, 'at least one row'],
    [{ evidence: 'sure' }, 'one of text'],
    [{ supplier: undefined }, 'supplier: Expected a text, but it is missing'],
    [{ edition: 'geg-2023' }, 'Did you mean "editions"?'],
    [{ editions: ['geg-2032'] }, 'no edition "geg-2032"'],
    [{ editions: ['oib-2023'] }, 'oib-2023 has no table'],
    [automation([1]), 'a list of 2'],
    [automation([1, NaN]), 'rows.A[1]'],
    [{ table: 'din18599.profiles', rows: { house: { ...profile, stray: 1 } } }, 'no key "stray"'],
    [{ table: 'din18599.profiles', rows: { house: {} } }, 'it is missing'],
  ])('refuses %j', (change, text) => {
    expect(() => tablePlugin({ ...SHARES, ...change }, { plugins })).toThrow(text);
  });
});

describe('the record of hooks', () => {
  const recordOf = (hooks) => withPlugin({ id: 'vendor', version: '1.0.0', hooks }).overrides;

  it.each([
    ['prepare', (document) => ({ ...document, name: 'Other' }), ['name']],
    ['reference', (reference) => ({ ...reference, clause: 'Ours' }), ['clause']],
    [
      'calculate',
      (figures) => ({ ...figures, values: { ...figures.values, ours: figures.values.envelopeArea } }),
      ['values.ours', 'reference.values.ours'],
    ],
    ['check', (findings) => findings.slice(1), []],
    ['finish', (result) => Object.assign(result, { name: 'Written into' }), ['name']],
  ])('names one that changes something in %s', (hook, run, paths) => {
    expect(recordOf({ [hook]: [{ name: 'ours', run }] })).toEqual([{ id: 'ours', plugin: 'vendor', hook, paths }]);
  });

  it('leaves out those that only look, or copy', () => {
    const copy = [{ run: (value) => (Array.isArray(value) ? [...value] : { ...value }) }];
    expect(
      recordOf({ validate: copy, prepare: copy, reference: copy, calculate: copy, check: copy, finish: copy }),
    ).toEqual([]);
  });

  it('cannot be wiped by a hook', () => {
    const prepare = [{ run: (document) => ({ ...document, name: 'Other' }) }];
    const finish = [{ run: (result) => ({ ...result, overrides: [] }) }];
    expect(recordOf({ prepare, finish }).map(({ hook }) => hook)).toEqual(['prepare', 'finish']);
  });
});
