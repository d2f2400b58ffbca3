import * as z from 'zod';
import { field, optional, text } from './fields.js';

const energies = z.array(z.number().min(0).max(400)).length(12);
const on = (en: string, de: string): typeof energies =>
  field(energies, 'kWh/m²', `Monthly irradiation, ${en}`, `Monatliche Strahlungssumme, ${de}`);

export const climate = z.strictObject({
  file: optional(
    text,
    '',
    "YAML, JSON or CSV file in the document's folder that holds the monthly values",
    'Datei (YAML, JSON oder CSV) im Ordner des Dokuments mit den Monatswerten',
  ),
  region: optional(text, '', 'Climate region', 'Klimaregion'),
  designTemperature: optional(z.number().min(-50).max(10), '°C', 'Design outdoor temperature', 'Norm-Außentemperatur'),
  temperature: optional(
    z.array(z.number().min(-40).max(40)).length(12),
    '°C',
    'Monthly mean outdoor temperature',
    'Monatsmittel der Außentemperatur',
  ),
  irradiation: optional(
    z.strictObject({
      horizontal: on('horizontal', 'horizontal'),
      N: on('upright, north', 'senkrecht, Nord'),
      NE: on('upright, north-east', 'senkrecht, Nordost'),
      E: on('upright, east', 'senkrecht, Ost'),
      SE: on('upright, south-east', 'senkrecht, Südost'),
      S: on('upright, south', 'senkrecht, Süd'),
      SW: on('upright, south-west', 'senkrecht, Südwest').optional(),
      W: on('upright, west', 'senkrecht, West').optional(),
      NW: on('upright, north-west', 'senkrecht, Nordwest').optional(),
    }),
    '',
    'Sun by plane; a western one that is left out mirrors the eastern',
    'Strahlung nach Fläche; eine fehlende westliche spiegelt die östliche',
  ),
});
