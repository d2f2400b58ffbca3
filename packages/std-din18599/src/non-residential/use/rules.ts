import { constant, fixed, table, token, type Activity, type Quantity, type Token } from '@baubilanz/kernel';
import { citing } from '@baubilanz/std-iso/internal';

// What the laws lay down about use. The pack binds the rules of the GEG; another law binds its own.

/** Up to these, the actual illuminance may replace the profile's; 0 where it may not. */
export const actualIlluminances = table(
  'din18599.actualIlluminances',
  citing('GEG § 25 (8); EnEV Anlage 2 Nr. 2.1.3', 'text')(
    'E_max lx',
    'Greatest actual illuminance',
    'Höchste tatsächliche Beleuchtungsstärke',
  ),
  { shop: 1500, 'shop-with-chilled-goods': 1000, other: 0 },
);

/** EnEV 2014 Anlage 2 Nr. 2.1.8. For other uses, the low set point wants a reason. */
export const MAY_BE_LOW: ReadonlySet<Activity | undefined> = new Set([
  'counter-hall',
  'shop',
  'shop-with-chilled-goods',
  'ancillary',
  'circulation',
  'storeroom',
  'foyer',
] as const);

/** `unheated` ones are still lit and ventilated; `excluded` ones are not calculated at all. */
export type CarParks = 'as-stated' | 'unheated' | 'excluded';

export const carParks = table<'rule', CarParks>(
  'din18599.carParks',
  citing('GEG § 25 (11)', 'text')('', 'Treatment of car parks', 'Behandlung von Parkhäusern'),
  { rule: 'excluded' },
);

export const LOW_SET_POINT = constant(
  citing('DIN V 18599-10, uses with low temperatures', 'secondary')(
    'θ_i,h,soll °C',
    'Set point of a zone heated to under 19 °C',
    'Solltemperatur einer Zone unter 19 °C',
  ),
  17,
);

/** The uses that keep the hours of the building's main use. */
export const servingUses: Token<Quantity<readonly Activity[]> | null> = token('din18599.servingUses');
export const noServingUses = fixed(servingUses, null);
