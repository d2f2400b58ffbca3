import { formula, provide, type Binding } from '@baubilanz/kernel';
import {
  addedInsulation,
  citing,
  completedSurvey,
  conductivityByMaterial,
  estimated,
  fivePerCentEach,
  plantByAge,
  surveyRules,
  type UsualPlant,
} from '@baubilanz/std-iso/internal';
import { byDefaultValues, defaultValues } from './default-values.js';

const enlarged = fivePerCentEach(citing('OIB-Leitfaden, vereinfachte Geometrie', 'secondary'));
const insulated = addedInsulation(
  citing('ISO 6946, resistances in series', 'secondary'),
  conductivityByMaterial(estimated),
);

const windowArea = formula(
  estimated('A_w m²', 'Area of windows and doors', 'Fläche der Fenster und Türen', '0.15·floor area above ground'),
  (floorArea: number) => 0.15 * floorArea,
);
const pipeInsulation = formula(
  estimated(
    '',
    'Insulation of pipes that is usual for the age',
    'Für das Baujahr übliche Rohrdämmung',
    '1/3 up to 1979, 2/3 up to 1994, then 3/3',
  ),
  (year: number) => (year <= 1979 ? ('1/3' as const) : year <= 1994 ? ('2/3' as const) : ('3/3' as const)),
);

const plant: UsualPlant = {
  ...plantByAge(() => estimated),
  placesGenerators: false,
  datesStores: false,
  pump: undefined,
  insulation: (year) => {
    const ratio = pipeInsulation(year);
    return { mains: ratio, risers: ratio };
  },
};

const austrianRules = provide(surveyRules, { defaultValues }, (needs, scope) => ({
  ...byDefaultValues(needs.defaultValues, scope),
  insulated,
  windows: ({ upperFloors }) => ({ area: windowArea(upperFloors) }),
  projections: enlarged,
  dormers: enlarged,
  plant,
}));

export const SURVEY: readonly Binding[] = [defaultValues, austrianRules, completedSurvey];
