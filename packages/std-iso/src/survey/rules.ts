import { token, type Part, type Quantity, type SurveyData, type Token } from '@baubilanz/kernel';
import type { UsualServices } from './services.js';
import type { UsualPlant } from './usual-plant.js';

export type Survey = Part<SurveyData>;
export type Facts = NonNullable<SurveyData['elements']>[string];
export type ConstructionType = NonNullable<Facts['type']>;

/** A surface or opening as tables by age ask for it. */
export interface Component {
  readonly kind: 'wall' | 'roof' | 'topCeiling' | 'floor' | 'window' | 'door' | 'shutterBox';
  readonly onGround: boolean;
  readonly type: Quantity<ConstructionType>;
  /** Of the component if it was replaced, else of the building. */
  readonly year: Quantity;
  /** Of a wall. */
  readonly thickness: Quantity;
  readonly dwellings: Quantity;
}

export interface Insulation {
  readonly thickness: Quantity;
  readonly conductivity: Quantity | undefined;
  readonly material: Quantity<NonNullable<Facts['material']>> | undefined;
}

/** The sizes from which the window area can be estimated. */
export interface Sizes {
  readonly width: Quantity;
  readonly storeyHeight: Quantity;
  readonly volume: Quantity;
  /** The gross floor area without the basement. */
  readonly upperFloors: Quantity;
  readonly dwellings: Quantity;
  readonly basement: Quantity<NonNullable<SurveyData['basement']>>;
}

export interface FlatRateWindows {
  /** The outer doors are part of it. */
  readonly area: Quantity;
  /** Set where the rule turns these windows to the east and the west. */
  readonly facing?: Readonly<Record<'east' | 'west', Quantity>>;
}

/** An area that grows with each of a number of irregularities. */
export type Enlargement = (area: Quantity, count: Quantity) => Quantity;

/**
 * What a country's rules say about old buildings. A function that cannot answer reports why and returns a gap.
 * Where an optional rule is left out, the facts that it would read are reported as set aside.
 */
export interface SurveyRules {
  /** In its original state. */
  usualU(component: Component): Quantity;
  usualG(window: Component): Quantity;
  insulated(original: Quantity, insulation: Insulation): Quantity;
  windows(sizes: Sizes): FlatRateWindows;
  /** Of the façades, for projections deeper than 0.5 m. */
  readonly projections: Enlargement;
  /** Of the roof. */
  readonly dormers?: Enlargement;
  /** The volume with what the outline leaves out, where the rules have an allowance for it. */
  readonly volume?: (ofOutline: Quantity) => Quantity;
  /** Facts that the rules read once the document is complete. */
  readonly readLater?: readonly (keyof SurveyData)[];
  readonly shutterBoxArea?: (windows: Quantity) => Quantity;
  readonly niches?: {
    area(windows: Quantity): Quantity;
    u(wall: Quantity, insulate: ((original: Quantity) => Quantity) | undefined): Quantity;
  };
  /** For an area in the top ceiling that stands for a stairwell or shaft. */
  readonly substituteU?: (kind: 'stairHead' | 'shaft', area: Quantity, year: Quantity) => Quantity;
  readonly plant: UsualPlant;
  /** Of buildings that are not lived in; left out, they are estimated. */
  readonly services?: UsualServices;
}

export const surveyRules: Token<SurveyRules> = token('surveyRules');
