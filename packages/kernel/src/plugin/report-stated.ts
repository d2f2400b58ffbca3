import type { Notice } from '../diagnostics/message.js';
import { pathOf, type Part } from '../graph/part.js';
import type { Scope } from './binding.js';

/** Makes a function that reports each of some keys that a part has, such as those that a method does without. */
export function reportStated(
  notice: (path: string) => Notice,
  scope: Scope,
): <Data>(parts: readonly Part<Data>[], ...keys: (keyof NonNullable<Data> & string)[]) => void {
  return (parts, ...keys) => {
    for (const part of parts)
      for (const key of keys) if (part.data?.[key] !== undefined) scope.report(notice(pathOf(part, key)));
  };
}
