import { shippedCase } from '../../../test/shipped.js';
import { referenceOutcome } from '../src/index.js';
import { engine } from './house.js';
import { runCertificates, yearOf } from './published.js';

runCertificates('covers', (given) => {
  const { document, edition } = shippedCase(given.case);
  const { values } = engine.check(document, { edition });
  const { efficiency, final } = engine.evaluate(document, referenceOutcome, { edition });
  const floor = document.zones[0].grossFloorArea;
  return {
    eeb26: efficiency.benchmark.finalEnergy.value / floor,
    coldFactor: values.kebRk.value / values.kbRk.value,
    credit: yearOf(final.credit) / floor,
  };
});
