import {
  token,
  type GeneratorData,
  type HeatingData,
  type HotWaterData,
  type Part,
  type Token,
} from '@baubilanz/kernel';
import { isHandFired } from './boiler.js';
import type { Layout, Supply } from './layout.js';

/** What differs between the editions' reference equipment. */
export interface EquipmentRules {
  readonly clause: string;
  readonly radiatorControl: NonNullable<HeatingData['control']>;
  /** `by-category`: in all but category 1. `as-planned` holds only where the text leaves it open. */
  readonly circulation: 'by-category' | 'as-planned';
}

export const equipmentRules: Token<EquipmentRules> = token('oib.equipmentRules', 'reference-building');

const INSULATION = { mains: '3/3', risers: '3/3', branches: '1/3', fittings: 'insulated' } as const;

/** The same carrier in the reference technology. Electricity is compared with an air-source heat pump. */
function referenceGenerator({ id, kind, carrier, supplier }: GeneratorData): GeneratorData {
  if (kind === 'district-heat') return { id, kind, supplier };
  if (kind === 'heat-pump' || kind === 'electric') return { id, kind: 'heat-pump', source: 'air' };
  const wood = carrier === 'logs' || carrier === 'wood-chips';
  return { id, kind, carrier: wood ? 'pellets' : carrier, technology: 'improved-condensing' };
}

/** The plant of section 8 for the planned one. It has no solar plant, and heat recovery and photovoltaics stay out. */
export function referenceEquipment(planned: Layout, category: number, rules: EquipmentRules): Layout {
  const prescribedBy = rules.clause;
  const partOf = ({ data, path }: Part<GeneratorData>): Part<GeneratorData> => ({
    data: referenceGenerator(data),
    path,
    prescribedBy,
  });
  const forHeating = partOf(planned.heating.generator);
  // Punkt 8.1 combines both services. Only hot water from direct electricity has a reference of its own (Punkt 8.3).
  const apart =
    planned.hotWater.generator !== planned.heating.generator && planned.hotWater.generator.data.kind === 'electric';
  const forWater = apart ? partOf(planned.hotWater.generator) : forHeating;
  const supply = <Data>(data: Data, path: string, generator: Part<GeneratorData>): Supply<Data> => ({
    network: { data, path, prescribedBy, generators: [generator] },
    generator,
    backedUp: false,
  });

  const { kind, carrier } = forHeating.data;
  const pumped = kind === 'heat-pump';
  const [flow, returning] = pumped ? [40, 30] : category === 1 ? [55, 45] : [60, 35];
  const heating: HeatingData = {
    id: 'heating',
    generators: [],
    emitter: pumped ? 'floor' : 'radiators',
    control: pumped ? 'optimising' : rules.radiatorControl,
    flow,
    return: returning,
    distribution: 'unheated',
    risers: 'inside',
    insulation: INSULATION,
    store: carrier === 'pellets' || isHandFired(forHeating.data) ? { location: 'unheated' } : undefined,
  };
  const { circulation = false } = planned.hotWater.network.data;
  const byCategory = rules.circulation === 'by-category' || planned.hotWater.generator.data.kind === 'electric';
  const hotWater: HotWaterData = {
    id: 'hot-water',
    generators: [],
    circulation: byCategory ? category > 1 : circulation,
    distribution: 'unheated',
    insulation: INSULATION,
    stubs: 'plastic',
    store: { location: 'unheated' },
  };
  return {
    heating: supply(heating, planned.heating.network.path, forHeating),
    hotWater: supply(hotWater, planned.hotWater.network.path, forWater),
    collectors: undefined,
  };
}
