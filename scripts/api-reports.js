// Writes api/*.api.md, one report for each public entry, from the built declarations. With --check it only compares.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { entriesOf, packageIn, workspaces } from './workspaces.js';

const REPORTS = 'api';
const UNPROMISED = /\/(internal|cases)$/;
const SILENT = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } };

const entries = [packageIn('.'), ...workspaces()]
  .flatMap((workspace) => entriesOf(workspace).map((entry) => ({ ...entry, folder: workspace.folder })))
  .filter(({ specifier }) => !UNPROMISED.test(specifier));

/**
 * @param {(typeof entries)[number]} entry
 * @param {string} reportFolder
 * @returns {ExtractorConfig}
 */
function configOf({ specifier, types, folder }, reportFolder) {
  const compilerOptions = { strict: true, target: 'es2023', module: 'nodenext', types: [], skipLibCheck: true };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve(folder, 'package.json'),
    configObject: {
      projectFolder: resolve(folder),
      mainEntryPointFilePath: resolve(types),
      compiler: { overrideTsconfig: { compilerOptions, files: [resolve(types)] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: specifier.replace('@baubilanz/', '').replaceAll('/', '.'),
        reportFolder,
        reportTempFolder: reportFolder,
        // A type that an export mentions is part of the promise, exported or not. The root package and
        // further entries would only repeat those of the main entries.
        includeForgottenExports: specifier.split('/').length === 2,
      },
      messages: { extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
    },
  });
}

/**
 * @param {string} folder
 * @returns {Map<string, string>}
 */
function filesIn(folder) {
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** @returns {Map<string, string>} */
function currentReports() {
  const scratch = mkdtempSync(join(tmpdir(), 'baubilanz-api-'));
  try {
    const configs = entries.map((entry) => configOf(entry, scratch));
    const additionalEntryPoints = entries.map(({ types }) => resolve(types));
    /** @type {CompilerState | undefined} */
    let compilerState;
    for (const config of configs) {
      compilerState ??= CompilerState.create(config, { additionalEntryPoints });
      Extractor.invoke(config, {
        compilerState,
        localBuild: true,
        messageCallback: (message) => (message.handled = message.category === 'console'),
      });
    }
    return filesIn(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

mkdirSync(REPORTS, { recursive: true });
const [committed, current] = [filesIn(REPORTS), currentReports()];
const changed = [...new Set([...committed.keys(), ...current.keys()])].filter(
  (name) => committed.get(name) !== current.get(name),
);
if (!process.argv.includes('--check')) {
  for (const name of changed) {
    const report = current.get(name);
    if (report) writeFileSync(join(REPORTS, name), report);
    else rmSync(join(REPORTS, name));
  }
} else if (changed.length > 0) {
  console.error(
    `The API has changed: ${changed.join(', ')}. Run \`npm run api\`, review the difference and commit it.`,
  );
  process.exitCode = 1;
}
console.log(`${current.size} API reports, ${changed.length} changed`);
