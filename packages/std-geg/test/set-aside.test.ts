import { energyUse } from '@baubilanz/std-iso/internal';
import { expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { collectors, engine } from './duties-house.js';

const setAside = (method, edit) =>
  engine
    .check(block(edit), { edition: 'geg-2020', method })
    .diagnostics.filter(({ code }) => code === 'set-aside')
    .map(({ path }) => path);

it.each(['new', 'existing'])('DIN V 4108-6 says that it does not count inside insulation: %s building', (kind) => {
  const insulated = (document) => {
    document.project.kind = kind;
    document.building.thermalBridges = { insideInsulation: true };
  };
  expect(setAside('din4108', insulated)).toContain('building.thermalBridges.insideInsulation');
  expect(setAside('din18599', insulated)).not.toContain('building.thermalBridges.insideInsulation');
});

it('DIN V 18599 says that it does without figures declared for DIN V 4701-10', () => {
  const declared = (document) =>
    (document.standards = { din4701: { generators: { boiler: { heating: { expenditureFactor: 1 } } } } });
  expect(setAside('din18599', declared)).toContain('standards.din4701.generators');
  expect(setAside('din4108', declared)).not.toContain('standards.din4701.generators');
});

it('DIN V 18599 lists the solar yield for the reference building, not for a plant without collectors', () => {
  const options = { edition: 'geg-2024' };
  const symbolsOf = (document) => {
    const figures = new Set(engine.evaluate(document, energyUse, options).deliveries.map(({ energy }) => energy));
    for (const { inputs } of figures) for (const input of inputs) figures.add(input);
    return [...figures].map(({ definition }) => definition?.symbol);
  };
  expect(engine.check(block(), options).unconfirmed.map(({ symbol }) => symbol)).toContain('Q_sol');
  expect(symbolsOf(block())).not.toContain('Q_sol');
  expect(symbolsOf(block(collectors(5)))).toContain('Q_sol');
});
