import { toDiagnostic, type Diagnostic, type Language, type Notice } from './message.js';

/** Everything that the engine refuses. `diagnostics` holds every fault that was found. */
export class BaubilanzError extends Error {
  override readonly name: string = 'BaubilanzError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(notices: readonly Notice[], language: Language, options?: ErrorOptions) {
    const diagnostics = notices.map((notice) => toDiagnostic(notice, language));
    super(diagnostics.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('\n'), options);
    this.diagnostics = diagnostics;
  }
}

/** Carries faults up to the engine, which knows the language. */
export class Refusal extends Error {
  constructor(
    readonly notices: readonly Notice[],
    options?: ErrorOptions,
  ) {
    super(notices.map((notice) => notice.text('en')).join('\n'), options);
  }
}

export function speaking<T>(language: Language, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new BaubilanzError(error.notices, language, error.cause === undefined ? {} : { cause: error.cause });
  }
}
