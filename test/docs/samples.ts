// The fenced blocks of the manual. A comment on the line above a block says how it is run, where the default will not do:
//   <!-- not run: REASON -->
//   <!-- file: NAME -->           the page's other samples find it under this name
//   <!-- into: EXAMPLE [KEY] -->  a YAML fragment for this file of examples/ (no extension), at this dotted key
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const BLOCK = /^(?:<!-- (not run|file|into): ([^\n]+?) -->\n+)?( *)```(\w*)[^\n]*\n(.*?)^\3```$/gms;

const inFolders = (parent) => readdirSync(parent).map((name) => `${parent}/${name}/README.md`);

export const pages = [
  'README.md',
  ...readdirSync('docs').map((name) => `docs/${name}`),
  ...inFolders('packages'),
].filter((page) => page.endsWith('.md') && existsSync(page));

export function samplesOf(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(BLOCK)].map(({ 1: marker, 2: argument, 4: language, 5: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
    notRun: marker === 'not run' ? argument : undefined,
    file: marker === 'file' ? argument : undefined,
    into: marker === 'into' ? argument : undefined,
  }));
}

export const blocksOf = (page, language) =>
  samplesOf(page)
    .filter((sample) => sample.language === language)
    .map(({ code }) => code);
