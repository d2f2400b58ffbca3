import { buildingParts, message, provide, type Label, type ZoneData } from '@baubilanz/kernel';
import { documentOfPart } from '@baubilanz/std-iso/internal';
import { inputsOf } from '../inputs.js';
import { categoryOfUse, LARGEST_SIDE_USE, usesOf } from './category.js';

const divided = message('info', 'divided', () => ({
  en: 'A second use exceeds 250 m² of net floor area, so each is proved apart (OIB-RL 6 Punkt 3). Shared plant, photovoltaics and linear bridges are split by area. standards.oib.category proves the whole for one use instead.',
  de: 'Eine zweite Nutzung überschreitet 250 m² Netto-Grundfläche; jede wird getrennt nachgewiesen (OIB-RL 6 Punkt 3). Gemeinsame Anlagen, Photovoltaik und Wärmebrücken werden nach Fläche aufgeteilt. standards.oib.category rechnet stattdessen das Ganze für eine Nutzung.',
}));

function labelOf(category: number): Label {
  return category === 0
    ? { en: 'Residential part', de: 'Wohnteil' }
    : { en: `Part of category ${category}`, de: `Gebäudeteil der Kategorie ${category}` };
}

/** Punkt 3: each use above 250 m² is a part of its own, and the smaller ones join the main use. */
export const partsByCategory = provide(buildingParts, {}, (_, scope) => {
  const { building } = scope;
  const [main, ...others] = usesOf(building);
  const apart = others.filter(({ area }) => area > LARGEST_SIDE_USE);
  if (!main || apart.length === 0 || inputsOf(building).data?.category !== undefined) return [];
  const categories = apart.map(({ zone }) => categoryOfUse(zone.data.use));
  const belongs = ({ use }: ZoneData, category: number): boolean =>
    categories.includes(category) ? categoryOfUse(use) === category : !categories.includes(categoryOfUse(use));
  const parts = [main, ...apart].map(({ zone: { data } }) => {
    const category = categoryOfUse(data.use);
    const zones = building.data.zones?.filter((zone) => belongs(zone, category)) ?? [];
    return { id: data.use, label: labelOf(category), document: documentOfPart(building, zones) };
  });
  // A use without an envelope of its own cannot be proved alone, and the category then stays open.
  if (parts.some(({ document }) => document.surfaces?.every(({ boundary }) => boundary === 'heated'))) return [];
  scope.report(divided('zones'));
  return parts;
});
