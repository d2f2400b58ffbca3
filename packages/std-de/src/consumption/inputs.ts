import { child, optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { PACK } from '../pack.js';
import { USES } from './benchmarks/uses.js';

const area = z.number().check(z.gte(1), z.lte(1e7));

const zone = z.strictObject({
  code: optional(
    z.int().check(z.gte(1000), z.lte(9999)),
    '1',
    'Code of a public building in the Bauwerkszuordnungskatalog',
    'Ziffer nach dem Bauwerkszuordnungskatalog',
  ),
  use: optional(z.enum(USES), '', 'Use in the benchmarks of the EnEV', 'Nutzung nach den Vergleichswerten der EnEV'),
  category: optional(
    z.int().check(z.gte(1), z.lte(52)),
    '1',
    'Number of the category in the benchmarks of the GEG',
    'Nummer der Gebäudekategorie nach den Vergleichswerten des GEG',
  ),
  services: optional(
    z.array(z.enum(['ventilation', 'cooling', 'humidification'])),
    '',
    'Plant that the zone has besides heating, hot water and lighting',
    'Anlagen der Zone neben Heizung, Warmwasser und Beleuchtung',
  ),
  airChange: optional(
    z.number().check(z.gte(0), z.lte(100)),
    '1/h',
    'Mean yearly air change of a laboratory',
    'Mittlerer Jahresluftwechsel eines Labors',
  ),
  mainUsefulArea: optional(area, 'm²', 'Main useful area (HNF)', 'Hauptnutzfläche'),
  usefulArea: optional(area, 'm²', 'Useful area (NF)', 'Nutzfläche (NF)'),
});

const certificate = z.strictObject({
  usableArea: optional(area, 'm²', 'Reference area of the dwelling', 'Bezugsfläche des Wohngebäudes'),
  appliedFor: optional(
    z.iso.date(),
    '',
    'Date of the first building application',
    'Datum des ursprünglichen Bauantrags',
  ),
  meets1977Level: optional(
    z.boolean(),
    '',
    'The insulation meets the Wärmeschutzverordnung 1977',
    'Der Wärmeschutz erreicht das Niveau der Wärmeschutzverordnung 1977',
  ),
  zones: optional(
    z.record(z.string(), zone),
    '',
    'How non-residential zones are classed, by id',
    'Einordnung der Nichtwohnzonen, nach ihrem Namen',
  ),
});

/** Keys under `standards.de`. */
export const consumptionFields = {
  consumption: optional(certificate, '', 'For a consumption certificate', 'Für den Verbrauchsausweis'),
};

export type ZoneInputs = Part<z.infer<typeof zone> | undefined>;

export function inputsOf(building: Building): Part<z.infer<typeof certificate> | undefined> {
  return child(packInputs<z.infer<z.ZodMiniObject<typeof consumptionFields>>>(building, PACK), 'consumption');
}

export function inputsOfZone(building: Building, id: string): ZoneInputs {
  const zones = child(inputsOf(building), 'zones');
  const part = child(zones, id);
  return Object.hasOwn(zones.data ?? {}, id) ? part : { ...part, data: undefined };
}
