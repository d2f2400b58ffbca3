import { child, given, optional, packInputs, type Building, type Part, type Quantity } from '@baubilanz/kernel';
import { renewableInputs } from '@baubilanz/std-de/internal';
import * as z from 'zod/mini';

const flag = (en: string, de: string): z.ZodMiniOptional<z.ZodMiniBoolean> => optional(z.boolean(), '', en, de);
const size = z.number().check(z.gte(0.01), z.lte(1e6));

const plant = z.strictObject({
  fuelCell: flag('The cogeneration unit is a fuel cell', 'Die KWK-Anlage ist eine Brennstoffzellenheizung'),
  networkConfirmed: flag(
    'The operator confirms that the heat network meets the law',
    'Der Betreiber bestätigt, dass das Wärmenetz die rechtlichen Anforderungen erfüllt',
  ),
  vacuumTubes: flag('The collectors are vacuum tubes', 'Die Kollektoren sind Vakuumröhren'),
  heatPumpPower: optional(
    size,
    'kW',
    'Output of the heat pump of a hybrid plant at part-load point A of DIN EN 14825',
    'Leistung der Wärmepumpe einer Hybridheizung beim Teillastpunkt A nach DIN EN 14825',
  ),
  heatLoad: optional(size, 'kW', 'Heat load that a hybrid plant serves', 'Von der Hybridheizung versorgte Heizlast'),
  hybridControl: flag(
    'A hybrid plant has one remotely addressable control that prefers the heat pump',
    'Die Hybridheizung hat eine gemeinsame, fernansprechbare Steuerung mit Vorrang für die Wärmepumpe',
  ),
  electronicWaterHeaters: flag(
    'The instantaneous water heaters are electronically controlled',
    'Die Durchlauferhitzer sind elektronisch geregelt',
  ),
  hadWaterHeating: flag('The building has had water-borne heating', 'Das Gebäude hat bisher eine Warmwasserheizung'),
  replacesRoomHeater: flag(
    'The electric heater replaces an electric heater of a single room',
    'Die Stromdirektheizung ersetzt eine Einzelraum-Stromdirektheizung',
  ),
});

/** The keys under `standards.geg` that the duties on heat read. */
export const heatFields = {
  heatedStoreys: optional(
    z.int().check(z.gte(1), z.lte(200)),
    '1',
    'Number of heated storeys',
    'Zahl der beheizten Geschosse',
  ),
  infill: flag(
    'The new building closes a gap outside a new district',
    'Der Neubau schließt eine Baulücke außerhalb eines Neubaugebiets',
  ),
  inhabitants: optional(
    z.int().check(z.gte(1), z.lte(1e8)),
    '1',
    'Inhabitants of the municipality on 1 January 2024',
    'Einwohner der Gemeinde am 1. Januar 2024',
  ),
  heatPlanDecision: optional(
    z.union([z.literal('none'), z.iso.date()]),
    '',
    'Day on which the area was declared one for a heat or hydrogen network, or none',
    'Tag der Bekanntgabe als Wärmenetz- oder Wasserstoffnetzausbaugebiet, oder none',
  ),
  plant: optional(plant, '', 'What the duties ask about the plant', 'Angaben zur Anlage für die Pflichten'),
};

export type HeatInputs = z.infer<z.ZodMiniObject<typeof heatFields>>;

export function heatInputs(building: Building): Part<HeatInputs | undefined> {
  return packInputs<HeatInputs>(building, 'geg');
}

export function plantInputs(building: Building): Part<HeatInputs['plant']> {
  return child(heatInputs(building), 'plant');
}

export function highEfficiency(building: Building): Quantity<boolean> {
  return given(renewableInputs(building), 'highEfficiency');
}
