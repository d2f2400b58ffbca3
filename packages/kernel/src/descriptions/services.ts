import type { FieldDescriptions } from './described.js';

export const services: readonly FieldDescriptions[] = [
  {
    of: ['systems'],
    fields: {
      generators: ['Heat generators', 'Wärmeerzeuger'],
      heating: ['Heating circuits', 'Heizkreise'],
      hotWater: ['Hot-water networks', 'Warmwassernetze'],
      ventilation: ['Ventilation plant; none means windows', 'Lüftungsanlagen; ohne Angabe Fensterlüftung'],
      cooling: ['Cooling of the rooms', 'Raumkühlung'],
      chillers: ['Chillers', 'Kälteerzeuger'],
      lighting: ['Built-in lighting', 'Eingebaute Beleuchtung'],
      photovoltaics: ['Photovoltaic arrays', 'Photovoltaikanlagen'],
    },
  },
  {
    of: ['systems.ventilation'],
    fields: {
      motor: ['Fan motor', 'Ventilatormotor'],
      groundExchanger: ['Efficiency of a ground heat exchanger', 'Wärmebereitstellungsgrad eines Erdwärmetauschers'],
      share: [
        'Share of the air volume that it serves; left out, all',
        'Versorgter Anteil des Luftvolumens; ohne Angabe alles',
      ],
      ducts: ['Where the main supply ducts run', 'Lage der Zuluft-Verteilleitungen'],
      fanPower: ['Electricity of all fans for each m³ of air', 'Strom aller Ventilatoren je m³ Luft'],
      roomByRoom: ['Demand control acts in each room', 'Die Bedarfsführung wirkt raumweise'],
      demandControlled: ['A sensor sets the air flow', 'Bedarfsgeführt'],
      flow: [
        'Design flow for all its zones; left out, the outdoor air that their use needs',
        'Auslegungsvolumenstrom für alle seine Zonen; ohne Angabe der Außenluftbedarf ihrer Nutzung',
      ],
      variableFlow: ['The flow follows the cooling load', 'Der Volumenstrom folgt der Kühllast'],
      sensor: ['What a demand control senses', 'Führungsgröße der Bedarfsregelung'],
      supplyTemperature: ['Set point of the supply air', 'Zulufttemperatur'],
      heatedBy: [
        'Id of the heating circuit that feeds its heating coil; left out, it has none',
        'Name des Heizkreises am Heizregister; ohne Angabe hat es keines',
      ],
      cooledBy: [
        'Id of the cooling circuit that feeds its cooling coil; left out, it has none',
        'Name des Kühlkreises am Kühlregister; ohne Angabe hat es keines',
      ],
      humidifier: ['Humidifier; left out, there is none', 'Befeuchter; ohne Angabe keiner'],
      humidityControl: [
        'How closely it holds the humidity; left out, as the use asks',
        'Wie genau es die Feuchte hält; ohne Angabe nach der Nutzung',
      ],
      recoveryKind: [
        'Kind of heat recovery; left out, plates, or a rotor where it recovers moisture',
        'Art der Wärmerückgewinnung; ohne Angabe Platten, bei Feuchterückgewinnung ein Rotor',
      ],
      moistureRecovery: ['Efficiency of the moisture recovery', 'Rückfeuchtzahl'],
      supplyFan: ['The supply fan', 'Der Zuluftventilator'],
      exhaustFan: ['The exhaust fan', 'Der Abluftventilator'],
      outsideDuctArea: [
        'Surface of the supply ducts outside the thermal envelope',
        'Oberfläche der Zuluftkanäle außerhalb der thermischen Hülle',
      ],
    },
  },
  {
    of: ['systems.ventilation', 'survey.ventilation'],
    fields: {
      heatRecovery: ['Efficiency of the heat recovery', 'Wärmebereitstellungsgrad'],
    },
  },
  {
    of: ['systems.ventilation.supplyFan', 'systems.ventilation.exhaustFan'],
    fields: {
      specificPower: [
        'Specific fan power, in place of pressure and efficiency',
        'Spezifische Ventilatorleistung, statt Druck und Wirkungsgrad',
      ],
      pressure: ['Total pressure rise', 'Gesamtdruckerhöhung'],
      efficiency: ['Overall efficiency', 'Gesamtwirkungsgrad'],
    },
  },
  {
    of: ['systems.cooling'],
    fields: {
      share: [
        'Share of the floor area that it cools; left out, all',
        'Gekühlter Anteil der Nutzfläche; ohne Angabe alles',
      ],
      chillers: [
        'Ids of the chillers that feed it; room units and natural sinks need none',
        'Namen der Kälteerzeuger, die ihn speisen; Raumklimageräte und natürliche Senken brauchen keinen',
      ],
      flow: ['Flow temperature of the chilled water', 'Kaltwasser-Vorlauftemperatur'],
      return: ['Return temperature of the chilled water', 'Kaltwasser-Rücklauftemperatur'],
      pump: ['Its pumps', 'Seine Pumpen'],
      specificPumpPower: [
        'Electric power of its pumps for each kW of cold',
        'Elektrische Leistung der Pumpen je kW Kälte',
      ],
      eer: ['Rated EER of room units', 'Nennkälteleistungszahl der Raumklimageräte'],
      control: ['How room units run at part load', 'Teillastregelung der Raumklimageräte'],
    },
  },
  {
    of: ['systems.chillers'],
    fields: {
      compressor: ['Its compressor', 'Verdichterbauart'],
      control: ['How it runs at part load', 'Teillastregelung'],
      eer: [
        'Cold for each kWh of electricity or driving heat, at full load and its own design temperatures',
        'Nennkälteleistungszahl oder Nennwärmeverhältnis bei seinen Auslegungstemperaturen',
      ],
      flow: [
        'Temperature of the water that leaves it; left out, that of its coldest circuit',
        'Kaltwasser-Austrittstemperatur; ohne Angabe die seines kältesten Kreises',
      ],
      pump: ['The pump of its own circuit', 'Pumpe des Erzeugerkreises'],
      specificPumpPower: [
        'Power of that pump for each kW of cold; 0 where it has none',
        'Leistung dieser Pumpe je kW Kälte; 0, wenn es keine gibt',
      ],
      share: [
        'Its share of the cold, where several feed one circuit',
        'Sein Deckungsanteil, wenn mehrere einen Kreis speisen',
      ],
      heatedBy: [
        'Id of the heating circuit whose generators drive an absorption chiller',
        'Name des Heizkreises, dessen Erzeuger eine Absorptionskältemaschine antreiben',
      ],
    },
  },
  {
    of: ['systems.chillers', 'survey.cooling'],
    fields: {
      heatRejection: [
        'An air-cooled condenser, or what cools its cooling water',
        'Luftgekühlter Verflüssiger oder Art der Rückkühlung',
      ],
      power: ['Rated cooling output', 'Nennkälteleistung'],
    },
  },
  {
    of: ['systems.lighting', 'survey.lighting'],
    fields: {
      lamp: ['Kind of lamp', 'Lampenart'],
      ballast: ['Its ballast', 'Vorschaltgerät'],
      distribution: ['How the light reaches the work plane', 'Beleuchtungsart'],
      presenceControl: ['Presence detectors switch it', 'Mit Präsenzmeldern'],
    },
  },
  {
    of: ['systems.lighting'],
    fields: {
      specificPower: [
        'Installed power from a lighting design, in place of lamp and distribution',
        'Installierte Leistung aus der Fachplanung, statt Lampen- und Beleuchtungsart',
      ],
      daylightControl: ['How it follows the daylight', 'Tageslichtabhängige Kontrolle'],
      constantLight: ['A control dims new lamps to the maintained illuminance', 'Mit Konstantlichtkontrolle'],
    },
  },
  {
    of: ['systems.photovoltaics'],
    fields: {
      peakPower: ['Peak power, in place of area and cells', 'Peakleistung, statt Fläche und Zelltyp'],
      cells: ['Type of cells', 'Zelltyp'],
      cooling: ['How well air cools the modules', 'Hinterlüftung der Module'],
      performanceFactor: ['Performance factor of the whole array', 'Systemleistungsfaktor'],
      battery: ['Capacity of the battery', 'Kapazität des Stromspeichers'],
    },
  },
];
