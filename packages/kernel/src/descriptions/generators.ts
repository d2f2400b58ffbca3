import type { FieldDescriptions } from './described.js';

export const generators: readonly FieldDescriptions[] = [
  {
    of: ['systems.generators', 'survey.heating', 'consumption.meters'],
    fields: {
      technology: ['Type of boiler', 'Kesselart'],
      supplier: ['Where district heat comes from', 'Herkunft der Fernwärme'],
    },
  },
  {
    of: ['systems.generators', 'survey.heating'],
    fields: {
      source: ['Heat source of a heat pump', 'Wärmequelle einer Wärmepumpe'],
      carrier: ['Energy carrier', 'Energieträger'],
      power: ['Rated output', 'Nennleistung'],
      storageHeater: [
        'An electric heater is charged off-peak and stores its heat',
        'Ein Elektrogerät wird in der Schwachlastzeit geladen und speichert die Wärme',
      ],
      renewed: ['The renovation installs it', 'Wird bei der Sanierung eingebaut'],
    },
  },
  {
    of: ['systems.generators', 'systems.heating.store', 'systems.hotWater.store', 'survey.heating'],
    fields: {
      location: [
        'Inside the envelope, in an unheated room, or in the open air',
        'In der Hülle, in einem unbeheizten Raum oder im Freien',
      ],
    },
  },
  {
    of: ['systems.generators'],
    fields: {
      auxiliaryPower: ['Its own electric power at full load', 'Eigene elektrische Leistung bei Volllast'],
      luminous: ['A radiant heater glows, and has no flue', 'Hellstrahler statt Dunkelstrahler'],
      radiantFactor: ['Share of its input that it radiates', 'Strahlungsfaktor'],
      combustionAirControl: [
        'A modulating hall heater also adapts its combustion air',
        'Ein modulierender Hallenheizer passt auch die Verbrennungsluft an',
      ],
      efficiency: [
        'Full-load efficiency of a boiler, on the net calorific value',
        'Kesselwirkungsgrad bei Volllast, auf den Heizwert bezogen',
      ],
      partLoadEfficiency: ['The same at 30 % load', 'Derselbe bei 30 % Last'],
      standbyLoss: [
        'Standby loss of a boiler as a share of its output',
        'Bereitschaftsverlust eines Kessels als Anteil der Leistung',
      ],
      modulating: ['The burner modulates', 'Der Brenner moduliert'],
      testReturn: ['Return temperature of the test at 30 % load', 'Rücklauftemperatur bei der Messung mit 30 % Last'],
      partLoadAuxiliaryPower: ['Its own electric power at 30 % load', 'Eigene elektrische Leistung bei 30 % Last'],
      heatsRoom: [
        'A wood boiler also heats the room in which it stands',
        'Ein Holzkessel heizt auch den Aufstellraum direkt',
      ],
      cop: [
        'Rated COP of a heat pump at A7, B0 or W10, and W35',
        'Leistungszahl einer Wärmepumpe bei A7, B0 oder W10 und W35',
      ],
      copAt35: [
        'COP at a flow of 35 °C, with outdoor air of −7, 2 and 7 °C',
        'Leistungszahl bei 35 °C Vorlauf und −7, 2 und 7 °C Außenluft',
      ],
      copAt55: ['The same at a flow of 55 °C', 'Dieselbe bei 55 °C Vorlauf'],
      hotWaterCop: [
        'COP for hot water, without the losses of the store',
        'Leistungszahl für Trinkwarmwasser, ohne Speicherverluste',
      ],
      testSpread: [
        'Spread at the condenser when the COP was measured',
        'Temperaturdifferenz am Verflüssiger bei der Messung der Leistungszahl',
      ],
      backUp: ['The heat pump has an electric rod built in', 'Die Wärmepumpe hat einen eingebauten Heizstab'],
      collector: ['Type of collector', 'Kollektorart'],
      opticalEfficiency: ['Efficiency of a collector without losses', 'Konversionsfaktor des Kollektors'],
      lossCoefficient: [
        'Heat loss coefficient of a glazed collector',
        'Wärmeverlustkoeffizient eines verglasten Kollektors',
      ],
      quadraticLossCoefficient: ['Its second loss coefficient, k₂', 'Sein zweiter Wärmeverlustkoeffizient k₂'],
      angleModifier: ['Its incidence angle modifier at 50°', 'Sein Einstrahlwinkelkorrekturfaktor bei 50°'],
      heatCapacity: ['Its effective heat capacity', 'Seine effektive Wärmekapazität'],
      share: [
        'Its share of the heat, where several boilers or units share a network',
        'Sein Deckungsanteil, wenn mehrere Kessel oder Anlagen ein Netz versorgen',
      ],
      bivalencePoint: ['Outdoor temperature below which a heat pump needs help', 'Bivalenztemperatur'],
      operation: ['Whether the heat pump runs on below that temperature', 'Betriebsweise unter der Bivalenztemperatur'],
      powerToHeat: ['Electricity for each kWh of heat of a cogeneration unit', 'Stromkennzahl'],
      insulationClass: [
        'Insulation of a substation, secondary side; 4 is best',
        'Dämmklasse der Hausstation, Sekundärseite; 4 ist die beste',
      ],
    },
  },
  {
    of: ['systems.generators', 'consumption.meters'],
    fields: {
      primaryEnergyFactor: [
        'Primary energy factor that the heat network publishes',
        'Veröffentlichter Primärenergiefaktor des Wärmenetzes',
      ],
      emissionFactor: [
        'Emission factor that the heat network publishes',
        'Veröffentlichter Emissionsfaktor des Wärmenetzes',
      ],
      renewableShare: [
        'Share of renewable or waste heat in the network, or of biofuel in the fuel',
        'Anteil erneuerbarer Wärme oder Abwärme im Netz, oder biogener Anteil des Brennstoffs',
      ],
    },
  },
  {
    of: ['systems.generators', 'survey.heating', 'survey.hotWater'],
    fields: {
      year: ['Year of manufacture', 'Baujahr'],
    },
  },
  {
    of: ['systems.generators', 'systems.photovoltaics'],
    fields: {
      area: ['Area', 'Fläche'],
      tilt: ['Tilt from the horizontal', 'Neigung'],
    },
  },
];
