import { deflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { STARTER_CODE } from '../../experiments/lessons/own-algorithm.ts';
import { editCode, packCode, showGuest, unpackCode, useOwnCode } from './own-code.ts';

test('code survives a link, in characters that need no escape', () => {
  const code = `${STARTER_CODE}// φ′ ≈ 2π 🎵`;
  expect(packCode(code)).toMatch(/^[\w-]+$/);
  expect(unpackCode(packCode(code))).toBe(code);
});

test('a link that is cut short or swells without bound is refused', () => {
  expect(() => unpackCode(packCode(STARTER_CODE).slice(0, 100))).toThrow(/cut short/);
  const swelling = Buffer.from(deflateSync(new Uint8Array(5e6))).toString('base64url');
  expect(() => unpackCode(swelling)).toThrow(/100 kB|damaged/);
});

test('editing code from a link leaves the student’s own as it is', () => {
  showGuest('one', 'a link');
  editCode('two');
  expect(useOwnCode.getState()).toEqual({
    draft: STARTER_CODE,
    guest: { code: 'two', from: 'a link' },
  });
});
