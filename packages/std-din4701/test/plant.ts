import { heatingService, hotWaterService, ventilationService } from '@baubilanz/std-din4701';
import * as iso from '@baubilanz/std-iso';
import { block } from '../../../test/buildings.js';
import { engineWith, stated } from '../../std-iso/test/setup.js';

/** The plant of the block with these changes, rated for a stated area and yearly heating demand. */
export function ratePlant({ area, heatingDemand = 50 * area, boiler, collectors, heating, hotWater, ventilation }) {
  const document = block(({ systems }) => {
    Object.assign(systems.generators[0], boiler);
    Object.assign(systems.heating[0], heating);
    Object.assign(systems.hotWater[0], hotWater);
    systems.generators.push(
      { id: 'collectors', kind: 'solar-thermal', ...collectors },
      { id: 'gas-heater', kind: 'gas-water-heater', carrier: 'gas' },
    );
    systems.ventilation = ventilation;
  });
  const engine = engineWith(
    stated(iso.referenceArea, area),
    stated(iso.heatingDemand, Array(12).fill(heatingDemand / 12)),
  );
  const { finalEnergy, auxiliaryEnergy, primaryEnergy } = engine.check(document).values;
  return {
    heating: engine.evaluate(document, heatingService),
    hotWater: engine.evaluate(document, hotWaterService),
    ventilation: engine.evaluate(document, ventilationService),
    yearly: {
      fuel: finalEnergy.value - auxiliaryEnergy.value,
      auxiliary: auxiliaryEnergy.value,
      primary: primaryEnergy.value,
    },
  };
}
