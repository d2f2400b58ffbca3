import * as z from 'zod';
import { fraction, nonNegative, optional, positive, text } from '../fields.js';
import { zones } from './zoning.js';

const fan = z.strictObject({
  specificPower: optional(
    z.number().min(0).max(20),
    'kW/(m³/s)',
    'Specific fan power, in place of pressure and efficiency',
    'Spezifische Ventilatorleistung, statt Druck und Wirkungsgrad',
  ),
  pressure: optional(z.number().min(0).max(10000), 'Pa', 'Total pressure rise', 'Gesamtdruckerhöhung'),
  efficiency: optional(z.number().min(0.05).max(1), '', 'Overall efficiency', 'Gesamtwirkungsgrad'),
});

export const airHandlingFields = {
  zones,
  flow: optional(
    positive,
    'm³/h',
    'Design flow for all its zones; left out, the outdoor air that their use needs',
    'Auslegungsvolumenstrom für alle seine Zonen; ohne Angabe der Außenluftbedarf ihrer Nutzung',
  ),
  variableFlow: optional(z.boolean(), '', 'The flow follows the cooling load', 'Der Volumenstrom folgt der Kühllast'),
  sensor: optional(
    z.enum(['presence', 'air-quality']),
    '',
    'What a demand control senses',
    'Führungsgröße der Bedarfsregelung',
  ),
  supplyTemperature: optional(z.number().min(12).max(30), '°C', 'Set point of the supply air', 'Zulufttemperatur'),
  heatedBy: optional(
    text,
    '',
    'Id of the heating circuit that feeds its heating coil; left out, it has none',
    'Name des Heizkreises am Heizregister; ohne Angabe hat es keines',
  ),
  cooledBy: optional(
    text,
    '',
    'Id of the cooling circuit that feeds its cooling coil; left out, it has none',
    'Name des Kühlkreises am Kühlregister; ohne Angabe hat es keines',
  ),
  humidifier: optional(
    z.enum(['electric-steam', 'gas-steam', 'evaporative']),
    '',
    'Humidifier; left out, there is none',
    'Befeuchter; ohne Angabe keiner',
  ),
  humidityControl: optional(
    z.enum(['with-tolerance', 'exact']),
    '',
    'How closely it holds the humidity; left out, as the use asks',
    'Wie genau es die Feuchte hält; ohne Angabe nach der Nutzung',
  ),
  recoveryKind: optional(
    z.enum(['plate', 'rotary', 'run-around', 'controlled-run-around']),
    '',
    'Kind of heat recovery; left out, plates, or a rotor where it recovers moisture',
    'Art der Wärmerückgewinnung; ohne Angabe Platten, bei Feuchterückgewinnung ein Rotor',
  ),
  moistureRecovery: optional(fraction, '', 'Efficiency of the moisture recovery', 'Rückfeuchtzahl'),
  supplyFan: optional(fan, '', 'The supply fan', 'Der Zuluftventilator'),
  exhaustFan: optional(fan, '', 'The exhaust fan', 'Der Abluftventilator'),
  outsideDuctArea: optional(
    nonNegative,
    'm²',
    'Surface of the supply ducts outside the thermal envelope',
    'Oberfläche der Zuluftkanäle außerhalb der thermischen Hülle',
  ),
};
