import {
  aggregate,
  blockedBy,
  constant,
  formula,
  type Building,
  type GeneratorData,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { annual, type Delivery, type EnergyUse } from '@baubilanz/std-iso/internal';

type Service = Delivery['service'];

/** The share of some services' heat that comes from generators of one kind. It needs no rating if all or none are. */
export function heatShare(
  kind: { readonly en: string; readonly de: string; readonly clause: string },
  services: readonly Service[],
): (isOfKind: (generator: GeneratorData) => boolean, use: EnergyUse, building: Building) => Quantity {
  const share = { ...kind, symbol: 'α', unit: '', evidence: 'text' } as const;
  const [none, all] = [constant(share, 0), constant(share, 1)];
  const heatOf = aggregate(
    {
      ...share,
      symbol: 'Q_outg',
      unit: 'kWh/a',
      en: 'Heat of the generators',
      de: 'Wärme der Erzeuger',
      expression: 'Σ',
    },
    (parts: readonly Monthly[]) => parts.reduce((sum, part) => sum + annual(part), 0),
  );
  // Rounded, so that a stated share does not cross a threshold by its last bit.
  const ratio = formula({ ...share, expression: 'their heat over all heat' }, (theirs: number, whole: number) =>
    whole > 0 ? Math.round((1e9 * theirs) / whole) / 1e9 : 0,
  );

  return (isOfKind, use, building) => {
    const generators = services.flatMap((service) => building[service].flatMap((network) => network.generators));
    const matching = generators.filter(({ data }) => isOfKind(data));
    if (matching.length === 0) return none;
    if (matching.length === generators.length) return all;
    if (use.deliveries.length === 0) return blockedBy(use.heat);
    const deliveries = use.deliveries.filter(({ service }) => services.includes(service));
    return ratio(
      heatOf(deliveries.filter(({ generator }) => isOfKind(generator.data)).map(({ heat }) => heat)),
      heatOf(deliveries.map(({ heat }) => heat)),
    );
  };
}
