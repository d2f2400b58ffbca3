import { optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { PACK } from '../pack.js';

const flag = (en: string, de: string): z.ZodMiniOptional<z.ZodMiniBoolean> => optional(z.boolean(), '', en, de);

const laying = z.enum(['one-user', 'between-users', 'in-floor', 'other']);

const measure = z.enum([
  'replacement',
  'repair',
  'outer-insulation',
  'inner-insulation',
  'cavity-insulation',
  'inner-lining',
  'render-only',
  'sheltered-timber-frame',
  'exposed-timber-frame',
  'new-roof-covering',
  'new-waterproofing',
  'new-floor-build-up',
  'built-after-1983',
  'thickness-limited',
  'glazing-only',
  'thin-glazing-only',
  'special-glazing',
  'special-glazing-only',
  'unfit-frame',
  'coated-pane',
  'sliding-door',
  'shop-window',
  'curtain-wall',
  'special-curtain-wall',
  'curtain-wall-infill',
  'glass-door',
  'powered-door',
]);

export type Measure = z.infer<typeof measure>;

const pipework = z.strictObject({
  renewed: flag('The pipes of an existing building are replaced', 'Die Leitungen im Bestand werden ersetzt'),
  mains: optional(laying, '', 'How heating mains lie inside the envelope', 'Lage der Heizungsverteilung in der Hülle'),
  risers: optional(laying, '', 'The same for the risers', 'Dasselbe für die Stränge'),
  branches: optional(laying, '', 'The same for the branches', 'Dasselbe für die Anbindeleitungen'),
  narrowStubs: flag(
    'Hot-water pipes outside the circulation are at most 22 mm wide inside and have no trace heating',
    'Warmwasserleitungen ohne Zirkulation haben höchstens 22 mm Innendurchmesser und keine Begleitheizung',
  ),
  stubsUpTo4m: flag(
    'At most 4 m of each hot-water stub are uninsulated, and it has no trace heating',
    'Jede Stichleitung ist auf höchstens 4 m ungedämmt und hat keine Begleitheizung',
  ),
  shortStubs: flag(
    'Each hot-water stub holds at most 3 litres and has no trace heating',
    'Jede Stichleitung fasst höchstens 3 Liter und hat keine Begleitheizung',
  ),
});

const topCeiling = z.strictObject({
  meetsMinimum: flag('It has the minimum insulation of DIN 4108-2', 'Sie hat den Mindestwärmeschutz nach DIN 4108-2'),
  roofInsulated: flag('The roof above it is insulated instead', 'Stattdessen ist das Dach darüber gedämmt'),
  walkable: flag('One can walk upright on it', 'Sie ist begehbar'),
  countsAsInsulated: flag(
    'It has a layer of insulation, or timber joists, or is solid and from 1969 or later',
    'Sie hat eine Dämmschicht, ist eine Holzbalkendecke oder ist massiv und ab 1969 errichtet',
  ),
});

const level1977 = z.strictObject({
  earlierProof: flag(
    'In earlier work the whole building was proved to meet the 140 % rule',
    'Bei einer früheren Änderung wurde die 140-%-Regel für das ganze Gebäude nachgewiesen',
  ),
  planShape: optional(
    z.int().check(z.gte(1), z.lte(3)),
    '1',
    'Shape of the floor plan, by figures 1 to 3 of the data-collection rules',
    'Grundrissform nach den Abbildungen 1 bis 3 der Regeln zur Datenaufnahme',
  ),
  doubleGlazing: flag('All windows have at least two panes', 'Alle Fenster haben Doppel- oder Isolierverglasung'),
});

/** Keys under `standards.de`. */
export const worksFields = {
  measures: optional(
    z.record(z.string(), measure),
    '',
    'The work on a renewed element, by its id, where the limit of its U-value depends on it',
    'Maßnahme je erneuertem Bauteil, soweit der Höchstwert des U-Werts davon abhängt',
  ),
  installedOn: optional(
    z.record(z.string(), z.iso.date()),
    '',
    'Day on which an old generator was put into service, by its id',
    'Tag der Inbetriebnahme je altem Wärmeerzeuger',
  ),
  pipework: optional(pipework, '', 'What the law asks about the pipes', 'Angaben zur Dämmpflicht der Leitungen'),
  topCeiling: optional(topCeiling, '', 'The top ceiling of an existing building', 'Die oberste Geschossdecke'),
  level1977: optional(
    level1977,
    '',
    'What the insulation level of 1977 asks',
    'Angaben zum Anforderungsniveau von 1977',
  ),
  ownerOccupied: flag('The owner lives in the building', 'Der Eigentümer bewohnt das Gebäude selbst'),
  ownerSince2002: flag(
    'The owner lived here on 1 February 2002, and no change of owner lies more than two years back',
    'Der Eigentümer wohnte am 1. Februar 2002 hier, und kein Eigentümerwechsel liegt über zwei Jahre zurück',
  ),
  exemptions: optional(
    z.array(
      z.enum([
        'renewableHeat',
        'directElectric',
        'boilerBan',
        'topCeiling',
        'storageHeaterBan',
        'pipeInsulation',
        'solarDuty',
        'zeroEmission',
        'minimumStandard',
        'buildingAutomation',
        'fanPower',
        'flowControl',
        'heatRecovery',
      ]),
    ),
    '',
    'Checks from which the owner claims an exemption, such as hardship',
    'Prüfungen, für die der Eigentümer eine Ausnahme beansprucht, etwa einen Härtefall',
  ),
};

export type WorksInputs = z.infer<z.ZodMiniObject<typeof worksFields>>;

export function worksInputs(building: Building): Part<WorksInputs | undefined> {
  return packInputs<WorksInputs>(building, PACK);
}
