import type { Building } from '@baubilanz/kernel';
import { isDwelling as isHome } from '@baubilanz/std-din4108/internal';

export function isNew(building: Building): boolean {
  return building.project.data?.kind === 'new';
}

export function isDwelling({ zones }: Building): boolean {
  return zones.every(isHome);
}
