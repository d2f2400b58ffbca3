import {
  child,
  constant,
  formula,
  given,
  provide,
  surveyedBuilding,
  type BuildingDocument,
  type HeatingData,
  type OpeningData,
  type Part,
  type Quantity,
  type Scope,
  type Surface,
  type SurfaceData,
  type ZoneData,
} from '@baubilanz/kernel';
import { hint } from '@baubilanz/kernel/internal';
import { Components, subjectOf } from './components.js';
import { floorOf, topOf } from './decks.js';
import { measured } from './definitions.js';
import { stated, Writer, type Draft } from './draft.js';
import { missingSizes, surveyFaults } from './faults.js';
import * as say from './messages.js';
import { outlineOf } from './outline.js';
import { plantOf } from './plant.js';
import { surveyRules, type Survey, type SurveyRules } from './rules.js';
import { ESTIMATED_SERVICES, servicesOf } from './services.js';
import { unusedFacts } from './unused.js';
import { isLivedIn } from './use.js';
import { wallsOf } from './walls.js';
import { dwellingsOf, RESIDENTIAL, sizesOfZones, wholeOf } from './whole.js';
import { undivided, zoned } from './zoning.js';

/** What a survey adds to the description of the building itself. */
interface Fabric {
  readonly building: Draft<NonNullable<BuildingDocument['building']>>;
  readonly zones: readonly Draft<Partial<ZoneData>>[];
  readonly surfaces: readonly Draft<Partial<SurfaceData>>[];
  readonly dwellings: Quantity;
  readonly coldBasement: Quantity<boolean>;
}

const COLD_BASEMENT = measured('', 'The building has an unheated basement', 'Das Gebäude hat einen unbeheizten Keller');
const isCold = formula(COLD_BASEMENT, (basement: string) => basement === 'unheated');

function fromOutline(survey: Survey, rules: SurveyRules, scope: Scope): Fabric | undefined {
  const outline = outlineOf(survey, scope);
  if (!outline) return undefined;
  const { building } = scope;
  const { width, storeyHeight, upperFloors, basement } = outline;
  const [zone] = building.zones;
  const volume = (zone && stated(zone, 'grossVolume')) ?? rules.volume?.(outline.volume) ?? outline.volume;
  const dwellings = dwellingsOf(building, upperFloors);
  const site = { survey, outline, rules, scope, components: new Components(survey, rules, dwellings, scope) };
  const livedIn = isLivedIn(building);
  const whole = { use: stated(survey, 'use') ?? RESIDENTIAL, grossVolume: volume, grossFloorArea: outline.floorArea };
  const surfaces = [
    ...wallsOf({ width, storeyHeight, volume, upperFloors, dwellings, basement }, site),
    ...topOf(site),
    floorOf(site),
  ];
  const known = { dwellings: livedIn ? dwellings : undefined, storeys: outline.count, storeyHeight };
  return {
    building: wholeOf(survey, known, outline.attachment),
    ...(survey.data.activities
      ? zoned(survey, whole, surfaces)
      : { zones: [{ id: livedIn ? 'house' : 'building', ...whole }], surfaces }),
    dwellings,
    coldBasement: isCold(basement),
  };
}

function fromSurfaces(survey: Survey, rules: SurveyRules, scope: Scope): Fabric {
  const { building } = scope;
  const [zone, another] = building.zones;
  const unmeasured = !another && zone?.data.grossVolume === undefined && missingSizes(building).length === 0;
  const outline = unmeasured ? outlineOf(survey, scope) : undefined;
  const { drafts, floorArea } = outline
    ? { drafts: [{ grossVolume: outline.volume, grossFloorArea: outline.floorArea }], floorArea: outline.upperFloors }
    : sizesOfZones(building);
  const dwellings = dwellingsOf(building, floorArea);
  const components = new Components(survey, rules, dwellings, scope);
  const toOpening = ({ data, path }: Part<OpeningData>): Draft<Partial<OpeningData>> => {
    const { id, kind, u, frame, g, glazedFraction } = data;
    const unrated = u === undefined && !frame;
    if (kind !== 'window' && kind !== 'door') {
      if (unrated) scope.report(say.noRow(path, kind));
      return {};
    }
    const subject = { id, kind, group: kind === 'door' ? 'doors' : 'windows' } as const;
    const clear = kind === 'window' && g === undefined && glazedFraction !== 0;
    return { u: unrated ? components.u(subject) : undefined, g: clear ? components.g(subject) : undefined };
  };
  const toSurface = ({ data, construction, tilt, openings }: Surface): Draft<Partial<SurfaceData>> => ({
    u: data.u === undefined && !construction ? components.u(subjectOf(data, tilt)) : undefined,
    openings: data.openings && (openings.map(toOpening) as Draft<OpeningData[]>),
  });
  const overBasement = building.surfaces.some(({ data }) => data.boundary === 'basement');
  const known = {
    dwellings: isLivedIn(building) ? dwellings : undefined,
    storeys: outline?.count ?? stated(survey, 'storeys'),
    storeyHeight: outline?.storeyHeight,
  };
  return {
    building: wholeOf(survey, known, stated(survey, 'attachment')),
    zones: drafts,
    surfaces: building.surfaces.map(toSurface),
    dwellings,
    coldBasement: constant(COLD_BASEMENT, overBasement),
  };
}

function reportStrayIds({ data }: Survey, surfaces: readonly SurfaceData[], scope: Scope): void {
  const ids = surfaces.flatMap(({ id, openings = [] }) => [id, ...openings.map((opening) => opening.id)]);
  const known = data.activities ? ids.map(undivided) : ids;
  for (const id of Object.keys(data.elements ?? {}))
    if (!known.includes(id)) scope.report(say.unknownElement(`survey.elements.${id}`, id, hint(id, known)));
}

/** Completes a document by the `surveyRules` of an edition. */
export const completedSurvey = provide(surveyedBuilding, { rules: surveyRules }, ({ rules }, scope) => {
  const { building } = scope;
  const own = building.data;
  const survey = child(building, 'survey') as Survey;
  const writer = new Writer();
  const faults = surveyFaults(survey, building);
  for (const fault of faults) scope.report(fault);
  const fabric = faults.length > 0 ? undefined : (own.surfaces ? fromSurfaces : fromOutline)(survey, rules, scope);
  if (!fabric) return { document: own, assumed: writer.assumed };

  const { generators, heating, hotWater } = own.systems ?? {};
  const plant =
    survey.data.heating && !(generators ?? heating ?? hotWater)
      ? plantOf({ ...fabric, survey, plant: rules.plant, scope })
      : undefined;
  const whole = writer.fill('building', own.building, fabric.building);
  const zones = writer.fill('zones', own.zones, fabric.zones as Draft<ZoneData[]>);
  const [first] = building.zones;
  const services = isLivedIn(building)
    ? undefined
    : servicesOf({
        survey,
        zones,
        use: first ? given(first, 'use') : given(survey, 'use'),
        usual: rules.services ?? ESTIMATED_SERVICES,
        own: own.systems ?? {},
        piped: (plant?.heating as Draft<HeatingData[]> | undefined)?.[0]?.flow !== undefined,
      });
  const document = {
    ...own,
    building: whole,
    zones,
    surfaces: writer.fill('surfaces', own.surfaces, fabric.surfaces as Draft<SurfaceData[]>),
    ...((plant ?? services) && { systems: writer.fill('systems', own.systems, { ...plant, ...services }) }),
  };
  reportStrayIds(survey, document.surfaces, scope);
  const readLater = ['year', ...(own.surfaces ? [] : (rules.readLater ?? []))];
  for (const path of unusedFacts(survey, writer.assumed.values(), readLater)) scope.report(say.setAside(path));
  return { document, assumed: writer.assumed };
});
