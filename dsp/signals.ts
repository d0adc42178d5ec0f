import { uniform } from './random.ts';
import type { Sound } from './sound.ts';

const SAMPLE_RATE = 44100;
const SECONDS = 4;
const FADE_SECONDS = 0.02;

/** A sine whose frequency rises linearly from 100 Hz to 16 kHz. */
export function chirp(): Sound {
  const startHz = 100;
  const hertzPerSecond = (16000 - startHz) / SECONDS;
  return synthesise(
    (t) => 0.25 * fade(t, SECONDS) * sine(startHz * t + (hertzPerSecond * t * t) / 2),
  );
}

/** Impulses whose spacing shrinks from 600 ms until they share a frame. */
export function clicks(): Sound {
  const sound = synthesise(() => 0);
  let seconds = 0.3;
  for (let gap = 0.6; gap > 0.005; gap *= 0.82) {
    sound.channels[0][Math.round(seconds * SAMPLE_RATE)] = 0.7;
    seconds += gap;
  }
  return sound;
}

/** A sine at 1 kHz and a partner that halves its distance every second, from 160 Hz. */
export function closeTones(): Sound {
  return synthesise((t) => {
    const partnerHz = 1000 + 160 / 2 ** Math.floor(t);
    return 0.2 * fade(t % 1, 1) * (sine(1000 * t) + sine(partnerHz * t));
  });
}

/** Uniform white noise, the same for the same seed. */
export function noise(seed = 1): Sound {
  return synthesise((t, index) => 0.2 * fade(t, SECONDS) * (2 * uniform(seed, index) - 1));
}

function synthesise(sampleAt: (seconds: number, index: number) => number): Sound {
  const samples = new Float32Array(SECONDS * SAMPLE_RATE).map((_, i) =>
    sampleAt(i / SAMPLE_RATE, i),
  );
  return { sampleRate: SAMPLE_RATE, channels: [samples] };
}

function sine(cycles: number): number {
  return Math.sin(2 * Math.PI * cycles);
}

/** A raised cosine at both ends of a note, so that it starts and stops without a click. */
function fade(seconds: number, duration: number): number {
  const share = Math.min(seconds / FADE_SECONDS, (duration - seconds) / FADE_SECONDS, 1);
  return Math.sin((Math.PI / 2) * share) ** 2;
}
