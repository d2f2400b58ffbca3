import { Refusal } from '../diagnostics/errors.js';
import { message, toDiagnostic, type Diagnostic, type Label, type Language } from '../diagnostics/message.js';
import { hint } from '../diagnostics/suggest.js';
import type { Needs, Scope, Token } from '../plugin/binding.js';
import type { Setup } from './proof.js';

/** The scope for a procedure that is called by hand. */
export interface LoneScope extends Scope {
  /** What has been reported to this scope so far. */
  readonly diagnostics: readonly Diagnostic[];
}

const notBound = message('error', 'unknown-procedure', (id: string, edition: string, method: string, help: Label) => ({
  en: `${edition} has no procedure "${id}" for this building under the method ${method}. ${help.en}`,
  de: `${edition} hat für dieses Gebäude im Verfahren ${method} keine Prozedur „${id}“. ${help.de}`,
}));

const noReference = message('error', 'no-reference-building', (id: string, edition: string) => ({
  en: `"${id}" is asked of the reference building, and ${edition} has none for this building.`,
  de: `„${id}“ wird vom Referenzgebäude verlangt, und ${edition} hat für dieses Gebäude keines.`,
}));

const nothingReplaced = message('error', 'replaced-outside-plugin', (id: string) => ({
  en: `replaced(${id}) has a value only among the needs of a plugin's replacement. Supply this need by hand.`,
  de: `replaced(${id}) hat nur in der Ersetzung durch ein Plugin einen Wert. Geben Sie diesen Wert selbst an.`,
}));

const notAToken = message('error', 'unknown-procedure', () => ({
  en: 'This is neither a procedure nor the id of one. A plain function is called without an engine.',
  de: 'Das ist weder eine Prozedur noch die Kennung einer solchen. Eine einfache Funktion braucht keine Engine.',
}));

/** The value of what the edition binds under a token or its id. */
export function valueIn({ actual, reference }: Setup, wanted: Token<unknown> | string | undefined): unknown {
  const { id, via } = typeof wanted === 'string' ? { id: wanted, via: undefined } : { ...wanted };
  if (typeof id !== 'string') throw new Refusal([notAToken('')]);
  if (via === 'replaced') throw new Refusal([nothingReplaced('', id)]);
  const context = via === 'reference' ? reference : actual;
  if (!context) throw new Refusal([noReference('', id, actual.edition)]);
  const { wiring } = context.plan;
  if (!wiring.has(id)) {
    const help = hint(id, wiring.ids());
    throw new Refusal([notBound('', id, actual.edition, actual.method, help)]);
  }
  return context.calculation.evaluate(wiring.resolve(id, actual.edition));
}

export function needsIn(setup: Setup, procedure: { readonly needs?: Needs } | undefined): Record<string, unknown> {
  if (!procedure?.needs) throw new Refusal([notAToken('')]);
  return Object.fromEntries(Object.entries(procedure.needs).map(([name, need]) => [name, valueIn(setup, need)]));
}

export function scopeIn({ actual: { calculation } }: Setup, language: Language): LoneScope {
  const diagnostics: Diagnostic[] = [];
  return {
    building: calculation.building,
    country: calculation.country,
    diagnostics,
    report: (notice) => void diagnostics.push(toDiagnostic(notice, language)),
    interpret: (interpretation) => calculation.interpret(interpretation),
  };
}
