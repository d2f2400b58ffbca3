import type { FieldDescriptions } from './described.js';

export const networks: readonly FieldDescriptions[] = [
  {
    of: ['systems.heating', 'systems.hotWater', 'systems.ventilation', 'systems.cooling', 'systems.lighting'],
    fields: {
      zones: [
        'Ids of the zones that it serves; left out, all that no other entry of its list names',
        'Namen der versorgten Zonen; ohne Angabe alle, die kein anderer Eintrag derselben Liste nennt',
      ],
    },
  },
  {
    of: ['systems.heating', 'systems.hotWater'],
    fields: {
      share: [
        'Share of the floor area that it serves, where there are several networks',
        'Versorgter Anteil der Nutzfläche, wenn es mehrere Netze gibt',
      ],
      distribution: ['Where the mains run', 'Lage der Verteilleitungen'],
      insulation: [
        'Thickness of the insulation over the diameter of the pipe',
        'Verhältnis von Dämmdicke zu Rohrdurchmesser',
      ],
      pipes: ['All pipes, in place of the default network', 'Alle Rohre, statt des Standardnetzes'],
    },
  },
  {
    of: [
      'systems.heating',
      'systems.heating.store',
      'systems.hotWater',
      'systems.hotWater.store',
      'systems.ventilation',
    ],
    fields: {
      year: ['Year in which it was installed', 'Einbaujahr'],
    },
  },
  {
    of: ['systems.heating', 'systems.hotWater', 'survey.heating'],
    fields: {
      insulatedLater: [
        'The old pipes in unheated rooms have since been insulated',
        'Die alten Leitungen in unbeheizten Räumen wurden nachträglich gedämmt',
      ],
    },
  },
  {
    of: ['systems.heating.insulation', 'systems.hotWater.insulation'],
    fields: {
      mains: ['Insulation of the mains', 'Dämmung der Verteilleitungen'],
      risers: ['Insulation of the risers', 'Dämmung der Steigleitungen'],
      branches: ['Insulation of the branches', 'Dämmung der Anbindeleitungen'],
      fittings: ['Valves and fittings', 'Armaturen'],
    },
  },
  {
    of: ['systems.heating.pipes', 'systems.hotWater.pipes'],
    fields: {
      innerDiameter: ['Inner diameter', 'Innendurchmesser'],
      insulationThickness: ['Thickness of the insulation', 'Dicke der Dämmschicht'],
      insulationConductivity: ['Its conductivity at 40 °C', 'Ihre Wärmeleitfähigkeit bei 40 °C'],
    },
  },
  {
    of: ['systems.heating', 'survey.heating'],
    fields: {
      emitter: ['What gives off the heat', 'Wärmeübergabe'],
      risers: ['Where the risers run', 'Lage der Stränge'],
    },
  },
  {
    of: ['systems.heating'],
    fields: {
      airOutlet: ['Where warm air enters a hall', 'Luftauslass in der Halle'],
      warmAirReturn: ['Fans bring warm air down from the roof', 'Mit Warmluftrückführung'],
      fan: ['Fans of the air heaters', 'Ventilatoren der Lufterhitzer'],
      emittersAtInnerWalls: [
        'The radiators or heaters stand mainly at inner walls',
        'Die Heizkörper oder Heizgeräte stehen überwiegend an Innenwänden',
      ],
      perFlat: ['Each flat has such a plant of its own', 'Jede Wohnung hat eine eigene solche Anlage'],
      control: ['Room temperature control', 'Raumtemperaturregelung'],
      certifiedControl: ['The room controllers are certified', 'Die Raumregler sind zertifiziert'],
      balancing: ['Hydraulic balancing', 'Hydraulischer Abgleich'],
      flow: ['Design flow temperature', 'Auslegungs-Vorlauftemperatur'],
      return: ['Design return temperature', 'Auslegungs-Rücklauftemperatur'],
      risersAtOuterWalls: [
        'The risers run along the outer walls, not in the core',
        'Die Stränge liegen an den Außenwänden, nicht im Kern',
      ],
      pump: ['Circulating pump', 'Umwälzpumpe'],
      pumpPower: ['Power of the pump', 'Leistung der Pumpe'],
      pumpManagement: ['Temperature that the pump follows', 'Führungsgröße des Pumpenmanagements'],
      store: ['Buffer store; left out, there is none', 'Pufferspeicher; ohne Angabe keiner'],
    },
  },
  {
    of: ['systems.heating.store', 'systems.hotWater.store'],
    fields: {
      pumpPower: ['Power of the charging pump', 'Leistung der Ladepumpe'],
      volume: ['Volume', 'Inhalt'],
      standbyLoss: ['Standby loss', 'Bereitschafts-Wärmeverlust'],
    },
  },
  {
    of: ['systems.hotWater'],
    fields: {
      supply: [
        'What one heater serves; left out, the whole building',
        'Was ein Erzeuger versorgt; ohne Angabe das ganze Gebäude',
      ],
      pipePerHeater: ['Pipe from each local heater to its taps', 'Leitungslänge je dezentralem Gerät'],
      pump: ['Circulation pump', 'Zirkulationspumpe'],
      pumpPower: ['Its mean power', 'Ihre mittlere Leistung'],
      stubs: ['Material of the stubs', 'Werkstoff der Stichleitungen'],
      sharedServiceWall: ['The taps lie on a common service wall', 'Gemeinsame Installationswand'],
      store: ['Hot-water store; left out, there is none', 'Warmwasserspeicher; ohne Angabe keiner'],
    },
  },
  {
    of: ['systems.hotWater', 'survey.hotWater'],
    fields: {
      circulation: ['The water circulates', 'Mit Zirkulation'],
    },
  },
  {
    of: ['systems.hotWater.store'],
    fields: {
      kind: ['Heated by one coil, or by a second, solar one too', 'Indirekt beheizt oder bivalenter Solarspeicher'],
    },
  },
];
