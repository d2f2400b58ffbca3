import type { RunOptions } from '@baubilanz/kernel';
import { renderDiagnostic } from '../render/diagnostics.js';
import { renderResult } from '../render/result.js';
import { printJson, withDocument, type Session } from '../session.js';
import { EXIT } from '../terminal.js';

export function check(session: Session, file: string, options: RunOptions): number {
  const { engine, language, terminal } = session;
  return withDocument(session, file, (source) => {
    const result = engine.check(source.document, options);
    if (session.json) {
      printJson(session, result);
      return EXIT[result.verdict];
    }
    const edition = engine.editions().find(({ id }) => id === result.edition);
    const method = edition?.methods.find(({ id }) => id === result.method);
    const heading = [result.name ?? file, `${edition?.title ?? ''} (${result.edition})`, method?.title].join(' · ');
    const remarks = result.diagnostics.map((diagnostic) => renderDiagnostic(source.locate(diagnostic), language));
    terminal.out(`${[renderResult(result, heading, language), remarks.join('\n')].filter(Boolean).join('\n\n')}\n`);
    return EXIT[result.verdict];
  });
}
