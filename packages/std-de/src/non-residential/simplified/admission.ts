import {
  blockedBy,
  branch,
  child,
  formula,
  given,
  type Activity,
  type GeneratorData,
  type Part,
  type Quantity,
  type VentilationData,
} from '@baubilanz/kernel';
import type { UsedZone } from '@baubilanz/std-din18599/internal';
import { citing, snapped } from '@baubilanz/std-iso/internal';
import type { ZonedDesign } from '../reference/design.js';
import { barred, type Reason } from './notices.js';
import { areaOf, derived, isAmong, type Rooms, type Typed } from './rooms.js';
import { OFFICES, type SingleZoneRules } from './rules.js';

const BESIDE_SMALL: readonly Activity[] = [...OFFICES, 'storeroom', 'warehouse', 'sanitary', 'circulation'];
const FAN = ['P_SFP kW/(m³/s)', 'Specific fan power', 'Spezifische Ventilatorleistung'] as const;

const byPressure = formula(
  derived(...FAN, 'Δp/η'),
  (pressure: number, efficiency: number) => pressure / efficiency / 1000,
);
const ofBothFans = formula(derived(...FAN, '3.6·p'), (power: number) => 3.6 * power);

/** Holds where `test` does, and bars the method where it does not. */
export function condition<Values extends readonly number[]>(
  clause: string,
  reason: Reason,
  expression: string,
  test: (...values: Values) => boolean,
): (path: string, ...figures: { [Index in keyof Values]: Quantity }) => Quantity<boolean> {
  const met = formula(
    citing(clause, 'text')('', 'Condition of the single-zone method', 'Bedingung des Ein-Zonen-Modells', expression),
    test as unknown as (...values: number[]) => boolean,
  );
  return (path, ...figures) => {
    const result = met(...figures);
    return result.value === false ? barred(path, clause, reason) : result;
  };
}

const differ = (signatures: readonly unknown[]): boolean =>
  new Set(signatures.map((one) => JSON.stringify(one))).size > 1;
const apartFromNames = ({ data }: Part<object>): unknown =>
  Object.entries<unknown>({ ...data, id: undefined, zones: undefined })
    .filter(([, value]) => value !== undefined)
    .sort();

/** The conditions other than that on cooling. Each is true, or a gap that says why not. */
export function admissionBy({
  clauses,
  byPlantAndPower,
}: SingleZoneRules): (rooms: readonly Rooms[], typed: Typed, design: ZonedDesign) => Quantity<unknown>[] {
  const clause = clauses.conditions;
  const isSmall = condition(clauses.types, 'size', 'A ≤ 1000 m²', (all: number) => snapped(all) <= 1000);
  const isMainly = condition(
    clause,
    'share',
    'main use + circulation > 2/3·A',
    (main: number, all: number) => snapped(3 * main) > snapped(2 * all),
  );
  const isWellLit = condition(clause, 'lamps', '≤ 0.1·A', (poor: number, all: number) => snapped(poor / all) <= 0.1);
  const wayOf = ({ data }: Part<GeneratorData>): unknown => (byPlantAndPower ? data.id : [data.kind, data.carrier]);

  const type = (rooms: readonly Rooms[], { row }: Typed): Quantity<unknown>[] => {
    const stray = rooms.find((one) =>
      row.small
        ? !isAmong(row.main, one) && !isAmong(BESIDE_SMALL, one)
        : row.main[0] === 'hotel-room' && (one.activity === 'sauna' || one.zone.part.data.use === 'pool'),
    );
    return [
      ...(row.small ? [isSmall('zones', areaOf(rooms))] : []),
      ...(stray ? [barred(stray.zone.part.path, clauses.types, 'rooms')] : []),
    ];
  };

  const plant = (zones: readonly UsedZone[], { main }: Typed): Quantity<never>[] => {
    const heating = zones
      .filter(({ heated }) => heated !== 'no')
      .map((zone) => zone.heating.map(({ data, generators }) => [data.emitter, generators.map(wayOf)]));
    const water = zones.flatMap(({ hotWater }) =>
      hotWater.map(({ data, generators }) => [(data.supply ?? 'central') === 'central', generators.map(wayOf)]),
    );
    const ofMainUse = (service: 'lighting' | 'ventilation'): unknown[] =>
      main.map(({ zone }) =>
        service === 'lighting' ? zone.lighting.map(apartFromNames) : zone.ventilation.map(({ path }) => path),
      );
    return [
      ...(differ(heating) ? [barred('systems.heating', clause, 'plant')] : []),
      ...(differ(water) ? [barred('systems.hotWater', clause, 'plant')] : []),
      ...(['lighting', 'ventilation'] as const).flatMap((service) =>
        differ(ofMainUse(service)) ? [barred(`systems.${service}`, clauses.table, 'uneven')] : [],
      ),
    ];
  };

  /** A lighting design that names no lamp may be the poor kind, which matters only if it would tip the share. */
  const lamps = (rooms: readonly Rooms[]): Quantity<unknown> => {
    const isPoor = ({ zone }: Rooms): boolean =>
      zone.lighting.some(
        ({ data }) => data.lamp === 'incandescent' || data.lamp === 'halogen' || data.distribution === 'indirect',
      );
    const unknownIn = ({ zone }: Rooms): Quantity<unknown>[] =>
      zone.lighting
        .flatMap((entry) => [given(entry, 'lamp'), given(entry, 'distribution')])
        .filter(({ value }) => !value);
    const within = (some: readonly Rooms[]): Quantity<boolean> =>
      isWellLit('systems.lighting', areaOf(some), areaOf(rooms));
    return branch(within(rooms.filter(isPoor)), () => {
      const atWorst = within(rooms.filter((one) => isPoor(one) || unknownIn(one).length > 0));
      return atWorst.value ? atWorst : blockedBy(...rooms.flatMap(unknownIn));
    });
  };

  const unit = (part: Part<VentilationData>, { air }: ZonedDesign): Quantity<unknown>[] => {
    const { kind, fanPower, heatedBy, cooledBy } = part.data;
    // The first wording binds only units that neither heat nor cool.
    if (byPlantAndPower && (heatedBy ?? cooledBy) !== undefined) return [];
    const limits = Object.entries({
      exhaustFan: air.exhaustFan,
      ...(kind === 'balanced' && { supplyFan: air.supplyFan }),
    });
    const upTo = (most: number, power: Quantity): Quantity<boolean> =>
      condition(clause, 'air', `P_SFP ≤ ${most}`, (own: number) => snapped(own) <= snapped(most))(part.path, power);
    const fans =
      fanPower === undefined
        ? limits.map(([key, most]) => {
            const fan = child(part, key as 'exhaustFan' | 'supplyFan');
            const measured =
              fan.data?.pressure === undefined
                ? undefined
                : byPressure(given(fan, 'pressure'), given(fan, 'efficiency'));
            return upTo(most, given(fan, 'specificPower', measured));
          })
        : [
            upTo(
              limits.reduce((sum, [, most]) => sum + most, 0),
              ofBothFans(given(part, 'fanPower')),
            ),
          ];
    if (!byPlantAndPower || kind !== 'balanced') return fans;
    const recovers = condition(clause, 'air', `η ≥ ${air.heatRecovery}`, (own: number) => own >= air.heatRecovery);
    return [...fans, recovers(part.path, given(part, 'heatRecovery'))];
  };

  return (rooms, typed, design) => {
    const main = new Set(typed.main);
    const counted = new Set(byPlantAndPower ? typed.leading.ventilation : []);
    const elsewhere = new Set(rooms.flatMap((one) => (main.has(one) ? [] : one.zone.ventilation)));
    return [
      ...type(rooms, typed),
      isMainly('zones', areaOf(rooms.filter((one) => main.has(one) || one.activity === 'circulation')), areaOf(rooms)),
      ...plant([...new Set(rooms.map(({ zone }) => zone))], typed),
      ...(byPlantAndPower ? [] : [lamps(rooms)]),
      ...[...elsewhere].flatMap((one) => (counted.has(one) ? [] : unit(one, design))),
    ];
  };
}
