import { field, child, optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { heatFields } from './heat/inputs.js';

const flag = (en: string, de: string): z.ZodMiniOptional<z.ZodMiniBoolean> => optional(z.boolean(), '', en, de);
const size = z.number().check(z.gte(0.01), z.lte(1e6));

const modelBuilding = z.strictObject({
  storeys: optional(
    z
      .array(
        z.strictObject({
          area: field(size, 'm²', 'Gross floor area', 'Bruttogrundfläche'),
          perimeter: field(size, 'm', 'Gross perimeter', 'Bruttoumfang'),
        }),
      )
      .check(z.minLength(1), z.maxLength(200)),
    '',
    'Gross area in m² and gross perimeter in m of each heated storey, from the lowest',
    'Bruttogrundfläche in m² und Bruttoumfang in m jedes beheizten Geschosses, von unten',
  ),
  congruent: flag(
    'The storeys are congruent; only the top one may be smaller',
    'Die Geschosse sind deckungsgleich; nur das oberste darf kleiner sein',
  ),
  attachedOnTwoSides: flag('The building is attached on two sides', 'Das Gebäude ist zweiseitig angebaut'),
  airConditioning: flag('The building has air conditioning', 'Das Gebäude hat eine Klimaanlage'),
  criticalRoomWindowShare: optional(
    z.number().check(z.gte(0), z.lte(10)),
    '1',
    'Window area over floor area of the room with the most summer sun',
    'Grundflächenbezogener Fensterflächenanteil des kritischen Raums',
  ),
  outerBlinds: flag(
    'All windows to the east, south and west have outer blinds with F_C ≤ 0.30',
    'Alle Fenster nach Osten, Süden und Westen haben außen liegenden Sonnenschutz mit F_C ≤ 0,30',
  ),
  specialDoors: optional(
    z.array(z.string().check(z.minLength(1))),
    '',
    'Ids of the glazed doors that fold, slide or lift',
    'Namen der speziellen Fenstertüren',
  ),
  centralVentilation: flag(
    'The ventilation is central to the building or to each flat',
    'Die Lüftungsanlage ist gebäude- oder wohnungszentral',
  ),
  ventilationSec: optional(
    z.number().check(z.gte(-200), z.lte(200)),
    'kWh/(m²·a)',
    'Specific energy consumption of the ventilation unit by Regulation (EU) 1253/2014',
    'Spezifischer Energieverbrauch (SEV) des Lüftungsgeräts nach Verordnung (EU) 1253/2014',
  ),
  standardDetails: flag(
    'The thermal bridges equal the details of DIN 4108 Beiblatt 2',
    'Die Wärmebrücken sind DIN 4108 Beiblatt 2 gleichwertig',
  ),
  standardProducts: flag(
    'Generator and ventilation reach the values of GEG 2020 Anlage 5 Nr. 3 b',
    'Erzeuger und Lüftung erreichen die Kennwerte nach GEG 2020 Anlage 5 Nr. 3 b',
  ),
});

/** The keys under `standards.geg` that the duties read. */
export const dutyFields = {
  ...heatFields,
  yearBuilt: optional(
    z.int().check(z.gte(1000), z.lte(2200)),
    '{year}',
    'Year in which it was built',
    'Jahr der Errichtung',
  ),
  meets1995Level: flag(
    'The older building has the level of the Wärmeschutzverordnung 1995',
    'Das ältere Gebäude hat das Niveau der Wärmeschutzverordnung 1995',
  ),
  formerArea: optional(
    size,
    'm²',
    'Usable area of the building before its extension',
    'Nutzfläche des Gebäudes vor der Erweiterung',
  ),
  energyMonitoring: flag(
    'Its automation monitors, logs and analyses all energy use, as the law lists',
    'Die Gebäudeautomation überwacht, protokolliert und analysiert alle Verbräuche wie im Gesetz genannt',
  ),
  modelBuilding: optional(
    modelBuilding,
    '',
    'Asks for the simplified proof of § 31',
    'Wählt das vereinfachte Nachweisverfahren nach § 31',
  ),
};

type DutyInputs = z.infer<z.ZodMiniObject<typeof dutyFields>>;

export function dutyInputs(building: Building): Part<DutyInputs | undefined> {
  return packInputs<DutyInputs>(building, 'geg');
}

export function modelInputs(building: Building): Part<DutyInputs['modelBuilding']> {
  return child(dutyInputs(building), 'modelBuilding');
}
