import {
  atMost,
  because,
  blockedBy,
  check,
  child,
  formula,
  gap,
  given,
  holds,
  type Finding,
  type Quantity,
  type Room,
} from '@baubilanz/kernel';
import { apertures, type Aperture } from '@baubilanz/std-iso/internal';
import { mainUse } from '../../building/category.js';
import { activelyCooled } from '../../conditioning/cooled.js';
import { indicators } from '../../energy/indicators.js';
import { inputsOf } from '../../inputs.js';
import { energyLimits } from '../energy-limits.js';
import { setting } from '../occasion.js';
import { rounding } from '../rounding.js';
import { allShaded, facesNorth, mostlyGlass, RULE } from './blinds.js';
import * as say from './messages.js';
import { isDwelling, peakOf, permitted, summerDays, summerRoutes } from './rooms.js';

const ALL_OF_IT = 1 - 1e-6;

const coolEnough = formula(
  {
    ...RULE,
    en: 'The externally induced cooling demand is within its limit',
    de: 'Der außeninduzierte Kühlbedarf ist eingehalten',
    expression: 'KB* ≤ KB*_zul',
    clause: `${RULE.clause}.2`,
  },
  (own: number, limit: number) => own <= limit,
);

export const summerCheck = check(
  'oib.summerProtection',
  { setting, apertures, mainUse, summerRoutes, summerDays, indicators, energyLimits, rounding },
  ({ setting: at, rounding: round, summerDays: days, summerRoutes: routes, ...needs }, { building }) => {
    const { category } = needs.mainUse;
    const dwelling = isDwelling(category);
    const requirement = at.requirement(
      'summerProtection',
      dwelling ? '4.9.1' : '4.9.2',
      'Summer protection',
      'Sommerlicher Wärmeschutz',
    );
    const noBlinds = (): Quantity<boolean> => gap((days ? say.needsRooms : say.notAssessed)(days ? 'rooms' : ''));
    const gLimit = (): Quantity => at.stated('4.9.1 b', 0.15, 'Permitted g_tot', 'Zulässiges g_tot');

    // Punkt 4.9.2 asks nothing more of a room that is actively cooled.
    const isCooled = routes.blinds && !dwelling ? activelyCooled(building) : (): boolean => false;

    /** Letter b of both sections. */
    const byBlinds = (glass: readonly Pick<Aperture, 'opening'>[]): Quantity<boolean> => {
      if (!routes.blinds) return noBlinds();
      const shaded = because(allShaded(glass, gLimit(), say.notShaded), category);
      const vents = given(inputsOf(building), 'nightVents');
      if (dwelling || building.zones.every(isCooled)) return shaded;
      return vents.value === false ? noBlinds() : because(shaded, vents);
    };

    const inRoom = (room: Room, hours: Quantity<number[]>): Finding => {
      const { id } = room.data;
      const base = at.stated('4.9.1 a', 21.8, 'Base of the limit', 'Sockel des Grenzwerts', '°C');
      const limit = permitted(given(building.site, 'summerTemperature'), base);
      const measured = atMost({ ...requirement, unit: '°C' }, because(peakOf(hours), category), limit, id);
      const glass = room.windows.filter(({ surface }) => !facesNorth(surface));
      const shaded = byBlinds(glass);
      // The blinds rest on the text alone, the temperature on stand-ins.
      if (shaded.value) return holds(requirement, shaded, id);
      if (measured.verdict !== 'fail') return measured;
      if (!routes.blinds)
        return holds(requirement, gap(say.otherProof(room.path, peakOf(hours).value ?? 0, limit.value ?? 0)), id);
      // Blinds or vents that are not fully described may yet carry the room.
      const vents = given(inputsOf(building), 'nightVents');
      const mayBeShaded = glass.every(({ opening }) => {
        const { blind } = opening.data;
        return (
          blind?.position === 'outside' &&
          (blind.coveredShare ?? 1) === 1 &&
          (blind.gTotal ?? 0) <= (gLimit().value ?? 0)
        );
      });
      if (!mayBeShaded || (!dwelling && vents.value === false)) return measured;
      const open = glass.map(({ opening }) => given(child(opening, 'blind'), 'gTotal'));
      return holds(requirement, blockedBy(...open, ...(dwelling ? [] : [vents])), id);
    };

    const judge = (): Finding[] => {
      const { kbStar = blockedBy(category) } = needs.indicators.reference;
      const cool = dwelling ? [] : [coolEnough(round.energy(kbStar), round.energy(needs.energyLimits.kbStar))];
      const rooms =
        days?.filter(({ room }) => !isCooled(room.zone)).map(({ room, hours }) => inRoom(room, hours)) ?? [];
      if (cool[0]?.value === false) return [holds(requirement, because(cool[0], at.occasion)), ...rooms];

      const isGlassy = mostlyGlass(needs.apertures);
      if (rooms.length === 0) {
        const glass = needs.apertures.filter(
          ({ element: { surface } }) => !(facesNorth(surface) || isCooled(surface.zone)) || isGlassy(surface),
        );
        return [holds(requirement, because(byBlinds(glass), ...cool))];
      }
      // The last paragraph of both sections: fronts of glass need blinds, unless they are proved otherwise.
      const inRooms = (opening: Aperture['opening']): number =>
        building.rooms
          .flatMap(({ windows }) => windows)
          .reduce((sum, one) => sum + (one.opening === opening ? one.share : 0), 0);
      const fronts = needs.apertures.filter(
        ({ element, opening }) => routes.blinds && isGlassy(element.surface) && inRooms(opening) < ALL_OF_IT,
      );
      if (dwelling && fronts.length === 0) return rooms;
      return [holds(requirement, because(allShaded(fronts, gLimit(), say.glassFront), ...cool)), ...rooms];
    };
    return at.on(['new', 'major-renovation'], [requirement], judge);
  },
);
