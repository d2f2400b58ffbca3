import { message, type Notice } from '../diagnostics/message.js';
import { valueAt, parsePath } from '../document/path.js';
import { pathOf, type Assumed, type Part } from '../graph/part.js';
import { UNCONFIRMED } from './evidence.js';
import type { Definition, Quantity } from './quantity.js';

const missingInput = message('warning', 'missing-input', () => ({
  en: 'Not given, and the method has no default. What depends on it is undetermined.',
  de: 'Die Angabe fehlt, und das Verfahren kennt keinen Standardwert. Was von ihr abhängt, bleibt unbestimmt.',
}));

export function placeOf({ place }: Quantity<unknown>): string {
  return place ? pathOf(place.part, place.key) : '';
}

type Enter = (figure: Quantity<unknown>) => boolean;

function visit(figure: Quantity<unknown>, mark: number, enter: Enter): void {
  figure.lastWalk = mark;
  if (!enter(figure)) return;
  const { inputs } = figure;
  // By index: these lists come in too many forms for an iterator to be cheap.
  for (let index = 0; index < inputs.length; index++) {
    const input = inputs[index];
    if (input && input.lastWalk !== mark) visit(input, mark, enter);
  }
}

let walks = 0;

function walk(roots: Iterable<Quantity<unknown>>, enter: Enter): void {
  const mark = ++walks;
  for (const root of roots) if (root.lastWalk !== mark) visit(root, mark, enter);
}

/** Why these figures are undetermined: one notice for each cause. */
export function gapsOf(roots: Iterable<Quantity<unknown>>): Notice[] {
  const gaps: Quantity<unknown>[] = [];
  walk(roots, (figure) => {
    if (figure.origin === 'missing') gaps.push(figure);
    return figure.value === undefined;
  });
  if (gaps.length === 0) return [];
  // A reference building inherits its gaps from the real one, and only there can the user fill them.
  const own = gaps.filter(({ place }) => place?.part.prescribedBy === undefined);
  const notices = (own.length > 0 ? own : gaps).map((figure) => figure.reason ?? missingInput(placeOf(figure)));
  return [...new Map(notices.map((notice) => [`${notice.code} ${notice.path} ${notice.text('en')}`, notice])).values()];
}

const ELEMENT = /^(surfaces\[\d+\])(?:\.openings\[\d+\])?/;

/** A surface that a survey made has no position in the user's file, so it goes by its id, as in the result. */
function shownPath(path: string, document: unknown, assumed: Assumed): string {
  const [element, surface] = ELEMENT.exec(path) ?? [];
  if (element === undefined || !assumed.has(`${surface ?? ''}.area`)) return path;
  return `surfaces.${String(valueAt(document, [...parsePath(element), 'id']))}${path.slice(element.length)}`;
}

export interface Assumptions {
  /** By the path of the field that each stands in for. */
  readonly defaults: ReadonlyMap<string, Quantity<unknown>>;
  readonly unconfirmed: ReadonlySet<Definition>;
}

/** What these figures rest on that the user did not give, and that no source confirms. */
export function assumptionsOf(roots: readonly Quantity<unknown>[], { data, assumed }: Part<unknown>): Assumptions {
  // Whatever a survey wrote is listed, also where a method reads it without keeping its pedigree.
  const defaults = new Map(
    [...(assumed ?? [])].filter(
      ([path, { origin, value }]) =>
        origin !== 'given' && value !== undefined && valueAt(data, parsePath(path)) === value,
    ),
  );
  const unconfirmed = new Set<Definition>();
  walk(defaults.size > 0 ? [...roots, ...defaults.values()] : roots, (figure) => {
    const { definition, origin, value, weakness } = figure;
    if (value === undefined) return false;
    if (origin === 'default' && figure.place?.part.prescribedBy === undefined) defaults.set(placeOf(figure), figure);
    if (weakness === UNCONFIRMED && definition?.evidence === 'unconfirmed') unconfirmed.add(definition);
    return true;
  });
  if (!assumed) return { defaults, unconfirmed };
  const named = [...defaults].map(([path, figure]) => [shownPath(path, data, assumed), figure] as const);
  return { defaults: new Map(named), unconfirmed };
}
