import type { RunOptions } from '@baubilanz/kernel';
import { printResult, withDocument, type Session } from '../session.js';
import { EXIT } from '../terminal.js';

export function check(session: Session, file: string, options: RunOptions): number {
  const { engine } = session;
  return withDocument(session, file, (source) => {
    const result = engine.check(source.document, options);
    const edition = engine.editions().find(({ id }) => id === result.edition);
    const rules = edition?.regimes.find(({ id }) => id === result.regime) ?? edition;
    const method = result.parts ? undefined : rules?.methods.find(({ id }) => id === result.method);
    const heading = [result.name ?? file, `${edition?.title ?? ''} (${result.edition})`, method?.title]
      .filter(Boolean)
      .join(' · ');
    printResult(session, result, heading, source);
    return EXIT[result.verdict];
  });
}
