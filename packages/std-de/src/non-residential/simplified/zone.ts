import { branch, constant, formula, given, total, type Activity, type Quantity, type Table } from '@baubilanz/kernel';
import type { TabulatedUse, UsedZone, UseProfile } from '@baubilanz/std-din18599/internal';
import { citing, type Element } from '@baubilanz/std-iso/internal';
import type { SingleZoneInputs } from './inputs.js';
import { barred } from './notices.js';
import { areaOf, derived, type Rooms, type Typed } from './rooms.js';
import type { SingleZoneRules } from './rules.js';

const NEED = ['q_w,b Wh/(m²·d)', 'Need for hot water', 'Nutzenergiebedarf für Warmwasser'] as const;
const USE = ['', 'Use of the one zone', 'Nutzung der einen Zone'] as const;

const sumOfVolumes = total(derived('V m³', 'Air volume', 'Luftvolumen', 'ΣV'));
const meanHeight = formula(
  derived('h m', 'Clear height', 'Lichte Raumhöhe', 'V/A_NGF'),
  (volume: number, area: number) => Math.round((1e6 * volume) / area) / 1e6,
);
const withSetPointsOf = formula(
  derived(...USE, 'with the low set point that all rooms have'),
  (use: UseProfile, { heating, heatingDesign }: UseProfile): UseProfile => ({ ...use, heating, heatingDesign }),
);

type Use = Pick<UsedZone, 'activity' | 'profile'>;

/** The profile and the hot water that the table prescribes. */
export function useBy({
  clauses,
}: SingleZoneRules): (
  rooms: readonly Rooms[],
  typed: Typed,
  inputs: SingleZoneInputs,
  profiles: Table<Activity, TabulatedUse>,
) => Use {
  const define = citing(clauses.table, 'text');
  const byUnits = formula(
    define(...NEED, '1.5 kWh·units/A_NGF'),
    (units: number, area: number) => (1500 * units) / area,
  );
  const withHotWater = formula(define(...USE), (use: TabulatedUse, hotWater: number): UseProfile => ({
    ...use,
    hotWater,
  }));
  const byArea = (need: number): Quantity => constant(define(...NEED), need);

  return (rooms, { row: { main, hotWater, withShowers } }, inputs, profiles) => {
    const need = (): Quantity => {
      if (typeof hotWater === 'number') {
        if (withShowers === undefined) return byArea(hotWater);
        return branch(given(inputs, 'showers'), (showers) => {
          const figure = showers ? withShowers : hotWater;
          return figure === null ? barred(`${inputs.path}.showers`, clauses.table, 'showers') : byArea(figure);
        });
      }
      const dines = rooms.some(({ activity }) => activity === 'restaurant' || activity === 'canteen');
      if (hotWater === 'seats' && !dines && inputs.data?.seats === undefined) return byArea(0);
      return byUnits(given(inputs, hotWater), areaOf(rooms.filter(({ zone }) => zone.heated !== 'no')));
    };
    return { activity: constant(define(...USE), main[0]), profile: withHotWater(profiles.rows[main[0]], need()) };
  };
}

/** The heated zones as one, under the id of `leading` and with its plant. */
export function merged(heated: readonly UsedZone[], leading: UsedZone, use: Use): UsedZone {
  const ids = new Set(heated.map(({ id }) => id));
  const encloses = ({ surface }: Element): boolean => !ids.has(surface.data.adjacent?.zone ?? '');
  const [area, volume] = [areaOf(heated), sumOfVolumes(heated.map((zone) => zone.volume))];
  const low = heated.every((zone) => zone.heated === 'low');
  const grossVolume = sumOfVolumes(heated.map(({ part }) => given(part, 'grossVolume'))).value;
  return {
    ...leading,
    part: { ...leading.part, data: { ...leading.part.data, grossVolume, airFrom: undefined } },
    activity: use.activity,
    profile: low ? withSetPointsOf(use.profile, leading.profile) : use.profile,
    mix: [],
    area,
    volume,
    height: meanHeight(volume, area),
    heated: low ? 'low' : 'normal',
    elements: heated.flatMap(({ elements }) => elements.filter(encloses)),
    apertures: heated.flatMap(({ apertures }) => apertures.filter(({ element }) => encloses(element))),
    hotWater: [leading, ...heated].find(({ hotWater }) => hotWater.length > 0)?.hotWater ?? [],
    cooling: [],
  };
}
