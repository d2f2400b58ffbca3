import { message, type Label } from '@baubilanz/kernel';

const comma = (value: number): string => String(value).replace('.', ',');
const english = (keys: readonly string[]): string => keys.map((key) => `"${key}"`).join(', ');
const german = (keys: readonly string[]): string => keys.map((key) => `„${key}“`).join(', ');

export const notRising = message('error', 'not-rising', (value: number, before: number) => ({
  en: `The entries must rise, but ${value} follows ${before}.`,
  de: `Die Einträge müssen steigen, aber auf ${comma(before)} folgt ${comma(value)}.`,
}));
export const outOfRange = message(
  'error',
  'invalid-value',
  (value: number, least: number, most: number, unit: string) => ({
    en: `Expected a number from ${least} to ${most} ${unit}, found ${value}.`,
    de: `Erwartet wird eine Zahl von ${comma(least)} bis ${comma(most)} ${unit}, gefunden wurde ${comma(value)}.`,
  }),
);
export { conflicting } from '@baubilanz/kernel/internal';
export const oneOf = message('error', 'incomplete', (keys: readonly string[]) => ({
  en: `Give one of ${english(keys)}.`,
  de: `Geben Sie eines von ${german(keys)} an.`,
}));
export const onlyWith = message('error', 'key-does-not-apply', (...keys: string[]) => ({
  en: `This applies only with ${keys.map((key) => `"${key}"`).join(' or ')}.`,
  de: `Das gilt nur mit ${keys.map((key) => `„${key}“`).join(' oder ')}.`,
}));
export const radiationTwice = message('error', 'incomplete', () => ({
  en: 'Give the convective "coefficient" too. The usual one includes radiation, which would then count twice.',
  de: 'Geben Sie auch den konvektiven „coefficient“ an. Der übliche enthält die Strahlung, die sonst doppelt zählte.',
}));
export const noSurfaceResistance = message('error', 'incomplete', () => ({
  en: 'Against the ground there is no surface resistance. Give the temperature as "surface", or give a "coefficient".',
  de: 'Zum Erdreich gibt es keinen Übergangswiderstand. Geben Sie die Temperatur als „surface“ oder einen „coefficient“ an.',
}));
export const tooManyResults = message('error', 'too-many-results', (most: number) => ({
  en: `This gives more than ${most} output times. Choose a longer interval; the table for charts is dense anyway.`,
  de: `Das ergibt mehr als ${most} Ausgabezeiten. Wählen Sie einen längeren Abstand; die Tabelle für Diagramme ist ohnehin dicht.`,
}));
export const misplacedCavity = message('error', 'misplaced-cavity', () => ({
  en: 'A cavity needs a solid layer on either side. It cannot lie at a surface or next to other air.',
  de: 'Ein Hohlraum braucht beidseits eine feste Schicht. Er kann nicht an einer Oberfläche oder neben anderer Luft liegen.',
}));
export const stressesWithCavity = message('error', 'stresses-with-cavity', (layer: string) => ({
  en: `Stresses need one connected section, but ${layer} is air.`,
  de: `Spannungen brauchen einen zusammenhängenden Querschnitt, aber ${layer} ist Luft.`,
}));
export const nothingCarries = message('error', 'incomplete', () => ({
  en: 'No layer carries load. Give one "concrete", or "modulus" and "expansion" under "byTemperature".',
  de: 'Keine Schicht trägt. Geben Sie einer „concrete“, oder „modulus“ und „expansion“ unter „byTemperature“.',
}));
export const noColdStiffness = message('error', 'invalid-value', () => ({
  en: 'The value at 20 °C must be above zero, since the equivalent temperatures refer to it.',
  de: 'Der Wert bei 20 °C muss über null liegen, da sich die äquivalenten Temperaturen auf ihn beziehen.',
}));
export const nothingStores = message('error', 'incomplete', () => ({
  en: 'No layer stores heat. At least one needs a thickness, a density and a specific heat.',
  de: 'Keine Schicht speichert Wärme. Mindestens eine braucht Dicke, Rohdichte und spezifische Wärmekapazität.',
}));
export const needsMass = message('error', 'key-does-not-apply', () => ({
  en: 'This applies only to a uniform layer with a density.',
  de: 'Das gilt nur für eine gleichförmige Schicht mit einer Rohdichte.',
}));
export const notOneDimensional = message('error', 'not-covered', () => ({
  en: 'Transient conduction needs one thickness. Leave out "taper", and calculate the place that matters.',
  de: 'Instationäre Leitung braucht eine Dicke. Lassen Sie „taper“ weg und berechnen Sie die maßgebende Stelle.',
}));

const minute = (time: number): number => Number(time.toPrecision(4));
export const inadmissible = message('error', 'invalid-value', () => ({
  en: 'Thicknesses, conductivities, heat capacities and times must be above zero, and refinements whole numbers.',
  de: 'Dicken, Leitfähigkeiten, Wärmekapazitäten und Zeiten müssen über null liegen, Verfeinerungen ganzzahlig sein.',
}));
export const tooLong = message('error', 'run-too-long', () => ({
  en: 'The run would take too long. Shorten "duration", lower "refine", or use fewer layers, cycles or points.',
  de: 'Die Berechnung dauerte zu lange. Kürzen Sie „duration“, senken Sie „refine“ oder nehmen Sie weniger Schichten, Perioden oder Punkte.',
}));
export const noSteadyState = message('error', 'no-steady-state', () => ({
  en: 'No steady state was found. At least one side must be able to give off heat.',
  de: 'Es fand sich kein stationärer Zustand. Mindestens eine Seite muss Wärme abgeben können.',
}));
export const unsettled = message('error', 'not-converged', (time: number) => ({
  en: `The iteration does not settle in reasonable time after ${minute(time)} min. Look for very steep jumps in the tables.`,
  de: `Die Iteration kommt nach ${comma(minute(time))} min nicht in vertretbarer Zeit zur Ruhe. Suchen Sie sehr steile Sprünge in den Tabellen.`,
}));
export const runaway = message('error', 'temperature-out-of-range', (time: number, most: number) => ({
  en: `After ${minute(time)} min a temperature leaves the range from absolute zero to ${most} °C. An irradiated surface needs "air" or "surroundings" to give off heat.`,
  de: `Nach ${comma(minute(time))} min verlässt eine Temperatur den Bereich vom absoluten Nullpunkt bis ${most} °C. Eine bestrahlte Fläche braucht „air“ oder „surroundings“, um Wärme abzugeben.`,
}));
export const wetOverheated = message('error', 'conflicting-keys', () => ({
  en: 'A wet layer cannot exceed 100 °C, but its start or a fixed surface temperature does.',
  de: 'Eine nasse Schicht kann 100 °C nicht übersteigen, ihre Anfangs- oder eine feste Oberflächentemperatur tut es aber.',
}));

export const coldProperties = message('warning', 'beyond-properties', (highest: number, remedy: string) => ({
  en: `The layer reaches ${Math.round(highest)} °C with its properties for room temperature. Give "${remedy}".`,
  de: `Die Schicht erreicht ${Math.round(highest)} °C mit ihren Kennwerten für Raumtemperatur. Geben Sie „${remedy}“ an.`,
}));
export const beyondConcrete = message('warning', 'beyond-properties', (highest: number) => ({
  en: `The concrete reaches ${Math.round(highest)} °C. EN 1992-1-2 ends at 1200 °C, and its last values are kept.`,
  de: `Der Beton erreicht ${Math.round(highest)} °C. EN 1992-1-2 endet bei 1200 °C; ihre letzten Werte gelten weiter.`,
}));
export const coldCoefficient = message('warning', 'beyond-properties', (highest: number) => ({
  en: `This side reaches ${Math.round(highest)} °C with the coefficient for room temperature. Give "coefficient" and "emissivity".`,
  de: `Diese Seite erreicht ${Math.round(highest)} °C mit dem Übergangskoeffizienten für Raumtemperatur. Geben Sie „coefficient“ und „emissivity“ an.`,
}));
export const ventilated = message('warning', 'not-covered', () => ({
  en: 'Transient conduction ends at this ventilated layer, as the U-value does. "outside" acts on the layer before it.',
  de: 'Die instationäre Leitung endet wie der U-Wert an dieser belüfteten Schicht. „outside“ wirkt auf die Schicht davor.',
}));
export const onlyInComponent = message('info', 'set-aside', () => ({
  en: 'Set aside: this serves transient conduction, which only a component file can ask for.',
  de: 'Nicht verwendet: Das dient der instationären Leitung, die nur eine Bauteildatei verlangen kann.',
}));
export const ignored = message('info', 'input-ignored', (why: Label) => why);
export const WITHOUT_RUN: Label = {
  en: 'This has no effect without a "transient" block.',
  de: 'Ohne einen Block „transient“ bleibt das ohne Wirkung.',
};
export const NOT_IN_RUN: Label = {
  en: 'Transient conduction leaves this out.',
  de: 'Die instationäre Leitung lässt das außer Acht.',
};
export const IN_GAP: Label = {
  en: 'This depth lies within a layer without mass, which has temperatures only at its faces.',
  de: 'Diese Tiefe liegt in einer Schicht ohne Masse, die nur an ihren Flächen Temperaturen hat.',
};
export const CARRIES_NOTHING: Label = {
  en: 'The layer has no modulus, so it carries no load.',
  de: 'Die Schicht hat keinen Elastizitätsmodul und trägt daher nicht.',
};
