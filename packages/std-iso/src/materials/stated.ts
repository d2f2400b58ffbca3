import { fixed, gap, given, message, pathOf, token, type Token } from '@baubilanz/kernel';
import type { PropertyOf } from './lookup.js';

export const materialProperties: Token<PropertyOf> = token('iso.materialProperties');

const noCatalogue = message('error', 'needs-supplement', () => ({
  en: 'Materials are looked up by the plugin "iso", which is not loaded.',
  de: 'Baustoffe schlägt das Plugin „iso“ nach, das nicht geladen ist.',
}));

/** Without the catalogue a layer has only what it states of itself. */
export const statedProperties = fixed(materialProperties, (layer, key) =>
  layer.data.material === undefined ? given(layer, key) : gap(noCatalogue(pathOf(layer, 'material'))),
);
