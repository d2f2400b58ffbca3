import { expect, test } from 'vitest';
import { changing, checkOf, ofKind, prove, stating, valueOf, type Edit } from './house.js';

const DATE = '2026-09-01';
const renovation = ofKind('renovation');
const renewing = (id: string, u?: number): Edit => changing(id, { renewed: true, ...(u && { u }) });
const leaky = changing('slab', { u: 3 });

test.each([
  ['wall-N', undefined, 0.24, 'pass'],
  ['window-N', undefined, 1.3, 'pass'],
  ['window-N', 'sliding-door', 1.6, 'pass'],
  ['window-N', 'glazing-only', 1.1, 'undetermined'],
  ['roof', undefined, 0.24, 'pass'],
  ['roof', 'new-waterproofing', 0.2, 'fail'],
  ['slab', undefined, 0.3, 'fail'],
  ['slab', 'new-floor-build-up', 0.5, 'pass'],
  ['slab', 'built-after-1983', undefined, 'not-applicable'],
  ['slab', 'thickness-limited', undefined, 'undetermined'],
  ['wall-N', 'sliding-door', undefined, 'undetermined'],
])('%s, measure %s: limit %s, %s', (id, measure, limit, verdict) => {
  const found = checkOf(
    prove(DATE, renovation, renewing(id), stating({ measures: measure && { [id]: measure } })),
    'componentU',
    id,
  );
  expect([found?.limit, found?.verdict]).toEqual([limit, verdict]);
});

test('a measure for an element that does not exist is refused', () => {
  expect(() => prove(DATE, stating({ measures: { rof: 'new-waterproofing' } }))).toThrow('roof');
});

test('a tenth of a group is exempt, and then nothing is asked of the whole building', () => {
  const withWindow = (area: number): Edit[] => [
    renovation,
    leaky,
    changing('window-N', { area, u: 2, renewed: true }),
    changing('window-S', { area: 8 }),
  ];
  const exempt = prove(DATE, ...withWindow(2));
  expect([checkOf(exempt, 'componentU', 'window-N')?.verdict, checkOf(exempt, 'primaryEnergy')?.verdict]).toEqual([
    'not-applicable',
    'not-applicable',
  ]);
  expect(checkOf(prove(DATE, ...withWindow(2.1)), 'componentU', 'window-N')?.verdict).toBe('fail');
});

test('either route carries the proof', () => {
  const bare = changing('roof', { u: 2 });
  expect(prove(DATE, renovation, bare, renewing('wall-N')).verdict).toBe('pass');
  expect(prove(DATE, renovation, bare, renewing('wall-N', 0.3)).verdict).toBe('fail');
  expect(prove(DATE, renovation, renewing('wall-N', 0.3)).verdict).toBe('pass');
  expect(prove(DATE, renovation, bare).verdict).toBe('undetermined');
});

test('an extension may lose 1.2 times as much as its reference', () => {
  const result = prove(DATE, ofKind('extension'));
  expect(checkOf(result, 'transmissionLoss')?.limit).toBeCloseTo(
    1.2 * valueOf(result.reference, 'specificTransmissionLoss'),
    9,
  );
  expect(checkOf(result, 'primaryEnergy')?.verdict).toBe('not-applicable');
});

test('50 m² is a small building until 2026, and no longer from 2027', () => {
  const small: Edit = ({ zones }) => Object.assign(zones[0]!, { grossVolume: 156.25, netFloorArea: 50 });
  expect(checkOf(prove(DATE, small), 'componentU', 'roof')).toMatchObject({ route: 'smallBuilding', verdict: 'pass' });
  expect(checkOf(prove('2027-01-01', small), 'componentU', 'roof')).toBeUndefined();
});
