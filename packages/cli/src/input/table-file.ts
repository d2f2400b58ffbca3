import { tablePlugin, type EngineOptions, type Language, type Notice, type Plugin } from '@baubilanz/kernel';
import { readSource, tracedTo } from './source.js';

export function readTableFile(
  file: string,
  options: EngineOptions & { readonly language: Language },
  warn: (notice: Notice) => void,
): Plugin {
  return tracedTo(readSource(file, options.language, warn), ({ document }) => tablePlugin(document, options));
}
