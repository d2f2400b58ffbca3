import type { ElementFigures, Quantity } from '@baubilanz/kernel';
import type { Element } from './elements.js';

export function elementFigures(
  weighted: readonly { readonly element: Element; readonly temperatureFactor: Quantity }[],
): ElementFigures[] {
  return weighted.map(({ element: { id, area, u }, temperatureFactor }) => ({
    id,
    netArea: area,
    u,
    temperatureFactor,
  }));
}
