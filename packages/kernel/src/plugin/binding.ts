import type { Notice } from '../diagnostics/message.js';
import type { Building } from '../graph/building.js';

/** The registries. Procedures, climates, limits and tables run when needed; figures and checks always. */
export type Kind = 'procedure' | 'reference-building' | 'climate' | 'limit' | 'table' | 'figures' | 'check';

declare const yields: unique symbol;

/** The name under which a value is bound. Two tokens with one id are the same token. */
export interface Token<Value> {
  readonly id: string;
  readonly kind: Kind;
  /** How a procedure wants it: of the reference building, or as it was bound before being replaced. */
  readonly via?: 'reference' | 'replaced';
  readonly [yields]?: Value;
}

/** What a procedure is told about the run. */
export interface Scope {
  readonly building: Building;
  /** The country whose rules apply, which need not be the site's. */
  readonly country: string;
  /** Adds a diagnostic to the result. */
  report(notice: Notice): void;
  /** The chosen option of an interpretation, which the result then lists. */
  interpret<Option extends string>(interpretation: Interpretation<Option>): Option;
}

/** A text that can be read in several ways. The first option is the default. */
export interface Interpretation<Option extends string = string> {
  readonly id: string;
  readonly clause: string;
  readonly options: readonly [Option, ...Option[]];
  readonly en: string;
  readonly de: string;
}

export type Needs = Readonly<Record<string, Token<unknown>>>;

/** The values of these needs. The intersection makes declarations show them, and not the procedures behind them. */
export type Supplied<Wanted extends Needs> = {
  readonly [Name in keyof Wanted]: Wanted[Name] extends Token<infer Value> ? Value : never;
} & {};

/** A token with the pure function that provides its value. */
export interface Binding<Value = unknown> extends Token<Value> {
  readonly needs: Needs;
  run(needs: never, scope: Scope): Value;
}

/** A binding that can also be called alone, with its needs supplied by hand. */
export interface Procedure<Inputs, Value> extends Binding<Value> {
  run(needs: Inputs, scope: Scope): Value;
}

/** Names a value that some other plugin, usually an edition, has to provide. */
export function token<Value>(id: string, kind: Kind = 'procedure'): Token<Value> {
  return { id, kind };
}

/** Provides a token, or replaces what provided it before. */
export function provide<Value, Wanted extends Needs>(
  { id, kind }: Token<Value>,
  needs: Wanted,
  run: (needs: Supplied<Wanted>, scope: Scope) => NoInfer<Value>,
): Procedure<Supplied<Wanted>, Value> {
  return { id, kind, needs, run };
}

/** A named, pure step. It is calculated at most once for each building of a run. */
export function procedure<Value, Wanted extends Needs>(
  id: string,
  needs: Wanted,
  run: (needs: Supplied<Wanted>, scope: Scope) => Value,
): Procedure<Supplied<Wanted>, Value> {
  return { id, kind: 'procedure', needs, run };
}

/** Binds data that depends on nothing, such as a climate or a limit. */
export function fixed<Value>(target: Token<Value>, value: NoInfer<Value>): Binding<Value> {
  return provide(target, {}, () => value);
}

/** As a need: the same token, calculated for the reference building. */
export function ofReference<Value>({ id, kind }: Token<Value>): Token<Value> {
  return { id, kind, via: 'reference' };
}

/** As a need of a replacement: the value that it replaces. */
export function replaced<Value>({ id, kind }: Token<Value>): Token<Value> {
  return { id, kind, via: 'replaced' };
}
