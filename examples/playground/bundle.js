// How the page is bundled, with the example buildings inside it.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { build, context } from 'esbuild';
import { parseDocument } from 'yaml';

const BUILDINGS = new URL('../buildings/', import.meta.url);

/**
 * A page cannot open the climate file beside a document, so its months move into the document.
 * @param {string} text
 * @returns {string}
 */
function withClimateInside(text) {
  const document = parseDocument(text, { merge: true });
  const { file, ...stated } = document.toJS().site?.climate ?? {};
  if (file === undefined) return text;
  /** @type {Record<string, number>[]} */
  const months = parse(readFileSync(new URL(file, BUILDINGS)), { columns: true, cast: true, comment: '#' });
  const { temperature, ...irradiation } = Object.fromEntries(
    Object.keys(months[0] ?? {})
      .filter((name) => name !== 'month')
      .map((name) => [
        name,
        document.createNode(
          months.map((month) => month[name]),
          { flow: true },
        ),
      ]),
  );
  document.setIn(['site', 'climate'], document.createNode({ ...stated, temperature, irradiation }));
  return document.toString({ lineWidth: 0 });
}

/** @returns {import('esbuild').BuildOptions} */
export function buildOptions() {
  const examples = readdirSync(BUILDINGS)
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => [file.replace('.yaml', ''), withClimateInside(readFileSync(new URL(file, BUILDINGS), 'utf8'))]);
  return {
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    entryPoints: ['src/main.tsx', 'styles/style.css', 'index.html', 'icon.svg'],
    entryNames: '[name]',
    loader: { '.html': 'copy', '.svg': 'copy' },
    define: { BUNDLED_EXAMPLES: JSON.stringify(Object.fromEntries(examples)) },
    tsconfig: 'tsconfig.json',
    bundle: true,
    minify: true,
    charset: 'utf8',
    target: 'es2023',
    logLevel: 'warning',
  };
}

/**
 * Bundles once, and serves the files to this machine alone.
 * @param {number} [port] Left out, the first free one from 8000.
 * @returns {Promise<{ url: string, stop: () => Promise<void> }>}
 */
export async function serve(port) {
  const servedir = fileURLToPath(new URL('dist', import.meta.url));
  await build({ ...buildOptions(), outdir: servedir });
  const bundler = await context({});
  const server = await bundler.serve({ servedir, host: '127.0.0.1', ...(port !== undefined && { port }) });
  return { url: `http://127.0.0.1:${server.port}/`, stop: () => bundler.dispose() };
}
