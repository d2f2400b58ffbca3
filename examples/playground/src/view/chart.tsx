import { scaleBand, scaleLinear } from 'd3-scale';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Column, Proof } from '../model/calculate.js';
import { editionName, formatNumber, monthNames } from '../model/format.js';
import { usePage } from './page.js';
import { Figure, proofName } from './parts.js';

const MEASURES = ['heatingDemand', 'finalEnergy', 'primaryEnergy', 'heatLosses', 'heatGains'] as const;
const [HEIGHT, LEFT, TOP, BOTTOM] = [240, 50, 24, 24];

interface Props {
  readonly columns: readonly Column[];
  readonly measure: (typeof MEASURES)[number];
}

function monthsOf({ result }: Proof, measure: string): readonly number[] {
  return result.values[measure]?.monthly ?? [];
}

/** The parts of a building stand on each other. */
function barsOf({
  columns,
  measure,
}: Props): { proof: Proof; series: number; part: number; month: number; from: number; value: number }[] {
  return columns.flatMap(({ proofs }, series) =>
    proofs.flatMap((proof, part) =>
      monthsOf(proof, measure).map((value, month) => {
        const below = proofs.slice(0, part).map((other) => monthsOf(other, measure)[month] ?? 0);
        const from = below.filter((other) => other * value > 0).reduce((sum, other) => sum + other, 0);
        return { proof, series, part, month, from, value };
      }),
    ),
  );
}

function Bars({ columns, measure }: Props): JSX.Element {
  const { language, words, ask } = usePage();
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(280);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      setWidth(Math.max(200, entry?.contentRect.width ?? 0));
    });
    if (frame.current) observer.observe(frame.current);
    return () => {
      observer.disconnect();
    };
  }, []);
  const bars = barsOf({ columns, measure });
  const ends = bars.map(({ from, value }) => from + value);
  const names = monthNames(language, width < 520 ? 'narrow' : 'short');
  const x = scaleBand(names.keys(), [LEFT, width]).padding(0.22);
  const within = scaleBand(columns.keys(), [0, x.bandwidth()]).paddingInner(0.12);
  const y = scaleLinear([Math.min(0, ...ends), Math.max(10, ...ends)], [HEIGHT - BOTTOM, TOP]).nice(4);
  return (
    <div ref={frame}>
      <svg
        class="bars"
        viewBox={`0 0 ${width} ${HEIGHT}`}
        role="img"
        aria-label={`${words[measure]}. ${words.chartAlternative}`}
      >
        <text x={LEFT - 8} y="10" text-anchor="end">
          kWh
        </text>
        {y.ticks(4).map((tick) => (
          <g>
            <line x1={LEFT} x2={width} y1={y(tick)} y2={y(tick)} />
            <text x={LEFT - 8} y={y(tick) + 4} text-anchor="end">
              {formatNumber(tick, language, 0)}
            </text>
          </g>
        ))}
        {names.map((name, month) => (
          <text x={(x(month) ?? 0) + x.bandwidth() / 2} y={HEIGHT - 6} text-anchor="middle">
            {name}
          </text>
        ))}
        {bars.map(({ proof, series, part, month, from, value }) => (
          <rect
            class={`series-${series} ${part % 2 ? 'upper' : ''}`}
            x={(x(month) ?? 0) + (within(series) ?? 0)}
            y={Math.min(y(from), y(from + value))}
            width={within.bandwidth()}
            height={Math.abs(y(from) - y(from + value))}
            rx="2"
            onClick={() => {
              ask({ proof, figures: [measure], month });
            }}
          >
            <title>{`${proofName(proof)}: ${formatNumber(value, language, 0)} kWh`}</title>
          </rect>
        ))}
      </svg>
    </div>
  );
}

function MonthTable({ columns, measure }: Props): JSX.Element {
  const { language, words } = usePage();
  const proofs = columns.flatMap((column) => column.proofs).filter((proof) => monthsOf(proof, measure).length > 0);
  const row = (name: string, month?: number): JSX.Element => (
    <tr>
      <th scope="row">{name}</th>
      {proofs.map((proof) => {
        const value = month === undefined ? proof.result.values[measure]?.value : monthsOf(proof, measure)[month];
        const text = formatNumber(value ?? 0, language, 0);
        return (
          <td>
            <Figure proof={proof} figures={[measure]} month={month} label={`${words[measure]}, ${name}`} text={text} />
          </td>
        );
      })}
    </tr>
  );
  return (
    <table>
      <caption class="small">{words[measure]}, kWh</caption>
      <thead>
        <tr>
          <th scope="col">{words.month}</th>
          {proofs.map((proof) => (
            <th scope="col">{proofName(proof)}</th>
          ))}
        </tr>
      </thead>
      <tbody>{monthNames(language, 'long').map(row)}</tbody>
      <tfoot>{row(words.year)}</tfoot>
    </table>
  );
}

export function Chart({ columns }: Pick<Props, 'columns'>): JSX.Element {
  const { words } = usePage();
  const [measure, setMeasure] = useState<Props['measure']>('heatingDemand');
  return (
    <section class="chart card" aria-label={words.byMonth}>
      <header>
        <h3>{words.byMonth}</h3>
        <select
          aria-label={words.measure}
          value={measure}
          onChange={({ currentTarget }) => {
            setMeasure(MEASURES[currentTarget.selectedIndex] ?? measure);
          }}
        >
          {MEASURES.map((id) => (
            <option value={id}>{words[id]}</option>
          ))}
        </select>
      </header>
      <ul class="legend small">
        {columns.flatMap(({ edition, proofs }, series) =>
          proofs.length === 0 ? (
            <li class={`series-${series}`}>
              {editionName(edition)} ({words.noMonths})
            </li>
          ) : (
            proofs.map((proof, part) => (
              <li class={`series-${series} ${part % 2 ? 'upper' : ''}`}>
                {proofName(proof)} {monthsOf(proof, measure).length === 0 && `(${words.noMonths})`}
              </li>
            ))
          ),
        )}
      </ul>
      <Bars columns={columns} measure={measure} />
      <details>
        <summary>{words.asTable}</summary>
        <div class="scrolls">
          <MonthTable columns={columns} measure={measure} />
        </div>
      </details>
    </section>
  );
}
