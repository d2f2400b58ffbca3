import { serving, type Building, type Surface } from '@baubilanz/kernel';

const HOSTS = {
  floor: ['floor'],
  wall: ['wall'],
  ceiling: ['ceiling', 'roof'],
  radiators: [],
  air: [],
  radiant: [],
} as const;

function stated({ data, construction }: Surface): boolean | undefined {
  return data.surfaceHeating ?? (construction?.data.layers.some(({ heated }) => heated) ? true : undefined);
}

/**
 * Whether a surface holds a heating. Where the document does not say, every surface of the emitter's kind in
 * the zones that its circuit serves is `presumed` to, unless some other surface of that kind is marked.
 */
export function surfaceHeatingOf({
  surfaces,
  heating,
}: Building): (surface: Surface) => 'stated' | 'presumed' | undefined {
  const circuitsOf = serving(heating);
  const marked = new Set(surfaces.filter(stated).map(({ data }) => data.kind));
  return (surface) => {
    const said = stated(surface);
    if (said !== undefined) return said ? 'stated' : undefined;
    const { kind } = surface.data;
    const hosts = circuitsOf(surface.zone).some(({ data }) =>
      HOSTS[data.emitter ?? 'radiators'].some((host) => host === kind),
    );
    return hosts && !marked.has(kind) ? 'presumed' : undefined;
  };
}
