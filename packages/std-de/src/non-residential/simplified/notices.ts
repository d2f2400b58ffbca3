import { gap, message, type Label, type Quantity } from '@baubilanz/kernel';

const REASONS = {
  type: ['it is of none of the listed types', 'es gehört zu keinem der genannten Gebäudetypen'],
  size: ['it has more than 1000 m²', 'es hat mehr als 1000 m²'],
  rooms: ['its type may not have such rooms', 'sein Gebäudetyp darf solche Räume nicht haben'],
  share: [
    'main use and circulation are not more than two thirds of its area',
    'Hauptnutzung und Verkehrsflächen sind nicht mehr als zwei Drittel seiner Fläche',
  ],
  plant: ['its rooms are not all supplied alike', 'seine Räume werden nicht alle gleich versorgt'],
  cooled: ['it is cooled beyond the exceptions', 'es wird über die Ausnahmen hinaus gekühlt'],
  lamps: [
    'more than 10 % of its area has incandescent, halogen or indirect lighting',
    'mehr als 10 % seiner Fläche haben Glühlampen, Halogenlampen oder indirektes Licht',
  ],
  power: [
    'its lighting power is more than 10 % above the reference',
    'seine Bewertungsleistung liegt mehr als 10 % über der Referenz',
  ],
  air: [
    'a unit outside the main use is worse than the reference',
    'eine Anlage außerhalb der Hauptnutzung ist schlechter als die Referenz',
  ],
  showers: [
    'the table has no hot water for a school with showers',
    'die Tabelle nennt kein Warmwasser für Schulen mit Duschen',
  ],
  uneven: [
    'one zone cannot hold the different plant of its main use',
    'eine Zone kann die unterschiedlichen Anlagen seiner Hauptnutzung nicht abbilden',
  ],
} as const;

export type Reason = keyof typeof REASONS;

const notAdmitted = message('warning', 'method-not-allowed', (clause: string, reason: Reason): Label => ({
  en: `The single-zone method cannot prove this building (${clause}): ${REASONS[reason][0]}. Use din18599.`,
  de: `Das Ein-Zonen-Modell kann dieses Gebäude nicht nachweisen (${clause}): ${REASONS[reason][1]}. Verwenden Sie din18599.`,
}));

export const barred = (path: string, clause: string, reason: Reason): Quantity<never> =>
  gap(notAdmitted(path, clause, reason));

export const prescribed = message('info', 'set-aside', (clause: string) => ({
  en: `Set aside: the single-zone method follows ${clause} here.`,
  de: `Nicht verwendet: Das Ein-Zonen-Modell folgt hier ${clause}.`,
}));
