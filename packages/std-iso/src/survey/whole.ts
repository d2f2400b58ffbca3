import {
  child,
  formula,
  given,
  total,
  type Building,
  type BuildingDocument,
  type Part,
  type Quantity,
  type SurveyData,
  type ZoneData,
} from '@baubilanz/kernel';
import { estimated, measured } from './definitions.js';
import { stated, type Draft } from './draft.js';
import type { ConstructionType, Survey } from './rules.js';
import { USUAL_STOREY_HEIGHT } from './storeys.js';
import { usual } from './usual-plant.js';

type Whole = NonNullable<BuildingDocument['building']>;

const MASS = ['Weight of the construction', 'Bauart'] as const;
const HEAVY = usual(...MASS, 'heavy');
const LARGEST_HOUSE = 300;
const AREA_OF_A_FLAT = 90;

export const RESIDENTIAL = usual('It is a dwelling', 'Es ist ein Wohngebäude', 'residential');

const massOf = formula(estimated('', ...MASS, 'light with timber walls'), (walls: ConstructionType) =>
  walls.includes('timber') ? ('light' as const) : ('heavy' as const),
);
const attachmentOf = formula(
  measured('', 'How it joins its neighbours', 'Anbausituation'),
  (sides: NonNullable<SurveyData['attachment']>): NonNullable<Whole['attachment']> =>
    sides === 'detached' ? sides : sides === 'both' ? 'other' : 'one-side',
);
const dwellingsIn = formula(
  estimated('n', 'Number of dwellings', 'Zahl der Wohneinheiten', 'one up to 300 m², else one for each 90 m²'),
  (floorArea: number) => (floorArea <= LARGEST_HOUSE ? 1 : Math.round(floorArea / AREA_OF_A_FLAT)),
);
const floorAreaOf = formula(
  estimated('BGF m²', 'Gross floor area from the volume', 'Brutto-Grundfläche aus dem Volumen', 'V_e/h_G'),
  (volume: number, height: number) => volume / height,
);
const volumeOf = formula(
  estimated('V_e m³', 'Heated volume from the floor area', 'Beheiztes Volumen aus der Grundfläche', 'BGF·h_G'),
  (area: number, height: number) => area * height,
);
const ofAllZones = total(measured('BGF m²', 'Gross floor area', 'Brutto-Grundfläche', 'ΣBGF'));

export function dwellingsOf({ whole }: Building, floorArea: Quantity): Quantity {
  return stated(whole, 'dwellings') ?? dwellingsIn(floorArea);
}

export function wholeOf(
  survey: Survey,
  known: { dwellings: Quantity | undefined; storeys: Quantity | undefined; storeyHeight: Quantity | undefined },
  attachment: Quantity<NonNullable<SurveyData['attachment']>> | undefined,
): Draft<Whole> {
  const walls = stated(child(survey, 'walls'), 'type');
  return { ...known, attachment: attachment && attachmentOf(attachment), mass: walls ? massOf(walls) : HEAVY };
}

/** Of zones that the user has measured: each of volume and floor area from the other. */
export function sizesOfZones({ zones, whole }: Building): { drafts: Draft<Partial<ZoneData>>[]; floorArea: Quantity } {
  const height = given(whole, 'storeyHeight', USUAL_STOREY_HEIGHT);
  const sizesOf = (zone: Part<ZoneData>): { grossVolume: Quantity; grossFloorArea: Quantity } => ({
    grossVolume: volumeOf(given(zone, 'grossFloorArea'), height),
    grossFloorArea: stated(zone, 'grossFloorArea') ?? floorAreaOf(given(zone, 'grossVolume'), height),
  });
  const drafts = zones.map(sizesOf);
  return { drafts, floorArea: ofAllZones(drafts.map(({ grossFloorArea }) => grossFloorArea)) };
}
