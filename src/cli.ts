#!/usr/bin/env node
import { run } from '@baubilanz/cli';
import { samplePlants } from '@baubilanz/std-din4701';
import * as enev from '@baubilanz/std-enev';
import * as geg from '@baubilanz/std-geg';
import { searchMaterials } from '@baubilanz/std-iso';
import * as oib from '@baubilanz/std-oib';
import { version } from '../package.json';
import { publishedCases } from './cases.js';
import { allPlugins } from './index.js';

// A reader such as `head` may stop listening early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await run(
  process.argv.slice(2),
  {
    version,
    plugins: allPlugins,
    plants: samplePlants,
    packages: { '@baubilanz/std-enev': enev, '@baubilanz/std-geg': geg, '@baubilanz/std-oib': oib },
    catalogue: searchMaterials,
    cases: publishedCases,
  },
  {
    out: (text) => process.stdout.write(text),
    err: (text) => process.stderr.write(text),
    env: process.env,
  },
);
