import * as z from 'zod';
import { azimuth, field, fraction, id, optional, positive } from './fields.js';
import { generator } from './generators.js';
import { heating, hotWater } from './networks.js';
import { area, installed, tilt } from './plant-fields.js';
import { airHandlingFields } from './services/air-handling.js';
import { chiller, coolingCircuitFields } from './services/chillers.js';
import { lighting } from './services/lighting.js';

export const ventilation = z.strictObject({
  id,
  kind: field(
    z.enum(['exhaust', 'balanced']),
    '',
    'Exhaust only, or supply and exhaust',
    'Abluftanlage oder Zu- und Abluftanlage',
  ),
  year: installed,
  motor: optional(z.enum(['ac', 'dc']), '', 'Fan motor', 'Ventilatormotor'),
  heatRecovery: optional(fraction, '', 'Efficiency of the heat recovery', 'Wärmebereitstellungsgrad'),
  groundExchanger: optional(
    fraction,
    '',
    'Efficiency of a ground heat exchanger',
    'Wärmebereitstellungsgrad eines Erdwärmetauschers',
  ),
  share: optional(
    fraction,
    '',
    'Share of the air volume that it serves; left out, all',
    'Versorgter Anteil des Luftvolumens; ohne Angabe alles',
  ),
  ducts: optional(
    z.enum(['inside', 'attic', 'basement']),
    '',
    'Where the main supply ducts run',
    'Lage der Zuluft-Verteilleitungen',
  ),
  fanPower: optional(
    z.number().min(0).max(5),
    'Wh/m³',
    'Electricity of all fans for each m³ of air',
    'Strom aller Ventilatoren je m³ Luft',
  ),
  roomByRoom: optional(z.boolean(), '', 'Demand control acts in each room', 'Die Bedarfsführung wirkt raumweise'),
  demandControlled: optional(z.boolean(), '', 'A sensor sets the air flow', 'Bedarfsgeführt'),
  ...airHandlingFields,
});

export const cooling = z.strictObject({
  id,
  kind: field(
    z.enum(['room-units', 'supply-air', 'chilled-surfaces', 'fan-coils', 'natural-sink', 'other']),
    '',
    'Fixed room units of class A to C, a reversible heat pump in the ventilation, surfaces or fan coils with chilled water, or the ground or water alone',
    'Feste Raumklimageräte der Klassen A bis C, reversible Wärmepumpe in der Lüftung, Kühlflächen oder Ventilatorkonvektoren mit Kaltwasser oder allein eine erneuerbare Wärmesenke',
  ),
  share: optional(
    fraction,
    '',
    'Share of the floor area that it cools; left out, all',
    'Gekühlter Anteil der Nutzfläche; ohne Angabe alles',
  ),
  ...coolingCircuitFields,
});

export const photovoltaics = z.strictObject({
  id,
  area,
  peakPower: optional(
    positive,
    'kW',
    'Peak power, in place of area and cells',
    'Peakleistung, statt Fläche und Zelltyp',
  ),
  cells: optional(z.enum(['monocrystalline', 'polycrystalline']), '', 'Type of cells', 'Zelltyp'),
  azimuth,
  tilt,
  cooling: optional(
    z.enum(['unventilated', 'moderate', 'strong']),
    '',
    'How well air cools the modules',
    'Hinterlüftung der Module',
  ),
  performanceFactor: optional(
    z.number().min(0.3).max(1),
    '',
    'Performance factor of the whole array',
    'Systemleistungsfaktor',
  ),
  battery: optional(positive, 'kWh', 'Capacity of the battery', 'Kapazität des Stromspeichers'),
});

export const systems = z.strictObject({
  generators: optional(z.array(generator), '', 'Heat generators', 'Wärmeerzeuger'),
  heating: optional(z.array(heating), '', 'Heating circuits', 'Heizkreise'),
  hotWater: optional(z.array(hotWater), '', 'Hot-water networks', 'Warmwassernetze'),
  ventilation: optional(
    z.array(ventilation),
    '',
    'Ventilation plant; none means windows',
    'Lüftungsanlagen; ohne Angabe Fensterlüftung',
  ),
  cooling: optional(z.array(cooling), '', 'Cooling of the rooms', 'Raumkühlung'),
  chillers: optional(z.array(chiller), '', 'Chillers', 'Kälteerzeuger'),
  lighting: optional(z.array(lighting), '', 'Built-in lighting', 'Eingebaute Beleuchtung'),
  photovoltaics: optional(z.array(photovoltaics), '', 'Photovoltaic arrays', 'Photovoltaikanlagen'),
});
