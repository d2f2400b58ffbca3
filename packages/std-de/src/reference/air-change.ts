import { branch, constant, formula, provide, replaced, type Binding, type Definition } from '@baubilanz/kernel';
import { profiles, type Profile } from '@baubilanz/std-din18599/internal';

/** Under DIN V 18599 the reference building takes more air than the standard gives the real one. */
export function referenceAirChange(rule: Pick<Definition, 'clause' | 'evidence'>): Binding {
  const airChange = constant(
    {
      ...rule,
      symbol: 'n_nutz',
      unit: '1/h',
      en: 'Air change of the reference building',
      de: 'Luftwechsel des Referenzgebäudes',
    },
    0.55,
  );
  const withAirChange = formula(
    {
      ...rule,
      symbol: '',
      unit: '',
      en: 'Usage profile of the reference building',
      de: 'Nutzungsprofil des Referenzgebäudes',
    },
    (profile: Profile, prescribed: number): Profile => ({ ...profile, airChange: prescribed }),
  );
  return provide(profiles, { standard: replaced(profiles) }, ({ standard }, { building }) => {
    if (building.prescribedBy === undefined) return standard;
    const rows = {
      house: withAirChange(standard.rows.house, airChange),
      flats: withAirChange(standard.rows.flats, airChange),
    };
    return { rows, at: (key) => branch(key, (name) => rows[name]) };
  });
}
