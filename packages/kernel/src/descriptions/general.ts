import type { FieldDescriptions } from './described.js';

export const general: readonly FieldDescriptions[] = [
  {
    of: [''],
    fields: {
      name: ['Name of the building', 'Name des Gebäudes'],
      project: ['The project', 'Das Vorhaben'],
      building: ['The building as a whole', 'Das Gebäude als Ganzes'],
      zones: ['Zones', 'Zonen'],
      constructions: ['Layered constructions', 'Bauteilaufbauten'],
      surfaces: ['Surfaces that enclose the zones', 'Flächen, die die Zonen umschließen'],
      materials: ['Own materials, which go before the built-in ones', 'Eigene Baustoffe, die den eingebauten vorgehen'],
      materialFiles: [
        "YAML or CSV files with own materials, named from the document's folder",
        'YAML- oder CSV-Dateien mit eigenen Baustoffen, vom Ordner des Dokuments aus benannt',
      ],
      rooms: ['Rooms that may overheat in summer', 'Räume, die im Sommer überhitzen können'],
      systems: ['Building services', 'Anlagentechnik'],
      survey: [
        'What is known of an old building; the rules of the edition fill in the rest',
        'Was über einen Altbau bekannt ist; den Rest ergänzen die Regeln der Fassung',
      ],
      consumption: ['Metered energy', 'Erfasster Energieverbrauch'],
      interpretations: [
        'Chosen readings, where a text allows several',
        'Gewählte Auslegungen, wo ein Text mehrere zulässt',
      ],
      standards: [
        'Inputs that only one pack reads, under its name',
        'Eingaben, die nur ein Paket liest, unter dessen Namen',
      ],
      roomTemperature: [
        'Temperature that it is heated to, where the use does not settle it',
        'Solltemperatur, wo die Nutzung sie nicht festlegt',
      ],
      area: ['Its area, for its mass and cost', 'Seine Fläche, für Masse und Kosten'],
      targetU: ['The U-value that its insulation is to reach', 'Der U-Wert, den seine Dämmung erreichen soll'],
      addedInsulation: [
        'Insulation that is added to reach targetU',
        'Dämmung, die hinzukommt, um targetU zu erreichen',
      ],
      conditions: [
        'Steady climate for the temperature and vapour profile',
        'Stationäres Klima für den Temperatur- und Dampfdruckverlauf',
      ],
      periods: [
        'Steady periods that follow one another, for condensate and heat loss',
        'Aufeinander folgende stationäre Perioden, für Tauwasser und Wärmeverlust',
      ],
      months: ['Climate for the monthly moisture balance', 'Klima für die monatliche Feuchtebilanz'],
      transient: ['Asks for temperatures over time', 'Verlangt Temperaturen über die Zeit'],
      window: [
        'A window in this component, with its shutter or blind',
        'Ein Fenster in diesem Bauteil, mit seinem Abschluss',
      ],
      storage: [
        'Heat storage; stated, even empty, it names the inputs that it lacks',
        'Wärmespeicherung; angegeben, auch leer, nennt sie fehlende Eingaben',
      ],
    },
  },
  {
    of: ['project'],
    fields: {
      kind: ['Kind of project', 'Art des Vorhabens'],
      singleMeasures: [
        'The renovation renews single parts, not the building as a whole',
        'Die Sanierung besteht aus Einzelmaßnahmen',
      ],
      date: ['Date of the building application; it picks the edition', 'Datum des Bauantrags; es bestimmt die Fassung'],
    },
  },
  {
    of: ['site'],
    fields: {
      state: ['Federal state', 'Bundesland'],
      postcode: ['Postcode', 'Postleitzahl'],
      altitude: ['Height above sea level', 'Seehöhe'],
      latitude: ['Northern latitude', 'Nördliche Breite'],
      climate: ['The climate of the site', 'Das Klima am Standort'],
      summerRegion: [
        "Summer climate region on the standard's map; on a border, all that come into question",
        'Sommerklimaregion nach der Karte der Norm; an einer Grenze alle, die in Frage kommen',
      ],
      weather: [
        'A year of 8760 hours from 1 January, with which the rooms are simulated',
        'Ein Jahr aus 8760 Stunden ab dem 1. Januar, mit dem die Räume simuliert werden',
      ],
      summerTemperature: [
        'Standard summer temperature T_NAT,13; the daily mean that 13 days a year exceed',
        'Normsommeraußentemperatur T_NAT,13; das Tagesmittel, das 13 Tage im Jahr überschreiten',
      ],
      ground: ['The soil', 'Das Erdreich'],
    },
  },
  {
    of: ['site.climate'],
    fields: {
      file: [
        "YAML, JSON or CSV file in the document's folder that holds the monthly values",
        'Datei (YAML, JSON oder CSV) im Ordner des Dokuments mit den Monatswerten',
      ],
      region: ['Climate region', 'Klimaregion'],
      designTemperature: ['Design outdoor temperature', 'Norm-Außentemperatur'],
      temperature: ['Monthly mean outdoor temperature', 'Monatsmittel der Außentemperatur'],
      irradiation: [
        'Sun by plane; a western one that is left out mirrors the eastern',
        'Strahlung nach Fläche; eine fehlende westliche spiegelt die östliche',
      ],
    },
  },
  {
    of: ['site.weather'],
    fields: {
      file: [
        "Test reference year of the German weather service, in the document's folder",
        'Testreferenzjahr des Deutschen Wetterdienstes im Ordner des Dokuments',
      ],
      region: ['Region of the test reference years of 2010', 'TRY-Region von 2010'],
      kind: [
        'Kind of year; adjusted means for a town or an altitude',
        'Art des Jahres; adjusted heißt mit Stadteffekt oder Höhenkorrektur',
      ],
      latitude: ['Northern latitude of the station', 'Nördliche Breite der Station'],
      longitude: ['Eastern longitude of the station', 'Östliche Länge der Station'],
      clock: [
        'Clock of the radiation; solar for true solar time, or the hours ahead of UTC',
        'Zeitbasis der Strahlung; solar für wahre Ortszeit oder die Stunden vor UTC',
      ],
      temperature: ['Hourly outdoor temperature', 'Stündliche Außentemperatur'],
      direct: ['Hourly direct irradiance on the horizontal', 'Stündliche Direktstrahlung auf die Horizontale'],
      diffuse: ['Hourly diffuse irradiance on the horizontal', 'Stündliche Diffusstrahlung auf die Horizontale'],
      skyRadiation: ['Hourly long-wave radiation of the sky', 'Stündliche atmosphärische Gegenstrahlung'],
    },
  },
  {
    of: ['site.ground'],
    fields: {
      conductivity: ['Thermal conductivity of the soil', 'Wärmeleitfähigkeit des Erdreichs'],
      flowingGroundwater: ['Groundwater flows below the building', 'Fließendes Grundwasser unter dem Gebäude'],
    },
  },
  {
    of: ['building'],
    fields: {
      dwellings: ['Number of dwellings', 'Zahl der Wohneinheiten'],
      storeys: ['Number of full storeys', 'Zahl der Vollgeschosse'],
      storeyHeight: ['Mean storey height, floor to floor', 'Mittlere Geschosshöhe'],
      attachment: ['How it joins its neighbours', 'Anbausituation'],
      mass: ['Weight of the construction', 'Bauart'],
      wallThickness: ['Thickness of the outer walls at ground level', 'Dicke der Außenwände auf Geländehöhe'],
      airtightness: ['Airtightness', 'Luftdichtheit'],
      thermalBridges: [
        "Thermal bridges; left out, each standard's flat rule",
        'Wärmebrücken; ohne Angabe die Pauschale der jeweiligen Norm',
      ],
      unheatedSpaces: [
        'Unheated spaces in detail; surfaces name them under adjacent.space',
        'Unbeheizte Räume im Einzelnen; Flächen nennen sie unter adjacent.space',
      ],
    },
  },
  {
    of: ['building.airtightness'],
    fields: {
      tested: ['A pressure test is part of the proof', 'Mit Dichtheitsprüfung'],
      n50: [
        'Air change at 50 Pa; a design value unless tested',
        'Luftwechsel bei 50 Pa; ohne Prüfung ein Planungswert',
      ],
      obviousLeaks: [
        'It plainly leaks, as with unsealed windows or a heated attic without an airtight layer',
        'Offensichtliche Undichtheiten, etwa Fenster ohne Dichtung oder ein beheiztes Dachgeschoss ohne luftdichte Ebene',
      ],
    },
  },
  {
    of: ['building.thermalBridges'],
    fields: {
      surcharge: ['Flat surcharge on the whole envelope', 'Pauschaler Wärmebrückenzuschlag'],
      linear: ['Every linear bridge', 'Alle linienförmigen Wärmebrücken'],
      insideInsulation: [
        'Over half of the outer wall has inside insulation that solid floors cross',
        'Mehr als die Hälfte der Außenwand hat eine Innendämmung mit einbindender Massivdecke',
      ],
    },
  },
  {
    of: ['building.unheatedSpaces.enclosure'],
    fields: {
      onGround: ['It touches the ground', 'Grenzt an Erdreich'],
      g: ['Total solar energy transmittance, where it is glazed', 'Gesamtenergiedurchlassgrad, wenn verglast'],
    },
  },
  {
    of: ['building.unheatedSpaces.enclosure', 'surfaces.openings'],
    fields: {
      glazedFraction: ['Share of glass in the area', 'Glasanteil der Fläche'],
    },
  },
  {
    of: ['building.unheatedSpaces'],
    fields: {
      floorArea: ['Sunlit floor of a sunspace', 'Besonnter Boden eines Glasvorbaus'],
      absorptance: ['Solar absorptance of that floor', 'Strahlungsabsorptionsgrad dieses Bodens'],
    },
  },
  {
    of: ['zones'],
    fields: {
      temperature: [
        'Temperature that it is heated to, where the use does not settle it',
        'Solltemperatur, wo die Nutzung sie nicht festlegt',
      ],
      grossVolume: ['Heated volume by outer dimensions', 'Beheiztes Bruttovolumen'],
      netVolume: ['Heated air volume', 'Beheiztes Luftvolumen'],
      grossFloorArea: ['Gross floor area', 'Brutto-Grundfläche'],
      netFloorArea: ['Net floor area', 'Nettogrundfläche'],
      livingArea: ['Living area', 'Wohnfläche'],
      activity: [
        'What is done in it; left out, what is usual for its use',
        'Art der Nutzung der Zone; ohne Angabe die für das Gebäude übliche',
      ],
      height: ['Mean clear height of its rooms', 'Mittlere lichte Raumhöhe'],
      heated: [
        'False for a zone outside the thermal envelope, which is only lit or ventilated and has no surfaces',
        'Falsch für eine Zone außerhalb der thermischen Hülle, die nur beleuchtet oder belüftet wird und keine Flächen hat',
      ],
      mass: ["Weight of its construction; left out, the building's", 'Bauart der Zone; ohne Angabe die des Gebäudes'],
      airFrom: ['Air that flows over from other zones', 'Aus anderen Zonen überströmende Luft'],
    },
  },
];
