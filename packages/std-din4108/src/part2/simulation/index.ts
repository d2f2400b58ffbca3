import type { Binding } from '@baubilanz/kernel';
import { simulationFigures } from './figures.js';
import { simulationFindings } from './findings.js';

/** For an edition to provide: section 8.4 of DIN 4108-2:2013. */
export const summerSimulation: readonly Binding[] = [simulationFindings, simulationFigures];
