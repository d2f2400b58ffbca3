import type { Building, Surface } from '@baubilanz/kernel';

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
 * Whether a surface holds a heating. Where the document does not say, every surface of the emitter's kind is
 * `presumed` to, unless some other surface of that kind is marked.
 */
export function surfaceHeatingOf({
  surfaces,
  heating,
}: Building): (surface: Surface) => 'stated' | 'presumed' | undefined {
  const presumed: string[] = [];
  for (const { data } of heating)
    for (const kind of HOSTS[data.emitter ?? 'radiators'])
      if (!surfaces.some((surface) => surface.data.kind === kind && stated(surface))) presumed.push(kind);
  return (surface) => {
    const said = stated(surface);
    if (said !== undefined) return said ? 'stated' : undefined;
    return presumed.includes(surface.data.kind) ? 'presumed' : undefined;
  };
}
