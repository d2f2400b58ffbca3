import { cases as din4108 } from '@baubilanz/std-din4108/cases';
import { cases as enev } from '@baubilanz/std-enev/cases';
import { cases as geg } from '@baubilanz/std-geg/cases';
import { cases as iso } from '@baubilanz/std-iso/cases';
import { cases as oib } from '@baubilanz/std-oib/cases';
import type { Case } from '@baubilanz/testkit';

export const publishedCases: readonly Case[] = [...iso, ...din4108, ...enev, ...geg, ...oib];
