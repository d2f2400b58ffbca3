import type { JSX } from 'preact';
import { engineFor, type Outcome } from '../model/calculate.js';
import { provisionalChecks } from '../model/checks.js';
import { editionName, formatNumber } from '../model/format.js';
import { Chart } from './chart.js';
import { EditionCard, verdictText } from './edition-card.js';
import { usePage } from './page.js';
import { Figure, Symbols } from './parts.js';

const MOST_EDITIONS = 6;

interface Props {
  readonly outcome: Outcome;
  readonly editions: readonly string[];
  readonly onEditions: (editions: readonly string[]) => void;
}

function EditionPicker({ editions, onEditions }: Omit<Props, 'outcome'>): JSX.Element {
  const { language, words } = usePage();
  const all = engineFor(language).editions();
  const regions = new Intl.DisplayNames(language, { type: 'region' });
  const isFixed = (id: string): boolean => editions.length === (editions.includes(id) ? 1 : MOST_EDITIONS);
  const toggle = (toggled: string): void => {
    onEditions(all.map(({ id }) => id).filter((id) => editions.includes(id) !== (id === toggled)));
  };
  return (
    <details class="picker">
      <summary>
        {words.editions}: <b>{editions.map(editionName).join(' · ')}</b>
      </summary>
      {[...new Set(all.map(({ country }) => country))].map((country) => (
        <fieldset key={country}>
          <legend class="eyebrow">{regions.of(country)}</legend>
          {all
            .filter((edition) => edition.country === country)
            .map(({ id, title }) => (
              <label key={id} class="chip" title={title}>
                <input
                  type="checkbox"
                  checked={editions.includes(id)}
                  disabled={isFixed(id)}
                  onChange={() => {
                    toggle(id);
                  }}
                />
                <span>{editionName(id)}</span>
              </label>
            ))}
        </fieldset>
      ))}
      <p class="small">{words.editionsHint}</p>
    </details>
  );
}

export function Results({ outcome, editions, onEditions }: Props): JSX.Element {
  const { words } = usePage();
  const { columns, stale } = outcome;
  return (
    <section id="results" tabIndex={-1} class={stale ? 'stale' : ''} aria-label={words.results}>
      <div class="results-head card">
        <div>
          <h2>{columns.find(({ result }) => result)?.result?.name ?? words.building}</h2>
          <p class="small">{words.hint}</p>
        </div>
        <EditionPicker editions={editions} onEditions={onEditions} />
      </div>
      {stale && <p class="stale-note">{words.stale}</p>}
      <div class="editions">
        {columns.map((column, index) => (
          <EditionCard key={column.edition} column={column} index={index} />
        ))}
      </div>
      <p class="areas small">
        <Symbols text={words.areas} />
      </p>
      <Chart columns={columns} />
    </section>
  );
}

/** Read out after each change, and on a phone kept in sight beneath the controls. */
export function Summary({ outcome: { columns, stale, problems } }: { outcome: Outcome }): JSX.Element {
  const { language, words } = usePage();
  const spoken = columns.map(({ edition, result }) => {
    const energy = result?.values.specificPrimaryEnergy;
    const figure = energy ? `, ${energy.label} ${formatNumber(energy.value, language)} ${energy.unit}` : '';
    return `${editionName(edition)}: ${result ? verdictText(result, words) : words.refused}${figure}.`;
  });
  const [problem] = problems;
  return (
    <>
      <p class="unseen" role="status">
        {problem ? `${words.stale} ${words.line} ${problem.line}: ${problem.message}` : spoken.join(' ')}
      </p>
      <aside class={`summary ${stale ? 'stale' : ''}`} aria-label={words.results}>
        {stale && <p class="error">{words.stale}</p>}
        {columns.map(({ edition, result, proofs: [proof] }) => {
          const energy = result?.values.specificPrimaryEnergy;
          return (
            <div key={edition}>
              <span class="small">{editionName(edition)}</span>
              <b class={`verdict ${result?.verdict ?? 'undetermined'}`}>
                {result ? words[result.verdict] : words.refused}
              </b>
              {result && provisionalChecks(result).length > 0 && <span class="small">{words.provisional}</span>}
              {energy && proof && (
                <span class="small">
                  <Symbols text={energy.symbol} />{' '}
                  <Figure
                    proof={proof}
                    figures={['specificPrimaryEnergy']}
                    label={energy.label}
                    text={formatNumber(energy.value, language)}
                  />
                </span>
              )}
            </div>
          );
        })}
      </aside>
    </>
  );
}
