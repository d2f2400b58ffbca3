import { constant } from '@baubilanz/kernel';
import { estimated, plantByAge, type UsualPlant } from '@baubilanz/std-iso/internal';
import type { OfficialNotice } from './notice.js';

// The type of a boiler is best left open: each method has its own rule for it, and no duty should rest on a guess.

function cited(notice: OfficialNotice, sections: Partial<Record<keyof UsualPlant, string>>): UsualPlant {
  const plant = plantByAge((subject) => (sections[subject] === undefined ? estimated : notice.at(sections[subject])));
  return { ...plant, technology: undefined };
}

/** What the footnotes to the tables of plant say about plant that cannot be made out. */
export function plantByFootnotes(notice: OfficialNotice): UsualPlant {
  return cited(notice, { radiators: 'Tabelle 5, Fußnote', circulation: 'Tabelle 4, Fußnote' });
}

/** The plant that section 4.4 of the notice of 2020 calls usual. */
export function plantByTables(notice: OfficialNotice): UsualPlant {
  const control = notice.at('Tabelle 7 Zeile 18');
  return {
    ...cited(notice, {
      year: 'Nr. 4.4',
      pipesYear: 'Nr. 4.4',
      source: 'Tabelle 7 Zeile 3',
      radiators: 'Tabelle 7 Zeile 7',
      pump: 'Tabelle 7 Zeile 13',
      circulation: 'Tabelle 8 Zeile 3.2',
    }),
    circuit: {
      certifiedControl: constant(
        control('', 'The room controllers are certified', 'Die Raumregler sind zertifiziert'),
        true,
      ),
    },
  };
}
