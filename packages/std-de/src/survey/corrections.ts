import {
  child,
  constant,
  formula,
  given,
  provide,
  replaced,
  token,
  type Building,
  type Quantity,
  type Scope,
  type Token,
} from '@baubilanz/kernel';
import { estimated, transmissionCoefficient, type SurveyRules } from '@baubilanz/std-iso/internal';
import type { OfficialNotice } from './notice.js';

type Correction = (loss: Quantity, building: Building) => Quantity;

/** What a notice adds to H_T for the parts of a building that the survey measures over. */
export const lossCorrection: Token<Correction> = token('de.survey.lossCorrection');

/** Switches off the surcharges of 2007, which an edition may have inherited. */
export const uncorrected: Correction = (loss) => loss;

export const correctedTransmission = provide(
  transmissionCoefficient,
  { loss: replaced(transmissionCoefficient), correct: lossCorrection },
  ({ loss, correct }, { building }) => correct(loss, building),
);

const DORMER_LENGTH = 2;

const usualLength = formula(
  estimated('l m', 'Length of all dormers', 'Länge aller Gauben', '2 m each'),
  (count: number) => DORMER_LENGTH * count,
);

export interface Corrections {
  readonly loss: Correction;
  readonly rules: (scope: Scope) => Pick<SurveyRules, 'volume' | 'dormers' | 'readLater'>;
}

/** The last column of table 1 in the notice of 2007. */
export function correctionsOf(notice: OfficialNotice): Corrections {
  const row = (number: number): ReturnType<OfficialNotice['at']> => notice.at(`Tabelle 1 Zeile ${number}`);
  const LOSS = ['H_T W/K', 'Transmission coefficient', 'Spezifischer Transmissionswärmeverlust'] as const;
  const VOLUME = ['V_e m³', 'Heated volume', 'Beheiztes Gebäudevolumen'] as const;
  const projectionShare = constant(
    row(2)('f', 'Surcharge for small projections', 'Zuschlag für kleine Vor- und Rücksprünge'),
    0.05,
  );
  const withProjections = formula(row(2)(...LOSS, '(1 + f)·H_T'), (loss: number, share: number, present: boolean) =>
    present ? (1 + share) * loss : loss,
  );
  const withDormers = formula(
    row(3)(...LOSS, 'H_T + 10 W/K for each of the two side walls of a dormer'),
    (loss: number, dormers: number) => loss + 20 * dormers,
  );
  const withStairs = formula(row(4)(...LOSS, 'H_T + 50 W/K·n'), (loss: number, stairs: number) => loss + 50 * stairs);
  const dormerVolume = formula(
    row(3)(...VOLUME, 'V_e + 9 m²·l, l to the nearest 0.5 m'),
    (volume: number, length: number) => volume + (9 * Math.round(2 * length)) / 2,
  );
  const stairVolume = formula(
    row(4)(...VOLUME, 'V_e + 35 m³·n'),
    (volume: number, stairs: number) => volume + 35 * stairs,
  );

  return {
    loss: (plain, building) => {
      const survey = child(building, 'survey');
      // Surfaces that the user has measured need no correction; a known roof area includes the dormers.
      if (!survey.data || !building.assumed?.has('surfaces[0].area')) return plain;
      const { smallProjections, dormers, basementStairs, roof } = survey.data;
      let loss = smallProjections ? withProjections(plain, projectionShare, given(survey, 'smallProjections')) : plain;
      if (dormers && roof?.area === undefined) loss = withDormers(loss, given(survey, 'dormers'));
      return basementStairs ? withStairs(loss, given(survey, 'basementStairs')) : loss;
    },
    rules: ({ building }) => {
      const survey = child(building, 'survey');
      return {
        dormers: undefined,
        readLater: ['smallProjections', 'dormers', 'basementStairs'],
        volume: (plain) => {
          const length = given(survey, 'dormerLength', usualLength(given(survey, 'dormers')));
          const volume = survey.data?.dormers ? dormerVolume(plain, length) : plain;
          return survey.data?.basementStairs ? stairVolume(volume, given(survey, 'basementStairs')) : volume;
        },
      };
    },
  };
}
