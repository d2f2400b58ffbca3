import {
  branch,
  constant,
  formula,
  given,
  procedure,
  total,
  type Part,
  type Quantity,
  type VentilationData,
} from '@baubilanz/kernel';
import { usedZones, type UsedZone, type UseProfile } from '../chain.js';
import { perishable } from '../perishable.js';
import { define, definePlant } from './definitions.js';

export type Unit = Part<VentilationData>;

/** What one unit moves for one zone, in m³/h. */
export interface Outlet {
  readonly unit: Unit;
  readonly zone: UsedZone;
  /** The zone's position in `usedZones`. */
  readonly index: number;
  /** With the zone in full use, and as the mean over the plant's hours. Neither has a rise for cooling. */
  readonly full: Quantity;
  readonly mean: Quantity;
  /** Its part of a stated design flow. */
  readonly stated: Quantity | undefined;
}

const SHARE = ['s', "The unit's share of the zone", 'Anteil der Anlage an der Zone'] as const;
const WHOLE = constant(define(...SHARE, '', 'secondary'), 1);
const statedShares = total(define(...SHARE, 'Σ'));
const unitsWithout = define('n', 'Units without a stated share', 'Anlagen ohne angegebenen Anteil');
const remainder = formula(
  define(...SHARE, '(1 − Σs)/n'),
  (stated: number, units: number) => Math.max(0, 1 - stated) / units,
);
const NEED = ['V_A m³/h', 'Outdoor air that the use needs', 'Mindestaußenluftvolumenstrom'] as const;
const needed = formula(
  define(...NEED, 'v_A·A·s', 'secondary'),
  ({ outdoorAir }: UseProfile, area: number, share: number) => outdoorAir * area * share,
);
const [allNeeded, allAreas] = [
  total(define(...NEED, 'Σ')),
  total(define('A m²', 'Area served', 'Versorgte Fläche', 'Σ')),
];
const DESIGN = ['V* m³/h', 'Design flow of the zone', 'Auslegungsvolumenstrom der Zone'] as const;
const apportioned = formula(
  define(...DESIGN, 'V*·V_A/ΣV_A; by area where no zone needs air'),
  (flow: number, need: number, needs: number, area: number, areas: number) =>
    flow * (needs > 0 ? need / needs : area / areas),
);
const atMostStated = formula(define(...NEED, 'min(V_A, V*)'), (need: number, flow: number) => Math.min(need, flow));

const SIMPLEST = constant<'presence' | 'air-quality'>(
  definePlant('', 'The simpler sensor', 'Der einfachere Sensor'),
  'presence',
);
const onDemand = formula(
  definePlant(
    'V_dc m³/h',
    'Flow under demand control',
    'Bedarfsgeregelter Volumenstrom',
    'V·(v_bld + (v_A − v_bld)·k)/v_A; k = F_RLT by presence, F_RLT·(1 − c_RLT) by air quality',
  ),
  (flow: number, { outdoorAir, buildingAir, airAbsence, airPartTime }: UseProfile, sensor: string) => {
    if (outdoorAir <= buildingAir) return flow;
    const people = airPartTime * (sensor === 'presence' ? 1 : 1 - airAbsence);
    return (flow * (buildingAir + (outdoorAir - buildingAir) * people)) / outdoorAir;
  },
);

function shareOf(unit: Unit, { ventilation }: UsedZone): Quantity {
  if (unit.data.share !== undefined) return given(unit, 'share');
  if (ventilation.length === 1) return WHOLE;
  const shares = ventilation.flatMap((one) => (one.data.share === undefined ? [] : [given(one, 'share')]));
  return remainder(statedShares(shares), constant(unitsWithout, ventilation.length - shares.length));
}

function outletsOf(unit: Unit, served: readonly (readonly [UsedZone, number])[]): Outlet[] {
  const { flow, variableFlow, demandControlled } = unit.data;
  const needs = served.map(([zone, index]) => ({
    zone,
    index,
    need: needed(zone.profile, zone.area, shareOf(unit, zone)).about(zone.id),
  }));
  const sums = flow !== undefined && {
    needs: allNeeded(needs.map(({ need }) => need)),
    areas: allAreas(needs.map(({ zone }) => zone.area)),
  };
  const sensor = demandControlled && branch(given(unit, 'demandControlled'), () => given(unit, 'sensor', SIMPLEST));
  return needs.map(({ zone, index, need }) => {
    const stated = sums
      ? apportioned(given(unit, 'flow'), need, sums.needs, zone.area, sums.areas).about(zone.id)
      : undefined;
    const full = stated && variableFlow ? atMostStated(need, stated) : (stated ?? need);
    const mean = sensor ? onDemand(full, zone.profile, sensor).about(zone.id) : full;
    return perishable({ unit, zone, index, full, mean, stated });
  });
}

/** For each entry of `systems.ventilation`, the zones that it serves. */
export const airOutlets = procedure('din18599.airOutlets', { usedZones }, (needs, { building }) => {
  const served = new Map(building.ventilation.map(({ data }) => [data.id, [] as [UsedZone, number][]]));
  needs.usedZones.forEach((zone, index) => {
    for (const { data } of zone.ventilation) served.get(data.id)?.push([zone, index]);
  });
  return building.ventilation.map((unit) => ({ unit, outlets: outletsOf(unit, served.get(unit.data.id) ?? []) }));
});
