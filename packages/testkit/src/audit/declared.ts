import type { EditionInfo, Plugin, TableBinding, Validity } from '@baubilanz/kernel';
import { withBrought } from '@baubilanz/kernel/internal';
import { clauseFaults, definitionFaults, faultUnless, languageFaults, type Fault } from './fault.js';

/** Every table that the plugins bind or need, wherever they list it. */
function tablesOf(plugins: readonly Plugin[]): TableBinding<string, unknown>[] {
  const tables: TableBinding<string, unknown>[] = [];
  const reached = new Set<object>([plugins]);
  for (const holder of reached) {
    if ('table' in holder && 'run' in holder) tables.push(holder as TableBinding<string, unknown>);
    else
      for (const [key, held] of Object.entries(holder) as [string, unknown][])
        if (typeof held === 'object' && held !== null && key !== 'inputs') reached.add(held);
  }
  return tables;
}

const namesKernel = ({ requires }: Plugin): boolean => /\d/.test(requires?.kernel ?? '');

function pluginFaults(plugin: Plugin, _: number, all: readonly Plugin[]): Fault[] {
  const { id, version, requires = {}, editions = [], interpretations = [] } = plugin;
  // The plugins of one package share a version, and may leave the range to one of them.
  const ofSamePackage = (other: Plugin): boolean =>
    other.version === version && (requires[other.id] === version || id.startsWith(`${other.id}/`));
  const ranged = [plugin, ...all.filter(ofSamePackage)].some(namesKernel);
  return [
    ...faultUnless(ranged, 'kernel-range', id, 'names no range under requires.kernel'),
    ...editions.flatMap((edition) => languageFaults(`the title of ${edition.id}`, edition.title)),
    ...interpretations.flatMap((reading) => [
      ...clauseFaults(reading.id, reading),
      ...languageFaults(reading.id, reading),
    ]),
  ];
}

/** What can be seen without a document. */
export function declaredFaults(plugins: readonly Plugin[]): Fault[] {
  return [
    ...[...withBrought(plugins)].flatMap(pluginFaults),
    ...tablesOf(plugins).flatMap(({ id, table }) =>
      Object.entries(table.rows).flatMap(([key, row]) => definitionFaults(`${id}, row "${key}"`, row.definition ?? {})),
    ),
  ];
}

function overlap(one: Validity, other: Validity): boolean {
  const [names = [], others = []] = [one, other].map(({ state, aliases = [] }) =>
    state === undefined ? [] : [state, ...aliases].map((name) => name.toLowerCase()),
  );
  return (
    one.country === other.country &&
    (names.length === 0 || others.length === 0 || names.some((name) => others.includes(name))) &&
    one.from <= (other.until ?? one.from) &&
    other.from <= (one.until ?? other.from)
  );
}

export function validityFaults(editions: readonly EditionInfo[]): Fault[] {
  const periods = editions.flatMap(({ id, validity }) => validity.map((period) => ({ id, ...period })));
  return periods.flatMap((period, index) => [
    ...faultUnless(period.from <= (period.until ?? period.from), 'validity', period.id, 'ends before it begins'),
    ...periods.slice(0, index).flatMap((earlier) => {
      const place = period.state ?? earlier.state ?? period.country;
      const day = period.from > earlier.from ? period.from : earlier.from;
      return faultUnless(
        !overlap(period, earlier),
        'validity',
        period.id,
        `is law in ${place} on ${day}, and so is ${earlier.id}`,
      );
    }),
  ]);
}
