import {
  because,
  branch,
  child,
  constant,
  formula,
  given,
  pathOf,
  provide,
  serving,
  type Activity,
  type Part,
  type Quantity,
  type ZoneData,
} from '@baubilanz/kernel';
import { apertures, elements } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import { inputsOf } from '../../inputs.js';
import { setAside } from '../../notices.js';
import { CLASS_C } from '../../zone/conditions.js';
import { usedZones, type UsedZone } from '../chain.js';
import { perishable } from '../perishable.js';
import { isCarPark } from './activities.js';
import { withHoursOf } from './adjustments.js';
import { NO_EFFECT, useAutomation, type AutomationByClass } from './automation.js';
import { excludedCarPark, heatedCarPark, sizesDisagree, tooCold } from './notices.js';
import { carParks, servingUses } from './rules.js';
import { useOfZone } from './inputs.js';
import { zoneSize } from './sizes.js';
import { HEATED, NORMALLY_HEATED, PROFILE_TABLES, usesFrom } from './zone-profile.js';

const AUTOMATION = definitionsOf(10, 'automation')(
  'Δθ_EMS,f_adapt',
  'Effect of the automation',
  'Wirkung der Automation',
  '',
  'secondary',
);
const NEUTRAL = constant(AUTOMATION, [0, 1] as const);
const effectOf = formula(AUTOMATION, (effects: AutomationByClass, name: keyof AutomationByClass) => effects[name]);

const SIZE_TOLERANCE = 0.25;
const NONE: readonly never[] = [];

function grouped<Item>(
  items: readonly Item[],
  zoneOf: (item: Item) => Part<ZoneData>,
): (zone: Part<ZoneData>) => readonly Item[] {
  const groups = new Map<Part<ZoneData>, Item[]>();
  for (const item of items) if (!groups.get(zoneOf(item))?.push(item)) groups.set(zoneOf(item), [item]);
  return (zone) => groups.get(zone) ?? NONE;
}

/** Zones such as corridors keep the times of the activity with the largest area, unless they state their own. */
function followingMainUse(
  zones: readonly UsedZone[],
  followers: Quantity<readonly Activity[]>,
  hasOwnTimes: (zone: UsedZone) => boolean,
): readonly UsedZone[] {
  const follows = ({ activity }: UsedZone): boolean =>
    followers.value?.some((name) => name === activity.value) ?? false;
  const areas = new Map<unknown, number>();
  let [main, largest]: [UsedZone | undefined, number] = [undefined, 0];
  for (const zone of zones) {
    if (follows(zone) || zone.heated === 'no') continue;
    const area = (areas.get(zone.activity.value) ?? 0) + (zone.area.value ?? 0);
    areas.set(zone.activity.value, area);
    if (area > largest) [main, largest] = [zone, area];
  }
  const times = main && because(main.profile, followers);
  return zones.map((zone) =>
    times && follows(zone) && !hasOwnTimes(zone)
      ? perishable({ ...zone, profile: withHoursOf(zone.profile, times) })
      : zone,
  );
}

export const zonesInUse = provide(
  usedZones,
  { ...PROFILE_TABLES, useAutomation, carParks, servingUses, elements, apertures },
  (needs, scope) => {
    const { building } = scope;
    const inputs = inputsOf(building);
    const uses = child(inputs, 'uses');
    const automation = given(inputs, 'automation', CLASS_C);
    const neutral = automation.value === 'C' ? because(NEUTRAL, automation) : undefined;
    const useOf = usesFrom(needs, scope);
    const elementsOf = grouped(needs.elements, ({ surface }) => surface.zone);
    const aperturesOf = grouped(needs.apertures, ({ element }) => element.surface.zone);
    const [heating, hotWater] = [serving(building.heating), serving(building.hotWater)];
    const [ventilation, cooling] = [serving(building.ventilation), serving(building.cooling)];
    const lighting = serving(building.lighting);
    const { rule } = needs.carParks.rows;
    const parts = new Map([...building.zones, ...building.unheatedZones].map((part) => [part.data, part]));

    const toUsed = (part: Part<ZoneData>): UsedZone => {
      const { id, temperature } = part.data;
      const { area, volume, height } = zoneSize(part, building);
      const implied = (part.data.netVolume ?? NaN) / (part.data.netFloorArea ?? NaN);
      if (Math.abs(implied / (part.data.height ?? NaN) - 1) > SIZE_TOLERANCE)
        scope.report(sizesDisagree(pathOf(part, 'height'), Number(implied.toFixed(1))));
      const { activity, profile, mix } = useOf(part, useOfZone(uses, id), area);
      const carPark = rule.value !== 'as-stated' && isCarPark(activity.value);
      const excluded = carPark && rule.value === 'excluded';
      const setPoint = Math.min(temperature ?? Infinity, profile.value?.heating ?? NORMALLY_HEATED);
      const inside = part.data.heated !== false;
      const warm = inside && !carPark && setPoint >= HEATED;
      if (inside && !warm) scope.report((carPark ? heatedCarPark : tooCold)(part.path));
      if (excluded) scope.report(excludedCarPark(pathOf(part, 'activity'), rule.definition?.clause ?? ''));
      return perishable({
        id,
        part,
        activity,
        profile,
        mix,
        automation: neutral ?? branch(activity, (name) => effectOf(needs.useAutomation.rows[name], automation)),
        excluded,
        area,
        volume,
        height,
        heated: warm ? (setPoint < NORMALLY_HEATED ? 'low' : 'normal') : 'no',
        elements: elementsOf(part),
        apertures: aperturesOf(part),
        heating: warm ? heating(part) : NONE,
        cooling: warm ? cooling(part) : NONE,
        hotWater: excluded ? NONE : hotWater(part),
        ventilation: excluded ? NONE : ventilation(part),
        lighting: excluded ? NONE : lighting(part),
      });
    };

    const zones = (building.data.zones ?? []).flatMap((data) => parts.get(data) ?? []).map(toUsed);
    if (!neutral && !building.prescribedBy && zones.every((zone) => zone.automation.value?.join() === NO_EFFECT.join()))
      scope.report(setAside(pathOf(inputs, 'automation')));
    return needs.servingUses
      ? followingMainUse(zones, needs.servingUses, ({ id, mix }) => mix.length > 0 || !!uses.data?.[id]?.own)
      : zones;
  },
);
