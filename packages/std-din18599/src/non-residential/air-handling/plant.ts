import { cite, table } from '@baubilanz/kernel';
import { definePlant } from './definitions.js';

export const fanDefaults = table(
  'din18599.fanDefaults',
  definePlant('Δp,η,f_p', 'Standard value for fans', 'Standardwert für Ventilatoren', '', 'secondary'),
  {
    'supplyFan pressure': 960,
    'exhaustFan pressure': 750,
    efficiency: 0.6,
    // The part of the pressure that does not fall with the flow, as the reference buildings have it.
    'pressure ratio': 0.4,
  },
);

export const airDrives = table(
  'din18599.airDrives',
  definePlant('p W/(m³/h)', 'Power of the drive', 'Leistung des Antriebs'),
  { plate: 0, rotary: 0.007, 'run-around': 0.03, 'controlled-run-around': 0.015, evaporative: 0.04 },
);

export const steamEfforts = table(
  'din18599.steamEfforts',
  definePlant('f_m', 'Final energy for each kWh of steam', 'Endenergiefaktor der Dampferzeugung'),
  { 'electric-steam': 1.16, 'gas-steam': 1.36 },
);

export const ductLosses = table(
  'din18599.ductLosses',
  definePlant('f', 'Loss of the air system', 'Verlust des Luftsystems'),
  {
    'heat, efficiency of delivery': cite(0.9, 'secondary'),
    'cold, efficiency of delivery': 1,
    'heat, W/m²': 16,
    'cold, W/m²': 9,
    // Ducts of tightness class B at 400 Pa.
    'leakage, m³/(h·m²)': 1.6,
  },
);
