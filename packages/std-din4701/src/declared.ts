import {
  child,
  given,
  optional,
  packInputs,
  procedure,
  type Building,
  type Carrier,
  type GeneratorData,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { standardPrimaryEnergyFactors } from './carriers.js';
import { SPECIFIC } from './common.js';

export const PACK = 'din4701';

const CARRIERS = Object.keys(standardPrimaryEnergyFactors.table.rows) as [Carrier, ...Carrier[]];
const energy = z.number().check(z.gte(0), z.lte(2000));

const forService = z.strictObject({
  expenditureFactor: optional(
    z.number().check(z.gte(0.1), z.lte(10)),
    '1',
    'Final energy over heat, e_g',
    'Erzeuger-Aufwandszahl e_g',
  ),
  auxiliaryEnergy: optional(
    energy,
    SPECIFIC,
    'Its electricity if it gave all the heat',
    'Seine Hilfsenergie bei voller Deckung',
  ),
  share: optional(
    z.number().check(z.gte(0), z.lte(1)),
    '1',
    'Its share of the heat for this service',
    'Sein Deckungsanteil für diesen Zweck',
  ),
});

export const inputSchema = z.strictObject({
  expenditureFactor: optional(
    z.number().check(z.gte(0.05), z.lte(10)),
    '1',
    'Declared e_P of the whole plant',
    'Angegebene Anlagenaufwandszahl e_P',
  ),
  finalEnergy: optional(
    z.strictObject({
      carrier: optional(z.enum(CARRIERS), '', 'Energy carrier', 'Energieträger'),
      heating: optional(energy, SPECIFIC, 'For heating', 'Für Heizung'),
      hotWater: optional(energy, SPECIFIC, 'For hot water', 'Für Warmwasser'),
      auxiliary: optional(energy, SPECIFIC, 'Electricity of pumps and fans', 'Hilfsenergie'),
    }),
    '',
    'Final energy that goes with the declared e_P',
    'Endenergie zur angegebenen Anlagenaufwandszahl',
  ),
  generators: optional(
    z.record(
      z.string(),
      z.strictObject({
        heating: optional(forService, '', 'For heating', 'Für Heizung'),
        hotWater: optional(forService, '', 'For hot water', 'Für Warmwasser'),
      }),
    ),
    '',
    'Declared figures, by the id of the generator',
    'Angegebene Kennwerte, nach dem Namen des Erzeugers',
  ),
});

export type Inputs = z.infer<typeof inputSchema>;
export type Declaration = Part<z.infer<typeof forService> | undefined>;

/** What the document declares. That describes the real plant, so a reference building has none of it. */
export function declarationsOf(building: Building): Part<Inputs | undefined> {
  const inputs = packInputs<Inputs>(building, PACK);
  return building.prescribedBy === undefined ? inputs : { ...inputs, data: undefined };
}

export function declarationFor(
  building: Building,
  { data: { id } }: Part<GeneratorData>,
  service: 'heating' | 'hotWater',
): Declaration | undefined {
  if (!building.data.standards?.[PACK]) return undefined;
  const declared = child(child(child(declarationsOf(building), 'generators'), id), service);
  return declared.data && declared;
}

/** The e_P that the document declares for the whole plant, or null. A law then takes e_P·(Q_h + Q_tw). */
export const declaredExpenditureFactor = procedure(
  'din4701.declaredExpenditureFactor',
  {},
  (_, { building }): Quantity | null => {
    const declared = declarationsOf(building);
    return declared.data?.expenditureFactor === undefined ? null : given(declared, 'expenditureFactor');
  },
);
