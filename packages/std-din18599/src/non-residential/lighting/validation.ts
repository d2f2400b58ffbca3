import { message, pathOf, serving, type Building, type Notice } from '@baubilanz/kernel';

const litTwice = message('error', 'conflicting-lighting', (zone: string, other: string) => ({
  en: `The zone "${zone}" is already lit by "${other}". Give each entry its own zones, or state the mean "specificPower" in one.`,
  de: `Die Zone „${zone}“ wird schon von „${other}“ beleuchtet. Geben Sie jedem Eintrag eigene Zonen oder in einem die mittlere „specificPower“ an.`,
}));

const sillTooHigh = message('error', 'out-of-range', () => ({
  en: 'The sill has to be below the lintel.',
  de: 'Die Brüstung muss unter dem Sturz liegen.',
}));

export function lightingFaults(building: Building): Notice[] {
  const faults: Notice[] = [];
  for (const { openings } of building.surfaces)
    for (const opening of openings)
      if ((opening.data.sill ?? 0) >= (opening.data.lintel ?? Infinity))
        faults.push(sillTooHigh(pathOf(opening, 'sill')));
  if (building.lighting.length < 2) return faults;
  const lightingOf = serving(building.lighting);
  const refused = new Set<unknown>();
  for (const zone of [...building.zones, ...building.unheatedZones]) {
    const [first, second] = new Set(lightingOf(zone));
    if (!first || !second || refused.has(second)) continue;
    refused.add(second);
    faults.push(litTwice(second.path, zone.data.id, first.data.id));
  }
  return faults;
}
