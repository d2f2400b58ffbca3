import type { FieldDescriptions } from './described.js';

export const consumption: readonly FieldDescriptions[] = [
  {
    of: ['consumption.meters'],
    fields: {
      calorificValue: ['Net calorific value from the bill', 'Heizwert laut Abrechnung'],
      grossCalorificValue: ['Gross calorific value from the bill', 'Brennwert laut Abrechnung'],
      periods: ['Billing periods', 'Abrechnungszeiträume'],
      readings: [
        'Readings, in place of periods; those for hot water are meter readings too',
        'Ablesungen statt Zeiträumen; auch die für Warmwasser sind Zählerstände',
      ],
      hotWaterShare: ['Share of the energy that went into hot water', 'Anteil des Warmwassers an der Energie'],
      hotWaterTemperature: ['Mean temperature of the hot water', 'Mittlere Temperatur des Warmwassers'],
      heatPump: ['The electricity drives a heat pump', 'Der Strom treibt eine Wärmepumpe an'],
    },
  },
  {
    of: ['consumption.meters.periods', 'consumption.meters.readings'],
    fields: {
      hotWater: [
        'Energy for hot water; as a heat meter shows it, or the electricity of a heat pump',
        'Energie für Warmwasser; laut Wärmezähler, bei einer Wärmepumpe ihr Strom',
      ],
      hotWaterVolume: ['Volume of hot water', 'Warmwassermenge'],
    },
  },
  {
    of: ['consumption'],
    fields: {
      decentralHotWater: [
        'Hot water is made where it is used, not by a central plant',
        'Warmwasser wird dezentral bereitet',
      ],
      heatedBasement: ['The basement is heated', 'Der Keller ist beheizt'],
      cooledArea: ['Cooled area; measured as the reference area is', 'Gekühlte Fläche; gemessen wie die Bezugsfläche'],
      vacancies: ['Parts that stood empty', 'Leerstände'],
      climateFactors: [
        'Climate factors of the site, each for twelve months or for the whole time',
        'Klimafaktoren des Standorts, je für zwölf Monate oder für den ganzen Zeitraum',
      ],
      climateFactorFiles: [
        "The weather service's files of climate factors, or folders of them, in the document's folder",
        'Klimafaktor-Dateien des Wetterdienstes oder Ordner mit solchen, im Ordner des Dokuments',
      ],
    },
  },
  {
    of: ['consumption.vacancies'],
    fields: {
      share: ['Empty share of the floor area', 'Leer stehender Anteil der Fläche'],
      area: ['Empty area; measured as the reference area is', 'Leer stehende Fläche; gemessen wie die Bezugsfläche'],
    },
  },
];
