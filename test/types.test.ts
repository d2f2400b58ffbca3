// What an editor offers to a user of the built packages, asked of TypeScript's language service.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { allPlugins, BaubilanzError, createEngine } from 'baubilanz';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { readYaml } from './buildings.js';

const FILE = resolve('test/typed.ts').replaceAll('\\', '/');
const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  types: [],
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
};

/** An editor on one file that starts with `imports`. In the code that follows, `|` is the cursor. */
function editorWith(imports) {
  const start = `${imports}\nconst engine = createEngine({ plugins: [] });\nconst result = engine.check({});\n`;
  let text = '';
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => OPTIONS,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE],
    getScriptVersion: (name) => (name === FILE ? text : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? '')),
  });
  const type = (code) => {
    text = start + code.replace('|', '');
    return start.length + code.indexOf('|');
  };
  return {
    offers: (code) => service.getCompletionsAtPosition(FILE, type(code), {})?.entries.map(({ name }) => name) ?? [],
    says: (code) => ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, type(code))?.documentation),
    errors: (code) => {
      type(code);
      return service
        .getSemanticDiagnostics(FILE)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
    },
  };
}

const withEdition = (entry) =>
  editorWith(`import { createEngine } from '@baubilanz/kernel';\nimport * as pack from '@baubilanz/${entry}';`);
const editors = {
  enev: withEdition('std-enev/2009'),
  geg: withEdition('std-geg/geg-2024'),
  oib: withEdition('std-oib/2023'),
  root: editorWith("import { createEngine } from 'baubilanz';"),
};
const CURSORS = {
  values: 'result.values.|',
  classes: 'result.classes.|',
  tables: 'result.tables.|',
  checks: "result.checks.find(({ id }) => id === '|');",
  editions: "engine.check({}, { edition: '|' });",
  methods: "engine.check({}, { method: '|' });",
};

describe.each([
  ['enev', '@baubilanz/kernel'],
  ['root', 'baubilanz'],
])('an editor with %s', (name, kernel) => {
  const { offers, says, errors } = editors[name];

  it('completes documents, with the inputs of each pack', () => {
    expect(offers('engine.check({ | });')).toContain('surfaces');
    expect(offers('engine.check({ standards: { | } });')).toEqual(expect.arrayContaining(['de', 'enev', 'din4701']));
    expect(offers('engine.check({ standards: { enev: { | } } });')).toContain('monolithicWalls');
  });

  it('completes the names that explain takes', () => {
    expect(offers("engine.explain({}, '|');")).toEqual(
      expect.arrayContaining(['heatingDemand', 'reference.primaryEnergy', 'checks.transmissionLoss.limit']),
    );
  });

  it('says what a value means', () => {
    expect(says('result.values.specificTransmission|Loss')).toBe('H′T as German law defines it, in W/(m²·K).');
  });

  it('refuses a wrong input of a pack, and a value taken for granted', () => {
    const document = `const d: import('${kernel}').BuildingDocument = { format: 1, site: { country: 'DE' }, standards: `;
    expect(errors(`${document}{ enev: { monolithicWalls: true }, local: { any: 1 } } };`)).toEqual([]);
    expect(errors(`${document}{ enev: { monolithicWalls: 1 } } };`)).toEqual([expect.stringContaining('boolean')]);
    expect(errors('result.values.heatingDemand.value;')).toEqual([expect.stringContaining('undefined')]);
  });

  it('allows the ids of other packs, and completes those that they declare', () => {
    const foreign = `engine.check(null as unknown, { edition: 'local', method: 'own' }).values['local']?.value;
      result.checks.some(({ id }) => id === 'local');`;
    expect(errors(foreign)).toEqual([]);
    const declared = `declare module '${kernel}' { interface KnownChecks { readonly localEnvelope: true } }\n`;
    expect(offers(declared + CURSORS.checks)).toEqual(expect.arrayContaining(['localEnvelope', 'transmissionLoss']));
  });
});

it("offers no other country's ids", () => {
  expect(editors.enev.offers(CURSORS.values)).not.toContain('hwbRk');
  expect(editors.oib.offers(CURSORS.checks)).not.toContain('transmissionLoss');
});

it.each(['std-enev', 'std-geg', 'std-oib'])('every edition of %s brings the ids of its pack', (pack) => {
  const folder = `packages/${pack}/dist/types/editions`;
  const lacks = (name) => !readFileSync(`${folder}/${name}/index.d.ts`, 'utf8').includes('/known.js');
  expect(readdirSync(folder).filter(lacks)).toEqual([]);
});

describe('the declared ids', () => {
  const engine = createEngine({ plugins: allPlugins });
  const documentsIn = (folder) =>
    readdirSync(`examples/${folder}`)
      .filter((file) => file.endsWith('.yaml'))
      .map((file) => readYaml(`examples/${folder}/${file}`));
  const buildings = [...documentsIn('buildings'), ...documentsIn('consumption')];
  const methodsOf = ({ methods, regimes }) => [
    ...new Set([...methods, ...regimes.flatMap((regime) => regime.methods)].map(({ id }) => id)),
  ];

  function resultsOf(document, options) {
    try {
      const result = engine.check(document, options);
      return [result, ...(result.parts ?? [])];
    } catch (error) {
      // Not every method takes every building.
      if (error instanceof BaubilanzError && !error.diagnostics[0].code.startsWith('plugin-')) return [];
      throw error;
    }
  }

  it.each([
    ['enev', /^enev/],
    ['geg', /^geg|^gmodg/],
    ['oib', /^oib/],
    ['root', /./],
  ])('of %s hold all that the examples give', (name, pattern) => {
    const editions = engine.editions().filter(({ id }) => pattern.test(id));
    const results =
      name === 'root'
        ? documentsIn('components').map((document) => engine.component(document))
        : editions.flatMap((edition) =>
            methodsOf(edition).flatMap((method) =>
              buildings.flatMap((document) => resultsOf(document, { edition: edition.id, method })),
            ),
          );
    expect(results.length).toBeGreaterThan(5);
    const given = {
      values: results.flatMap(({ values, reference }) => Object.keys({ ...values, ...reference?.values })),
      classes: results.flatMap(({ classes }) => Object.keys(classes)),
      tables: results.flatMap(({ tables }) => Object.keys(tables)),
      checks: results.flatMap(({ checks }) => checks.map(({ id }) => id)),
      editions: editions.map(({ id }) => id),
      methods: editions.flatMap(methodsOf),
    };
    const undeclared = Object.entries(given).flatMap(([kind, ids]) => {
      const offered = editors[name].offers(CURSORS[kind]);
      return [...new Set(ids)].filter((id) => !offered.includes(id)).map((id) => `${kind}.${id}`);
    });
    expect(undeclared).toEqual([]);
  });
});
