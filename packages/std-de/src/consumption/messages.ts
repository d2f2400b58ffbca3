import { message, type Label } from '@baubilanz/kernel';
import { hint } from '@baubilanz/kernel/internal';

export const eitherOr = message('error', 'conflicting-keys', (first: string, second: string) => ({
  en: `Give either "${first}" or "${second}".`,
  de: `Geben Sie entweder „${first}“ oder „${second}“ an.`,
}));

export const onlyWith = message('error', 'key-does-not-apply', (condition: string) => ({
  en: `This applies only with ${condition}.`,
  de: `Das gilt nur bei ${condition}.`,
}));

export const idTaken = message('error', 'duplicate-id', (id: string) => ({
  en: `Another meter already has the id "${id}".`,
  de: `Ein anderer Zähler heißt schon „${id}“.`,
}));

export const unknownZone = message('error', 'unknown-id', (id: string, known: readonly string[]) => ({
  en: `No zone has the id "${id}". ${hint(id, known).en}`,
  de: `Keine Zone heißt „${id}“. ${hint(id, known).de}`,
}));

export const wrongUnit = message('error', 'wrong-unit', (unit: string, carrier: string, units: readonly string[]) => ({
  en: `"${carrier}" is not measured in "${unit}" (HeizkostenV § 9 (3)). Possible: ${units.join(', ')}.`,
  de: `„${carrier}“ wird nicht in „${unit}“ gemessen (HeizkostenV § 9 (3)). Möglich: ${units.join(', ')}.`,
}));

export const backwards = message('error', 'values-out-of-order', () => ({
  en: '"to" must not lie before "from".',
  de: '„to“ darf nicht vor „from“ liegen.',
}));

export const readTwice = message('error', 'listed-twice', (date: string) => ({
  en: `There are two readings for ${date}.`,
  de: `Für den ${date} gibt es zwei Ablesungen.`,
}));

export const runsBackwards = message('error', 'meter-runs-backwards', () => ({
  en: 'The reading is below the one before. If the meter was replaced, give "periods" with the amounts used.',
  de: 'Der Stand liegt unter dem vorigen. Nach einem Zählerwechsel geben Sie „periods“ mit den verbrauchten Mengen an.',
}));

export const hotWaterInPart = message('error', 'incomplete', () => ({
  en: 'Give "hotWater" or "hotWaterVolume" for every period or reading of a meter, or for none.',
  de: 'Geben Sie „hotWater“ oder „hotWaterVolume“ für alle Zeiträume oder Ablesungen eines Zählers an oder für keinen.',
}));

export const hotWaterTooLarge = message(
  'error',
  'hot-water-exceeds-total',
  (span: string, water: number, all: number) => ({
    en: `For ${span}, hot water comes to ${Math.round(water)} kWh, more than the ${Math.round(all)} kWh that were used.`,
    de: `Für ${span} ergibt das Warmwasser ${Math.round(water)} kWh, mehr als die verbrauchten ${Math.round(all)} kWh.`,
  }),
);

export const centralToo = message('error', 'conflicting-keys', (id: string) => ({
  en: `Hot water is decentralised, but the meter "${id}" serves heating and hot water. Keep one.`,
  de: `Das Warmwasser ist dezentral, aber der Zähler „${id}“ versorgt Heizung und Warmwasser. Behalten Sie eine Angabe.`,
}));

export const twoFactors = message('error', 'conflicting-climate-factors', (span: string, a: number, b: number) => ({
  en: `There are two climate factors for ${span}: ${a} and ${b}. Keep one.`,
  de: `Für ${span} gibt es zwei Klimafaktoren: ${a} und ${b}. Behalten Sie einen.`,
}));

export const beyondBuilding = message('error', 'area-exceeds-building', () => ({
  en: 'This is more than the whole reference area, alone or with what else is given for the same time.',
  de: 'Das ist mehr als die ganze Bezugsfläche, allein oder mit dem, was sonst für dieselbe Zeit angegeben ist.',
}));

export const noHeating = message('error', 'no-heating-meter', (clause: string) => ({
  en: `No meter serves the heating, whose consumption ${clause} asks for.`,
  de: `Kein Zähler versorgt die Heizung, deren Verbrauch ${clause} verlangt.`,
}));

const IDLE: Label = {
  en: 'A time in which this carrier was not used is a period with "amount: 0".',
  de: 'Eine Zeit ohne Verbrauch dieses Energieträgers ist ein Zeitraum mit „amount: 0“.',
};

export const tooShort = message('error', 'period-too-short', (months: number, least: number, clause: string) => ({
  en: `The bills cover ${months} months, but ${clause} asks for at least ${least}. ${IDLE.en}`,
  de: `Die Abrechnungen umfassen ${months} Monate; ${clause} verlangt mindestens ${least}. ${IDLE.de}`,
}));

export const gapInBills = message('error', 'period-gap', (span: string, clause: string) => ({
  en: `No bill covers ${span}, but ${clause} asks for an unbroken period. ${IDLE.en}`,
  de: `Keine Abrechnung deckt ${span} ab; ${clause} verlangt einen zusammenhängenden Zeitraum. ${IDLE.de}`,
}));

export const overlap = message('error', 'period-overlap', (span: string, clause: string) => ({
  en: `Two bills cover ${span}, which would count twice in the period of ${clause}.`,
  de: `Zwei Abrechnungen decken ${span} ab; das zählte im Zeitraum nach ${clause} doppelt.`,
}));

export const noWholeYears = message('error', 'period-not-in-years', (clause: string) => ({
  en: `The bills do not fall into whole years, but ${clause} averages single calendar or billing years.`,
  de: `Die Abrechnungen ergeben keine ganzen Jahre; ${clause} mittelt aber einzelne Kalender- oder Abrechnungsjahre.`,
}));

export const endsEarly = message('error', 'period-not-latest', (last: string, other: string, clause: string) => ({
  en: `The bills end on ${last}, a year or more before those of "${other}", but ${clause} asks for the latest period. ${IDLE.en}`,
  de: `Die Abrechnungen enden am ${last}, mindestens ein Jahr vor denen von „${other}“; ${clause} verlangt die jüngste Periode. ${IDLE.de}`,
}));

export const tooOld = message(
  'error',
  'period-too-old',
  (last: string, date: string, months: number, clause: string) => ({
    en: `The bills end on ${last}, more than ${months} months before project.date (${date}), which ${clause} does not allow.`,
    de: `Die Abrechnungen enden am ${last}, über ${months} Monate vor project.date (${date}); das lässt ${clause} nicht zu.`,
  }),
);

export const inFuture = message('error', 'period-in-future', (last: string, date: string, clause: string) => ({
  en: `The bills end on ${last}, after project.date (${date}). For ${clause}, that date is the day of issue.`,
  de: `Die Abrechnungen enden am ${last}, nach project.date (${date}). Für ${clause} ist dieses Datum der Tag der Ausstellung.`,
}));

export const tooEmpty = message('error', 'vacancy-too-large', (factor: number, most: number, clause: string) => ({
  en: `The vacancy factor is ${factor.toFixed(3)}. The method of ${clause} ends at ${most}, so calculate the demand instead.`,
  de: `Der Leerstandsfaktor beträgt ${factor.toFixed(3).replace('.', ',')}. Das Verfahren nach ${clause} endet bei ${most.toLocaleString('de')}; berechnen Sie stattdessen den Bedarf.`,
}));

export const newBuilding = message('error', 'no-consumption-certificate', (clause: string) => ({
  en: `A new building gets a certificate only from its calculated demand (${clause}). For one in use, the kind is "existing".`,
  de: `Ein Neubau erhält den Ausweis nur nach dem berechneten Bedarf (${clause}). Für ein genutztes Gebäude gilt „existing“.`,
}));

export const notADwelling = message('error', 'no-consumption-certificate', (clause: string) => ({
  en: `${clause} allows a consumption certificate only for a building that serves as a dwelling and nothing else.`,
  de: `${clause} lässt den Verbrauchsausweis nur für Gebäude zu, die ausschließlich Wohnzwecken dienen.`,
}));

export const mixedUse = message('error', 'mixed-use', (clause: string) => ({
  en: `Dwellings and other uses get separate certificates (${clause}), so each needs its own document. A part that is small, or is used much like the rest, takes the main use.`,
  de: `Wohnen und andere Nutzungen erhalten getrennte Ausweise (${clause}) und brauchen je ein Dokument. Ein unerheblicher oder ähnlich genutzter Teil erhält die Hauptnutzung.`,
}));

export const notCounted = message('warning', 'set-aside', (clause: string) => ({
  en: `Set aside: it has no part in this building's figures under ${clause}.`,
  de: `Nicht verwendet: Nach ${clause} geht das nicht in die Werte dieses Gebäudes ein.`,
}));
