import {
  aggregate,
  formula,
  ofReference,
  procedure,
  provide,
  total,
  type Binding,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import {
  countedPrimaryEnergy,
  halls,
  PRIMARY,
  PRIMARY_LIMIT,
  primaryLimit,
  scaledLimit,
  uncountedCooling,
  unscaledPrimaryLimit,
} from '@baubilanz/std-de/internal';
import {
  airTreatment,
  coldSupply,
  settledNeeds,
  usedZones,
  zoneLighting,
  type UsedZone,
  type UseProfile,
} from '@baubilanz/std-din18599/internal';
import { annual, energyUse, primaryEnergyFactors, type Delivery } from '@baubilanz/std-iso/internal';

const clause = 'EnEV 2014 Anlage 2 Nr. 1.1.2 Satz 3';

// The text exempts zones, but does not say how shared plant is divided among them.
const PART = {
  ...PRIMARY,
  clause,
  en: 'Primary energy of the exempt halls',
  de: 'Primärenergie der ausgenommenen Hallen',
  evidence: 'unconfirmed',
} as const;
const WEIGHT = { ...PART, symbol: 'w', unit: '', en: 'Key for shared energy', de: 'Schlüssel für gemeinsame Energie' };

const sum = total({ ...PART, expression: 'Σ' });
const primaryOf = formula(
  { ...PART, expression: 'Q_f·f_P' },
  (energy: Monthly, factor: number) => annual(energy) * factor,
);
const less = formula({ ...PART, expression: 'difference' }, (whole: number, part: number) => whole - part);
const partOf = formula({ ...PART, expression: 'Q_P·w_halls/Σw' }, (energy: number, own: number, all: number) =>
  all > 0 ? (energy * own) / all : 0,
);
const weights = total({ ...WEIGHT, expression: 'Σ' });
const heatOf = aggregate({ ...WEIGHT, expression: 'heating demand' }, (needs: readonly Monthly[]) =>
  needs.reduce((all, need) => all + annual(need), 0),
);
const coilOf = formula(
  { ...WEIGHT, expression: 'share of the coil' },
  (heat: Monthly, share: number) => annual(heat) * share,
);
const waterOf = formula(
  { ...WEIGHT, expression: 'hot-water demand' },
  ({ hotWater, useDays }: UseProfile, area: number) => hotWater * useDays * area,
);

/** The primary energy of some zones: their own light and cold, heat by their needs, and the rest by floor area. */
const primaryOfZones = procedure(
  'enev.primaryOfZones',
  {
    whole: countedPrimaryEnergy,
    factors: primaryEnergyFactors,
    usedZones,
    settledNeeds,
    zoneLighting,
    airTreatment,
    coldSupply,
    uncountedCooling,
    energyUse,
  },
  ({ factors, ...needs }) =>
    (ids: ReadonlySet<string>): Quantity => {
      type Keyed = readonly (readonly [UsedZone, Quantity])[];
      const ofHalls = (keyed: Keyed): Quantity[] => keyed.flatMap(([{ id }, value]) => (ids.has(id) ? [value] : []));
      const ofAll = (keyed: Keyed): Quantity[] => keyed.map(([, value]) => value);
      const byZone = (valueOf: (zone: UsedZone, index: number) => Quantity | undefined | null): Keyed =>
        needs.usedZones.flatMap((zone, index) => {
          const value = valueOf(zone, index);
          return value ? [[zone, value] as const] : [];
        });
      const shared = (energy: Quantity, keyed: Keyed): Quantity =>
        partOf(energy, weights(ofHalls(keyed)), weights(ofAll(keyed)));
      const bought = (service: Delivery['service']): Quantity =>
        sum(
          needs.energyUse.deliveries.flatMap(({ carrier, energy, ...delivery }) =>
            carrier && delivery.service === service ? [primaryOf(energy, factors.at(carrier))] : [],
          ),
        ).about(service);

      const grid = factors.rows.electricity;
      const own: Keyed = [
        ...byZone((_, index) => {
          const light = needs.zoneLighting[index];
          return light && primaryOf(light.electricity, grid);
        }),
        ...needs.coldSupply.byZone.map(
          ({ zone, electricity }) =>
            [zone, less(primaryOf(electricity, grid), needs.uncountedCooling.get(zone.id) ?? sum([]))] as const,
        ),
      ];
      const heat: Keyed = [
        ...byZone((_, index) => {
          const settled = needs.settledNeeds[index];
          return settled && heatOf([settled.heating]);
        }),
        ...needs.airTreatment.flatMap((unit) =>
          unit.zones.map(({ zone, share }) => [zone, coilOf(unit.heat, share)] as const),
        ),
      ];
      const water = byZone(({ hotWater, profile, area }) => (hotWater.length > 0 ? waterOf(profile, area) : null));
      const floor = byZone(({ heated, area }) => (heated === 'no' ? null : area));
      const [heating, hotWater] = [bought('heating'), bought('hotWater')];
      const rest = less(needs.whole, sum([heating, hotWater, ...ofAll(own)]));
      return sum([...ofHalls(own), shared(heating, heat), shared(hotWater, water), shared(rest, floor)]);
    },
);

const withHalls = formula(
  { ...PRIMARY_LIMIT, clause, expression: 'k·Q″_P,ref, but in full for the share of the halls' },
  (scaled: number, unscaled: number, ofHalls: number, ofAll: number) =>
    ofAll > 0 ? scaled + ((unscaled - scaled) * ofHalls) / ofAll : scaled,
);

const [multiples, ofAllZones] = scaledLimit('EnEV 2014 Anlage 2 Tabelle 1 Zeile 1.0', 0.75);
const tightened = { ...ofAllZones, id: 'enev.tightenedLimit' };

/** Zeile 1.0, which spares halls with decentralised heating, and by § 9 (5) extensions. */
export const tighterLimit: readonly Binding[] = [
  multiples,
  tightened,
  primaryOfZones,
  provide(
    primaryLimit,
    {
      scaled: tightened,
      unscaled: unscaledPrimaryLimit,
      whole: ofReference(countedPrimaryEnergy),
      ofZones: ofReference(primaryOfZones),
      halls,
      usedZones,
    },
    ({ scaled, unscaled, halls: { zones }, ...needs }, { building }) => {
      if (building.project.data?.kind === 'extension' || zones.size === needs.usedZones.length) return unscaled;
      if (zones.size === 0) return scaled;
      return withHalls(scaled, unscaled, needs.ofZones(new Set([...zones].map(({ id }) => id))), needs.whole);
    },
  ),
];
