import { aggregate, formula } from '@baubilanz/kernel';
import { definitionsOf } from '../../definitions.js';
import type { UseProfile } from '../chain.js';

const define = definitionsOf(10, 'mixed use');

interface Share {
  readonly profile: UseProfile;
  readonly share: number;
}

export const shareOfMix = formula(
  define('', 'Part of a mixed use', 'Teil einer Mischnutzung', '', 'secondary'),
  (profile: UseProfile, share: number): Share => ({ profile, share }),
);

type Figure = Exclude<keyof UseProfile, 'humidity'>;
const GREATEST: readonly Figure[] = [
  'useHours',
  'useDays',
  'plantHours',
  'plantDays',
  'heatingHours',
  'heating',
  'heatingDesign',
];
const LEAST: readonly Figure[] = ['cooling', 'coolingDesign'];

export const mixedProfile = aggregate(
  define(
    '',
    'Mixed profile',
    'Mischprofil',
    'means by area; the longest times, the strictest temperatures and humidity',
    'secondary',
  ),
  (parts: readonly Share[]): UseProfile => {
    const whole = parts.reduce((sum, { share }) => sum + share, 0);
    const mean = (of: (profile: UseProfile) => number): number =>
      parts.reduce((sum, { profile, share }) => sum + share * of(profile), 0) / whole;
    const mix = (key: Figure): number => {
      const values = parts.map(({ profile }) => profile[key]);
      if (GREATEST.includes(key)) return Math.max(...values);
      return LEAST.includes(key) ? Math.min(...values) : mean((profile) => profile[key]);
    };
    const keys = Object.keys(parts[0]?.profile ?? {}).filter((key): key is Figure => key !== 'humidity');
    const demands = new Set(parts.map(({ profile }) => profile.humidity));
    return {
      ...(Object.fromEntries(keys.map((key) => [key, mix(key)])) as Record<Figure, number>),
      humidity: (['exact', 'with-tolerance'] as const).find((demand) => demands.has(demand)) ?? 'none',
      // Each part draws its water on its own days.
      hotWater: mean(({ hotWater, useDays }) => hotWater * useDays) / mix('useDays'),
    };
  },
);
