import { ACTIVITIES, type Activity } from '@baubilanz/kernel';
import { profileNumber, type ProfileNumbering } from '@baubilanz/std-din18599/internal';

export type Uses = ReadonlySet<Activity>;

type Numbers = readonly (number | readonly [from: number, to: number])[];

/** The uses that a law cites by their numbers in this edition of DIN V 18599-10. 22 stands for 22.1 to 22.3. */
export function usesOf(edition: ProfileNumbering): (...numbers: Numbers) => Uses {
  return (...numbers) =>
    new Set(
      ACTIVITIES.filter((activity) => {
        const own = parseInt(profileNumber(activity, edition) ?? '');
        return numbers.some((one) => (typeof one === 'number' ? own === one : own >= one[0] && own <= one[1]));
      }),
    );
}
