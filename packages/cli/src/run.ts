import { BaubilanzError, type Plugin } from '@baubilanz/kernel';
import type { Case } from '@baubilanz/testkit';
import { CommanderError } from 'commander';
import type { Plants } from './commands/init.js';
import type { Packages } from './commands/init-pack.js';
import type { Catalogue } from './commands/materials.js';
import { createProgram, type GlobalOptions, type Perform } from './program.js';
import { causeOf, Rejection, type LocatedDiagnostic } from './rejection.js';
import { renderDiagnostic } from './render/diagnostics.js';
import { languageOf, printJson, startEngine } from './session.js';
import { EXIT, type Terminal } from './terminal.js';

export interface Installation {
  readonly version: string;
  readonly plugins: readonly Plugin[];
  /** What `init --plant` offers, by name. */
  readonly plants?: Plants;
  /** What `init --pack` can amend. */
  readonly packages?: Packages;
  /** What `materials` searches. */
  readonly catalogue?: Catalogue;
  /** What `verify` replays. */
  readonly cases?: readonly Case[];
}

function diagnosticsOf(error: unknown): readonly LocatedDiagnostic[] {
  if (error instanceof Rejection || error instanceof BaubilanzError) return error.diagnostics;
  const usage = error instanceof CommanderError;
  const message = causeOf(error)
    .replace(/^error: /, '')
    .replaceAll('\n', ' ');
  return [{ severity: 'error', code: usage ? 'usage' : 'internal', path: '', message }];
}

/** Runs one command line and returns its exit status. */
export async function run(
  args: readonly string[],
  { version, plugins, plants = {}, packages = {}, catalogue = () => [], cases = [] }: Installation,
  terminal: Terminal,
): Promise<number> {
  let status: number = EXIT.pass;
  const perform: Perform = async (command) => {
    const { json = false, lang, ...added } = program.opts<GlobalOptions>();
    const language = languageOf(lang, terminal);
    status = command({ terminal, language, json, ...(await startEngine({ terminal, language }, plugins, added)) });
  };
  const program = createProgram(version, terminal, perform, plants, packages, catalogue, cases);
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError && (error.exitCode === 0 || error.code === 'commander.help'))
      return error.exitCode === 0 ? EXIT.pass : EXIT.refused;
    const diagnostics = diagnosticsOf(error);
    const language = languageOf(program.opts<GlobalOptions>().lang, terminal);
    if (args.includes('--json')) printJson({ terminal }, { diagnostics });
    else terminal.err(`${diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, language)).join('\n')}\n`);
    return EXIT.refused;
  }
}
