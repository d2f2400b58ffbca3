import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Problem } from '../model/calculate.js';
import { envelopeControls, windowControls, type Choice, type Control, type Dial } from '../model/controls.js';
import { pathOf } from '../model/data.js';
import { edited, type Change } from '../model/edit.js';
import { parseNumber } from '../model/format.js';
import { plantControls } from '../model/plant-controls.js';
import type { Source } from '../model/source.js';
import { usePage } from './page.js';

interface FieldProps<Kind> {
  readonly control: Kind;
  readonly error: string | undefined;
  readonly write: (changes: readonly Change[]) => void;
}

function DialField({ control, error, write }: FieldProps<Dial>): JSX.Element {
  const { language, words } = usePage();
  // What is being typed, such as "0,", stays as it is until the field is left.
  const [draft, setDraft] = useState<string>();
  const {
    id,
    unit,
    value,
    range: [least, most, step],
  } = control;
  const shown = value?.toLocaleString(language, { maximumFractionDigits: 6, useGrouping: false }) ?? '';
  const blank = control.mixed ? words.mixed : words.assumed;
  const fault = draft && parseNumber(draft) === undefined ? words.notANumber : error;
  const set = (typed: string): void => {
    const number = parseNumber(typed);
    if (number !== undefined) write(control.changes(number));
  };
  return (
    <div class="control">
      <label for={id}>
        {words[id]} <span class="unit">{unit}</span>
      </label>
      <input
        id={id}
        type="text"
        inputMode="decimal"
        autocomplete="off"
        value={draft ?? shown}
        placeholder={blank}
        aria-invalid={fault !== undefined}
        aria-describedby={fault && `${id}-error`}
        onInput={({ currentTarget }) => {
          setDraft(currentTarget.value);
          set(currentTarget.value);
        }}
        onBlur={() => {
          setDraft(undefined);
        }}
      />
      <input
        type="range"
        class={value === undefined ? 'unset' : ''}
        min={least}
        max={most}
        step={step}
        value={value ?? (least + most) / 2}
        aria-label={`${words[id]}, ${words.slider}`}
        aria-valuetext={value === undefined ? blank : `${shown} ${unit}`}
        onInput={({ currentTarget }) => {
          set(currentTarget.value);
        }}
      />
      {fault && (
        <p class="error" id={`${id}-error`}>
          {fault}
        </p>
      )}
    </div>
  );
}

function ChoiceField({ control, error, write }: FieldProps<Choice>): JSX.Element {
  const { words } = usePage();
  const { id, options, value } = control;
  return (
    <div class="control choice">
      <label for={id}>{words[id]}</label>
      <select
        id={id}
        value={value ?? ''}
        aria-invalid={error !== undefined}
        aria-describedby={error && `${id}-error`}
        onChange={({ currentTarget }) => {
          const option = options.find((one) => one === currentTarget.value);
          if (option) write(control.changes(option));
        }}
      >
        {!value && <option value="">{words.asWritten}</option>}
        {options.map((option) => (
          <option key={option} value={option}>
            {words[option]}
          </option>
        ))}
      </select>
      {error && (
        <p class="error" id={`${id}-error`}>
          {error}
        </p>
      )}
    </div>
  );
}

interface Props {
  readonly source: Source;
  /** While the text is no YAML, nothing can be written into it. */
  readonly locked: boolean;
  readonly problems: readonly Problem[];
  readonly onText: (text: string) => void;
}

export function Controls({ source: { text, data }, locked, problems, onText }: Props): JSX.Element {
  const { words } = usePage();
  const [refused, setRefused] = useState<string>();
  const field = (control: Control): JSX.Element => {
    const places = control.paths.map((path) => path.join());
    const problem = problems.find(({ path }) => places.includes(pathOf(path).join()));
    const error = refused === control.id ? words.notWritten : problem?.message;
    const write = (changes: readonly Change[]): void => {
      try {
        onText(edited(text, changes));
        setRefused(undefined);
      } catch {
        setRefused(control.id);
      }
    };
    return 'range' in control ? (
      <DialField key={control.id} control={control} error={error} write={write} />
    ) : (
      <ChoiceField key={control.id} control={control} error={error} write={write} />
    );
  };
  const groups = [
    ['envelope', envelopeControls(data)],
    ['windows', windowControls(data)],
    ['plant', plantControls(data)],
  ] as const;
  return (
    <div class="controls">
      {groups
        .filter(([, controls]) => controls.length > 0)
        .map(([name, controls]) => (
          <fieldset key={name} disabled={locked}>
            <legend class="eyebrow">{words[name]}</legend>
            {controls.map(field)}
          </fieldset>
        ))}
    </div>
  );
}
