export type Language = 'en' | 'de';

/** A text in every language that results come in. */
export type Label = Readonly<Record<Language, string>>;

export type Severity = 'error' | 'warning' | 'info';

export interface Diagnostic {
  readonly severity: Severity;
  /** Stable across releases and languages. */
  readonly code: string;
  /** Place in the document, such as `surfaces[2].u`; empty for the whole. */
  readonly path: string;
  readonly message: string;
}

/** A diagnostic whose language is not chosen yet. */
export interface Notice {
  readonly severity: Severity;
  readonly code: string;
  readonly path: string;
  text(language: Language): string;
}

/** Declares a kind of diagnostic. The returned function raises it for one path. */
export function message<Details extends unknown[] = []>(
  severity: Severity,
  code: string,
  texts: (...details: Details) => Label,
): (path: string, ...details: Details) => Notice {
  return (path, ...details) => ({ severity, code, path, text: (language) => texts(...details)[language] });
}

export function toDiagnostic(notice: Notice, language: Language): Diagnostic {
  return { severity: notice.severity, code: notice.code, path: notice.path, message: notice.text(language) };
}
