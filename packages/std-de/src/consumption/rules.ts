import { token, type Definition, type Evidence, type Quantity, type Token } from '@baubilanz/kernel';
import { citing } from '@baubilanz/std-iso/internal';

/** The notices of 2007 and 2009 number their first equations alike, for dwellings and for other buildings. */
export const NOTICE = 'Regeln für Energieverbrauchskennwerte';
export const NOTICE_2007 = `${NOTICE} 2007`;
export const NOTICE_2009 = `${NOTICE} 2009`;

export type Source = Pick<Definition, 'clause' | 'evidence'>;

export const source = (clause: string, evidence: Evidence = 'text'): Source => ({ clause, evidence });

/** `name` is the symbol and the unit, with a space between. */
export function define(from: Source, name: string, en: string, de: string, expression?: string): Definition {
  return { ...from, ...citing(from.clause, from.evidence)(name, en, de, expression) };
}

/** What stands in for a central hot-water share that was not measured. */
export type HotWaterEstimate =
  { readonly by: 'share' | 'reference-area'; readonly rate: Quantity } | { readonly by: 'living-area' };

export interface VacancyRules {
  readonly clause: string;
  /** `smaller-area` divides by the occupied area. The others add a part of the empty share's heating. */
  readonly method: 'smaller-area' | 'half' | 'by-consumption';
  /** The range of the vacancy factor in which the method applies. */
  readonly least: number;
  readonly most: number;
  /** The hot water of a non-residential building gets the surcharge of its heating. */
  readonly heatAsOne: boolean;
  readonly basis: Quantity<true>;
}

/** What an edition says about certificates from metered consumption. */
export interface Rules {
  readonly clauses: Readonly<Record<'figures' | 'period' | 'newBuilding' | 'mixedUse', string>>;
  readonly months: Quantity;
  /** Only whole calendar or billing years count. */
  readonly wholeYears: boolean;
  /** Most months since the end of the last bill. */
  readonly age?: number;
  /** The clause that confines the certificate to dwellings. */
  readonly onlyDwellings?: string;
  /** Small old houses need a demand certificate. */
  readonly oldHouses?: { readonly clause: string; readonly from?: string };
  /** The key of a zone from which the edition calculates the reference area of a dwelling. */
  readonly areaFrom: 'grossVolume' | 'netFloorArea';
  /** Fuel counts by its gross calorific value. */
  readonly gross?: Quantity<true>;
  /** How far the edition's own notice is known to correct the weather as the earlier ones do. */
  readonly weather: Quantity<true>;
  readonly hotWater: HotWaterEstimate;
  /** Share of hot water in the heat of a non-residential building. */
  readonly hotWaterShares?: Readonly<Record<'usual' | 'dominant', Quantity>>;
  /** kWh/(m²·a). Without them, a dwelling's decentralised hot water and its cooling do not count. */
  readonly addOns?: { readonly hotWater: Quantity; readonly cooling: Quantity; readonly meteredCooling: boolean };
  readonly vacancy: VacancyRules;
}

export const rules: Token<Rules> = token('de.consumption.rules');
