import { child, pathOf, type Building, type Notice, type Part, type SurveyData } from '@baubilanz/kernel';
import * as say from './messages.js';
import type { Facts, Survey } from './rules.js';
import { useFaults } from './use.js';

export const GROUPS = ['walls', 'basementWalls', 'roof', 'topCeiling', 'floor', 'windows', 'doors'] as const;
export const SIDES = ['front', 'right', 'back', 'left'] as const;

export type Group = (typeof GROUPS)[number];
export type Side = (typeof SIDES)[number];

function partFaults(part: Part<Facts | undefined>, built: number): Notice[] {
  const { year = built, u, insulation, conductivity, material } = part.data ?? {};
  const faults: Notice[] = [];
  if (year < built) faults.push(say.beforeBuilding(pathOf(part, 'year'), year, built));
  if (u !== undefined && insulation !== undefined) faults.push(say.conflicting(pathOf(part, 'u'), 'u', 'insulation'));
  if (conductivity !== undefined && material !== undefined)
    faults.push(say.conflicting(pathOf(part, 'material'), 'conductivity', 'material'));
  return faults;
}

/** The keys that an outline still needs. */
export function missingSizes({ data: { survey, building } }: Building): string[] {
  const storeys = survey?.storeys ?? building?.storeys ?? survey?.eavesHeight;
  const sizes = Object.entries({ length: survey?.length, width: survey?.width, storeys });
  return sizes.filter(([, size]) => size === undefined).map(([key]) => key);
}

function outlineFaults(survey: SurveyData, building: Building): Notice[] {
  const { windows, attic, basement = 'unheated' } = survey;
  const flat = survey.roofShape === 'flat';
  const faults = missingSizes(building).map((key) => say.withoutSize(`survey.${key}`));
  const only = (key: string, stated: unknown, possible: boolean, condition: string): void => {
    if (stated && !possible) faults.push(say.onlyWith(`survey.${key}`, condition));
  };
  if (building.zones.length > 1) faults.push(say.severalZones('zones'));
  const side = SIDES.find((name) => windows?.[name] !== undefined);
  if (side && windows?.area !== undefined) faults.push(say.conflicting('survey.windows.area', 'area', side));
  only('attic', attic === 'heated', !flat, 'roofShape: gable, hip, shed');
  only('dormers', survey.dormers, attic === 'heated', 'attic: heated');
  only('dormerLength', survey.dormerLength, Boolean(survey.dormers), '"dormers"');
  only('windows.inRoof', windows?.inRoof, flat || attic === 'heated', 'attic: heated, roofShape: flat');
  only('basementDepth', survey.basementDepth, basement === 'heated', 'basement: heated');
  only('basementStairs', survey.basementStairs, basement === 'unheated', 'basement: unheated');
  for (const key of ['stairHead', 'shaft'] as const)
    only(key, survey[key], !flat && attic !== 'heated', 'attic: unheated');
  return faults;
}

/** What is wrong with a survey under any country's rules. */
export function surveyFaults(survey: Survey, building: Building): Notice[] {
  const { year, heating, elements = {} } = survey.data;
  const date = building.project.data?.date;
  const faults = [
    ...GROUPS.map((group): Part<Facts | undefined> => child(survey, group)),
    ...Object.keys(elements).map((id) => child(child(survey, 'elements'), id)),
  ].flatMap((part) => partFaults(part, year));
  faults.push(...useFaults(survey, building));
  if (date !== undefined && year > Number(date.slice(0, 4))) faults.push(say.afterProject('survey.year', year, date));
  // A generator may have been made before the house was finished; its pipes may not.
  if (heating?.pipesYear !== undefined && heating.pipesYear < year)
    faults.push(say.beforeBuilding('survey.heating.pipesYear', heating.pipesYear, year));
  return building.surfaces.length > 0 ? faults : [...faults, ...outlineFaults(survey.data, building)];
}
