import { provide, replaced } from '@baubilanz/kernel';
import { COMMON_ROWS, isPublic, usesOf, zonedDesign, type ZonedDesign } from '@baubilanz/std-de/internal';
import { GMODG, type Law } from '../../law.js';

const uses = usesOf('2018-09');

/** Anlage 2, which stayed the same from 2020 to 2026. */
export function boilerTable({ name }: Law): ZonedDesign {
  return {
    ...COMMON_ROWS,
    clause: `${name} Anlage 2`,
    lighting: { ...COMMON_ROWS.lighting, asBuilt: uses() },
    generator: { ...COMMON_ROWS.generator, carrier: 'gas' },
    cooling: { ...COMMON_ROWS.cooling, comfort: uses([1, 3], 8, 10, 16, [18, 20], 31) },
  };
}

/** Anlage 2 from 2027. Its lists name the same uses as before, under their new numbers. */
export function neutralTable(primaryEnergyFactor: number): ZonedDesign {
  const before = boilerTable(GMODG);
  return {
    ...before,
    lighting: { ...before.lighting, lamp: 'led', ballast: undefined },
    generator: { kind: 'district-heat', carrier: 'district-heat', insulationClass: 1, primaryEnergyFactor },
    control: { ...before.control, certifiedControl: true },
    hallHeater: { kind: 'air-heater', ...before.hallHeater, carrier: 'biogas' },
    collectors: undefined,
    air: { ...before.air, heatRecovery: 0.73 },
  };
}

const OF_AUTHORITIES = neutralTable(0.7);

/** Nr. 4.1 lowers the factor two years earlier for them. */
export const earlierForAuthorities = provide(
  zonedDesign,
  { usual: replaced(zonedDesign) },
  ({ usual }, { building }) => (isPublic(building).value ? OF_AUTHORITIES : usual),
);
