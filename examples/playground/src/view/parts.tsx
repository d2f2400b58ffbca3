// Small pieces that several views use.
import type { JSX } from 'preact';
import type { Problem, Proof } from '../model/calculate.js';
import { editionName } from '../model/format.js';
import { usePage, type Question } from './page.js';

export function proofName({ edition, part }: Proof): string {
  return part ? `${editionName(edition)} · ${part.label}` : editionName(edition);
}

/** A number that opens its explanation. */
export function Figure(props: Question & { label: string; text: string; class?: string }): JSX.Element {
  const { ask, words } = usePage();
  const { label, text, class: look = '', ...question } = props;
  return (
    <button
      type="button"
      class={`figure ${look}`}
      aria-haspopup="dialog"
      aria-label={`${text}, ${label}, ${proofName(question.proof)}: ${words.explain}`}
      data-figure={question.figures.join(' ')}
      onClick={(event) => {
        // Safari does not focus a clicked button, and the dialog returns to whatever had the focus.
        event.currentTarget.focus();
        ask(question);
      }}
    >
      {text}
    </button>
  );
}

/** Sets `Q_P` with its subscript. */
export function Symbols({ text }: { text: string }): JSX.Element {
  const pieces = text.split(/_([\p{L}\d]+(?:,[\p{L}\d]+)*)/u);
  return <>{pieces.map((piece, index) => (index % 2 ? <sub>{piece}</sub> : piece))}</>;
}

export function Problems({ problems, id }: { problems: readonly Problem[]; id?: string }): JSX.Element {
  const { words, showLine } = usePage();
  return (
    <ul class="problems" id={id}>
      {problems.map(({ line, path, message }) => (
        <li>
          <button
            type="button"
            class="link"
            onClick={() => {
              showLine(line);
            }}
          >
            {words.line} {line}
          </button>{' '}
          {path && <code>{path}</code>} {message}
        </li>
      ))}
    </ul>
  );
}

interface SwitchProps<Value> {
  readonly name: string;
  readonly label: string;
  readonly options: readonly (readonly [Value, string])[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** Radio buttons in the look of a segmented switch. */
export function Switch<Value extends string>({
  name,
  label,
  options,
  value,
  onChange,
}: SwitchProps<Value>): JSX.Element {
  return (
    <div class="switch" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option}>
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => {
              onChange(option);
            }}
          />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}
