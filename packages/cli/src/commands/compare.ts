import type { Comparison, Diagnostic } from '@baubilanz/kernel';
import { renderComparison } from '../render/comparison.js';
import { renderDiagnostic } from '../render/diagnostics.js';
import { printJson, withDocument, type Session } from '../session.js';
import { EXIT } from '../terminal.js';

function exitOf({ results }: Comparison): number {
  const worst = (['fail', 'undetermined'] as const).find((verdict) =>
    results.some((result) => result.verdict === verdict),
  );
  return EXIT[worst ?? 'pass'];
}

/** The editions' own warnings, each once, under the names of those that raise it. */
function warningsOf({ results }: Comparison): Diagnostic[] {
  const raised = new Map<string, { diagnostic: Diagnostic; editions: string[] }>();
  for (const { edition, diagnostics } of results) {
    for (const diagnostic of diagnostics.filter(({ severity }) => severity !== 'info')) {
      const key = `${diagnostic.path} ${diagnostic.message}`;
      if (!raised.get(key)?.editions.push(edition)) raised.set(key, { diagnostic, editions: [edition] });
    }
  }
  return Array.from(raised.values(), ({ diagnostic, editions }) => ({
    ...diagnostic,
    message: `${editions.join(', ')}: ${diagnostic.message}`,
  }));
}

export function compare(session: Session, file: string, editions: readonly string[]): number {
  const { engine, language, terminal } = session;
  return withDocument(session, file, (source) => {
    const comparison = engine.compare(source.document, { editions });
    if (session.json) printJson(session, comparison);
    else {
      const warnings = warningsOf(comparison).map((diagnostic) =>
        renderDiagnostic(source.locate(diagnostic), language),
      );
      const report = renderComparison(comparison, comparison.results[0]?.name ?? file, language);
      terminal.out(`${[report, warnings.join('\n')].filter(Boolean).join('\n\n')}\n`);
    }
    return exitOf(comparison);
  });
}
