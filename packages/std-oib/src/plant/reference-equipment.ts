import {
  token,
  type GeneratorData,
  type HeatingData,
  type HotWaterData,
  type Part,
  type Token,
} from '@baubilanz/kernel';
import { allShares, WHOLE } from '../building/shares.js';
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

function circuitFor(generator: GeneratorData, category: number, rules: EquipmentRules): HeatingData {
  const pumped = generator.kind === 'heat-pump';
  const [flow, returning] = pumped ? [40, 30] : category === 1 ? [55, 45] : [60, 35];
  return {
    id: 'heating',
    generators: [],
    emitter: pumped ? 'floor' : 'radiators',
    control: pumped ? 'optimising' : rules.radiatorControl,
    flow,
    return: returning,
    distribution: 'unheated',
    risers: 'inside',
    insulation: INSULATION,
    store: generator.carrier === 'pellets' || isHandFired(generator) ? { location: 'unheated' } : undefined,
  };
}

const isDirect = ({ generator }: Supply<unknown>): boolean => generator.data.kind === 'electric';

/**
 * The plant of section 8 for the planned one: one central network for each carrier. It has no solar plant, and heat
 * recovery and photovoltaics stay out.
 */
export function referenceEquipment(planned: Layout, category: number, rules: EquipmentRules): Layout {
  const prescribedBy = rules.clause;
  const generators = new Map<string, Part<GeneratorData>>();
  const generatorFor = (supply: Supply<unknown>): Part<GeneratorData> => {
    const { data, path } = supply.generator;
    const reference = referenceGenerator(data);
    const key = [reference.kind, reference.carrier, reference.supplier, isDirect(supply)].join();
    const part = generators.get(key) ?? { data: reference, path, prescribedBy };
    generators.set(key, part);
    return part;
  };
  const merged = <Data>(
    supplies: readonly Supply<Data>[],
    sourceOf: (supply: Supply<Data>) => Supply<unknown>,
    networkFor: (generator: GeneratorData, group: readonly Supply<Data>[]) => Data,
  ): Supply<Data>[] => {
    const groups = new Map<Part<GeneratorData>, Supply<Data>[]>();
    for (const supply of supplies) {
      const generator = generatorFor(sourceOf(supply));
      if (!groups.get(generator)?.push(supply)) groups.set(generator, [supply]);
    }
    return [...groups].map(([generator, group]) => ({
      network: {
        data: networkFor(generator.data, group),
        path: group[0]?.network.path ?? '',
        prescribedBy,
        generators: [generator],
      },
      generator,
      backedUp: false,
      share: groups.size === 1 ? WHOLE : allShares(group.map(({ share }) => share)),
      forDirectHeat: group.every(isDirect),
    }));
  };

  const [largest] = planned.heating.toSorted((a, b) => (b.share.value ?? 0) - (a.share.value ?? 0));
  const heats = new Set(planned.heating.map(({ generator }) => generator));
  return {
    heating: merged(
      planned.heating,
      (supply) => supply,
      (generator) => circuitFor(generator, category, rules),
    ),
    hotWater: merged<HotWaterData>(
      planned.hotWater,
      // Punkt 8.1 combines both services. Only hot water from direct electricity has a reference of its own (Punkt 8.3).
      (supply) => (isDirect(supply) || heats.has(supply.generator) ? supply : (largest ?? supply)),
      (_, group) => ({
        id: 'hot-water',
        generators: [],
        circulation:
          rules.circulation === 'by-category' || group.every(isDirect)
            ? category > 1
            : group.some(({ network }) => network.data.circulation),
        distribution: 'unheated',
        insulation: INSULATION,
        stubs: 'plastic',
        store: { location: 'unheated' },
      }),
    ),
  };
}
