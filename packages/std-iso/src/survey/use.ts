import { pathOf, type Activity, type Building, type Notice } from '@baubilanz/kernel';
import * as say from './messages.js';
import type { Survey } from './rules.js';

const SHARE_TOLERANCE = 0.001;

export function isLivedIn({ data: { zones, survey } }: Building): boolean {
  const uses = zones?.map(({ use }) => use) ?? [survey?.use ?? 'residential'];
  return uses.some((use) => use === 'residential' || use === 'care-home');
}

export const activitiesOf = ({ data }: Survey): Activity[] => Object.keys(data.activities ?? {}) as Activity[];

export function useFaults(survey: Survey, building: Building): Notice[] {
  const { activities, ventilation, cooling } = survey.data;
  if (isLivedIn(building))
    return (['activities', 'lighting', 'ventilation', 'cooling'] as const).flatMap((key) =>
      survey.data[key] ? [say.notLivedIn(pathOf(survey, key))] : [],
    );
  const faults: Notice[] = [];
  if (activities) {
    const sum = Object.values(activities).reduce((all, share) => all + share, 0);
    if (Math.abs(sum - 1) > SHARE_TOLERANCE) faults.push(say.notWhole('survey.activities', Number(sum.toFixed(3))));
    if (building.data.zones) faults.push(say.conflicting('survey.activities', 'survey.activities', 'zones'));
  }
  const present = building.data.zones?.map(({ activity }) => activity) ?? activitiesOf(survey);
  for (const key of ['ventilation', 'cooling'] as const)
    for (const activity of survey.data[key]?.activities ?? [])
      if (!present.includes(activity)) faults.push(say.absentActivity(`survey.${key}.activities`, activity));
  if (cooling?.kind === 'supply-air' && (ventilation?.kind !== 'balanced' || building.data.systems?.ventilation))
    faults.push(say.onlyWith('survey.cooling.kind', 'survey.ventilation.kind: balanced'));
  return faults;
}
