import { message, type Label } from '@baubilanz/kernel';

export const withoutSize = message('error', 'required', () => ({
  en: 'Missing. Without "surfaces", a survey needs "length", "width", and "storeys" or "eavesHeight".',
  de: 'Die Angabe fehlt. Ohne „surfaces“ braucht eine Aufnahme „length“, „width“ und „storeys“ oder „eavesHeight“.',
}));
export const severalZones = message('error', 'survey-of-several-zones', () => ({
  en: 'The outline of a survey encloses one zone. For several, list their "surfaces".',
  de: 'Der Umriss einer Aufnahme umschließt eine Zone. Führen Sie für mehrere deren „surfaces“ auf.',
}));
export const notLivedIn = message('error', 'impossible-survey', () => ({
  en: 'This is for non-residential buildings. State their "use", or list a dwelling’s plant under "systems".',
  de: 'Das gilt für Nichtwohngebäude. Geben Sie deren „use“ an, oder die Anlagen eines Wohngebäudes unter „systems“.',
}));
export const notWhole = message('error', 'out-of-range', (sum: number) => ({
  en: `The shares add up to ${sum}, and not to 1.`,
  de: `Die Anteile ergeben ${sum} statt 1.`,
}));
export const absentActivity = message('error', 'unknown-id', (activity: string) => ({
  en: `No zone has the activity "${activity}". Give it a share under "survey.activities".`,
  de: `Keine Zone hat die Nutzung „${activity}“. Geben Sie ihr einen Anteil unter „survey.activities“.`,
}));
export const beforeBuilding = message('error', 'impossible-year', (year: number, built: number) => ({
  en: `${year} lies before the building was completed in ${built}.`,
  de: `${year} liegt vor dem Baujahr ${built}.`,
}));
export const afterProject = message('error', 'impossible-year', (built: number, date: string) => ({
  en: `A building of ${built} did not exist on ${date}, the date of the project.`,
  de: `Ein Gebäude von ${built} bestand am ${date}, dem Datum des Vorhabens, noch nicht.`,
}));
export const conflicting = message('error', 'conflicting-keys', (first: string, second: string) => ({
  en: `Give "${first}" or "${second}", not both.`,
  de: `Geben Sie „${first}“ oder „${second}“ an, nicht beides.`,
}));
export const onlyWith = message('error', 'impossible-survey', (condition: string) => ({
  en: `This is only possible with ${condition}.`,
  de: `Das ist nur möglich mit ${condition}.`,
}));
export const wrongType = message('error', 'impossible-survey', (type: string, types: readonly string[]) => ({
  en: `"${type}" is no type of this kind of component. Possible: ${types.join(', ')}.`,
  de: `„${type}“ ist keine Konstruktion dieser Art von Bauteil. Möglich: ${types.join(', ')}.`,
}));
export const wrongCarrier = message('error', 'impossible-survey', (kind: string, carrier: string) => ({
  en: `A generator of the kind "${kind}" does not run on "${carrier}".`,
  de: `Ein Erzeuger der Art „${kind}“ wird nicht mit „${carrier}“ betrieben.`,
}));
export const unknownElement = message('error', 'unknown-id', (id: string, help: Label) => ({
  en: `No surface or opening has the id "${id}". ${help.en}`,
  de: `Keine Fläche oder Öffnung heißt „${id}“. ${help.de}`,
}));
export const impossibleHeight = message('error', 'impossible-survey', (metres: number, most: number) => ({
  en: `Each storey would be ${metres.toFixed(2)} m high; 2 to ${most} m are possible. Check the storeys, "eavesHeight" and "kneeWall".`,
  de: `Jedes Geschoss wäre ${metres.toFixed(2).replace('.', ',')} m hoch; möglich sind 2 bis ${most} m. Prüfen Sie die Geschosszahl, „eavesHeight“ und „kneeWall“.`,
}));
export const tallStoreys = message('warning', 'unusual-storey-height', (metres: number) => ({
  en: `Each storey comes out ${metres.toFixed(2)} m high. If part of this height belongs to the attic, state it as "kneeWall".`,
  de: `Jedes Geschoss wird ${metres.toFixed(2).replace('.', ',')} m hoch. Gehört ein Teil davon zum Dachgeschoss, geben Sie ihn als „kneeWall“ an.`,
}));
export const tooDeep = message('error', 'impossible-survey', () => ({
  en: 'The basement is one storey high, and cannot lie deeper than that.',
  de: 'Der Keller ist ein Geschoss hoch und kann nicht tiefer liegen.',
}));
export const ridgeAcross = message('error', 'impossible-survey', () => ({
  en: 'The ridge runs along "length", which is too short for hips over this "width". Swap the two, and turn "azimuth".',
  de: 'Der First läuft längs „length“; für Walme über diese Breite ist das zu kurz. Tauschen Sie „length“ und „width“, und drehen Sie „azimuth“.',
}));
export const inPartyWall = message('error', 'impossible-survey', () => ({
  en: 'This side joins a neighbour, so it has no windows.',
  de: 'An diese Seite ist angebaut; sie hat daher keine Fenster.',
}));
export const noRoom = message('error', 'impossible-survey', (id: string) => ({
  en: `"${id}" is smaller than what would have to lie in it. Check the areas and the outer dimensions.`,
  de: `„${id}“ ist kleiner als das, was darin liegen müsste. Prüfen Sie die Flächen und die Außenmaße.`,
}));
export const noRow = message('warning', 'no-default', (kind: string) => ({
  en: `The tables by age have no values for an opening of the kind "${kind}". State them.`,
  de: `Die Tabellen nach Baualter haben keine Werte für eine Öffnung der Art „${kind}“. Geben Sie sie an.`,
}));
export const renewedByAge = message('warning', 'renewed-without-value', () => ({
  en: 'The renovation touches this part, yet it is rated by its age. State its new "u", or the "insulation" that it gets.',
  de: 'Dieses Bauteil wird saniert, aber nach seinem Alter bewertet. Geben Sie sein neues „u“ oder die Dämmung („insulation“) an.',
}));
export const setAside = message('info', 'set-aside', () => ({
  en: 'Set aside: the rest of the document settles this, or the rules of this edition make no use of it here.',
  de: 'Nicht verwendet: Das übrige Dokument legt dies fest, oder die Regeln dieser Fassung nutzen es hier nicht.',
}));
