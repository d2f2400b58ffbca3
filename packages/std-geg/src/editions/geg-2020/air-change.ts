import { branch, constant, formula, provide, replaced } from '@baubilanz/kernel';
import { profiles, type Profile } from '@baubilanz/std-din18599';

const RULE = { clause: 'GEG Anlage 1 Nr. 9', evidence: 'text' } as const;

const AIR_CHANGE = constant(
  {
    ...RULE,
    symbol: 'n_nutz',
    unit: '1/h',
    en: 'Air change of the reference building',
    de: 'Luftwechsel des Referenzgebäudes',
  },
  0.55,
);
const withAirChange = formula(
  {
    ...RULE,
    symbol: '',
    unit: '',
    en: 'Usage profile of the reference building',
    de: 'Nutzungsprofil des Referenzgebäudes',
  },
  (profile: Profile, airChange: number): Profile => ({ ...profile, airChange }),
);

/** Under DIN V 18599 the reference building takes more air than the standard gives the real one. */
export const referenceAirChange = provide(profiles, { standard: replaced(profiles) }, ({ standard }, { building }) => {
  if (building.prescribedBy === undefined) return standard;
  const rows = {
    house: withAirChange(standard.rows.house, AIR_CHANGE),
    flats: withAirChange(standard.rows.flats, AIR_CHANGE),
  };
  return { rows, at: (key) => branch(key, (name) => rows[name]) };
});
