import { blockedBy, child, gap, given, message, procedure, type Quantity } from '@baubilanz/kernel';
import { assemble, type AustrianClimate } from './reference.js';
import { modelledClimate, siteModel } from './site-model.js';

const noSiteClimate = message('warning', 'missing-site-climate', () => ({
  en: 'The figures for the site climate, and the classes, are undetermined. Give site.climate with temperature, irradiation and designTemperature, or a file with them, or load a plugin with the site model of ÖNORM B 8110-5.',
  de: 'Die Werte für das Standortklima und die Klassen bleiben unbestimmt. Geben Sie site.climate mit temperature, irradiation und designTemperature an oder eine Datei damit, oder laden Sie ein Plugin mit dem Klimamodell der ÖNORM B 8110-5.',
}));
const fileNotRead = message('warning', 'missing-site-climate', () => ({
  en: 'The library reads no files. Put the monthly values of this file into site.climate.',
  de: 'Die Bibliothek liest keine Dateien. Tragen Sie die Monatswerte dieser Datei unter site.climate ein.',
}));

/** The site's climate, or the gap that stands for it. The reference climate never stands in. */
export type SiteClimate = { readonly climate: AustrianClimate } | { readonly missing: Quantity<never> };

export const siteClimate = procedure('oib.siteClimate', { siteModel }, (needs, { building }): SiteClimate => {
  const stated = child(building.site, 'climate');
  const { temperature, irradiation, file } = stated.data ?? {};
  if (temperature ?? irradiation) {
    if (!temperature || !irradiation)
      return { missing: blockedBy(given(stated, 'temperature'), given(stated, 'irradiation')) };
    const planes = child(stated, 'irradiation');
    return {
      climate: assemble(
        given(stated, 'designTemperature'),
        given(stated, 'temperature'),
        (plane) => irradiation[plane] && given(planes, plane),
      ),
    };
  }
  if (file !== undefined) return { missing: gap(fileNotRead(`${stated.path}.file`)) };
  if (!needs.siteModel) return { missing: gap(noSiteClimate(stated.path)) };
  const modelled = modelledClimate(needs.siteModel, building);
  return 'rings' in modelled ? { climate: modelled } : { missing: modelled };
});
