import {
  child,
  given,
  message,
  optional,
  packInputs,
  pathOf,
  type Building,
  type Notice,
  type OpeningData,
  type Part,
  type Quantity,
  type Scope,
  type Surface,
  type Tap,
} from '@baubilanz/kernel';
import { strayKeys } from '../stray-keys.js';
import * as z from 'zod/mini';

/**
 * The figures with which a document replaces a standard's default. They hold only for editions of the site's
 * country, unless they are given under that country's pack. Undefined means that the standard's own rule applies.
 */
export interface NationalValues {
  temperatureFactor(surface: Surface): Quantity | undefined;
  shading(opening: Part<OpeningData>): Quantity | undefined;
  bridgeSurcharge(): Quantity | undefined;
}

/** The keys that a country's pack offers under `standards`. */
export const nationalFields = {
  temperatureFactors: optional(
    z.record(z.string(), z.number().check(z.gte(0), z.lte(2))),
    '1',
    'Temperature factors by surface id',
    'Temperatur-Korrekturfaktoren nach Name der Fläche',
  ),
  shading: optional(
    z.record(z.string(), z.number().check(z.gte(0), z.lte(1))),
    '1',
    'Fixed shading factors by opening id',
    'Verschattungsfaktoren nach Name der Öffnung',
  ),
  thermalBridgeSurcharge: optional(
    z.number().check(z.gte(0), z.lte(1)),
    'W/(m²·K)',
    'Flat surcharge for thermal bridges',
    'Pauschaler Wärmebrückenzuschlag',
  ),
};

export type NationalInputs = z.infer<z.ZodMiniObject<typeof nationalFields>>;

const setAside = message('info', 'set-aside', (site: string, pack: string) => ({
  en: `Set aside: this value holds for editions of ${site} only. This edition uses its own rule, unless a value is given under standards.${pack}.`,
  de: `Nicht verwendet: Der Wert gilt nur für Fassungen von ${site}. Diese Fassung nutzt ihre eigene Regel, sofern unter standards.${pack} nichts steht.`,
}));

const reducedOutside = message('warning', 'unusual-temperature-factor', () => ({
  en: 'This surface faces the outside air, yet its temperature factor is below 1. It was used as given.',
  de: 'Diese Fläche grenzt an Außenluft, hat aber einen Temperatur-Korrekturfaktor unter 1. Er wurde so verwendet.',
}));

export function readNationalValues(pack: string, scope: Scope): NationalValues {
  const { building } = scope;
  const inputs = packInputs<NationalInputs>(building, pack);
  const siteCountry = building.data.site.country;

  const byId = (key: 'temperatureFactors' | 'shading', id: string): Quantity | undefined => {
    const values = inputs.data?.[key];
    return values && Object.hasOwn(values, id) ? given(child(inputs, key), id) : undefined;
  };
  const domestic = <Key extends string>(
    part: Part<Partial<Record<Key, number>> | undefined>,
    key: Key,
  ): Quantity | undefined => {
    if (part.data?.[key] === undefined) return undefined;
    if (siteCountry === scope.country) return given(part as Part<Record<string, number>>, key);
    scope.report(setAside(pathOf(part, key), siteCountry, pack));
    return undefined;
  };
  return {
    temperatureFactor: (surface) => {
      const factor = byId('temperatureFactors', surface.data.id) ?? domestic(surface, 'temperatureFactor');
      if (surface.data.boundary === 'outside' && (factor?.value ?? 1) < 1) scope.report(reducedOutside(surface.path));
      return factor;
    },
    shading: (opening) => byId('shading', opening.data.id) ?? domestic(opening, 'shading'),
    bridgeSurcharge: () =>
      inputs.data?.thermalBridgeSurcharge === undefined
        ? domestic(child(building.whole, 'thermalBridges'), 'surcharge')
        : given(inputs, 'thermalBridgeSurcharge'),
  };
}

function strayIds(building: Building, pack: string, byElement: readonly string[]): Notice[] {
  const { data, path } = packInputs<Record<string, object | undefined>>(building, pack);
  if (!data) return [];
  const surfaces = building.surfaces.map((surface) => surface.data.id);
  const openings = building.surfaces.flatMap((surface) => surface.openings.map((opening) => opening.data.id));
  const lists: [key: string, ids: string[]][] = [
    ['temperatureFactors', surfaces],
    ['shading', openings],
    ...byElement.map((key): [string, string[]] => [key, [...surfaces, ...openings]]),
  ];
  return lists.flatMap(([key, ids]) => strayKeys({ data: data[key], path: `${path}.${key}` }, () => ids));
}

/** For the `validate` hook: refuses values for what does not exist. `byElement` are further keys that go by id. */
export function nationalIdsExist(pack: string, byElement: readonly string[] = []): Tap<readonly Notice[]> {
  return { run: (faults, { building }) => [...faults, ...strayIds(building, pack, byElement)] };
}
