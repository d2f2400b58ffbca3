import { caveat, createEngine } from '@baubilanz/kernel';
import { condensationCheck } from '@baubilanz/std-din4108/internal';
import { enev2009 } from '@baubilanz/std-enev/2009';
import { enevSupplements } from '@baubilanz/std-enev/supplements';
import { describe, expect, it } from 'vitest';
import { block, refusalOf } from '../../../test/buildings.js';
import { engine, notices } from '../../std-iso/test/setup.js';

const wool = { thickness: 0.24, conductivity: 0.04, vapourResistanceFactor: 1, insulation: true };
const DRY = [{ sd: 20 }, wool, { sd: 0.2 }];
const WET = [{ sd: 0.2 }, wool, { sd: 20 }];

/** The block with its four walls, and its slab, built of `layers`. */
const built = (layers, edit = (document) => document) =>
  block((document) => {
    document.constructions = [{ id: 'frame', layers }];
    for (const surface of document.surfaces.filter(({ kind }) => kind !== 'roof')) {
      delete surface.u;
      surface.construction = 'frame';
    }
    edit(document);
  });

const checksOf = ({ checks }) => checks.filter(({ id }) => id === 'condensation');
const summary = (result) =>
  checksOf(result).map(({ subject = '', verdict, reasons = [] }) =>
    [subject, verdict, ...reasons.map(({ code }) => code)].join(' ').trim(),
  );

const underDuty = (document, duty = { clause: 'Act § 11' }) => {
  const title = { en: 'Act', de: 'Gesetz' };
  const act = enev2009.amend({ id: 'act', version: '1.0.0', title, validity: [], provides: [condensationCheck(duty)] });
  return createEngine({ plugins: [act, ...enevSupplements] }).check(document, { edition: 'act' });
};
const renovating = (renewed) => (document) => {
  document.project.kind = 'renovation';
  document.surfaces[1].renewed = renewed;
};

describe('condensate in a building', () => {
  it('is one open check, and no warning, where there are only U-values', () => {
    const result = engine.check(block());
    expect(summary(result)).toEqual(['undetermined no-vapour-data']);
    expect(notices(result).join()).not.toContain('vapour');
  });

  it('is checked once for each construction and place', () => {
    expect(summary(engine.check(built(DRY)))).toEqual([
      'wall-N pass',
      'slab not-applicable not-applicable',
      'undetermined no-vapour-data',
    ]);
  });

  it('is checked only where a renovation renews', () => {
    expect(summary(engine.check(built(DRY, renovating(true))))).toEqual(['wall-E pass']);
    expect(summary(engine.check(built(WET, renovating(false))))).toEqual(['not-applicable not-applicable']);
  });

  it('warns, and fails nothing, under a law that does not ask for it', () => {
    const result = engine.check(built(WET));
    const [{ verdict, actual, limit }] = checksOf(result);
    expect([verdict, actual > limit]).toEqual(['undetermined', true]);
    expect(notices(result)).toContain('condensate-not-proved at constructions[0]');
    expect(result.verdict).toBe(engine.check(built(DRY)).verdict);
  });

  it('fails a new building, and no renovation, under a law that does', () => {
    const result = underDuty(built(WET));
    expect(checksOf(result)[0]).toMatchObject({ verdict: 'fail', clause: 'Act § 11; DIN 4108-3, 5.2' });
    expect(summary(underDuty(built(WET, renovating(true))))).toEqual(['wall-E undetermined condensate-not-proved']);
  });

  it('is provisional where the law cites a later edition', () => {
    const standIn = caveat('Stands in', 'Vertritt', 'Act § 11');
    const provisional = (duty) => checksOf(underDuty(built(DRY), duty))[0].provisional;
    expect([provisional(), provisional({ clause: 'Act § 11', standIn })]).toEqual([false, true]);
  });

  it('may be proved in another way, which the result then says', () => {
    const waiving = (construction) =>
      built(WET, (document) => {
        document.standards = { din4108: { condensationWaivers: [{ construction, basis: 'simulation' }] } };
      });
    expect(summary(underDuty(waiving('frame')))[0]).toBe('wall-N not-applicable exemption-claimed');
    for (const construction of ['fram', undefined])
      expect(refusalOf(() => engine.check(waiving(construction))).map(({ path }) => path)).toEqual([
        'standards.din4108.condensationWaivers[0].construction',
      ]);
  });
});
