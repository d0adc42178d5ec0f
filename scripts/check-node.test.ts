import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkNode } from './check-node.js';

const range = JSON.parse(readFileSync('package.json', 'utf8')).engines.node;

test.each(['20.19.0', '22.13.1', '24.0.0', '26.2.0'])('Node %s can build', (version) => {
  expect(checkNode(version, range)).toBeNull();
});

test.each(['18.20.4', '20.18.0', '21.7.0', '22.11.0', '23.5.0'])(
  'Node %s is told what to install',
  (version) => {
    expect(checkNode(version, range)).toMatch(
      new RegExp(`${version}.*Install Node 20.19.*22.13.*24`),
    );
  },
);
