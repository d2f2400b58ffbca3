import { child, message, type Building, type Notice } from '@baubilanz/kernel';
import { strayKeys, type Registration } from '@baubilanz/std-iso/internal';
import { noCalculatedCold } from './cold.js';
import { requirementsInputs } from './inputs.js';
import { gatesInMeanU } from './mean-u.js';
import { noHalls } from './zones.js';

const largerThanSlab = message('error', 'out-of-range', (area: number) => ({
  en: `This is more than the ${area} m² of the whole slab.`,
  de: `Das ist mehr als die ${area} m² der ganzen Bodenplatte.`,
}));

const wrongForm = message('error', 'conflicting-keys', () => ({
  en: 'Only a window can be a curtain wall, and only a dome or glass roof a rooflight band.',
  de: 'Nur ein Fenster kann eine Vorhangfassade sein, und nur eine Kuppel oder ein Glasdach ein Lichtband.',
}));

const FITS = { 'curtain-wall': ['window'], 'rooflight-band': ['dome', 'glass-roof'] };

/** The form picks the limit, so a wrong one could pick a milder. */
function formFaults({ surfaces }: Building): Notice[] {
  return surfaces.flatMap(({ data, path }) =>
    (data.openings ?? []).flatMap(({ form, kind }, index) =>
      form && !FITS[form].includes(kind) ? [wrongForm(`${path}.openings[${index}].form`)] : [],
    ),
  );
}

function inputFaults(building: Building): Notice[] {
  const inputs = requirementsInputs(building);
  const edges = child(inputs, 'slabEdgeAreas');
  const slabs = edges.data
    ? building.surfaces.filter(({ data }) => data.kind === 'floor' && data.boundary === 'ground')
    : [];
  return [
    ...formFaults(building),
    ...strayKeys(edges, () => slabs.map(({ data }) => data.id)),
    ...slabs.flatMap(({ data: { id, area } }) =>
      (edges.data?.[id] ?? 0) > area ? [largerThanSlab(`${edges.path}.${id}`, area)] : [],
    ),
    ...strayKeys(child(inputs, 'fanAllowances'), () => building.ventilation.map(({ data }) => data.id)),
  ];
}

export const requirementsRegistration: Registration = {
  provides: [noHalls, noCalculatedCold],
  interpretations: [gatesInMeanU],
  validate: [{ name: 'std-de/requirements', run: (faults, { building }) => [...faults, ...inputFaults(building)] }],
};
