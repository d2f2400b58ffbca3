import type { Case } from '@baubilanz/testkit';
import { consumption } from './consumption.js';
import { limits } from './limits.js';
import { printedWindows } from './printed-windows.js';
import { printout } from './printout.js';
import { summer } from './summer.js';
import { windows } from './windows.js';

export const cases: readonly Case[] = [
  ...printout,
  ...consumption,
  ...limits,
  ...windows,
  ...printedWindows,
  ...summer,
];
