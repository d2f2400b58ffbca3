import { cite, constant, fixed, type Activity, type Binding } from '@baubilanz/kernel';
import { citing } from '@baubilanz/std-iso/internal';
import { lampFactors } from '../lighting/power.js';
import { byActivity } from './activities.js';
import { automationRows, NO_EFFECT, useAutomation } from './automation.js';
import { hotWaterNeeds } from './hot-water.js';
import { useProfiles, USES, type TabulatedUse } from './profiles.js';
import { servingUses } from './rules.js';

// What the other editions of parts 4 and 10 say about use and lighting, as differences on that of 2018.

type Changes = Partial<Record<Activity, Partial<TabulatedUse>>>;

function changed(changes: Changes): Partial<Record<Activity, TabulatedUse>> {
  const activities = Object.keys(changes) as Activity[];
  return Object.fromEntries(activities.map((activity) => [activity, { ...USES[activity], ...changes[activity] }]));
}

const NEWEST = { clause: 'DIN/TS 18599-10:2025-10, non-residential uses', evidence: 'secondary' } as const;

export const useChanges2025: readonly Binding[] = [
  useProfiles.amend(
    changed({
      'single-office': { illuminance: 750, equipment: 39 },
      'group-office': { illuminance: 750, equipment: 70 },
      'open-plan-office': { illuminance: 750 },
      meeting: { illuminance: 750, equipment: 5 },
      classroom: { illuminance: 500, equipment: 27 },
      'lecture-hall': { illuminance: 750, equipment: 1 },
      ward: { illuminance: 750 },
      canteen: { equipment: 3 },
      kitchen: { illuminance: 750 },
      'kitchen-preparation': { equipment: 304 },
      'other-occupied': { illuminance: 500, equipment: 3 },
      ancillary: { equipment: 5 },
      'data-centre': { illuminance: 750 },
      'light-work': { illuminance: 750 },
      'reading-room': { illuminance: 750 },
      'open-stacks': { illuminance: 500 },
      'sports-hall': { illuminance: 500 },
      laboratory: { persons: 39 },
      treatment: { illuminance: 750 },
      'intensive-care': { illuminance: 500, persons: 112 },
      surgery: { illuminance: 750, persons: 53 },
    }),
    NEWEST,
  ),
  hotWaterNeeds.amend(
    {
      office: [30, 0.45],
      'open-plan-office': [45, 0.45],
      // The table at hand lacks the words that tell rows of one use apart. They are assigned by their size.
      school: cite([10, 0.05] as const, 'unconfirmed'),
      'school-with-showers': cite([85, 0.25] as const, 'unconfirmed'),
      workshop: cite([70, 1.4] as const, 'unconfirmed'),
      hospital: cite([155, 2.3] as const, 'unconfirmed'),
      restaurant: cite([780, 0.95] as const, 'unconfirmed'),
      kitchen: cite([935, 0.45] as const, 'unconfirmed'),
      'lecture-hall': [80, 0.25],
      events: [35, 0.05],
      shop: [10, 0.05],
      home: [165, 2.45],
      barracks: [120, 1.2],
      'simple-hotel': [110, 0.85],
      hotel: [140, 1.4],
      'luxury-hotel': [160, 1.95],
      canteen: [135, 0.15],
      sports: [80, 1.6],
      gym: [480, 2.4],
      sauna: [595, 7.1],
      surgery: [35, 0.45],
      treatment: [70, 0.4],
    },
    NEWEST,
  ),
  useAutomation.amend(automationRows([2, 0.5]), NEWEST),
  fixed(
    servingUses,
    constant<readonly Activity[]>(
      citing(NEWEST.clause, 'unconfirmed')('', 'Uses without times of their own', 'Nutzungen ohne eigene Zeiten'),
      ['sanitary', 'ancillary', 'circulation', 'storeroom', 'ward-corridor'],
    ),
  ),
];

const recalled = (part: number, edition: string): { clause: string; evidence: 'unconfirmed' } => ({
  clause: `DIN V 18599-${part}:${edition}`,
  evidence: 'unconfirmed',
});

const earlierHotWater = hotWaterNeeds.amend(
  {
    school: [170, 0.5],
    workshop: [75, 1.5],
    hospital: [530, 8],
    home: [230, 3.5],
    barracks: [150, 1.5],
    'simple-hotel': [190, 1.5],
    hotel: [450, 4.5],
    'luxury-hotel': [580, 7],
    restaurant: [1250, 1.5],
    sports: [75, 1.5],
  },
  recalled(10, '2007-02 and 2011-12'),
);
/** The first edition knows no LED, so it takes the nearest figures. */
const earlierLeds = lampFactors.amend({ led: 1.1, 'led-retrofit': 1.5 }, recalled(4, '2011-12'));
const BUSY_CAR_PARK: Changes = { 'public-car-park': { outdoorAir: 16, buildingAir: 16 } };

export const useChanges2011: readonly Binding[] = [
  useProfiles.amend(changed(BUSY_CAR_PARK), recalled(10, '2011-12')),
  earlierHotWater,
  earlierLeds,
];

const WORKSHOP: Partial<TabulatedUse> = {
  ...{ useDays: 250, plantDays: 250, dayHours: 2192, nightHours: 58, plantHours: 11, heatingHours: 11 },
  ...{ cooling: 24, coolingDesign: 26, outdoorAir: 20, buildingAir: 20, persons: 48 },
  ...{ illuminance: 500, taskFactor: 0.88, absence: 0, lightPartTime: 1 },
};
const LOW = { heating: 17, heatingDesign: 17 };
const FIRST_EDITION: Changes = {
  ...BUSY_CAR_PARK,
  ward: { heating: 21 },
  'sports-hall': { heating: 21 },
  'heavy-work': { ...WORKSHOP, ...LOW },
  'medium-work': { ...WORKSHOP, ...LOW },
  'light-work': { ...WORKSHOP, heating: 21, heatingDesign: 20 },
  warehouse: { ...USES.storeroom, ...LOW },
};

/** It has two set points, no factor for vertical surfaces and no automation. */
export const useChanges2007: readonly Binding[] = [
  useProfiles.amend(
    byActivity((activity) => ({ ...USES[activity], ...FIRST_EDITION[activity], verticalFactor: 1 })),
    recalled(10, '2007-02'),
  ),
  useAutomation.amend(
    byActivity(() => ({ A: NO_EFFECT, B: NO_EFFECT, C: NO_EFFECT, D: NO_EFFECT })),
    recalled(10, '2007-02'),
  ),
  earlierHotWater,
  earlierLeds,
];
