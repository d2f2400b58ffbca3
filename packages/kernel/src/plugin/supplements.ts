import * as z from 'zod/mini';
import { Refusal } from '../diagnostics/errors.js';
import { message, type Label } from '../diagnostics/message.js';
import { formatPath } from '../document/path.js';
import { duplicate, malformed } from './messages.js';
import type { Edition, Method, Omission } from './plugin.js';
import type { Registry } from './registry.js';

export const needsSupplement = message('error', 'needs-supplement', (name: string, advice: Label) => ({
  en: `"${name}" needs a supplement that is not loaded. ${advice.en}`,
  de: `„${name}“ braucht eine Ergänzung, die nicht geladen ist. ${advice.de}`,
}));

const refuses = ({ refusedMethods = [] }: Edition, method: Method): boolean =>
  refusedMethods.some(({ id }) => id === method.id);

/** The methods of the parent, with those of its supplements, less those that the amendment refuses. One must stay. */
function inheritedMethods(edition: Edition, parent: Edition): Edition['methods'] {
  const [first, ...rest] = parent.methods.filter((method) => refuses(parent, method) || !refuses(edition, method));
  return first ? [first, ...rest] : parent.methods;
}

/** Gives each edition the methods and regimes of its supplements, and leaves it the omissions that none has filled. */
function completeEditions({ plugins, editions, supplements }: Registry): void {
  const asStated = new Map(editions);
  for (const [id, { plugin, item }] of asStated) {
    const added = plugins.flatMap((owner) =>
      (owner.supplements ?? []).filter(({ edition }) => edition === id).map((one) => ({ plugin: owner.id, item: one })),
    );
    const parent = editions.get(item.parent ?? '')?.item;
    // A pack may have amended a copy of its own, while another copy of the parent is loaded.
    const brought = plugins.find((owner) => owner.id === plugin)?.brings?.flatMap((one) => one.editions ?? []) ?? [];
    const parents = [asStated.get(item.parent ?? '')?.item, ...brought.filter((one) => one.id === item.parent)];
    const inherits = parent && parents.some((one) => one?.methods === item.methods);
    const methods: [...Edition['methods']] = [...(inherits ? inheritedMethods(item, parent) : item.methods)];
    for (const { plugin: owner, item: supplement } of added)
      for (const method of supplement.methods ?? []) {
        if (methods.some((known) => known.id === method.id))
          throw new Refusal([duplicate('', `${id}: ${method.id}`, plugin, owner)]);
        methods.push(method);
      }
    const regimes = [...(item.regimes ?? []), ...added.flatMap((one) => one.item.regimes ?? [])];
    const omits = item.omits?.filter(({ supplement }) => plugins.every((loaded) => loaded.id !== supplement));
    editions.set(id, { plugin, item: { ...item, methods, regimes, omits } });
    supplements.set(id, added);
  }
}

/** The keys of an absent supplement pass the schema, so that their user is told what to load and not that they are unknown. */
function completeInputs({ plugins, editions, inputs }: Registry): void {
  const owners = new Map<string, string>();
  const add = (pack: string, key: string, schema: z.ZodMiniType, plugin?: string): void => {
    const known = inputs.get(pack);
    if (!known) return;
    if (known.item._zod.def.type !== 'object')
      throw new Refusal([malformed('', plugin ?? known.plugin, `standards.${pack}: expected an object`)]);
    const object = known.item as z.ZodMiniObject;
    if (key in object.shape) {
      if (plugin)
        throw new Refusal([duplicate('', `${pack}.${key}`, owners.get(`${pack}.${key}`) ?? known.plugin, plugin)]);
      return;
    }
    if (plugin) owners.set(`${pack}.${key}`, plugin);
    inputs.set(pack, { ...known, item: z.extend(object, { [key]: schema }) });
  };
  for (const { id, addedInputs = {} } of plugins)
    for (const [pack, fields] of Object.entries(addedInputs))
      for (const [key, schema] of Object.entries(fields)) add(pack, key, schema, id);
  for (const { item } of editions.values())
    for (const path of item.omits?.flatMap((omission) => omission.inputs ?? []) ?? []) {
      const [root, pack, key] = path.split('.');
      if (root === 'standards' && pack && key) add(pack, key, z.optional(z.unknown()));
    }
}

export function joinSupplements(registry: Registry): void {
  for (const { id: plugin, standIns = [] } of registry.plugins)
    for (const item of standIns) if (!registry.library.has(item.id)) registry.library.set(item.id, { plugin, item });
  completeEditions(registry);
  completeInputs(registry);
}

type Steps = readonly (string | number)[];

function firstStated(value: unknown, [step, ...rest]: readonly string[], at: Steps): Steps | undefined {
  if (value === undefined) return undefined;
  if (step === undefined) return at;
  if (!Array.isArray(value)) return firstStated((value as Record<string, unknown>)[step], rest, [...at, step]);
  for (const [index, item] of value.entries()) {
    const found = firstStated(item, [step, ...rest], [...at, index]);
    if (found) return found;
  }
  return undefined;
}

/** With one error for each input that the document states and only an absent supplement reads. */
export function refuseUnreadInputs(omissions: readonly Omission[], document: unknown): void {
  const unread = omissions.flatMap(({ inputs = [], advice }) =>
    inputs.flatMap((path) => {
      const found = firstStated(document, path.split('.'), []);
      return found ? [needsSupplement(formatPath(found), String(found.at(-1)), advice)] : [];
    }),
  );
  if (unread.length > 0) throw new Refusal(unread);
}
