import type { Language, Step } from 'baubilanz';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { engineFor, type Outcome } from '../model/calculate.js';
import { pathOf, valueAt } from '../model/data.js';
import { formatValue, monthNames, withDecimalCommas } from '../model/format.js';
import { lineOf } from '../model/source.js';
import { WORDS } from '../model/words.js';
import { usePage, type Question } from './page.js';
import { proofName, Symbols } from './parts.js';

interface StepProps {
  readonly steps: readonly Step[];
  readonly step: Step;
  /** Monthly values are then shown for this month. */
  readonly month: number | undefined;
  /** What shows a step in the user's document, if it stands there. */
  readonly jumpTo: (step: Step) => (() => void) | undefined;
}

function monthsOf({ value }: Step): number[] | undefined {
  return Array.isArray(value) && value.length === 12 && typeof value[0] === 'number' ? (value as number[]) : undefined;
}

/** Twelve monthly energies read best as their sum; other monthly values as their range. */
function reading(step: Step, month: number | undefined, language: Language): [value: string, unit: string] {
  const { value, unit, origin } = step;
  const months = monthsOf(step);
  if (value === undefined) return [WORDS[language][origin === 'missing' ? 'missing' : 'undetermined'], ''];
  if (!months) return [formatValue(value, language), unit];
  if (month !== undefined)
    return [
      formatValue(months[month], language),
      `${unit.replace(/\/a$/, '')} (${monthNames(language, 'short')[month] ?? ''})`,
    ];
  if (unit.endsWith('/a'))
    return [
      formatValue(
        months.reduce((sum, one) => sum + one),
        language,
      ),
      unit,
    ];
  const range = new Set([Math.min(...months), Math.max(...months)].map((end) => formatValue(end, language)));
  return [[...range].join(' … '), unit];
}

function Reading({ step, month }: Pick<StepProps, 'step' | 'month'>): JSX.Element {
  const [value, unit] = reading(step, month, usePage().language);
  return (
    <span class="reading">
      {step.symbol && (
        <i>
          <Symbols text={`${step.symbol} = `} />
        </i>
      )}
      <b>{value}</b> <span class="unit">{unit}</span>
    </span>
  );
}

function StepBody(props: StepProps): JSX.Element {
  const { language, words } = usePage();
  const { step, steps, jumpTo } = props;
  const { expression, clause, evidence, weakestEvidence, path } = step;
  const jump = jumpTo(step);
  const names = monthNames(language, 'short');
  const months = monthsOf(step);
  return (
    <div class="step-body">
      {expression && (
        <p class="formula">
          <span class="unseen">{words.formula}: </span>
          <Symbols text={`${step.symbol ?? ''} = ${language === 'de' ? withDecimalCommas(expression) : expression}`} />
        </p>
      )}
      <dl class="facts">
        {clause && (
          <>
            <dt>{words.clause}</dt>
            <dd>{clause}</dd>
          </>
        )}
        {evidence && (
          <>
            <dt>{words.evidence}</dt>
            <dd>
              <span class={`tag ${evidence}`}>{words[evidence]}</span>{' '}
              {weakestEvidence !== evidence && (
                <span class={`tag ${weakestEvidence}`}>
                  {words.weakestBelow}: {words[weakestEvidence]}
                </span>
              )}
            </dd>
          </>
        )}
        {path && (
          <>
            <dt>{words.field}</dt>
            <dd>
              <code>{path}</code>{' '}
              {jump && (
                <button type="button" class="link" onClick={jump}>
                  {words.showInDocument}
                </button>
              )}
            </dd>
          </>
        )}
      </dl>
      {months && (
        <ul class="months small">
          {months.map((value, month) => (
            <li>
              {names[month]} <b>{formatValue(value, language)}</b>
            </li>
          ))}
        </ul>
      )}
      {step.inputs.length > 0 && <p class="eyebrow">{words.inputs}</p>}
      {step.inputs.map((position) => {
        const input = steps[position];
        return input && <FoldedStep key={position} {...props} step={input} />;
      })}
    </div>
  );
}

/** Steps are shared, so written out in full the tree would be vast: each is drawn when it is opened. */
function FoldedStep(props: StepProps): JSX.Element {
  const { words } = usePage();
  const [open, setOpen] = useState(false);
  const { label, subject, origin } = props.step;
  return (
    <details
      class="step"
      onToggle={({ currentTarget }) => {
        setOpen(currentTarget.open);
      }}
    >
      <summary>
        <span class="name">
          {label} {subject && <span class="unit">{subject}</span>}{' '}
          {origin !== 'derived' && <span class={`tag ${origin}`}>{words[origin]}</span>}
        </span>
        <Reading step={props.step} month={props.month} />
      </summary>
      {open && <StepBody {...props} />}
    </details>
  );
}

interface Props {
  readonly question: Question;
  readonly outcome: Outcome;
  readonly onClose: () => void;
}

export function ExplanationDialog({ question, outcome: { source, stale }, onClose }: Props): JSX.Element {
  const { language, words, showLine } = usePage();
  const { proof, figures, margin, month } = question;
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();

  const jumpTo = ({ origin, path = '', value }: Step): (() => void) | undefined => {
    // The reference building has paths of its own, which the user's document may not share.
    if (stale || origin !== 'given' || JSON.stringify(valueAt(source.data, pathOf(path))) !== JSON.stringify(value))
      return undefined;
    return () => {
      close();
      showLine(lineOf(source, pathOf(path)));
    };
  };
  const roots = useMemo(() => {
    const options = { edition: proof.edition, ...(proof.part && { part: proof.part.id }) };
    return figures.flatMap((figure) => {
      const { steps } = engineFor(language).explain(source.data, figure, options);
      return steps[0] ? [{ steps, step: steps[0], month }] : [];
    });
  }, [question, language]);
  const single = margin === undefined ? roots[0] : undefined;

  return (
    <dialog
      ref={dialog}
      aria-labelledby="explained"
      onClose={onClose}
      onClick={(event) => {
        if (event.target === dialog.current) close();
      }}
    >
      <div class="sheet">
        <header>
          <div>
            <p class="eyebrow">{proofName(proof)}</p>
            <h2 id="explained">{single ? single.step.label : words.margin}</h2>
            {single ? (
              <Reading step={single.step} month={month} />
            ) : (
              <span class="reading">
                <b>{margin}</b>
              </span>
            )}
          </div>
          <button type="button" class="close" onClick={close}>
            {words.close}
          </button>
        </header>
        {stale && <p class="stale-note">{words.stale}</p>}
        {single ? (
          <StepBody {...single} jumpTo={jumpTo} />
        ) : (
          <div class="step-body">
            <p>{words.marginRule}</p>
            {roots.map((root) => (
              <FoldedStep {...root} jumpTo={jumpTo} />
            ))}
          </div>
        )}
      </div>
    </dialog>
  );
}
