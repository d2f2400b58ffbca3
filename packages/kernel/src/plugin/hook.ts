import Hook from 'tapable/lib/Hook.js';
import { Refusal } from '../diagnostics/errors.js';
import { hint } from '../diagnostics/suggest.js';
import * as say from './messages.js';
import type { Tap } from './plugin.js';

export interface OwnedTap<Value, Context> extends Omit<Tap<Value>, 'run'> {
  readonly plugin: string;
  run(value: Value, context: Context): Value;
}

type Call<Value, Context> = (value: Value, context: Context) => Value;

/**
 * A tapable waterfall that refuses what tapable lets pass: a name used twice, a `before` that names no tap, and a
 * forgotten return. It runs as a loop, since tapable's own `new Function` breaks a strict Content-Security-Policy;
 * so the base class serves, without tapable's code generator.
 */
export function createHook<Value, Context>(
  hookName: string,
  taps: readonly OwnedTap<Value, Context>[],
): Call<Value, Context> {
  const hook = new Hook<[Value, Context]>(['value', 'context'], hookName);
  hook.compile = (options): Call<Value, Context> => {
    const calls = options.taps.map(({ fn }) => fn as Call<Value, Context>);
    return (first, context) => {
      let value = first;
      for (const call of calls) value = call(value, context);
      return value;
    };
  };

  const owners = new Map<string, string>();
  for (const { plugin, name = plugin } of taps) {
    const owner = owners.get(name);
    if (owner !== undefined) throw new Refusal([say.duplicate('', `${hookName}: ${name}`, owner, plugin)]);
    owners.set(name, plugin);
  }
  const tapped = new Set<string>();
  const add = (tap: OwnedTap<Value, Context>, waiting: readonly string[]): void => {
    const { plugin, name = plugin, before, stage = 0 } = tap;
    if (tapped.has(name)) return;
    if (waiting.includes(name))
      throw new Refusal([
        say.cycle(
          '',
          [...waiting, name].map((member) => `${member} (${owners.get(member) ?? ''})`),
        ),
      ]);
    if (before !== undefined) {
      // tapable can only place a tap before one that it already has.
      const later = taps.find((other) => (other.name ?? other.plugin) === before);
      if (!later) throw new Refusal([say.unknownName('', plugin, before, hint(before, [...owners.keys()]))]);
      add(later, [...waiting, name]);
    }
    tapped.add(name);
    hook.tap({ name, stage, ...(before !== undefined && { before }) }, (value, context) => {
      try {
        const next = tap.run(value, context);
        if (next === undefined) throw new Error('it returned nothing');
        if (next instanceof Promise) throw new Error('it returned a promise, but hooks are synchronous');
        return next;
      } catch (error) {
        throw say.blame(plugin, hookName, error);
      }
    });
  };
  for (const tap of taps) add(tap, []);
  return (value, context) => hook.call(value, context);
}
