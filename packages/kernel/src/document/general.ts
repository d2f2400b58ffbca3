import * as z from 'zod';
import { climate } from './climate.js';
import { count, field, id, nonNegative, optional, positive, text } from './fields.js';
import { unheatedSpace } from './unheated-spaces.js';
import { roomsSiteFields } from './physics/rooms.js';
import { weatherSiteFields } from './physics/weather.js';
import { zoningFields } from './services/zoning.js';

export const project = z.strictObject({
  kind: optional(z.enum(['new', 'renovation', 'extension', 'existing']), '', 'Kind of project', 'Art des Vorhabens'),
  singleMeasures: optional(
    z.boolean(),
    '',
    'The renovation renews single parts, not the building as a whole',
    'Die Sanierung besteht aus Einzelmaßnahmen',
  ),
  date: optional(
    z.iso.date(),
    '',
    'Date of the building application; it picks the edition',
    'Datum des Bauantrags; es bestimmt die Fassung',
  ),
});

export const site = z.strictObject({
  country: field(
    z.string().regex(/^[A-Z]{2}$/),
    '',
    'Country as its two-letter code',
    'Land als Kürzel aus zwei Buchstaben',
  ),
  state: optional(text, '', 'Federal state', 'Bundesland'),
  postcode: optional(z.union([text, z.int().min(0)]), '', 'Postcode', 'Postleitzahl'),
  altitude: optional(z.number().min(-500).max(9000), 'm', 'Height above sea level', 'Seehöhe'),
  latitude: optional(z.number().min(-90).max(90), '°', 'Northern latitude', 'Nördliche Breite'),
  climate: optional(climate, '', 'The climate of the site', 'Das Klima am Standort'),
  ...roomsSiteFields,
  ...weatherSiteFields,
  ground: optional(
    z.strictObject({
      conductivity: optional(
        positive,
        'W/(m·K)',
        'Thermal conductivity of the soil',
        'Wärmeleitfähigkeit des Erdreichs',
      ),
      flowingGroundwater: optional(
        z.boolean(),
        '',
        'Groundwater flows below the building',
        'Fließendes Grundwasser unter dem Gebäude',
      ),
    }),
    '',
    'The soil',
    'Das Erdreich',
  ),
});

const linearBridge = z.strictObject({
  id,
  psi: field(
    z.number().min(-10).max(10),
    'W/(m·K)',
    'Linear thermal transmittance',
    'Längenbezogener Wärmedurchgangskoeffizient',
  ),
  length: field(nonNegative, 'm', 'Length', 'Länge'),
});

export const building = z.strictObject({
  dwellings: optional(count, '', 'Number of dwellings', 'Zahl der Wohneinheiten'),
  storeys: optional(count, '', 'Number of full storeys', 'Zahl der Vollgeschosse'),
  storeyHeight: optional(z.number().min(1).max(20), 'm', 'Mean storey height, floor to floor', 'Mittlere Geschosshöhe'),
  attachment: optional(z.enum(['detached', 'one-side', 'other']), '', 'How it joins its neighbours', 'Anbausituation'),
  mass: optional(z.enum(['light', 'medium', 'heavy', 'very-heavy']), '', 'Weight of the construction', 'Bauart'),
  wallThickness: optional(
    positive,
    'm',
    'Thickness of the outer walls at ground level',
    'Dicke der Außenwände auf Geländehöhe',
  ),
  airtightness: optional(
    z.strictObject({
      tested: optional(z.boolean(), '', 'A pressure test is part of the proof', 'Mit Dichtheitsprüfung'),
      n50: optional(
        nonNegative,
        '1/h',
        'Air change at 50 Pa; a design value unless tested',
        'Luftwechsel bei 50 Pa; ohne Prüfung ein Planungswert',
      ),
      obviousLeaks: optional(
        z.boolean(),
        '',
        'It plainly leaks, as with unsealed windows or a heated attic without an airtight layer',
        'Offensichtliche Undichtheiten, etwa Fenster ohne Dichtung oder ein beheiztes Dachgeschoss ohne luftdichte Ebene',
      ),
    }),
    '',
    'Airtightness',
    'Luftdichtheit',
  ),
  thermalBridges: optional(
    z.strictObject({
      surcharge: optional(
        z.number().min(0).max(1),
        'W/(m²·K)',
        'Flat surcharge on the whole envelope',
        'Pauschaler Wärmebrückenzuschlag',
      ),
      linear: optional(z.array(linearBridge).min(1), '', 'Every linear bridge', 'Alle linienförmigen Wärmebrücken'),
      insideInsulation: optional(
        z.boolean(),
        '',
        'Over half of the outer wall has inside insulation that solid floors cross',
        'Mehr als die Hälfte der Außenwand hat eine Innendämmung mit einbindender Massivdecke',
      ),
    }),
    '',
    "Thermal bridges; left out, each standard's flat rule",
    'Wärmebrücken; ohne Angabe die Pauschale der jeweiligen Norm',
  ),
  unheatedSpaces: optional(
    z.array(unheatedSpace),
    '',
    'Unheated spaces in detail; surfaces name them under adjacent.space',
    'Unbeheizte Räume im Einzelnen; Flächen nennen sie unter adjacent.space',
  ),
});

export const zone = z.strictObject({
  id,
  use: field(
    z.enum([
      'residential',
      'office',
      'school',
      'university',
      'hospital',
      'care-home',
      'hotel',
      'restaurant',
      'events',
      'sports',
      'pool',
      'retail',
      'workshop',
      'warehouse',
      'other',
    ]),
    '',
    'Use',
    'Nutzung',
  ),
  temperature: optional(
    z.number().min(0).max(40),
    '°C',
    'Temperature that it is heated to, where the use does not settle it',
    'Solltemperatur, wo die Nutzung sie nicht festlegt',
  ),
  grossVolume: optional(positive, 'm³', 'Heated volume by outer dimensions', 'Beheiztes Bruttovolumen'),
  netVolume: optional(positive, 'm³', 'Heated air volume', 'Beheiztes Luftvolumen'),
  grossFloorArea: optional(positive, 'm²', 'Gross floor area', 'Brutto-Grundfläche'),
  netFloorArea: optional(positive, 'm²', 'Net floor area', 'Nettogrundfläche'),
  livingArea: optional(positive, 'm²', 'Living area', 'Wohnfläche'),
  ...zoningFields,
});
