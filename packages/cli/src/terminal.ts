/** Everything that the command touches besides files, so that tests can stand in for it. */
export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export const EXIT = { pass: 0, 'not-applicable': 0, fail: 1, refused: 2, undetermined: 3 } as const;
