import { child } from '@baubilanz/kernel';
import { strayRoomIds, type Registration } from '@baubilanz/std-iso/internal';
import { inputsOf } from '../../part6/inputs.js';
import { shadedForNightAir, weekendNights } from './operation.js';
import { roomSimulations } from './simulation.js';
import { baseTemperatures, degreeHourLimits } from './tables.js';

export const simulationRegistration: Registration = {
  provides: [baseTemperatures, degreeHourLimits, roomSimulations],
  interpretations: [shadedForNightAir, weekendNights],
  validate: [
    {
      name: 'simulated-rooms',
      run: (faults, { building }) => [...faults, ...strayRoomIds(child(inputsOf(building), 'simulation'), building)],
    },
  ],
};
