import { diffEditions, type EditionInfo } from '@baubilanz/kernel';
import { renderDiff } from '../render/diff.js';
import { table } from '../render/format.js';
import { renderValidity } from '../render/validity.js';
import { WORDS } from '../render/words.js';
import { printJson, type Session } from '../session.js';
import { EXIT } from '../terminal.js';

/** The latest German edition that has come into force. */
export function currentEdition(editions: readonly EditionInfo[]): string | undefined {
  const today = new Date().toISOString().slice(0, 10);
  return editions
    .flatMap(({ id, validity }) => validity.map((period) => ({ id, ...period })))
    .filter(({ country, state, from }) => country === 'DE' && state === undefined && from <= today)
    .toSorted((a, b) => a.from.localeCompare(b.from))
    .at(-1)?.id;
}

export function editions(session: Session): number {
  const installed = session.engine.editions();
  if (session.json) {
    printJson(session, installed);
    return EXIT.pass;
  }
  const words = WORDS[session.language];
  const rows = installed.flatMap(({ id, title, validity, methods, regimes }) => {
    const [first = '', ...others] = renderValidity(validity, session.language);
    return [
      [
        id,
        title,
        first,
        [...new Set([methods, ...regimes.map((regime) => regime.methods)].flat().map((method) => method.id))].join(
          ', ',
        ),
      ],
      ...others.map((period) => ['', '', period, '']),
    ];
  });
  session.terminal.out(`${table([[words.edition], [words.title], [words.validity], [words.methods]], rows)}\n`);
  return EXIT.pass;
}

export function editionsDiff(session: Session, from: string, to: string): number {
  const diff = diffEditions(from, to, session);
  if (session.json) printJson(session, diff);
  else session.terminal.out(`${renderDiff(diff, session.language)}\n`);
  return EXIT.pass;
}
