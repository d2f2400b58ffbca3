import type { RunOptions } from '@baubilanz/kernel';
import { renderExplanation } from '../render/explanation.js';
import { printJson, withDocument, type Session } from '../session.js';
import { EXIT } from '../terminal.js';

export function explain(
  session: Session,
  file: string,
  figure: string,
  { depth = Infinity, ...options }: RunOptions & { depth?: number },
): number {
  const explanation = withDocument(session, file, ({ document }) => session.engine.explain(document, figure, options));
  if (session.json) printJson(session, explanation);
  else session.terminal.out(`${renderExplanation(explanation, depth, session.language)}\n`);
  return explanation.steps[0]?.value === undefined ? EXIT.undetermined : EXIT.pass;
}
