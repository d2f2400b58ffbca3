// The cases that the packs ship: their replay, and their documents for tests of the steps in between.
import { cases as din4108 } from '@baubilanz/std-din4108/cases';
import { cases as enev } from '@baubilanz/std-enev/cases';
import { cases as geg } from '@baubilanz/std-geg/cases';
import { cases as iso } from '@baubilanz/std-iso/cases';
import { cases as oib } from '@baubilanz/std-oib/cases';
import { runCases } from '@baubilanz/testkit';
import { expect, it } from 'vitest';

const ALL = [...iso, ...din4108, ...enev, ...geg, ...oib];
const KNOWN_MISS = /^Known miss: (\S+) %/;
const RECORDED_TO = 0.1;

export const shippedCase = (id) => structuredClone(ALL.find((one) => one.id === id));
export const shippedSeries = (id) => structuredClone(ALL.filter((one) => one.id.startsWith(`${id}/`)));

/** Every figure is met, but for the known misses, which must stay at the deviation that their note records. */
export function replay(engine, cases) {
  it.each(runCases(engine, cases))('$id', ({ outcomes }) => {
    for (const outcome of outcomes) {
      const { met, note = '', deviation, expected } = outcome;
      const recorded = KNOWN_MISS.exec(note)?.[1];
      const shown = JSON.stringify(outcome);
      expect.soft(met, shown).toBe(recorded === undefined);
      if (recorded) expect.soft(Math.abs((100 * deviation) / expected - recorded), shown).toBeLessThan(RECORDED_TO);
    }
  });
}
