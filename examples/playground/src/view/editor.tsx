import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Problem } from '../model/calculate.js';
import { usePage } from './page.js';

function coloured(line: string): (JSX.Element | string)[] {
  return line
    .split(/((?:^|\s)#.*|(?<![\w-])[\w<-]+(?=:(?:\s|$)))/)
    .map((piece, index) => (index % 2 ? <span class={piece.includes('#') ? 'comment' : 'key'}>{piece}</span> : piece));
}

interface Props {
  readonly text: string;
  readonly problems: readonly Problem[];
  /** A new object moves the cursor there. */
  readonly target: { readonly line: number } | undefined;
  readonly onText: (text: string) => void;
}

/** A plain text area, over a copy of its text that carries line numbers, colours and error marks. */
export function Editor({ text, problems, target, onText }: Props): JSX.Element {
  const { words } = usePage();
  const area = useRef<HTMLTextAreaElement>(null);
  const copy = useRef<HTMLDivElement>(null);
  const lines = text.split('\n');
  useEffect(() => {
    if (!target) return;
    const start = lines.slice(0, target.line - 1).reduce((offset, line) => offset + line.length + 1, 0);
    area.current?.focus({ preventScroll: true });
    area.current?.setSelectionRange(start, start + (lines[target.line - 1]?.length ?? 0));
    copy.current?.children[target.line - 1]?.scrollIntoView({ block: 'center' });
  }, [target]);
  return (
    <div class="editor">
      <div class="sheet">
        <div class="lines" aria-hidden="true" ref={copy}>
          {lines.map((line, index) => (
            <div class={problems.some((problem) => problem.line === index + 1) ? 'faulty' : ''}>{coloured(line)}</div>
          ))}
        </div>
        <textarea
          ref={area}
          value={text}
          aria-label={words.document}
          aria-invalid={problems.length > 0}
          aria-describedby="problems"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          onInput={({ currentTarget }) => {
            onText(currentTarget.value);
          }}
        />
      </div>
    </div>
  );
}
