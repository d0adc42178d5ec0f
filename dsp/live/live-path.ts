import { createKernels } from '../kernels/default.ts';
import { DEFAULT_STFT } from '../transform/settings.ts';
import { createStft } from '../transform/stft.ts';
import {
  changedControls,
  DEFAULT_CONTROLS,
  MAX_COPY_DELAY_MS,
  type LiveControls,
} from './controls.ts';
import { Effects } from './effects.ts';
import { fallbackFrom } from './fallback.ts';
import { FrameTimer } from './frame-timer.ts';
import { append } from './history.ts';
import { OutputMeter } from './output-meter.ts';
import { PADDING } from './pitch-analysis.ts';
import type { LiveReport } from './report.ts';
import { MethodSwitch } from './method-switch.ts';

const MEMORY_BYTES = 2 ** 24;
const FRAMES_PER_COLUMN = 2;
const REPORTS_PER_SECOND = 30;
const ERROR_MEMORY_SECONDS = 0.5;
const { hop: HOP, fftSize: WINDOW_LENGTH } = DEFAULT_STFT;

export interface LiveOptions {
  controls?: Partial<LiveControls>;
  /** A clock in milliseconds. */
  now?: () => number;
  /** The report's columns are overwritten afterwards. */
  onReport?: (report: LiveReport) => void;
}

/** Sound in and sound out, by way of its magnitudes alone. Frames allocate nothing but reports. */
export class LivePath {
  private controls: LiveControls;
  private fallback: LiveReport['fallback'] = null;
  private readonly now: () => number;
  private readonly history: Float32Array;
  private readonly effects: Effects;
  private readonly methods: MethodSwitch;
  private readonly meter: OutputMeter;
  private readonly timer: FrameTimer;
  private readonly columns: Float32Array[];
  private readonly incoming = new Float32Array(HOP);
  private readonly outgoing = new Float32Array(HOP);
  private filled = 0;
  private framesSinceReport = 0;

  constructor(
    private readonly sampleRate: number,
    private readonly options: LiveOptions = {},
  ) {
    const transform = createStft(createKernels(MEMORY_BYTES), DEFAULT_STFT);
    const longestCopyDelay = Math.ceil((MAX_COPY_DELAY_MS * sampleRate) / 1000);
    const frameRate = sampleRate / HOP;
    this.now = options.now ?? Date.now;
    this.controls = changedControls(DEFAULT_CONTROLS, options.controls ?? {});
    this.history = transform.kernels.allocate(PADDING * WINDOW_LENGTH + longestCopyDelay);
    this.effects = new Effects(transform, sampleRate, this.history, this.controls);
    this.methods = new MethodSwitch(transform, this.history, this.controls.method);
    const memory = ERROR_MEMORY_SECONDS * frameRate;
    this.meter = new OutputMeter(transform, this.methods.longestLookahead, memory);
    this.timer = new FrameTimer(1000 / frameRate);
    const length = Math.max(1, Math.round(frameRate / REPORTS_PER_SECOND / FRAMES_PER_COLUMN));
    this.columns = Array.from({ length }, () => new Float32Array(transform.grid.bins));
  }

  /** In samples, for the method that is heard. */
  get delay(): number {
    const { method, lookahead } = this.methods.heard;
    return WINDOW_LENGTH + lookahead * HOP + (method === 'bypass' ? 0 : this.effects.extraDelay);
  }

  update(changes: Partial<LiveControls>): void {
    this.controls = changedControls(this.controls, changes);
    if (!changes.method) return;
    this.methods.wanted = changes.method;
    this.fallback = null;
  }

  /** Fills `output`, of any length, from as much input. No input is silence. */
  process(input: Float32Array | undefined, output: Float32Array): void {
    for (let index = 0; index < output.length; index++) {
      const sample = input ? input[index] : 0;
      // One NaN would stay in the streams' phases for good.
      this.incoming[this.filled] = Number.isFinite(sample) ? sample : 0;
      output[index] = this.outgoing[this.filled];
      if (++this.filled === HOP) this.advance();
    }
  }

  private advance(): void {
    const { methods, meter, timer } = this;
    const started = this.now();
    const heard = methods.heard;
    this.filled = 0;
    append(this.history, this.incoming);
    const wanted = this.effects.render(this.controls);
    methods.render(wanted, this.outgoing);
    meter.push(wanted, this.outgoing, heard.lookahead);
    this.gatherReport();
    timer.add(this.now() - started);

    if (methods.heard !== heard) {
      meter.restart();
      timer.restart();
    } else if (!methods.isSwitching && timer.isOverloaded) {
      this.fallback = fallbackFrom(this.controls.method, heard.method) ?? this.fallback;
      if (this.fallback) methods.wanted = this.fallback.to;
    }
  }

  private gatherReport(): void {
    const { methods, meter, timer, columns } = this;
    if (++this.framesSinceReport % FRAMES_PER_COLUMN !== 0) return;
    const count = this.framesSinceReport / FRAMES_PER_COLUMN;
    meter.writeColumn(columns[count - 1]);
    if (count < columns.length) return;

    this.framesSinceReport = 0;
    const { method } = methods.heard;
    this.options.onReport?.({
      columns,
      columnSeconds: (FRAMES_PER_COLUMN * HOP) / this.sampleRate,
      method,
      errorDb: methods.isSwitching || method === 'bypass' ? null : meter.errorDb,
      delayMs: (1000 * this.delay) / this.sampleRate,
      worstFrameMs: timer.worstMs,
      meanFrameMs: timer.meanMs,
      deadlineMs: timer.deadlineMs,
      missedDeadlines: timer.missed,
      fallback: this.fallback,
    });
  }
}
