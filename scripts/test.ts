/** Runs every check and test, or with `--quick` the types, the linter and the short unit tests. */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { runSideBySide, runStep, type Step } from './steps.ts';

interface Count {
  passed: number;
  failed: number;
}

const UNIT_REPORT = 'test-results/unit.json';
const BROWSER_REPORT = 'test-results/browser.json';

const isQuick = process.argv.includes('--quick');
const CACHE = 'node_modules/.cache';

const programs: Step = { name: 'Chromium and ffmpeg', command: 'tsx scripts/install-programs.ts' };
const build: Step = { name: 'Build', command: 'npm run --silent build' };
const checks: Step[] = [
  { name: 'Lint', command: `eslint --cache --cache-location ${CACHE}/eslint .` },
  { name: 'Layout', command: 'prettier --cache --check .' },
  { name: 'Types', command: 'tsgo -b' },
];
const packed: Step = { name: 'Package', command: 'tsx scripts/check-package.ts' };
const unitTests: Step = {
  name: 'Unit tests',
  command:
    `vitest run ${isQuick ? '--project=unit --project=stateful' : ''} ` +
    `--reporter=dot --reporter=json --outputFile.json=${UNIT_REPORT}`,
  env: isQuick ? {} : { PHASEBRUSH_TEST_COMMAND: 'dist/node' },
};
const browserTests: Step = {
  name: 'Browser tests',
  command: 'playwright test --reporter=list,json',
  env: { PLAYWRIGHT_JSON_OUTPUT_FILE: BROWSER_REPORT },
};

function countUnitTests(): Count {
  if (!existsSync(UNIT_REPORT)) return { passed: 0, failed: 0 };
  const report = JSON.parse(readFileSync(UNIT_REPORT, 'utf8'));
  return { passed: report.numPassedTests, failed: report.numFailedTests };
}

function countBrowserTests(): Count {
  if (!existsSync(BROWSER_REPORT)) return { passed: 0, failed: 0 };
  const { stats } = JSON.parse(readFileSync(BROWSER_REPORT, 'utf8'));
  return { passed: stats.expected, failed: stats.unexpected };
}

for (const report of [UNIT_REPORT, BROWSER_REPORT]) rmSync(report, { force: true });

async function runAll(): Promise<Step[]> {
  const failed = await runSideBySide([programs, build, ...checks], availableParallelism() + 1);
  if (failed.includes(build)) return failed;
  failed.push(...(await runSideBySide([unitTests, packed], 2)));
  // Browser tests play sound in real time, so they have the machine to themselves.
  const hasPassed = !failed.includes(programs) && (await runStep(browserTests, { live: true }));
  return hasPassed ? failed : [...failed, browserTests];
}

const failedSteps = await (isQuick ? runSideBySide([unitTests, ...checks], 2) : runAll());

const counts = new Map([
  [unitTests, countUnitTests()],
  [browserTests, countBrowserTests()],
]);
const passed = [...counts.values()].reduce((sum, count) => sum + count.passed, 0);
// A step that fails with no failed test, such as the linter, counts as one failure.
const failed = failedSteps.reduce((sum, step) => sum + (counts.get(step)?.failed || 1), 0);

if (failed > 0) console.log(`\nFailed: ${failedSteps.map((step) => step.name).join(', ')}`);
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
