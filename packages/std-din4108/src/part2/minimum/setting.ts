import { procedure, type Scope, type Supplied, type Surface } from '@baubilanz/kernel';
import {
  layeredUMethod,
  insideResistances,
  materialFlags,
  materialProperties,
  outsideResistances,
} from '@baubilanz/std-iso/internal';
import { isDwelling } from '../../part6/use.js';
import { TABLES } from './tables.js';

const NEEDS = { ...TABLES, layeredUMethod, insideResistances, outsideResistances, materialFlags, materialProperties };

/** What the rules need beside the surface itself. */
export interface Setting extends Supplied<typeof NEEDS>, Pick<Scope, 'report' | 'interpret'> {
  /** It serves one component, whose room is whatever its temperature says. */
  readonly alone: boolean;
}

export const minimumSetting = procedure('din4108.minimumSetting', NEEDS, (needs, scope): Setting => ({
  ...needs,
  alone: scope.building.component !== undefined,
  report: (notice) => {
    scope.report(notice);
  },
  interpret: (reading) => scope.interpret(reading),
}));

const NORMAL = 19;
const LOW = 12;

/** Section 1. A dwelling counts as normally heated whatever the document says. */
export function heatingOf({ zone }: Surface, { alone }: Setting): 'normal' | 'low' | 'none' {
  const temperature = zone.data.temperature ?? NORMAL;
  if (temperature >= NORMAL || (!alone && isDwelling(zone))) return 'normal';
  return temperature >= LOW ? 'low' : 'none';
}
