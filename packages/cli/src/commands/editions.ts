import { table } from '../render/format.js';
import { WORDS } from '../render/words.js';
import { printJson, type Session } from '../session.js';
import { EXIT } from '../terminal.js';

export function editions(session: Session): number {
  const installed = session.engine.editions();
  if (session.json) {
    printJson(session, installed);
    return EXIT.pass;
  }
  const words = WORDS[session.language];
  const rows = installed.flatMap(({ id, title, validity, methods, regimes }) => {
    const [first = words.byNameOnly, ...others] = validity.map(({ country, state, from, until }) =>
      [country, state, words.from, from, until && `${words.until} ${until}`].filter(Boolean).join(' '),
    );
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
