import {
  buildingParts,
  message,
  pathOf,
  provide,
  type Binding,
  type Building,
  type BuildingPart,
  type Interpretation,
  type Notice,
  type Part,
  type Scope,
  type ZoneData,
} from '@baubilanz/kernel';
import { isDwelling } from '@baubilanz/std-din4108/internal';
import { useProfiles, usualActivities } from '@baubilanz/std-din18599/internal';
import { documentOfPart, roughAreaOf } from '@baubilanz/std-iso/internal';

export const mixedUse: Interpretation<'above-a-tenth' | 'always' | 'never'> = {
  id: 'de.mixedUse',
  clause: 'EnEV § 22; GEG § 106; official reasons for the EnEV 2007',
  options: ['above-a-tenth', 'always', 'never'],
  en: 'When a second use is proved apart: above a tenth of the floor area, always, or never, as for rooms that resemble a dwelling',
  de: 'Wann eine zweite Nutzung getrennt nachgewiesen wird: über einem Zehntel der Fläche, immer oder nie, wie bei wohnähnlicher Nutzung',
};

export const mixedUseUnruled: Interpretation<'main-use' | 'divided'> = {
  id: 'de.mixedUseUnruled',
  clause: 'GModG § 3 (1)',
  options: ['main-use', 'divided'],
  en: 'From 2027 no clause covers dwellings in a non-residential building: it goes by its main use, or is still divided',
  de: 'Ab 2027 regelt keine Vorschrift Wohnungen in einem Nichtwohngebäude: Es richtet sich nach der Hauptnutzung oder wird weiter geteilt',
};

const INSIGNIFICANT = 0.1;

const divided = message('info', 'divided', (clause: string) => ({
  en: `Dwellings and other uses are proved apart (${clause}). Shared plant, photovoltaics and linear bridges are split by area.`,
  de: `Wohnungen und andere Nutzungen werden getrennt nachgewiesen (${clause}). Gemeinsame Anlagen, Photovoltaik und Wärmebrücken werden nach Fläche aufgeteilt.`,
}));
const inPlaceOfZones = message('warning', 'divided', () => ({
  en: 'GModG § 20 (2) asks for one balance with zones of their own for the other uses. That is not built, so they are proved apart, as a non-residential building. Shared plant is split by area.',
  de: 'GModG § 20 (2) verlangt eine Bilanz mit eigenen Zonen für die anderen Nutzungen. Das ist nicht umgesetzt; sie werden getrennt als Nichtwohngebäude nachgewiesen. Gemeinsame Anlagen werden nach Fläche aufgeteilt.',
}));
const asDwelling = message('warning', 'set-aside', (clause: string) => ({
  en: `Set aside: the building is mainly lived in and is not divided (${clause}), so this zone counts as a dwelling.`,
  de: `Nicht verwendet: Das Gebäude dient überwiegend dem Wohnen und wird nicht geteilt (${clause}); die Zone zählt als Wohnung.`,
}));
const asHotelRoom = message('warning', 'set-aside', (clause: string) => ({
  en: `Set aside: the building is not mainly lived in and is not divided (${clause}). The profile of a hotel room stands in for this dwelling.`,
  de: `Nicht verwendet: Das Gebäude dient nicht überwiegend dem Wohnen und wird nicht geteilt (${clause}). Das Profil eines Hotelzimmers vertritt diese Wohnung.`,
}));

const DWELLINGS = { id: 'residential', label: { en: 'Residential part', de: 'Wohnteil' } };
const OTHERS = { id: 'non-residential', label: { en: 'Non-residential part', de: 'Nichtwohnteil' } };

function byMainUse(scope: Scope, clause: string, isLivedIn: boolean): BuildingPart {
  const zones = zonesOf(scope.building).map((zone): ZoneData => {
    if (isDwelling(zone) === isLivedIn) return zone.data;
    if (zone.data.heated !== false) scope.report((isLivedIn ? asDwelling : asHotelRoom)(pathOf(zone, 'use'), clause));
    return isLivedIn
      ? { ...zone.data, use: 'residential' }
      : { ...zone.data, use: 'hotel', activity: zone.data.activity ?? 'hotel-room' };
  });
  return { ...(isLivedIn ? DWELLINGS : OTHERS), document: documentOfPart(scope.building, zones) };
}

function zonesOf({ zones, unheatedZones }: Building): Part<ZoneData>[] {
  return [...zones, ...unheatedZones];
}

function isSignificant(scope: Scope, share: number): boolean {
  const reading = scope.interpret(mixedUse);
  return reading === 'always' || (reading === 'above-a-tenth' && share > INSIGNIFICANT + 1e-9);
}

/** `noticeOf` says why a significant second use is proved apart, or gives nothing where it is not. */
function division(clause: string, noticeOf: (scope: Scope, isLivedIn: boolean) => Notice | undefined): Binding {
  return provide(buildingParts, { useProfiles, usualActivities }, (tables, scope) => {
    const { building } = scope;
    const all = zonesOf(building);
    const lived = all.filter(isDwelling).map(({ data }) => data);
    const others = all.filter((zone) => !isDwelling(zone)).map(({ data }) => data);
    if (lived.length === 0 || others.length === 0) return [];
    // § 3 (1) Nr. 33: a residential building is one that serves mainly for living.
    const share = roughAreaOf(lived) / (roughAreaOf(lived) + roughAreaOf(others));
    const isLivedIn = share > 0.5;
    const eachHasEnvelope = [true, false].every((is) =>
      building.surfaces.some(({ data, zone }) => isDwelling(zone) === is && data.boundary !== 'heated'),
    );
    const notice = eachHasEnvelope && isSignificant(scope, Math.min(share, 1 - share)) && noticeOf(scope, isLivedIn);
    if (!notice) return [byMainUse(scope, clause, isLivedIn)];
    scope.report(notice);
    const usualTemperature = ({
      use,
      activity = tables.usualActivities.rows[use].value,
    }: ZoneData): number | undefined => activity && tables.useProfiles.rows[activity].value?.heating;
    return [
      { ...DWELLINGS, document: documentOfPart(building, lived, usualTemperature) },
      { ...OTHERS, document: documentOfPart(building, others, usualTemperature) },
    ];
  });
}

/** A second use that is not insignificant is proved as a building of its own. */
export function dividedByUse(clause: string): Binding {
  return division(clause, () => divided('zones', clause));
}

/** One building, of its main use. Only for a residential one does the law say what becomes of the second. */
export function wholeByMainUse(clause: string): Binding {
  return division(clause, (scope, isLivedIn) => {
    if (isLivedIn) return inPlaceOfZones('zones');
    return scope.interpret(mixedUseUnruled) === 'divided' ? divided('zones', mixedUseUnruled.clause) : undefined;
  });
}
