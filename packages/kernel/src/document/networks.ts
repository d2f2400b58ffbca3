import * as z from 'zod';
import { field, id, nonNegative, optional, positive, text } from './fields.js';
import { installed, location, place, waterTemperature } from './plant-fields.js';
import { zones } from './services/zoning.js';

const insulation = z.enum(['none', '1/3', '2/3', '3/3', '3/2', '2/1']);
const areaShare = z.number().min(0.001).max(1);

export const pipe = z.strictObject({
  part: field(z.enum(['mains', 'risers', 'branches']), '', 'Part of the network', 'Teil des Netzes'),
  length: field(nonNegative, 'm', 'Laid length', 'Verlegte Länge'),
  u: field(nonNegative, 'W/(m·K)', 'Heat loss per metre', 'Längenbezogener Wärmedurchgangskoeffizient'),
  location: field(place, '', 'Where it runs', 'Lage'),
  innerDiameter: optional(z.number().min(0.004).max(1), 'm', 'Inner diameter', 'Innendurchmesser'),
  insulationThickness: optional(
    z.number().min(0).max(0.5),
    'm',
    'Thickness of the insulation',
    'Dicke der Dämmschicht',
  ),
  insulationConductivity: optional(
    z.number().min(0.01).max(0.2),
    'W/(m·K)',
    'Its conductivity at 40 °C',
    'Ihre Wärmeleitfähigkeit bei 40 °C',
  ),
});

const network = {
  id,
  zones,
  generators: field(
    z.array(text).min(1),
    '',
    'Ids of the generators that feed it',
    'Namen der Erzeuger, die es speisen',
  ),
  share: optional(
    areaShare,
    '',
    'Share of the floor area that it serves, where there are several networks',
    'Versorgter Anteil der Nutzfläche, wenn es mehrere Netze gibt',
  ),
  year: installed,
  insulatedLater: optional(
    z.boolean(),
    '',
    'The old pipes in unheated rooms have since been insulated',
    'Die alten Leitungen in unbeheizten Räumen wurden nachträglich gedämmt',
  ),
  distribution: optional(place, '', 'Where the mains run', 'Lage der Verteilleitungen'),
  insulation: optional(
    z.strictObject({
      mains: optional(insulation, '', 'Insulation of the mains', 'Dämmung der Verteilleitungen'),
      risers: optional(insulation, '', 'Insulation of the risers', 'Dämmung der Steigleitungen'),
      branches: optional(insulation, '', 'Insulation of the branches', 'Dämmung der Anbindeleitungen'),
      fittings: optional(z.enum(['insulated', 'bare']), '', 'Valves and fittings', 'Armaturen'),
    }),
    '',
    'Thickness of the insulation over the diameter of the pipe',
    'Verhältnis von Dämmdicke zu Rohrdurchmesser',
  ),
  pipes: optional(
    z.array(pipe).min(1),
    '',
    'All pipes, in place of the default network',
    'Alle Rohre, statt des Standardnetzes',
  ),
};

const store = {
  location,
  year: installed,
  pumpPower: optional(nonNegative, 'W', 'Power of the charging pump', 'Leistung der Ladepumpe'),
  volume: optional(positive, 'l', 'Volume', 'Inhalt'),
  standbyLoss: optional(nonNegative, 'kWh/d', 'Standby loss', 'Bereitschafts-Wärmeverlust'),
};

export const heating = z.strictObject({
  ...network,
  emitter: optional(
    z.enum(['radiators', 'floor', 'wall', 'ceiling', 'air', 'radiant']),
    '',
    'What gives off the heat',
    'Wärmeübergabe',
  ),
  airOutlet: optional(z.enum(['side', 'above']), '', 'Where warm air enters a hall', 'Luftauslass in der Halle'),
  warmAirReturn: optional(z.boolean(), '', 'Fans bring warm air down from the roof', 'Mit Warmluftrückführung'),
  fan: optional(z.enum(['axial', 'radial']), '', 'Fans of the air heaters', 'Ventilatoren der Lufterhitzer'),
  emittersAtInnerWalls: optional(
    z.boolean(),
    '',
    'The radiators or heaters stand mainly at inner walls',
    'Die Heizkörper oder Heizgeräte stehen überwiegend an Innenwänden',
  ),
  perFlat: optional(
    z.boolean(),
    '',
    'Each flat has such a plant of its own',
    'Jede Wohnung hat eine eigene solche Anlage',
  ),
  control: optional(
    z.enum(['manual', 'zone-thermostat', 'thermostat-2k', 'thermostat-1k', 'electronic', 'optimising']),
    '',
    'Room temperature control',
    'Raumtemperaturregelung',
  ),
  certifiedControl: optional(z.boolean(), '', 'The room controllers are certified', 'Die Raumregler sind zertifiziert'),
  balancing: optional(z.enum(['none', 'static', 'dynamic']), '', 'Hydraulic balancing', 'Hydraulischer Abgleich'),
  flow: optional(waterTemperature, '°C', 'Design flow temperature', 'Auslegungs-Vorlauftemperatur'),
  return: optional(waterTemperature, '°C', 'Design return temperature', 'Auslegungs-Rücklauftemperatur'),
  risers: optional(place, '', 'Where the risers run', 'Lage der Stränge'),
  risersAtOuterWalls: optional(
    z.boolean(),
    '',
    'The risers run along the outer walls, not in the core',
    'Die Stränge liegen an den Außenwänden, nicht im Kern',
  ),
  pump: optional(z.enum(['uncontrolled', 'controlled']), '', 'Circulating pump', 'Umwälzpumpe'),
  pumpPower: optional(nonNegative, 'W', 'Power of the pump', 'Leistung der Pumpe'),
  pumpManagement: optional(
    z.enum(['none', 'outdoor', 'room']),
    '',
    'Temperature that the pump follows',
    'Führungsgröße des Pumpenmanagements',
  ),
  store: optional(
    z.strictObject(store),
    '',
    'Buffer store; left out, there is none',
    'Pufferspeicher; ohne Angabe keiner',
  ),
});

export const hotWater = z.strictObject({
  ...network,
  supply: optional(
    z.enum(['central', 'flat', 'two-rooms', 'one-room', 'single-tap']),
    '',
    'What one heater serves; left out, the whole building',
    'Was ein Erzeuger versorgt; ohne Angabe das ganze Gebäude',
  ),
  pipePerHeater: optional(
    nonNegative,
    'm',
    'Pipe from each local heater to its taps',
    'Leitungslänge je dezentralem Gerät',
  ),
  circulation: optional(z.boolean(), '', 'The water circulates', 'Mit Zirkulation'),
  pump: optional(z.enum(['uncontrolled', 'controlled']), '', 'Circulation pump', 'Zirkulationspumpe'),
  pumpPower: optional(nonNegative, 'W', 'Its mean power', 'Ihre mittlere Leistung'),
  stubs: optional(z.enum(['plastic', 'copper', 'steel']), '', 'Material of the stubs', 'Werkstoff der Stichleitungen'),
  sharedServiceWall: optional(z.boolean(), '', 'The taps lie on a common service wall', 'Gemeinsame Installationswand'),
  store: optional(
    z.strictObject({
      kind: optional(
        z.enum(['indirect', 'solar']),
        '',
        'Heated by one coil, or by a second, solar one too',
        'Indirekt beheizt oder bivalenter Solarspeicher',
      ),
      ...store,
    }),
    '',
    'Hot-water store; left out, there is none',
    'Warmwasserspeicher; ohne Angabe keiner',
  ),
});
