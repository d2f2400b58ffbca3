import {
  blockedBy,
  gap,
  given,
  message,
  pathOf,
  procedure,
  type GeneratorData,
  type HeatingData,
  type HotWaterData,
  type Network,
  type Part,
  type Quantity,
  type Scope,
} from '@baubilanz/kernel';
import { hasHallEmitter, isHallHeater, isSolar } from '@baubilanz/std-iso/internal';
import { mainUse } from '../building/category.js';
import { geometry } from '../building/geometry.js';
import { coveringAll, sharesOf } from '../building/shares.js';
import { notCovered } from '../inputs.js';
import { reportOnPlant } from './notices.js';

export interface Supply<Data> {
  readonly network: Network<Data>;
  readonly generator: Part<GeneratorData>;
  /** An electric heater stands behind the heat pump. */
  readonly backedUp: boolean;
  /** Of the floor area. */
  readonly share: Quantity;
  readonly collectors?: Part<GeneratorData> | undefined;
  /** In the reference equipment: it stands for direct electric heat. */
  readonly forDirectHeat?: boolean;
}

export interface Layout {
  readonly heating: readonly Supply<HeatingData>[];
  readonly hotWater: readonly Supply<HotWaterData>[];
}

const solarHeatingIgnored = message('warning', 'set-aside', () => ({
  en: 'Set aside: solar heat is credited to hot water only, which errs on the high side.',
  de: 'Nicht verwendet: Solarwärme wird nur dem Warmwasser angerechnet; das liegt auf der sicheren Seite.',
}));
const solarNeedsStore = message('warning', 'missing-input', () => ({
  en: 'A solar plant needs a store. What depends on it is undetermined.',
  de: 'Eine Solaranlage braucht einen Speicher. Was von ihm abhängt, bleibt unbestimmt.',
}));

const servesNothing = message('info', 'set-aside', () => ({
  en: 'Set aside: it serves no zone inside the envelope.',
  de: 'Nicht verwendet: Es versorgt keine Zone innerhalb der Hülle.',
}));

function supplyOf<Data>(network: Network<Data>, share: Quantity): Supply<Data> | Quantity<never> {
  if (share.value === undefined) return blockedBy(share);
  const fired = network.generators.filter((generator) => !isSolar(generator));
  const stove = fired.find(({ data }) => data.kind === 'stove');
  if (stove) return gap(notCovered(pathOf(stove, 'kind'), 'single stoves', 'Einzelöfen'));
  const inHall = fired.find(isHallHeater);
  if (inHall)
    return gap(notCovered(pathOf(inHall, 'kind'), 'air and radiant heaters', 'Luft- und Strahlungsheizgeräte'));
  const pump = fired.find(({ data }) => data.kind === 'heat-pump');
  const backedUp = fired.length === 2 && pump !== undefined && fired.some(({ data }) => data.kind === 'electric');
  const generator = backedUp ? pump : fired.length === 1 ? fired[0] : undefined;
  if (!generator)
    return gap(
      notCovered(pathOf(network, 'generators'), 'this combination of generators', 'solche Kombination von Erzeugern'),
    );
  return { network, generator, backedUp, share };
}

function suppliesOf<Data extends HeatingData | HotWaterData>(
  networks: readonly Network<Data>[],
  service: keyof Layout,
  grossArea: Quantity,
  scope: Scope,
): Supply<Data>[] | Quantity<never> {
  const { building } = scope;
  const served = coveringAll(sharesOf(networks, building, grossArea));
  const used = new Set(served.map(({ entry }) => entry));
  for (const network of networks) if (!used.has(network)) scope.report(servesNothing(network.path));
  if (served.length === 0)
    return blockedBy(given({ ...building.systems, data: undefined as typeof building.systems.data }, service));
  const supplies = served.map(({ entry, share }) => supplyOf(entry, share));
  const faults = supplies.filter((supply) => 'inputs' in supply);
  return faults.length > 0 ? blockedBy(...faults) : (supplies as Supply<Data>[]);
}

function layoutOf(grossArea: Quantity, scope: Scope): Layout | Quantity<never> {
  const heating = suppliesOf(scope.building.heating, 'heating', grossArea, scope);
  const water = suppliesOf(scope.building.hotWater, 'hotWater', grossArea, scope);
  if (!Array.isArray(heating) || !Array.isArray(water))
    return blockedBy(...[heating, water].flatMap((supplies) => (Array.isArray(supplies) ? [] : [supplies])));
  for (const { network } of heating) {
    if (hasHallEmitter(network))
      return gap(notCovered(pathOf(network, 'emitter'), 'air and radiant heating', 'Luft- und Strahlungsheizungen'));
    if (network.generators.some(isSolar)) scope.report(solarHeatingIgnored(pathOf(network, 'generators')));
  }
  const taken = new Set<Part<GeneratorData>>();
  const hotWater = [];
  for (const supply of water) {
    const { network } = supply;
    const [collectors, more] = network.generators.filter(isSolar);
    if (more) return gap(notCovered(more.path, 'several solar plants', 'mehreren Solaranlagen'));
    if (collectors && taken.has(collectors))
      return gap(notCovered(collectors.path, 'collectors on several networks', 'Kollektoren an mehreren Netzen'));
    if (collectors && !network.data.store) return gap(solarNeedsStore(pathOf(network, 'store')));
    if (collectors) taken.add(collectors);
    hotWater.push({ ...supply, collectors });
  }
  return { heating, hotWater };
}

/** The plant in the shape that this pack rates, or the reason why it has another. */
export const layout = procedure('oib.layout', { geometry, mainUse }, (needs, scope) => {
  reportOnPlant(scope, needs.mainUse.category.value);
  return layoutOf(needs.geometry.grossArea, scope);
});

export function isRated(plant: Layout | Quantity<never>): plant is Layout {
  return 'heating' in plant;
}
