import { solarGains } from '@baubilanz/std-din4108/internal';
import { climate, irradianceAt } from '@baubilanz/std-iso/internal';
import { block } from '../../../test/buildings.js';
import { runCases } from '../../std-iso/test/run-cases.js';
import { engine, figure, withSurfaces } from '../../std-iso/test/setup.js';

runCases(import.meta.url, 'irradiance', ({ azimuth, tilt }) => ({
  irradiance: irradianceAt(engine.evaluate(block(), climate), figure(azimuth), figure(tilt)),
}));

runCases(import.meta.url, 'solar-gains', (surface) =>
  engine.evaluate(withSurfaces([{ boundary: 'outside', ...surface }]), solarGains),
);
