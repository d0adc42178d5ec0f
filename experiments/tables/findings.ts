import { WINDOW_NAMES } from '../../dsp/transform/settings.ts';
import { DEFAULT_ROWS, HOPS, WINDOW_LABELS, type Cell, type Row } from './cells.ts';
import { average, meanOf, type Results } from './results.ts';

interface Finding {
  claim: string;
  verdict: 'holds' | 'holds in part' | 'does not hold' | 'not measured';
  evidence: string;
}

interface Case {
  name: string;
  db: number;
}

/** NaN until the cell is done for every file. */
type ErrorOf = (cell: Cell) => number;

/** In the paper SPSI moves by under 0.5 dB between hops, and RTPGHI by up to 8. */
const HARDLY_DB = 1;
const [SPSI, RTPGHI_0, RTISI_0, RTPGHI_1, RTISI_1] = DEFAULT_ROWS;
const RTPGHI = [RTPGHI_0, RTPGHI_1];
const RTISI = [RTISI_0, RTISI_1];

/** Whether each conclusion of Průša and Søndergaard 2016, section 4.1, holds on these files. */
export function findingsOf({ rows, files }: Results): Finding[] {
  const errorOf: ErrorOf = (cell) => {
    const { errorDb, isPartial } = meanOf(files, cell);
    return isPartial || !rows.some(({ id }) => id === cell.row.id) ? NaN : (errorDb ?? NaN);
  };
  return [
    contest('RTISI-LA beats RTPGHI at hop 512', leads(errorOf, 512, RTISI, RTPGHI)),
    contest('RTPGHI beats RTISI-LA at hop 128', leads(errorOf, 128, RTPGHI, RTISI)),
    steadiness(errorOf),
  ];
}

/** How far ahead the winner is for each window, at equal look-ahead as in the paper. */
function leads(errorOf: ErrorOf, hop: number, winners: Row[], losers: Row[]): Case[] {
  return winners.flatMap((row, index) =>
    WINDOW_NAMES.map((window) => ({
      name: `${WINDOW_LABELS[window]} (${row.lookahead})`,
      db: errorOf({ row: losers[index], window, hop }) - errorOf({ row, window, hop }),
    })),
  );
}

function contest(claim: string, cases: Case[]): Finding {
  const failed = cases.filter(({ db }) => db <= 0);
  const leadDb = average(cases.map(({ db }) => db));
  const evidence =
    `It wins ${cases.length - failed.length} of ${cases.length} pairs, and is ` +
    `${Math.abs(leadDb).toFixed(1)} dB ${leadDb < 0 ? 'behind' : 'ahead'} on average.`;
  return judge(claim, cases, failed, evidence);
}

function steadiness(errorOf: ErrorOf): Finding {
  const cases = WINDOW_NAMES.map((window) => {
    const errors = HOPS.map((hop) => errorOf({ row: SPSI, window, hop }));
    return { name: WINDOW_LABELS[window], db: Math.max(...errors) - Math.min(...errors) };
  });
  const mostDb = Math.max(...cases.map(({ db }) => db));
  const failed = cases.filter(({ db }) => db > HARDLY_DB);
  const evidence = `It moves by up to ${mostDb.toFixed(2)} dB, where ${HARDLY_DB} dB is allowed.`;
  return judge('SPSI hardly moves with the hop', cases, failed, evidence);
}

function judge(claim: string, cases: Case[], failed: Case[], evidence: string): Finding {
  if (cases.some(({ db }) => Number.isNaN(db))) {
    return {
      claim,
      verdict: 'not measured',
      evidence: 'This is judged once its rows are filled in for every file.',
    };
  }
  if (failed.length === 0) return { claim, verdict: 'holds', evidence };
  if (failed.length === cases.length) return { claim, verdict: 'does not hold', evidence };
  const exceptions = failed.map(({ name }) => name).join(', ');
  return { claim, verdict: 'holds in part', evidence: `${evidence} Not for ${exceptions}.` };
}
