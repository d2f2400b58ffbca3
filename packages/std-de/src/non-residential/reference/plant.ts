import { branch, constant, provide, type LightingData } from '@baubilanz/kernel';
import { usedZones } from '@baubilanz/std-din18599';
import { referencePlant } from '../../reference/building.js';
import { REFERENCE_PLANT, type Systems } from '../../reference/plant.js';
import { airPlant, coldPlant } from './air.js';
import { zonedDesign, type ZonedDesign } from './design.js';
import { heatPlant } from './heat.js';
import { grouped, idsOf, withFacts, zoneFacts, type SortedZone } from './zones.js';

/** A heated zone is lit even where the real one has no lamps yet, since the law assumes some there. */
function lightingOf(zones: readonly SortedZone[], { lighting: rows }: ZonedDesign): LightingData[] {
  const kinds = new Map<string, Omit<LightingData, 'id'>>();
  const groups = grouped(zones, ({ activity, real }) => {
    if (real.heated === 'no' && real.lighting.length === 0) return [];
    const built = rows.asBuilt.has(activity) ? real.lighting[0]?.data.distribution : undefined;
    const [presence, dimmed] = [rows.presence.has(activity), rows.dimmed.has(activity)];
    const constantLight = dimmed || rows.constant.has(activity);
    const distribution = built ?? rows.distribution;
    const id = [distribution, presence && 'presence', dimmed ? 'dimmed' : constantLight && 'constant']
      .filter(Boolean)
      .join(', ');
    kinds.set(id, {
      lamp: rows.lamp,
      ballast: rows.ballast,
      distribution,
      presenceControl: presence,
      daylightControl: dimmed ? 'dimming' : 'manual',
      constantLight,
    });
    return [id];
  });
  return groups.map(([id, lit]) => ({ id, zones: idsOf(lit), ...kinds.get(id) }));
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
