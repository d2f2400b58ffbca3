import type { Case } from '@baubilanz/testkit';
import { certificates2015 } from './certificates-2015.js';
import { certificates2019 } from './certificates-2019.js';
import { officeCovers } from './office-covers.js';
import { schoolAndHallCovers } from './school-and-hall-covers.js';

export const cases: readonly Case[] = [
  ...certificates2019,
  ...certificates2015,
  ...schoolAndHallCovers,
  ...officeCovers,
];
