import { atMost, type Building, type Finding, type Quantity } from '@baubilanz/kernel';
import type { Clause } from '@baubilanz/std-de/internal';
import { losesHeat, type Element } from '@baubilanz/std-iso/internal';
import { isSpecialDoor } from './conditions.js';
import { onRoute } from './route.js';

export type Component =
  'outer wall' | 'roof' | 'attic wall' | 'other opaque' | 'window' | 'roof window' | 'dome' | 'door' | 'special door';

function componentOf(building: Building, element: Element): Component {
  const { kind, boundary } = element.surface.data;
  const overhead = kind === 'roof' || kind === 'ceiling';
  if (isSpecialDoor(building, element)) return 'special door';
  switch (element.opening?.data.kind) {
    case 'door':
    case 'gate':
      return 'door';
    case 'dome':
      return 'dome';
    case 'glass-roof':
      return 'window';
    case 'window':
      return overhead ? 'roof window' : 'window';
    case undefined:
      if (boundary === 'attic') return overhead ? 'roof' : 'attic wall';
      if (boundary === 'outside') return overhead ? 'roof' : 'outer wall';
      return kind === 'roof' ? 'roof' : 'other opaque';
  }
}

/** One finding for each element of the envelope. */
export function componentLimits(
  building: Building,
  elements: readonly Element[],
  rule: Clause,
  limitOf: (component: Component) => Quantity,
): Finding[] {
  const requirement = onRoute('modelBuildingU', rule, 'Model building: U-value', 'Modellgebäude: U-Wert', 'W/(m²·K)');
  return elements
    .filter(losesHeat)
    .map((element) => atMost(requirement, element.u, limitOf(componentOf(building, element)), element.id));
}
