import type { ResultCheck } from 'baubilanz';
import type { JSX } from 'preact';
import type { Proof } from '../model/calculate.js';
import { figureOf, marginOf } from '../model/checks.js';
import { decimalsApart, formatMargin, formatNumber } from '../model/format.js';
import { usePage } from './page.js';
import { Figure } from './parts.js';

/** The limit stands at the same place in every bar, in per cent of its width. */
const LIMIT_AT = 75;

function Bar({ share }: { share: number }): JSX.Element {
  return (
    <svg class="meter" aria-hidden="true">
      <rect class="track" y="3" width="100%" height="8" rx="4" />
      <rect class="fill" y="3" width={`${Math.min(100, Math.max(0, LIMIT_AT * share))}%`} height="8" rx="4" />
      <rect class="mark" x={`${LIMIT_AT}%`} width="2" height="14" rx="1" />
    </svg>
  );
}

export function CheckRow({ check, proof, full }: { check: ResultCheck; proof: Proof; full?: boolean }): JSX.Element {
  const { language, words } = usePage();
  const { actual, limit, label, subject, route, verdict } = check;
  const margin = marginOf(check);
  const decimals =
    actual === undefined || limit === undefined ? undefined : decimalsApart(actual, limit, verdict === 'fail');
  const side = (name: 'actual' | 'limit', value: number): JSX.Element => (
    <Figure
      proof={proof}
      figures={[figureOf(check, name)]}
      label={`${label}, ${name === 'actual' ? words.value : words.limit}`}
      text={formatNumber(value, language, decimals)}
    />
  );
  return (
    <li class={`check ${verdict}`}>
      <span class="name">
        {label}{' '}
        <span class="unit">
          {[subject, route && `${words.route} ${route.replace('_', '')}`].filter(Boolean).join(', ')}
        </span>
      </span>
      {margin === undefined ? (
        <span class="margin">{words[verdict]}</span>
      ) : (
        <Figure
          class="margin"
          proof={proof}
          figures={[figureOf(check, 'actual'), figureOf(check, 'limit')]}
          margin={formatMargin(margin, language)}
          label={`${label}, ${words.margin}, ${words[verdict]}`}
          text={formatMargin(margin, language)}
        />
      )}
      {!full && actual !== undefined && !!limit && <Bar share={actual / limit} />}
      {(actual ?? limit) !== undefined && (
        <span class="sides">
          {actual !== undefined && side('actual', actual)}{' '}
          {limit !== undefined && (
            <>
              <span class="unit">· {check.bound === 'minimum' ? 'min.' : 'max.'}</span> {side('limit', limit)}
            </>
          )}{' '}
          <span class="unit">{check.unit}</span>
        </span>
      )}
      {full && (
        <span class="sides unit">
          {[check.clause, check.provisional && words.provisional, check.reasons?.[0]?.message]
            .filter(Boolean)
            .join(' · ')}
        </span>
      )}
    </li>
  );
}
