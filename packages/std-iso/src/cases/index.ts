import type { Case } from '@baubilanz/testkit';

export const cases: readonly Case[] = [];
