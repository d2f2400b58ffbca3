import * as z from 'zod';
import { field, fraction, id, nonNegative, optional, positive, text } from '../fields.js';
import { zones } from './zoning.js';

const chilledWater = z.number().min(0).max(25);
const pump = z.enum(['uncontrolled', 'controlled']);
const control = z.enum(['on-off', 'staged', 'continuous']);
const ratio = z.number().min(0.2).max(20);

export const coolingCircuitFields = {
  zones,
  chillers: optional(
    z.array(text).min(1),
    '',
    'Ids of the chillers that feed it; room units and natural sinks need none',
    'Namen der Kälteerzeuger, die ihn speisen; Raumklimageräte und natürliche Senken brauchen keinen',
  ),
  flow: optional(chilledWater, '°C', 'Flow temperature of the chilled water', 'Kaltwasser-Vorlauftemperatur'),
  return: optional(chilledWater, '°C', 'Return temperature of the chilled water', 'Kaltwasser-Rücklauftemperatur'),
  pump: optional(pump, '', 'Its pumps', 'Seine Pumpen'),
  specificPumpPower: optional(
    nonNegative,
    'W/kW',
    'Electric power of its pumps for each kW of cold',
    'Elektrische Leistung der Pumpen je kW Kälte',
  ),
  eer: optional(ratio, '', 'Rated EER of room units', 'Nennkälteleistungszahl der Raumklimageräte'),
  control: optional(control, '', 'How room units run at part load', 'Teillastregelung der Raumklimageräte'),
};

export const chiller = z.strictObject({
  id,
  kind: field(z.enum(['compression', 'absorption', 'district-cold']), '', 'Kind of chiller', 'Art des Kälteerzeugers'),
  compressor: optional(z.enum(['piston', 'scroll', 'screw', 'turbo']), '', 'Its compressor', 'Verdichterbauart'),
  control: optional(control, '', 'How it runs at part load', 'Teillastregelung'),
  heatRejection: optional(
    z.enum(['air', 'dry-cooler', 'wet-tower']),
    '',
    'An air-cooled condenser, or what cools its cooling water',
    'Luftgekühlter Verflüssiger oder Art der Rückkühlung',
  ),
  power: optional(positive, 'kW', 'Rated cooling output', 'Nennkälteleistung'),
  eer: optional(
    ratio,
    '',
    'Cold for each kWh of electricity or driving heat, at full load and its own design temperatures',
    'Nennkälteleistungszahl oder Nennwärmeverhältnis bei seinen Auslegungstemperaturen',
  ),
  flow: optional(
    chilledWater,
    '°C',
    'Temperature of the water that leaves it; left out, that of its coldest circuit',
    'Kaltwasser-Austrittstemperatur; ohne Angabe die seines kältesten Kreises',
  ),
  pump: optional(pump, '', 'The pump of its own circuit', 'Pumpe des Erzeugerkreises'),
  specificPumpPower: optional(
    nonNegative,
    'W/kW',
    'Power of that pump for each kW of cold; 0 where it has none',
    'Leistung dieser Pumpe je kW Kälte; 0, wenn es keine gibt',
  ),
  share: optional(
    fraction,
    '',
    'Its share of the cold, where several feed one circuit',
    'Sein Deckungsanteil, wenn mehrere einen Kreis speisen',
  ),
  heatedBy: optional(
    text,
    '',
    'Id of the heating circuit whose generators drive an absorption chiller',
    'Name des Heizkreises, dessen Erzeuger eine Absorptionskältemaschine antreiben',
  ),
});
