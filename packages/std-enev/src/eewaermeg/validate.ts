import { message, pathOf, type Building, type Label, type Notice, type Tap } from '@baubilanz/kernel';
import { hint } from '@baubilanz/kernel/internal';
import { generatorsOf } from '@baubilanz/std-de/internal';
import { actInputs } from './inputs.js';

const unknownGenerator = message('error', 'unknown-id', (id: string, help: Label) => ({
  en: `No generator "${id}" feeds a network. ${help.en}`,
  de: `Kein Erzeuger „${id}“ speist ein Netz. ${help.de}`,
}));
const unknownCooling = message('error', 'unknown-id', (id: string, help: Label) => ({
  en: `There is no cooling plant "${id}". ${help.en}`,
  de: `Es gibt keine Kühlanlage „${id}“. ${help.de}`,
}));
const noHeatPump = message('warning', 'set-aside', () => ({
  en: 'Set aside: this is asked of heat pumps only.',
  de: 'Nicht verwendet: Das wird nur bei Wärmepumpen verlangt.',
}));

function faultsOf(building: Building): Notice[] {
  const inputs = actInputs(building);
  if (!inputs.data) return [];
  const generators = new Map(generatorsOf(building).map(({ data }) => [data.id, data]));
  const chillers = building.cooling.map(({ data }) => data.id);
  const unknown = (path: string, id: string): Notice => unknownGenerator(path, id, hint(id, [...generators.keys()]));

  const ofGenerators = Object.entries(inputs.data.generators ?? {}).flatMap(([id, stated]) => {
    const path = pathOf(inputs, `generators.${id}`);
    const kind = generators.get(id)?.kind;
    if (kind === undefined) return [unknown(path, id)];
    const unread = kind === 'heat-pump' ? [] : (['seasonalFactor', 'metered'] as const);
    return unread.filter((key) => stated[key] !== undefined).map((key) => noHeatPump(`${path}.${key}`));
  });
  const ofCooling = Object.entries(inputs.data.cooling ?? {}).flatMap(([id, { drivenBy }]) => {
    const path = pathOf(inputs, `cooling.${id}`);
    if (!chillers.includes(id)) return [unknownCooling(path, id, hint(id, chillers))];
    return drivenBy === undefined || generators.has(drivenBy) ? [] : [unknown(`${path}.drivenBy`, drivenBy)];
  });
  return [...ofGenerators, ...ofCooling];
}

export const plantIdsExist: Tap<readonly Notice[]> = {
  name: 'eewaermeg',
  run: (faults, { building }) => [...faults, ...faultsOf(building)],
};
