import * as z from 'zod';
import { azimuth, field, fraction, id, nonNegative, optional, positive } from './fields.js';
import { area, location, tilt } from './plant-fields.js';
import { boilerData, collectorData, heatPumpData } from './product-data.js';

export const carrier = z.enum([
  'gas',
  'lpg',
  'oil',
  'coal',
  'lignite',
  'biogas',
  'bio-oil',
  'logs',
  'wood-chips',
  'pellets',
  'electricity',
  'district-heat',
]);

export const generator = z.strictObject({
  id,
  kind: field(
    z.enum([
      'boiler',
      'heat-pump',
      'district-heat',
      'electric',
      'gas-water-heater',
      'solar-thermal',
      'chp',
      'stove',
      'air-heater',
      'radiant-heater',
    ]),
    '',
    'Kind of generator',
    'Art des Erzeugers',
  ),
  technology: optional(
    z.enum(['constant-temperature', 'low-temperature', 'condensing', 'improved-condensing']),
    '',
    'Type of boiler',
    'Kesselart',
  ),
  source: optional(
    z.enum(['air', 'brine', 'water', 'exhaust-air', 'cellar-air']),
    '',
    'Heat source of a heat pump',
    'Wärmequelle einer Wärmepumpe',
  ),
  supplier: optional(
    z.enum(['renewable-plant', 'fossil-plant', 'cogeneration', 'waste-heat']),
    '',
    'Where district heat comes from',
    'Herkunft der Fernwärme',
  ),
  carrier: optional(carrier, '', 'Energy carrier', 'Energieträger'),
  location,
  power: optional(positive, 'kW', 'Rated output', 'Nennleistung'),
  auxiliaryPower: optional(
    nonNegative,
    'W',
    'Its own electric power at full load',
    'Eigene elektrische Leistung bei Volllast',
  ),
  storageHeater: optional(
    z.boolean(),
    '',
    'An electric heater is charged off-peak and stores its heat',
    'Ein Elektrogerät wird in der Schwachlastzeit geladen und speichert die Wärme',
  ),
  ...boilerData,
  ...heatPumpData,
  ...collectorData,
  share: optional(
    fraction,
    '',
    'Its share of the heat, where several boilers or units share a network',
    'Sein Deckungsanteil, wenn mehrere Kessel oder Anlagen ein Netz versorgen',
  ),
  bivalencePoint: optional(
    z.number().min(-20).max(15),
    '°C',
    'Outdoor temperature below which a heat pump needs help',
    'Bivalenztemperatur',
  ),
  operation: optional(
    z.enum(['parallel', 'alternative']),
    '',
    'Whether the heat pump runs on below that temperature',
    'Betriebsweise unter der Bivalenztemperatur',
  ),
  powerToHeat: optional(
    z.number().min(0.05).max(3),
    '',
    'Electricity for each kWh of heat of a cogeneration unit',
    'Stromkennzahl',
  ),
  insulationClass: optional(
    z.int().min(1).max(4),
    '',
    'Insulation of a substation, secondary side; 4 is best',
    'Dämmklasse der Hausstation, Sekundärseite; 4 ist die beste',
  ),
  primaryEnergyFactor: optional(
    z.number().min(0).max(4),
    '',
    'Primary energy factor that the heat network publishes',
    'Veröffentlichter Primärenergiefaktor des Wärmenetzes',
  ),
  emissionFactor: optional(
    z.number().min(0).max(1500),
    'g/kWh',
    'Emission factor that the heat network publishes',
    'Veröffentlichter Emissionsfaktor des Wärmenetzes',
  ),
  renewableShare: optional(
    fraction,
    '',
    'Share of renewable or waste heat in the network, or of biofuel in the fuel',
    'Anteil erneuerbarer Wärme oder Abwärme im Netz, oder biogener Anteil des Brennstoffs',
  ),
  renewed: optional(z.boolean(), '', 'The renovation installs it', 'Wird bei der Sanierung eingebaut'),
  year: optional(z.int().min(1800).max(2200), '', 'Year of manufacture', 'Baujahr'),
  area,
  azimuth,
  tilt,
});
