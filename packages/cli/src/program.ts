import type { RunOptions } from '@baubilanz/kernel';
import type { Case } from '@baubilanz/testkit';
import { Command, InvalidArgumentError, Option } from 'commander';
import { check } from './commands/check.js';
import { compare } from './commands/compare.js';
import { component } from './commands/component.js';
import { editions, editionsDiff } from './commands/editions.js';
import { explain } from './commands/explain.js';
import { init, type Plants } from './commands/init.js';
import { initPack, type Packages } from './commands/init-pack.js';
import { materials, type Catalogue } from './commands/materials.js';
import { verify } from './commands/verify.js';
import { tables } from './commands/tables.js';
import { printJson, type Session } from './session.js';
import { EXIT, type Terminal } from './terminal.js';

export interface GlobalOptions {
  readonly json?: boolean;
  readonly lang?: string;
  readonly plugin?: readonly string[];
  readonly table?: readonly string[];
}

/** Starts a session and runs a command in it. */
export type Perform = (command: (session: Session) => number) => Promise<void>;

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

function repeated(name: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), name];
}

function editionList(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

export function createProgram(
  version: string,
  terminal: Terminal,
  perform: Perform,
  plants: Plants,
  packages: Packages,
  catalogue: Catalogue,
  cases: readonly Case[],
): Command {
  const program = new Command('baubilanz')
    .description("Calculates a building's energy balance and checks it against the law.")
    .version(version)
    .option('--json', 'print JSON')
    .addOption(
      new Option('--lang <language>', "language of results (default: the locale's, else en)").choices(['de', 'en']),
    )
    .option('--plugin <path-or-package>', 'load another plugin; may be repeated', repeated)
    .option('--table <file>', "replace a table's rows from a data file; may be repeated", repeated)
    .addHelpText(
      'after',
      '\nExit status: 0 passed or nothing to check, 1 a check failed, 2 bad input or usage, 3 undetermined.',
    )
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => {
        terminal.out(text);
      },
      writeErr: (text) => {
        terminal.err(text);
      },
      outputError: () => undefined,
    })
    .exitOverride();

  const forBuilding = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('<file>', 'building document, YAML or JSON')
      .option('--edition <id>', 'edition to apply (default: by country, state and date)')
      .option('--method <id>', "method of calculation (default: the edition's)")
      .option('--part <id>', 'one part of a building that the edition proves in parts');

  forBuilding('check', 'prove a building').action((file: string, options: RunOptions) =>
    perform((session) => check(session, file, options)),
  );
  forBuilding('explain', 'show how a figure came about')
    .argument(
      '<value>',
      'such as primaryEnergy, reference.heatingDemand, surfaces.roof.u or checks.primaryEnergy.limit',
    )
    .option('--depth <levels>', 'stop after this many levels', wholeNumber)
    .action((file: string, value: string, options: RunOptions) =>
      perform((session) => explain(session, file, value, options)),
    );
  program
    .command('compare')
    .description('prove one building under several editions, and say why the figures differ')
    .argument('<file>', 'building document, YAML or JSON')
    .requiredOption('--editions <ids>', 'such as enev-2009,oib-2023; the others are set against the first', editionList)
    .action((file: string, options: { editions: string[] }) =>
      perform((session) => compare(session, file, options.editions)),
    );
  program
    .command('component')
    .description('calculate one construction without a building: U-value, profiles, condensation')
    .argument('<file>', 'component, YAML or JSON')
    .option('--output <file.svg>', 'draw the section with its temperature and vapour curves')
    .action((file: string, options: { output?: string }) =>
      perform((session) => component(session, file, options.output)),
    );
  program
    .command('materials')
    .description('search the catalogue of materials')
    .argument('[words...]', 'parts of an id, a name or a group, in English or German')
    .action((words: string[]) => perform((session) => materials(session, words, catalogue)));
  program
    .command('editions')
    .description('list the installed editions, or what changes from one to another')
    .option('--diff <editions...>', 'two editions, such as geg-2020 geg-2023')
    .action(({ diff }: { diff?: string[] }) => {
      if (!diff) return perform(editions);
      const [from, to, ...more] = diff.flatMap(editionList);
      if (from === undefined || to === undefined || more.length > 0)
        return program.error("option '--diff' needs two editions, such as geg-2020 geg-2023");
      return perform((session) => editionsDiff(session, from, to));
    });
  program
    .command('tables')
    .description('list the tables of an edition, or print one as a file for --table')
    .argument('[id]', 'the table to print')
    .option('--edition <id>', 'whose tables (default: the German one in force)')
    .option('--method <id>', 'only those of this method')
    .action((id: string | undefined, options: RunOptions) => perform((session) => tables(session, id, options)));
  program
    .command('verify')
    .description('replay the published cases on this installation, and print each deviation')
    .argument('[files...]', 'cases to replay instead, YAML or JSON')
    .action((files: string[]) => perform((session) => verify(session, files, cases)));
  program
    .command('schema')
    .description('print the JSON Schema of the building document')
    .option('--component', 'that of a component instead')
    .action((options: { component?: boolean }) =>
      perform((session) => {
        printJson(session, session.engine.jsonSchema(options.component ? 'component' : 'building'));
        return EXIT.pass;
      }),
    );
  program
    .command('init')
    .description('write a starter document, or a package that amends an edition')
    .argument('[file]', 'where to write it (default: building.yaml, or the folder my-pack)')
    .option('--plant <name>', `start from a sample plant: ${Object.keys(plants).join(', ')}`)
    .addOption(new Option('--pack', 'write a package with a new edition, named after its folder').conflicts('plant'))
    .option('--edition <id>', 'with --pack: the edition to amend (default: the German one in force)')
    .action((file: string | undefined, options: { plant?: string; pack?: true; edition?: string }) => {
      if (options.edition !== undefined && !options.pack) program.error("option '--edition <id>' needs '--pack'");
      return perform((session) =>
        options.pack
          ? initPack(session, file ?? 'my-pack', packages, options.edition)
          : init(session, file ?? 'building.yaml', plants, options.plant),
      );
    });
  return program;
}
