import { branch, constant, provide, type Activity, type LightingData } from '@baubilanz/kernel';
import { usedZones, type AssumedLighting } from '@baubilanz/std-din18599/internal';
import { referencePlant } from '../../reference/building.js';
import { REFERENCE_PLANT, type Systems } from '../../reference/plant.js';
import { airPlant, coldPlant } from './air.js';
import { zonedDesign, type ZonedDesign } from './design.js';
import { heatPlant } from './heat.js';
import { grouped, idsOf, withFacts, zoneFacts, type SortedZone } from './zones.js';

export function lightingFor(activity: Activity, { lighting: rows }: ZonedDesign): AssumedLighting {
  const dimmed = rows.dimmed.has(activity);
  return {
    lamp: rows.lamp,
    ballast: rows.ballast,
    distribution: rows.distribution,
    presenceControl: rows.presence.has(activity),
    daylightControl: dimmed ? 'dimming' : 'manual',
    constantLight: dimmed || rows.constant.has(activity),
  };
}

/** A heated zone is lit even where the real one has no lamps yet, since the law assumes some there. */
function lightingOf(zones: readonly SortedZone[], design: ZonedDesign): LightingData[] {
  const byUse = grouped(zones, ({ activity, real }) =>
    real.heated === 'no' && real.lighting.length === 0 ? [] : [activity],
  );
  return byUse.flatMap(([activity, lit]): LightingData[] => {
    const usual = lightingFor(activity, design);
    if (!design.lighting.asBuilt.has(activity)) return [{ id: activity, zones: idsOf(lit), ...usual }];
    return grouped(lit, ({ real }) => [real.lighting[0]?.data.distribution ?? design.lighting.distribution]).map(
      ([distribution, own]) => ({
        id: `${activity}, ${String(distribution)}`,
        zones: idsOf(own),
        ...usual,
        distribution,
      }),
    );
  });
}

/** Each service in the design of the table, for the zones that have it in the real building. */
export const zonedPlant = provide(
  referencePlant,
  { design: zonedDesign, usedZones, zoneFacts },
  ({ design, ...needs }, { building }) =>
    branch(needs.zoneFacts, (facts) => {
      const zones = withFacts(needs.usedZones, facts);
      const ventilation = airPlant(zones, design);
      const feeding = new Set(building.ventilation.map(({ data }) => data.heatedBy));
      const coils = ventilation.some(({ heatedBy }) => heatedBy)
        ? building.heating.map(({ data }) => data).filter(({ id }) => feeding.has(id))
        : [];
      return constant<Systems>(
        { ...REFERENCE_PLANT, clause: design.clause },
        {
          ...heatPlant(zones, coils, design),
          ventilation,
          ...coldPlant(zones, ventilation, design),
          lighting: lightingOf(zones, design),
        },
      );
    }),
);
