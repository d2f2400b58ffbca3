import { child, type Building, type Surface } from '@baubilanz/kernel';
import type { Element } from '@baubilanz/std-iso/internal';
import { worksInputs, type Measure } from '../inputs.js';

/** The kinds of component that the laws tell apart. A `ceiling` lies under an unheated room that is no attic. */
export type ComponentKind =
  | 'wall'
  | 'window'
  | 'roof-window'
  | 'glass-roof'
  | 'door'
  | 'pitched-roof'
  | 'flat-roof'
  | 'attic'
  | 'ceiling'
  | 'sheltered'
  | 'exposed-floor';

/** Auslegung XV-1 zur EnEV and its forerunners: below this pitch, in degrees, a roof is as a rule waterproofed. */
const STEEP_FROM = 22;

const isFlat = ({ tilt }: Surface): boolean => tilt < STEEP_FROM;

/** Undefined for an element to which no law gives a limit. */
export function componentKind({ surface, opening }: Element): ComponentKind | undefined {
  const { kind, boundary } = surface.data;
  if (boundary === 'heated' || boundary === 'low-heated') return undefined;
  const overhead = kind === 'roof' || kind === 'ceiling';
  if (opening) {
    if (boundary !== 'outside' || opening.data.kind === 'dome' || opening.data.kind === 'gate') return undefined;
    // Auslegung XIII-4 zur EnEV 2009: a rooflight band is no glass roof.
    if (opening.data.form === 'rooflight-band') return undefined;
    if (opening.data.kind !== 'window') return opening.data.kind;
    return overhead ? 'roof-window' : 'window';
  }
  if (boundary === 'attic') return 'attic';
  if (boundary !== 'outside') return overhead && boundary !== 'ground' ? 'ceiling' : 'sheltered';
  if (overhead) return isFlat(surface) ? 'flat-roof' : 'pitched-roof';
  return kind === 'wall' ? 'wall' : 'exposed-floor';
}

const WINDOWS: readonly ComponentKind[] = ['window', 'roof-window'];
const GLAZED: readonly ComponentKind[] = [...WINDOWS, 'glass-roof'];
const UPPER: readonly ComponentKind[] = ['pitched-roof', 'flat-roof', 'attic', 'ceiling'];
const LOWER: readonly ComponentKind[] = ['sheltered', 'exposed-floor'];
const OPAQUE: readonly ComponentKind[] = ['wall', ...UPPER, ...LOWER];
const ALL: readonly ComponentKind[] = [...OPAQUE, ...GLAZED, 'door'];

/** What each measure can be done to. Most need a component that is already there. */
const FIT: Readonly<Record<Measure, { readonly on: readonly ComponentKind[]; readonly alsoNew?: true }>> = {
  replacement: { on: ALL, alsoNew: true },
  repair: { on: ALL },
  'outer-insulation': { on: ['wall', 'attic', 'ceiling', ...LOWER] },
  'inner-insulation': { on: OPAQUE },
  'cavity-insulation': { on: OPAQUE },
  'inner-lining': { on: OPAQUE },
  'render-only': { on: ['wall'] },
  'sheltered-timber-frame': { on: ['wall'] },
  'exposed-timber-frame': { on: ['wall'] },
  'new-roof-covering': { on: UPPER },
  'new-waterproofing': { on: UPPER },
  'new-floor-build-up': { on: LOWER },
  'built-after-1983': { on: OPAQUE },
  'thickness-limited': { on: OPAQUE },
  'glazing-only': { on: GLAZED },
  'thin-glazing-only': { on: GLAZED },
  'special-glazing': { on: GLAZED, alsoNew: true },
  'special-glazing-only': { on: GLAZED },
  'unfit-frame': { on: GLAZED },
  'coated-pane': { on: WINDOWS },
  'sliding-door': { on: ['window'], alsoNew: true },
  'shop-window': { on: ['window'], alsoNew: true },
  'curtain-wall': { on: ['window'], alsoNew: true },
  'special-curtain-wall': { on: ['window'], alsoNew: true },
  'curtain-wall-infill': { on: ['window'] },
  'glass-door': { on: ['door'], alsoNew: true },
  'powered-door': { on: ['door'], alsoNew: true },
};

export function fits(measure: Measure, kind: ComponentKind, { surface }: Element, building: Building): boolean {
  const { on, alsoNew = false } = FIT[measure];
  if (measure === 'new-floor-build-up' && surface.data.kind !== 'floor') return false;
  return on.includes(kind) && (alsoNew || building.project.data?.kind !== 'new');
}

export function measureOn({ id }: Element, building: Building): { measure: Measure | undefined; path: string } {
  const { data, path } = child(worksInputs(building), 'measures');
  return { measure: data && Object.hasOwn(data, id) ? data[id] : undefined, path: `${path}.${id}` };
}

export const isRenewed = ({ surface, opening }: Element): boolean => (opening ?? surface).data.renewed === true;
