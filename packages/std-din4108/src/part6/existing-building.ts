import { message, procedure, type Building, type Quantity } from '@baubilanz/kernel';

/** What a law fixes for an existing building, in place of the standard's rule. */
export interface ExistingConditions {
  /** W/(m²·K), where inside insulation calls for it. */
  readonly bridgeSurcharge?: Quantity;
  /** The law lets a stated surcharge stand even then. */
  readonly statedSurchargeHolds?: boolean;
  /** 1/h, where the building plainly leaks. */
  readonly leakyAirChange?: Quantity;
  /** 1/h after a passed test, whatever the ventilation. */
  readonly testedAirChange?: Quantity;
  readonly shading?: Quantity;
  readonly glazedFraction?: Quantity;
}

export function isExisting({ project }: Building): boolean {
  return project.data?.kind === 'existing' || project.data?.kind === 'renovation';
}

export const fixedByLaw = message('info', 'set-aside', ({ definition, value }: Quantity) => ({
  en: `Set aside: ${definition?.clause} fixes ${definition?.symbol} = ${value} for this existing building.`,
  de: `Nicht verwendet: ${definition?.clause} legt für dieses bestehende Gebäude ${definition?.symbol} = ${String(value).replace('.', ',')} fest.`,
}));

/** Whether the method has factors for frames and shading. The heating-period method has one constant for both. */
export const hasSolarFactors = procedure('din4108.hasSolarFactors', {}, (): boolean => true);

export const NONE: ExistingConditions = {};

export const existingConditions = procedure('din4108.existingConditions', {}, () => NONE);
