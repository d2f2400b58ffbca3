import { provide } from '@baubilanz/kernel';
import { heatingService, hotWaterService, ventilationService } from '@baubilanz/std-din4701/internal';
import * as iso from '@baubilanz/std-iso/internal';
import { block } from '../../../test/buildings.js';
import { engineWith, figure } from '../../std-iso/test/setup.js';

// Wiring an engine costs far more than a proof, so all cases share one.
const stated = { area: 0, demand: [] };
const engine = engineWith(
  provide(iso.referenceArea, {}, () => figure(stated.area)),
  provide(iso.heatingDemand, {}, () => figure(stated.demand)),
);

/** The plant of the block with these changes, rated for a stated area and yearly heating demand. */
export function ratePlant({
  area,
  heatingDemand = 50 * area,
  boiler,
  collectors,
  heating,
  hotWater,
  ventilation,
  ...more
}) {
  const document = block((whole) => {
    const { systems } = whole;
    Object.assign(systems.generators[0], boiler);
    Object.assign(systems.heating[0], heating);
    Object.assign(systems.hotWater[0], hotWater);
    systems.generators.push(
      { id: 'collectors', kind: 'solar-thermal', ...collectors },
      { id: 'gas-heater', kind: 'gas-water-heater', carrier: 'gas' },
      ...(more.generators ?? []),
    );
    if (more.tables) whole.interpretations = { 'din4701.standardValues': 'tables' };
    if (more.declared) whole.standards = { din4701: more.declared };
    systems.ventilation = ventilation;
    more.edit?.(whole);
  });
  Object.assign(stated, { area, demand: Array(12).fill(heatingDemand / 12) });
  const result = engine.check(document);
  const { finalEnergy, auxiliaryEnergy, primaryEnergy } = result.values;
  // Most cases have one strand with one generator, and name its figures directly.
  const flattened = (service) => ({ ...service.strands[0], generator: service.strands[0]?.sources[0], ...service });
  return {
    result,
    use: engine.evaluate(document, iso.energyUse),
    heating: flattened(engine.evaluate(document, heatingService)),
    hotWater: flattened(engine.evaluate(document, hotWaterService)),
    ventilation: engine.evaluate(document, ventilationService),
    yearly: {
      fuel: finalEnergy?.value - auxiliaryEnergy?.value,
      auxiliary: auxiliaryEnergy?.value,
      primary: primaryEnergy?.value,
    },
  };
}
