import { describe, expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { baubilanz, save } from './command.js';

const compare = (editions, edit?, ...more) => baubilanz('compare', save(block(edit)), '--editions', editions, ...more);

describe('compare', () => {
  it('prints verdicts, quantities and causes in that order, and names the floor areas', async () => {
    const { out } = await compare('enev-2009,oib-2023');
    expect(out).toMatch(/^Verdict .*^Heating demand .*kWh\/a$.*^enev-2009 → oib-2023.*^Remainder.*^Difference/ms);
    expect(out).toMatch(/Usable area 160 m²; oib-2023 Gross floor area 160 m²/);
  });

  it('shows the part that comes closest to its limit, and fails if one edition does', async () => {
    const { status, out } = await compare('oib-2019,oib-2023', (d) => (d.surfaces[4].u = 0.25));
    expect(out).toMatch(/^U-value +FAIL.* −25\.0 % roof +FAIL −25\.0 % roof$/m);
    expect(status).toBe(1);
  });

  it('sets every further edition against the first', async () => {
    const { results, differences } = JSON.parse(
      (await compare('enev-2009, oib-2015,oib-2023', undefined, '--json')).out,
    );
    expect(results).toHaveLength(3);
    expect([...new Set(differences.map(({ from, to }) => `${from} ${to}`))]).toEqual([
      'enev-2009 oib-2015',
      'enev-2009 oib-2023',
    ]);
  });

  it.each([
    ['oib-2023', 'two or more'],
    ['oib-2023,oib-2023', 'two or more'],
    ['enev-2009,oib-2032', 'not installed'],
  ])('refuses %s', async (editions, text) => {
    expect(await compare(editions)).toMatchObject({ status: 2, err: expect.stringContaining(text) });
  });
});
