// Serves the playground, or with --out writes its static files.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { buildOptions, serve } from './bundle.js';

try {
  const { out, port } = parseArgs({ options: { out: { type: 'string' }, port: { type: 'string' } } }).values;
  if (out === undefined) {
    const { url } = await serve(port === undefined ? undefined : Number(port));
    console.log(`The playground is at ${url} (Ctrl+C ends it).`);
  } else {
    const outdir = resolve(process.env.INIT_CWD ?? '.', out);
    await build({ ...buildOptions(), outdir });
    console.log(`Wrote the playground to ${outdir}.`);
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  console.error('Usage: npm run playground -- [--port NUMBER | --out FOLDER]');
  process.exit(2);
}
