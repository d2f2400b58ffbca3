import { atMost, formula, total, type Finding, type Quantity } from '@baubilanz/kernel';
import type { Element } from '@baubilanz/std-iso/internal';
import type { Setting } from './occasion.js';

export const GROUND_GROUP = 'groundElements';

const NAME = ['Conductance to the ground', 'Leitwert zum Erdreich'] as const;
const CONDUCTANCE = { symbol: 'L', unit: 'W/K', clause: 'OIB-RL 6:2023 Punkt 4.4.3', evidence: 'text' } as const;

const conductance = formula(
  {
    ...CONDUCTANCE,
    en: 'Conductance of a ground element',
    de: 'Leitwert eines erdberührten Bauteils',
    expression: 'A·U·f',
  },
  (area: number, u: number, factor: number) => area * u * factor,
);
const sum = total({ ...CONDUCTANCE, en: NAME[0], de: NAME[1], expression: 'ΣL' });

export interface GroundElement {
  readonly element: Element;
  readonly limit: Quantity;
  readonly temperatureFactor: Quantity;
  readonly tabulatedFactor: Quantity;
}

/** Punkt 4.4.3: the elements on the ground may pass together, against their limits with the tabulated factors. */
export function groundConductance(elements: readonly GroundElement[], at: Setting): Finding {
  const more = { unit: CONDUCTANCE.unit, decisive: true, group: GROUND_GROUP, route: 'L' };
  return atMost(
    at.requirement('groundConductance', '4.4.3', ...NAME, more),
    sum(
      elements.map(({ element, temperatureFactor }) =>
        conductance(element.area, element.u, temperatureFactor).about(element.id),
      ),
    ),
    sum(
      elements.map(({ element, limit, tabulatedFactor }) =>
        conductance(element.area, limit, tabulatedFactor).about(element.id),
      ),
    ),
  );
}
