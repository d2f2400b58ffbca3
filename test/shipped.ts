// The cases that the packs ship, for tests of the steps in between.
import { cases as din4108 } from '@baubilanz/std-din4108/cases';
import { cases as enev } from '@baubilanz/std-enev/cases';
import { cases as geg } from '@baubilanz/std-geg/cases';
import { cases as iso } from '@baubilanz/std-iso/cases';
import { cases as oib } from '@baubilanz/std-oib/cases';

const ALL = [...iso, ...din4108, ...enev, ...geg, ...oib];

export const shippedCase = (id) => structuredClone(ALL.find((one) => one.id === id));
export const shippedSeries = (id) => structuredClone(ALL.filter((one) => one.id.startsWith(`${id}/`)));
