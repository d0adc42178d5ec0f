/** Measures the built page in Chromium: `npm run bench -- length` and `npm run bench -- painting`. */
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createStaticServer } from '../cli/static-server.ts';
import { DEFAULT_SETTINGS } from '../document/settings.ts';
import { writeLongFile } from './length/long-file.ts';
import { openPlayAndExport, scatterStrokes, timeStrokes, zoomToBins } from './length/scenarios.ts';
import type { Release } from './length/scenarios.ts';
import { Tab } from './length/tab.ts';

const BIN_HZ = 48_000 / DEFAULT_SETTINGS.fftSize;

function print(label: string, figure: string, target = '', holds?: boolean): void {
  const verdict = holds === undefined ? '' : holds ? 'met' : 'MISSED';
  console.log(
    `${label.padEnd(68)}${figure.padStart(16)}   ${target.padEnd(20)}${verdict}`.trimEnd(),
  );
}

function printLimit(label: string, value: number, limit: number, unit: string): void {
  const figure = `${value.toFixed(Math.abs(value) < 20 ? 2 : 0)} ${unit}`;
  print(label, figure, `at most ${limit} ${unit}`, value <= limit);
}

function printLongTasks(label: string, durations: number[]): void {
  const figure = durations.length ? `${durations.length}, to ${Math.max(...durations)} ms` : 'none';
  print(`${label}: tasks over 50 ms`, figure, 'none', durations.length === 0);
}

/** Prints the strokes' figures, and returns their median. */
async function benchStrokes(
  tab: Tab,
  label: string,
  seconds: number,
  limitMs = 100,
  release: Release = 'at rest',
): Promise<number> {
  await tab.takeLongTasks();
  const times = (await timeStrokes(tab, seconds, release)).sort((a, b) => a - b);
  const median = times[times.length >> 1];
  printLimit(`${label}: stroke to sound, median`, median, limitMs, 'ms');
  print(`${label}: stroke to sound, worst`, `${Math.max(...times).toFixed(0)} ms`);
  printLongTasks(`${label}, painting and playing`, await tab.takeLongTasks());
  return median;
}

async function benchShort(tab: Tab, path: string): Promise<number> {
  await tab.open(path);
  await tab.settled();
  return benchStrokes(tab, '10 s', 10);
}

async function benchRepair(tab: Tab, path: string, label: string, seconds: number): Promise<void> {
  await tab.open(path, 'repair');
  await tab.settled();
  await tab.drawn();
  await benchStrokes(tab, label, seconds, 30);
  await tab.press('0');
  await benchStrokes(tab, `${label}, in motion`, seconds, 30, 'in motion');
  await tab.press('0');
  await zoomToBins(tab);
  printLongTasks(`${label}, zooming`, await tab.takeLongTasks());
}

async function benchMemory(tab: Tab, path: string, mode: 'lab' | 'repair'): Promise<void> {
  await tab.open(path, mode);
  // The first strokes start workers and grow their heaps, once and for all.
  await scatterStrokes(tab, 20);
  const before = await tab.megabytesAtRest();
  await scatterStrokes(tab, 200);
  printLimit(
    `${mode === 'lab' ? 'Lab' : 'Repair'}, 1 min: memory added by 200 strokes`,
    (await tab.megabytesAtRest()) - before,
    50,
    'MB',
  );
}

async function benchLong(
  tab: Tab,
  path: string,
  previewMs: number,
  minuteSeconds: number,
): Promise<void> {
  const opening = await openPlayAndExport(tab, path);
  const { drawnSeconds, settledSeconds, exportedSeconds, exportedBytes } = opening;
  const played = opening.playedWhileRebuilding;
  print('10 min: whole view drawn', `${drawnSeconds.toFixed(1)} s`, 'before the rebuild', played);
  print('10 min: plays before it is rebuilt', played ? 'yes' : 'no', 'yes', played);
  print('10 min: rebuilt', `${settledSeconds.toFixed(1)} s`);
  print(
    '10 min: exported',
    `${exportedSeconds.toFixed(1)} s`,
    'in full',
    exportedBytes > 600 * 48_000 * 8,
  );
  printLimit('10 min against 1 min: open to export', exportedSeconds / minuteSeconds, 12, '×');

  await tab.takeLongTasks();
  printLimit('10 min: height of the closest view', (await zoomToBins(tab)) / BIN_HZ, 16, 'bins');
  printLongTasks('10 min, zooming', await tab.takeLongTasks());
  const longPreviewMs = await benchStrokes(tab, '10 min', 600);
  printLimit('10 min against 10 s: stroke to sound', longPreviewMs / previewMs, 1.5, '×');
  printLimit('10 min: peak memory of the tab', tab.peakMegabytes, 1500, 'MB');
}

type Scenario = (url: string, fileOf: (seconds: number) => string) => Promise<void>;

const inRepair: Scenario = async (url, fileOf) => {
  await Tab.visit(url, (tab) => benchRepair(tab, fileOf(10), 'Repair, 10 s', 10));
  await Tab.visit(url, (tab) => benchRepair(tab, fileOf(600), 'Repair, 10 min', 600));
};

const memoryOfStrokes: Scenario = async (url, fileOf) => {
  await Tab.visit(url, (tab) => benchMemory(tab, fileOf(60), 'lab'));
  await Tab.visit(url, (tab) => benchMemory(tab, fileOf(60), 'repair'));
};

const inLab: Scenario = async (url, fileOf) => {
  const previewMs = await Tab.visit(url, (tab) => benchShort(tab, fileOf(10)));
  const minute = await Tab.visit(url, (tab) => openPlayAndExport(tab, fileOf(60)));
  print('1 min: exported', `${minute.exportedSeconds.toFixed(1)} s`);
  await Tab.visit(url, (tab) => benchLong(tab, fileOf(600), previewMs, minute.exportedSeconds));
  await memoryOfStrokes(url, fileOf);
};

/** Strokes and zooms in Repair. */
export function benchPainting(): Promise<void> {
  return benchPage(inRepair);
}

/** Long files in Lab, where all of the sound is rebuilt. */
export function benchLength(): Promise<void> {
  return benchPage(inLab);
}

/** Prints each figure beside its target. It takes the last build, or `PHASEBRUSH_TEST_BUILD`. */
async function benchPage(scenario: Scenario): Promise<void> {
  const build =
    process.env.PHASEBRUSH_TEST_BUILD ?? fileURLToPath(new URL('../dist/app', import.meta.url));
  const folder = await mkdtemp(join(tmpdir(), 'phasebrush-length-'));
  const fileOf = (seconds: number): string => join(folder, `${seconds}-seconds.wav`);
  const server = createStaticServer(build).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    for (const seconds of [10, 60, 600]) await writeLongFile(fileOf(seconds), seconds);

    print('The page, on 48 kHz stereo', 'figure', 'target');
    await scenario(url, fileOf);
  } finally {
    server.close();
    await rm(folder, { recursive: true });
  }
}
