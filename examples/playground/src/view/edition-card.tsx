import type { Result, ResultCheck } from 'baubilanz';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { engineFor, type Column, type Proof } from '../model/calculate.js';
import { labelsOf, mainChecks, openChecks, provisionalChecks } from '../model/checks.js';
import { editionName, formatNumber } from '../model/format.js';
import type { Words } from '../model/words.js';
import { CheckRow } from './check-row.js';
import { usePage } from './page.js';
import { Figure, Problems, Switch } from './parts.js';

const KEY_FIGURES = ['specificPrimaryEnergy', 'specificFinalEnergy', 'heatingDemand', 'referenceArea', 'emissions'];

export function verdictText(result: Result, words: Words): string {
  return `${words[result.verdict]}${provisionalChecks(result).length > 0 ? `, ${words.provisional}` : ''}`;
}

function Named({ heading, checks }: { heading: string; checks: readonly ResultCheck[] }): JSX.Element | null {
  if (checks.length === 0) return null;
  return (
    <p class="small">
      <b>{heading}:</b> {labelsOf(checks).join(' · ')}
    </p>
  );
}

function KeyFigures({ proof }: { proof: Proof }): JSX.Element {
  const { language } = usePage();
  const { values, classes } = proof.result;
  return (
    <dl class="figures">
      {KEY_FIGURES.map((id) => {
        const figure = values[id];
        return (
          figure && (
            <div key={id} class={id === KEY_FIGURES[0] ? 'leading' : ''}>
              <dt>{figure.label}</dt>
              <dd>
                <Figure proof={proof} figures={[id]} label={figure.label} text={formatNumber(figure.value, language)} />{' '}
                <span class="unit">{figure.unit}</span>
              </dd>
            </div>
          )
        );
      })}
      {Object.entries(classes).map(([id, { label, value }]) => (
        <div key={id}>
          <dt>{label}</dt>
          <dd>
            <Figure
              class={`grade grade-${value.charAt(0)}`}
              proof={proof}
              figures={[`classes.${id}`]}
              label={label}
              text={value}
            />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Findings({ result, proofs }: { result: Result; proofs: readonly Proof[] }): JSX.Element | null {
  const { words } = usePage();
  const [part, setPart] = useState('');
  const proof = proofs.find((one) => one.part?.id === part) ?? proofs[0];
  if (!proof) return null;
  const { checks, diagnostics } = proof.result;
  const main = mainChecks(checks);
  const provisional = provisionalChecks(result);
  return (
    <>
      <div class="ruling">
        <p class={result.verdict}>
          <b class={`verdict ${result.verdict}`}>{words[result.verdict]}</b>{' '}
          {provisional.length > 0 && <span class="tag">{words.provisional}</span>}
        </p>
        {proof.part && (
          <div>
            <p class="small">{words.part}</p>
            <Switch
              name={`part-${proof.edition}`}
              label={words.part}
              options={proofs.flatMap((one) => (one.part ? [[one.part.id, one.part.label] as const] : []))}
              value={proof.part.id}
              onChange={setPart}
            />
          </div>
        )}
      </div>
      <div>
        <h4 class="eyebrow split">
          {words.mainChecks} {main.length > 0 && <span>{words.margin}</span>}
        </h4>
        {main.length === 0 && <p class="small">{words.noLimits}</p>}
        <ul>
          {main.map((check) => (
            <CheckRow key={check.id} check={check} proof={proof} />
          ))}
        </ul>
      </div>
      <div>
        <h4 class="eyebrow">{words.keyFigures}</h4>
        <KeyFigures proof={proof} />
        {proof.edition.startsWith('oib') && Object.keys(proof.result.classes).length === 0 && (
          <p class="small unrated">{words.noClass}</p>
        )}
      </div>
      <div class="caveats">
        <Named heading={words.provisionalChecks} checks={provisional} />
        <Named heading={words.open} checks={openChecks(result)} />
      </div>
      <div class="more">
        <details>
          <summary>{words.allChecks}</summary>
          <ul>
            {checks.map((check) => (
              <CheckRow check={check} proof={proof} full />
            ))}
          </ul>
        </details>
        {diagnostics.length > 0 && (
          <details>
            <summary>{words.notes}</summary>
            <ul class="notes small">
              {diagnostics.map(({ path, message }) => (
                <li>
                  {path && <code>{path}</code>} {message}
                </li>
              ))}
            </ul>
          </details>
        )}
      </div>
    </>
  );
}

export function EditionCard({ column, index }: { column: Column; index: number }): JSX.Element {
  const { language, words } = usePage();
  const { edition, result, proofs, problems } = column;
  const info = engineFor(language)
    .editions()
    .find(({ id }) => id === edition);
  return (
    <article class={`edition card series-${index}`} aria-label={editionName(edition)}>
      <header>
        <h3>
          {editionName(edition)} <span class="country">{info?.country}</span>
        </h3>
        <p class="small">{info?.title}</p>
      </header>
      {result ? (
        <Findings result={result} proofs={proofs} />
      ) : (
        <>
          <p class="error">{words.refused}</p>
          <Problems problems={problems} />
        </>
      )}
    </article>
  );
}
