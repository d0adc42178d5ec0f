import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { goToProblem, hearCurrent, mendCurrent } from '../../../app/edit/problems/current.ts';
import { useProblems } from '../../../app/edit/problems/store.ts';
import { useDocument } from '../../../app/stores/document.ts';
import type { Edit } from '../../../document/edits/edit.ts';
import { detailText } from '../../../document/problems/describe.ts';
import type { Problem } from '../../../document/problems/problem.ts';
import { channelName } from '../../controls/ChannelSelect.tsx';
import { Facts } from '../../controls/Facts.tsx';
import { clockTime } from '../../transport/clock-time.ts';
import styles from './Problems.module.css';

const ROW_PIXELS = matchMedia('(pointer: coarse)').matches ? 38 : 24;
const ROWS_IN_SIGHT = 6;
const NAMES = { click: 'Click', dropout: 'Dropout', clipping: 'Clipping', hum: 'Hum' };

interface ProblemListProps {
  problems: readonly Problem[];
  menders: (Edit | undefined)[];
}

/** Only the rows in sight exist, so the list is as quick with ten thousand as with ten. */
export function ProblemList({ problems, menders }: ProblemListProps): ReactNode {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const current = useProblems((state) => state.current);
  const channelCount = useDocument((state) => state.document?.source.channels.length ?? 1);
  const [top, setTop] = useState(0);

  useEffect(() => {
    if (!list.current || current < 0) return;
    const [least, most] = [current + 1 - ROWS_IN_SIGHT, current].map((row) => row * ROW_PIXELS);
    list.current.scrollTop = Math.min(Math.max(list.current.scrollTop, least), most);
  }, [current]);

  function onKeyDown(event: KeyboardEvent): void {
    const run = {
      ArrowUp: () => goToProblem(current - 1),
      ArrowDown: () => goToProblem(current + 1),
      PageUp: () => goToProblem(current - ROWS_IN_SIGHT),
      PageDown: () => goToProblem(current + ROWS_IN_SIGHT),
      Home: () => goToProblem(0),
      End: () => goToProblem(problems.length - 1),
      Enter: mendCurrent,
    }[event.key];
    if (!run || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    run();
  }

  const near = Array.from({ length: ROWS_IN_SIGHT + 5 }, (_, row) => top - 2 + row);
  const rows = [...new Set([...near, current])]
    .filter((index) => problems[index])
    .sort((a, b) => a - b);
  return (
    <div
      ref={list}
      role="listbox"
      tabIndex={0}
      aria-label="Findings"
      aria-activedescendant={current < 0 ? undefined : `${id}${current}`}
      className={styles.list}
      style={{ height: Math.min(problems.length, ROWS_IN_SIGHT) * ROW_PIXELS }}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setTop(Math.floor(currentTarget.scrollTop / ROW_PIXELS))}
    >
      <div role="presentation" style={{ height: problems.length * ROW_PIXELS }}>
        {rows.map((index) => {
          const problem = problems[index];
          const { kind, channel, startSeconds } = problem;
          const isInAll = channel === null || channelCount === 1;
          const where = isInAll ? '' : `, ${channelName(channel, channelCount)}`;
          const mark = isInAll ? '' : channelCount === 2 ? 'LR'[channel] : channel + 1;
          const detail = detailText(problem);
          const time = clockTime(startSeconds);
          return (
            <div
              key={index}
              id={`${id}${index}`}
              role="option"
              aria-label={`${NAMES[kind]} at ${time}, ${detail}${where}${menders[index] ? ', repaired' : ''}`}
              aria-selected={index === current}
              aria-posinset={index + 1}
              aria-setsize={problems.length}
              title={detail + where}
              data-kind={kind}
              data-mended={menders[index] && true}
              style={{ top: index * ROW_PIXELS, height: ROW_PIXELS }}
              onClick={() => goToProblem(index)}
              onDoubleClick={() => hearCurrent('before')}
            >
              <span>{time}</span>
              <span>
                {NAMES[kind]} {mark}
              </span>
              <Facts text={menders[index] ? 'Repaired' : detail.replace(', ', ' · ')} />
            </div>
          );
        })}
      </div>
    </div>
  );
}
