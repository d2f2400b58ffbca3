import type { Language } from 'baubilanz';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { calculate } from '../model/calculate.js';
import { EXAMPLE_NAMES, EXAMPLES, FIRST_EDITIONS, FIRST_EXAMPLE } from '../model/examples.js';
import { readSource } from '../model/source.js';
import { WORDS } from '../model/words.js';
import { Controls } from './controls.js';
import { Editor } from './editor.js';
import { ExplanationDialog } from './explanation.js';
import { PageContext, type Question } from './page.js';
import { Problems, Switch } from './parts.js';
import { Results, Summary } from './results.js';

const PAUSE_MS = 60;
const LANGUAGES = [
  ['de', 'Deutsch'],
  ['en', 'English'],
] as const;

export function App(): JSX.Element {
  const [language, setLanguage] = useState<Language>(navigator.language.startsWith('de') ? 'de' : 'en');
  const [example, setExample] = useState(FIRST_EXAMPLE);
  // Each example keeps its edits while the user looks at another.
  const [texts, setTexts] = useState(EXAMPLES);
  const [editions, setEditions] = useState(FIRST_EDITIONS);
  const [view, setView] = useState<'controls' | 'document'>('controls');
  const [target, setTarget] = useState<{ line: number }>();
  const [question, setQuestion] = useState<Question>();
  const words = WORDS[language];
  const text = texts[example] ?? '';
  const setText = (next: string): void => {
    setTexts((all) => ({ ...all, [example]: next }));
  };

  const source = useMemo(() => readSource(text), [text]);
  const [settled, setSettled] = useState(source);
  const lastGood = useRef(source);
  const leftGood = useRef(new Map<string, typeof source>());
  useEffect(() => {
    const timer = setTimeout(setSettled, PAUSE_MS, source);
    return () => {
      clearTimeout(timer);
    };
  }, [source]);
  const outcome = useMemo(
    () => calculate(settled, lastGood.current, editions, language),
    [settled, editions, language],
  );
  lastGood.current = outcome.source;

  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  const page = useMemo(() => {
    const showLine = (line: number): void => {
      setView('document');
      setTarget({ line });
    };
    return { language, words, ask: setQuestion, showLine };
  }, [language, words]);
  const results = useMemo(
    () => <Results outcome={outcome} editions={editions} onEditions={setEditions} />,
    [outcome, editions],
  );
  const problems = outcome.stale ? outcome.problems : outcome.columns.flatMap((column) => column.problems);

  const choose = (id: string): void => {
    leftGood.current.set(example, lastGood.current);
    lastGood.current = leftGood.current.get(id) ?? readSource(EXAMPLES[id] ?? '');
    setSettled(readSource(texts[id] ?? ''));
    setExample(id);
  };

  return (
    <PageContext.Provider value={page}>
      <a class="skip" href="#results">
        {words.skip}
      </a>
      <header class="masthead">
        <div class="bar">
          <p class="brand">
            <img src="icon.svg" alt="" width="26" height="26" />
            baubilanz <span>playground</span>
          </p>
          <p class="caveat">{words.notCertified}</p>
          <Switch name="language" label={words.language} options={LANGUAGES} value={language} onChange={setLanguage} />
        </div>
        <h1>{words.headline}</h1>
        <p class="lead">{words.lead}</p>
      </header>
      <main class={`showing-${view}`} aria-busy={settled.text !== text}>
        <section class="panel card" aria-label={words.building}>
          <div class="example">
            <label for="example">{words.example}</label>
            <button
              type="button"
              class="link"
              onClick={() => {
                setText(EXAMPLES[example] ?? '');
              }}
            >
              {words.reset}
            </button>
            <select
              id="example"
              value={example}
              onChange={(event) => {
                choose(event.currentTarget.value);
              }}
            >
              {Object.keys(EXAMPLES).map((id) => (
                <option value={id}>{EXAMPLE_NAMES[id]?.[language] ?? id}</option>
              ))}
            </select>
          </div>
          <Switch
            name="view"
            label={words.editWith}
            options={[
              ['controls', words.controls],
              ['document', words.document],
            ]}
            value={view}
            onChange={(next) => {
              setTarget(undefined);
              setView(next);
            }}
          />
          {view === 'controls' ? (
            <Controls
              key={example}
              source={source.faults.length > 0 ? outcome.source : source}
              locked={source.faults.length > 0}
              problems={problems}
              onText={setText}
            />
          ) : (
            <Editor text={text} problems={problems} target={target} onText={setText} />
          )}
          <Problems id="problems" problems={outcome.problems} />
        </section>
        {results}
      </main>
      <footer>{words.disclaimer}</footer>
      <Summary outcome={outcome} />
      {question && (
        <ExplanationDialog
          question={question}
          outcome={outcome}
          onClose={() => {
            setQuestion(undefined);
          }}
        />
      )}
    </PageContext.Provider>
  );
}
