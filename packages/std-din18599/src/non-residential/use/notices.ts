import { message } from '@baubilanz/kernel';

export const otherSetPoint = message('info', 'set-aside', (stated: number, used: number) => ({
  en: `The zone is calculated at the ${used} °C that DIN V 18599-10 sets for it, not at ${stated} °C.`,
  de: `Die Zone wird mit ${used} °C nach DIN V 18599-10 gerechnet, nicht mit ${stated} °C.`,
}));

export const ownUse = message('warning', 'own-profile', () => ({
  en: 'This makes an individual use. The law allows one only where no profile fits, and wants the reason with the proof.',
  de: 'Dies ist eine individuelle Nutzung. Sie ist nur zulässig, wo kein Profil passt, und im Nachweis zu begründen.',
}));

export const tooCold = message('warning', 'not-heated', () => ({
  en: 'Under 12 °C a zone is neither heated nor cooled in the balance. Give it "heated: false", and let the envelope end at its neighbours.',
  de: 'Unter 12 °C wird eine Zone weder beheizt noch gekühlt bilanziert. Geben Sie „heated: false“ an; die Hülle endet an den Nachbarzonen.',
}));

export const heatedCarPark = message('warning', 'not-heated', () => ({
  en: 'The law takes a car park as unheated. Give it "heated: false", and let the envelope end at its neighbours.',
  de: 'Ein Parkhaus gilt als unbeheizt. Geben Sie „heated: false“ an; die Hülle endet an den Nachbarzonen.',
}));

export const excludedCarPark = message('info', 'set-aside', (clause: string) => ({
  en: `A car park is left out of the calculation, with its lighting and ventilation (${clause}).`,
  de: `Ein Parkhaus bleibt samt Beleuchtung und Lüftung außer Ansatz (${clause}).`,
}));

export const cappedIlluminance = message('info', 'set-aside', (used: number) => ({
  en: `This edition counts ${used} lx for this zone.`,
  de: `Diese Fassung setzt für diese Zone ${used} lx an.`,
}));

export const replacedByMix = message('info', 'set-aside', () => ({
  en: 'Not used, because the zone has a mixed use.',
  de: 'Nicht verwendet, weil die Zone eine Mischnutzung hat.',
}));

export const neglectedHotWater = message('info', 'set-aside', () => ({
  en: 'No hot water is counted: the need is under 0.2 kWh per person and day.',
  de: 'Warmwasser wird nicht bilanziert: Der Bedarf liegt unter 0,2 kWh je Person und Tag.',
}));

export const sizesDisagree = message('warning', 'sizes-disagree', (height: number) => ({
  en: `Net volume and net floor area give a height of ${height} m. Check all three.`,
  de: `Luftvolumen und Nettogrundfläche ergeben eine Höhe von ${String(height).replace('.', ',')} m. Prüfen Sie alle drei Angaben.`,
}));
