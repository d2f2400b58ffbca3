import { toDiagnostic, type Diagnostic, type Language, type Notice } from '@baubilanz/kernel';

export interface LocatedDiagnostic extends Diagnostic {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** Bad input or usage. It ends the command with these diagnostics and no stack trace. */
export class Rejection extends Error {
  constructor(readonly diagnostics: readonly LocatedDiagnostic[]) {
    super(diagnostics.map(({ message }) => message).join('\n'));
  }
}

export function rejection(notice: Notice, language: Language, file?: string): Rejection {
  return new Rejection([{ ...toDiagnostic(notice, language), ...(file !== undefined && { file }) }]);
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
