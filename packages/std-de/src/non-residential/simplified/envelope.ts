import { provide, type Binding, type Regime, type Scope, type Supplied, type Surface } from '@baubilanz/kernel';
import type { Element } from '@baubilanz/std-iso/internal';
import { zonedEnvelope } from '../reference/envelope.js';
import { zoneOfElement } from '../requirements/zones.js';
import { joinedZones } from './seams.js';

type Joined = NonNullable<Supplied<{ joined: typeof joinedZones }>['joined']>;
type Adapter = (joined: Joined, binding: Binding, needs: object, scope: Scope) => unknown;

/** The reference envelope is chosen as if every surface lay in the one zone. */
const inOneZone: Adapter = ({ one }, binding, needs, scope) => {
  const { building, country } = scope;
  const moved = (surface: Surface): Surface => ({ ...surface, zone: one.part });
  const { elements } = needs as { elements: readonly Element[] };
  return binding.run(
    { ...needs, elements: elements.map((own) => ({ ...own, surface: moved(own.surface) })) } as never,
    {
      building: { ...building, surfaces: building.surfaces.map(moved) },
      country,
      report: scope.report.bind(scope),
      interpret: scope.interpret.bind(scope),
    },
  );
};

const ADAPTERS: Partial<Record<string, Adapter>> = {
  [zonedEnvelope.id]: inOneZone,
  [zoneOfElement.id]:
    ({ byId }) =>
    ({ surface }: Element) =>
      byId.get(surface.zone.data.id),
};

function adapted(binding: Binding): Binding {
  const adapter = ADAPTERS[binding.id];
  if (!adapter) return binding;
  return provide(binding, { ...binding.needs, joinedZones }, ({ joinedZones: joined, ...needs }, scope) =>
    joined ? adapter(joined, binding, needs, scope) : binding.run(needs as never, scope),
  );
}

/** The regime, with those of its rules that look a zone up by its id made to find the one zone. */
export function withJoinedZones(regime: Regime): Regime {
  return { ...regime, provides: regime.provides.map(adapted) };
}
