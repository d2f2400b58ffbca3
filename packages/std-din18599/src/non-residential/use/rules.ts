import { constant, fixed, table, token, type Activity, type Quantity, type Token } from '@baubilanz/kernel';
import { citing } from '@baubilanz/std-iso';

// What the laws lay down about use. The pack binds the rules of the GEG; another law binds its own.

export type Shop = 'shop' | 'shop-with-chilled-goods';

/** Up to these, a shop's actual illuminance may replace the profile's; 0 where it may not. */
export const shopIlluminances = table<Shop, number>(
  'din18599.shopIlluminances',
  citing('GEG § 25 (8); EnEV Anlage 2 Nr. 2.1.3', 'text')(
    'E_max lx',
    'Greatest illuminance of a shop',
    'Höchste Beleuchtungsstärke im Handel',
  ),
  { shop: 1500, 'shop-with-chilled-goods': 1000 },
);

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
