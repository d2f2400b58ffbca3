// Writes the table of editions. The clauses are those that the plugins cite when they prove the example buildings.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { allPlugins, createEngine } from 'baubilanz';
import { parse } from 'yaml';

const INTRODUCTION = `# Editions

\`npm run editions\` generates this table from the plugins, by proving each example building as a new building, a
renovation, an extension, an existing and a very small building.

A clause is **covered** if a check judges it, given the inputs that it needs. It is **not covered** if results name it as
undetermined for want of a method; a clause in both columns is covered for some buildings only. Clauses on procedure,
such as inspections, fines and who may issue a certificate, are out of scope. The first method is the default.
`;

const EXAMPLES = 'examples/buildings';
const WITHOUT_A_METHOD = ['not-assessed', 'not-covered'];

const engine = createEngine({ plugins: allPlugins });

/** @typedef {import('baubilanz').BuildingDocument} Document */
/** @typedef {ReturnType<typeof engine.editions>[number]} Edition */

/**
 * @param {Document} house
 * @param {Edition} edition
 * @returns {Document[]}
 */
function occasionsOf(house, { country, validity }) {
  const [period] = validity;
  const date = period?.until ?? period?.from;
  const placed = { ...house, site: { country, state: period?.state } };
  const renewed = house.surfaces?.map((surface) => ({ ...surface, renewed: true }));
  const tiny = [{ id: 'hut', use: /** @type {const} */ ('residential'), grossVolume: 90, grossFloorArea: 30 }];
  return [
    { ...placed, project: { kind: 'new', date } },
    { ...placed, project: { kind: 'renovation', date }, surfaces: renewed },
    { ...placed, project: { kind: 'extension', date } },
    { ...placed, project: { kind: 'existing', date } },
    ...(house.zones?.length === 1
      ? [{ ...placed, project: { kind: /** @type {const} */ ('new'), date }, zones: tiny }]
      : []),
  ];
}

/**
 * @param {Document[]} documents
 * @param {string} edition
 * @returns {{ covered: Map<string, Set<string>>, open: Map<string, Set<string>> }} clauses by the id of their check
 */
function clausesOf(documents, edition) {
  const [covered, open] = [new Map(), new Map()];
  for (const { id, clause, reasons = [] } of documents.flatMap((one) => engine.check(one, { edition }).checks)) {
    const list = reasons.some(({ code }) => WITHOUT_A_METHOD.includes(code)) ? open : covered;
    list.set(id, new Set([...(list.get(id) ?? []), ...clause.split('; ')]));
  }
  return { covered, open };
}

/** @type {(checks: Map<string, Set<string>>) => string[]} */
const listed = (checks) => [...checks].map(([id, clauses]) => `\`${id}\`: ${[...clauses].join('; ')}`);

/** @type {(rules: Pick<Edition, 'methods'>) => string} */
const methodsOf = ({ methods }) => methods.map(({ id }) => `\`${id}\``).join(', ');

/** @type {(edition: Edition) => string} */
const datesOf = ({ validity }) =>
  validity
    .map(({ state, from, until }) => `${state ? `${state}: ` : ''}${until ? `${from} to ${until}` : `from ${from}`}`)
    .join('<br>') || 'by name only';

/**
 * @param {Document[]} houses
 * @param {Edition} edition
 * @returns {string}
 */
function rowOf(houses, edition) {
  const documents = houses.flatMap((house) => occasionsOf(house, edition));
  const { covered, open } = clausesOf(documents, edition.id);

  const cells = [
    `\`${edition.id}\``,
    datesOf(edition),
    [methodsOf(edition), ...edition.regimes.map((regime) => `${regime.id}: ${methodsOf(regime)}`)].join('<br>'),
    listed(covered).join('<br>'),
    listed(open).join('<br>'),
  ];
  return `| ${cells.join(' | ')} |`;
}

const houses = readdirSync(EXAMPLES)
  .filter((name) => name.endsWith('.yaml'))
  .map((name) => parse(readFileSync(`${EXAMPLES}/${name}`, 'utf8'), { merge: true }))
  .filter(({ surfaces }) => surfaces);
const page = [
  INTRODUCTION,
  '<!-- prettier-ignore -->',
  '| Edition | In force | Methods | Covered | Not covered |',
  '| --- | --- | --- | --- | --- |',
  ...engine.editions().map((edition) => rowOf(houses, edition)),
  '',
].join('\n');

const [path] = process.argv.slice(2);
if (path === undefined) process.stdout.write(page);
else writeFileSync(path, page);
