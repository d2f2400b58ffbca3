import { blockedBy, type Carrier, type Quantity } from '@baubilanz/kernel';

/** What a generator takes for the heat that it gives. */
export interface Rating {
  /** Final energy over heat, on the net calorific value. */
  readonly expenditure: Quantity;
  /** Electricity in kWh/(m²·a) if it gave all the heat. */
  readonly auxiliary: Quantity;
  readonly carrier: Quantity<Carrier>;
}

export function unrated(cause: Quantity<unknown>): Rating {
  const blocked = blockedBy(cause);
  return { expenditure: blocked, auxiliary: blocked, carrier: blocked };
}
