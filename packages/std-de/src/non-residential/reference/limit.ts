import { token, type Quantity, type Token } from '@baubilanz/kernel';

/** kWh/(m²·a): the reference building's primary energy as the law counts it, before any factor such as 0.75. */
export const unscaledPrimaryLimit: Token<Quantity> = token('de.unscaledPrimaryLimit', 'limit');
