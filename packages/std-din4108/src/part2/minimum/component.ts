import {
  check,
  figures,
  formula,
  procedure,
  standalone,
  type Finding,
  type LayerData,
  type Notice,
  type Part,
  type Quantity,
  type Surface,
  type SurfaceData,
} from '@baubilanz/kernel';
import {
  component,
  flagOf,
  insideResistances,
  layeredU,
  outsideResistances,
  propertyOf,
} from '@baubilanz/std-iso/internal';
import { CURRENT } from '../definitions.js';
import { buildUpOf } from './build-up.js';
import { judgeSurface } from './building.js';
import { minimumFaults } from './faults.js';
import { OWN_REQUIREMENTS } from './requirements.js';
import { minimumSetting, type Setting } from './setting.js';
import * as tables from './tables.js';
import { firstOutside } from './waterproofing.js';

export interface MinimumInsulation {
  /** Without surface resistances. */
  readonly resistance: Quantity;
  /** Where a waterproofing is marked: the U-value as 5.2.2 counts it. */
  readonly u: Quantity | undefined;
  readonly findings: readonly Finding[];
}

const toWaterproofing = formula(
  CURRENT('5.2.2')('U W/(m²·K)', 'U-value after DIN 4108-2', 'U-Wert nach DIN 4108-2', 'U'),
  (u: number) => u,
);

function prove(surface: Surface, setting: Setting): MinimumInsulation {
  const faults = minimumFaults([surface]);
  const buildUp = buildUpOf(surface, setting);
  const { resistance, counted } = buildUp;
  for (const notice of [...faults, ...(counted?.warnings ?? [])]) setting.report(notice);
  const isSealed = firstOutside(surface.construction?.data.layers ?? []) >= 0;
  return {
    resistance,
    u: counted && isSealed ? toWaterproofing(counted.u) : undefined,
    findings: faults.length > 0 ? [] : judgeSurface(surface, buildUp, OWN_REQUIREMENTS, setting),
  };
}

export const componentMinimum = procedure('din4108.componentMinimum', { component, minimumSetting }, (needs) =>
  prove(needs.component.surface, needs.minimumSetting),
);

export const minimumFigures = figures(
  'din4108.minimumFigures',
  { componentMinimum },
  ({ componentMinimum: { resistance, u } }) => ({ values: { resistance, ...(u && { uToWaterproofing: u }) } }),
);

export const minimumCheck = check(
  'din4108.minimumInsulation',
  { componentMinimum },
  (needs) => needs.componentMinimum.findings,
);

/** A surface that carries what a building would tell about it: `layers` or `u`, and the temperature of its room. */
export interface LoneSurface extends Omit<SurfaceData, 'id' | 'area' | 'zone' | 'construction' | 'openings'> {
  readonly layers?: readonly LayerData[];
  readonly roomTemperature?: number;
}

/** Sections 5 and 6 of DIN 4108-2:2013 without a building or an engine. An error among the notices leaves no findings. */
export function minimumInsulation(
  lone: Part<LoneSurface>,
): MinimumInsulation & { readonly notices: readonly Notice[] } {
  const { layers, roomTemperature: temperature, kind, tilt = kind === 'wall' ? 90 : 0 } = lone.data;
  const id = 'component';
  const surface: Surface = {
    ...lone,
    data: { ...lone.data, id, area: 1, construction: layers && id },
    zone: standalone({ id, use: 'residential', temperature }),
    construction: layers && { ...lone, data: { id, layers: [...layers] } },
    openings: [],
    tilt,
  };
  const notices: Notice[] = [];
  const proof = prove(surface, {
    minimumResistances: tables.minimumResistances.table,
    furtherResistances: tables.furtherResistances.table,
    windowPartLimits: tables.windowPartLimits.table,
    invertedRoofSurcharges: tables.invertedRoofSurcharges.table,
    temperaturesBeyond: tables.temperaturesBeyond.table,
    insideResistances: insideResistances.table,
    outsideResistances: outsideResistances.table,
    layeredUMethod: layeredU,
    materialFlags: flagOf,
    materialProperties: propertyOf,
    alone: true,
    report: (notice) => notices.push(notice),
    interpret: ({ options }) => options[0],
  });
  return { ...proof, notices };
}
