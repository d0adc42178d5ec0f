import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { unzipSync } from 'fflate';
import { createStaticServer } from '../cli/static-server.ts';
import { createStudyServer } from '../cli/study/server.ts';
import { SittingFolder } from '../cli/study/sitting-folder.ts';
import { readWebMushra } from '../experiments/listening/making/webmushra-file.ts';
import { AS_GIVEN, studyOfWebMushra } from '../experiments/listening/making/webmushra-study.ts';
import { readResult } from '../experiments/listening/result-file.ts';
import { listenerPageFiles } from '../experiments/listening/site.ts';
import { noise } from '../experiments/listening/testing/scripted.ts';
import { button, hear } from './fixtures/blind-test.ts';
import { writeConditions, writeFiles } from './fixtures/study-files.ts';
import { expect, test } from './fixtures/test.ts';

// The answers here are a script's. They say nothing about hearing.

const servers: Server[] = [];
test.afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

async function start(server: Server, port = 0): Promise<number> {
  servers.push(server);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

test('a served webMUSHRA study runs no script of its own, and outlasts its server', async ({
  page,
  consoleErrors,
}) => {
  const yaml = readFileSync('experiments/listening/fixtures/made-up-study.yaml', 'utf8');
  const study = await studyOfWebMushra(readWebMushra(yaml.replace('- - random\n   ', '-')), {
    id: 'mixture',
    preparation: AS_GIVEN,
    load: async (path) => noise(path.charCodeAt('configs/sounds/'.length)),
  });
  study.description.showsResults = false;
  const folder = writeFiles(test.info().outputPath('results'), { '.keep': '' });
  const build = process.env.PHASEBRUSH_TEST_BUILD ?? 'dist/app';
  const options = {
    test: study,
    sittings: new SittingFolder(folder, study.description),
    page: await listenerPageFiles(async (path) => readFileSync(join(build, path))),
    log: () => {},
  };
  const port = await start(createStudyServer(options));
  const goOn = async (text: string) => {
    await button(page, 'Next').click();
    await expect(page.getByRole('heading', { name: text })).toBeVisible();
  };

  // Until the reload the page lacks the server's script policy, as it would on a static host.
  servers[0].prependOnceListener('request', (_, response) => {
    const { writeHead } = response;
    response.writeHead = () => writeHead.call(response, 200, { 'Content-Type': 'text/html' });
  });
  await page.goto(`http://127.0.0.1:${port}/`);
  await page.getByLabel('Your name').fill('<b>Script');
  await button(page, 'Start test').click();
  await expect(page.getByText('Be calm.').locator('b')).toHaveText('calm');
  await expect(page.getByRole('heading', { name: 'Hello <b>Script' })).toBeVisible();
  await expect(page.locator('main :is(script, img, a)')).toHaveCount(0);
  await goOn('Your consent');
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
  await button(page, 'I agree').click();
  await expect(page.getByLabel('Volume')).toHaveValue('-6');
  await goOn('Ratings');
  await hear(page, 'Reference');
  for (const letter of 'ABCD') {
    await hear(page, letter);
    await page.keyboard.press('End');
  }
  expect((await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id)).toEqual([]);

  servers[0].close().closeAllConnections();
  await button(page, 'Next').click();
  await expect(page.getByRole('alert')).toContainText('goes on trying');
  await start(createStudyServer(options), port);
  await expect(page.getByText('Grades come next')).toBeVisible();
  expect(consoleErrors.splice(0).filter((text) => !text.includes('net::ERR'))).toEqual([]);
  await page.reload();
  await goOn('Trial 2 of 7');

  for (const next of [3, 4]) {
    for (const [letter, key] of [
      ['A', 'Home'],
      ['B', 'End'],
      ['C', 'Home'],
    ]) {
      await hear(page, letter);
      await page.keyboard.press(key);
    }
    await goOn(`Trial ${next} of 7`);
  }
  for (const next of [5, 6]) {
    for (const label of ['Reference', 'A', 'B']) await hear(page, label);
    await button(page, 'Cannot say').click();
    await goOn(`Trial ${next} of 7`);
  }
  for (const letter of 'AB') await hear(page, letter);
  await goOn('Trial 7 of 7');
  await hear(page, 'A');
  for (const name of ['Bright', 'Less']) await button(page, name).click();
  await goOn('Last questions');
  await expect(button(page, 'Finish')).toBeDisabled();
  await page.getByLabel('Age').fill('30');
  await button(page, 'Finish').click();
  await expect(page.getByText('Goodbye.')).toBeVisible();

  const kept = await page.evaluate(() => JSON.stringify([localStorage, document.body.textContent]));
  expect(kept).not.toMatch(/\bgood\b|poor|anchor/);
  const secret = await page.evaluate(() => JSON.parse(localStorage['phasebrush-secret:mixture']));
  const result = readResult(
    readFileSync(join(folder, `${options.sittings.idOf(secret)}.result.json`), 'utf8'),
  );
  expect(result).toMatchObject({ listener: '<b>Script', consented: true, answers: { length: 7 } });
});

test('a study saved as a site runs under a sub-path, and its listener hands back a file', async ({
  page,
}) => {
  await page.goto('./#compare/blind');
  await expect(button(page, 'Add folder')).toBeVisible();
  const devtools = await page.context().newCDPSession(page);
  const data = {
    items: [],
    files: [writeConditions(test.info().outputPath('spec'))],
    dragOperationsMask: 1,
  };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devtools.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  }
  await expect(page.getByLabel('Name of codec')).toBeVisible();
  await page.getByRole('radio', { name: 'A/B preference' }).check();
  for (const name of ['Volume step', 'Training', 'Questionnaire', 'Show results']) {
    await page.getByRole('checkbox', { name }).uncheck();
  }
  await button(page, 'Make test').click();
  const save = async (name: string) => {
    const saving = page.waitForEvent('download');
    await button(page, name).click();
    return readFileSync(await (await saving).path());
  };
  const files = Object.entries(unzipSync(await save('Save as site')));
  const root = test.info().outputPath('host');
  writeFiles(
    root,
    Object.fromEntries(files.map(([name, bytes]) => [`study/${name}`, Buffer.from(bytes)])),
  );

  await page.goto(`http://127.0.0.1:${await start(createStaticServer(root))}/study/`);
  for (const name of ['Start test', 'Next', 'I do not agree']) await button(page, name).click();
  await expect(page.getByText('You did not agree')).toBeVisible();
  for (const name of ['Start test', 'Next', 'I agree']) await button(page, name).click();
  await page.reload();
  await expect(page.getByText('Trial 1 of 1')).toBeVisible();
  for (const letter of 'AB') await hear(page, letter);
  await button(page, 'I prefer A').click();
  await button(page, 'Finish').click();
  const buffer = await save('Save result');
  await expect(page.getByText('codec')).toHaveCount(0);

  await page.goto('./#compare/results');
  await page
    .getByLabel('Result files')
    .setInputFiles({ name: 'result.json', buffer, mimeType: '' });
  await expect(page.getByRole('table', { name: 'Preferences' })).toContainText(
    'Reference and codec',
  );
});
