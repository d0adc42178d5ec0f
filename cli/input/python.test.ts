import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { install } from '../testing/installation.ts';

const hasScipy = spawnSync('python3', ['-c', 'import scipy']).status === 0;
const phasebrush = await install();
afterAll(phasebrush.remove);

/** SciPy makes the arrays and files, so the conventions are not merely our reading of them. */
const CHECKS = `
import json, scipy.io, scipy.signal
rate = 16000
t = np.arange(12800) / rate
y = 0.1 * np.sin(np.pi * t / t[-1]) ** 4 * sum(np.sin(2 * np.pi * k * (220 + 40 * t) * t) for k in (1, 2, 3))
Z = scipy.signal.stft(y, nperseg=1024, noverlap=768)[2]
hertz = 700 * (10 ** (np.linspace(0, np.log10(1 + 8000 / 700), 66)) - 1)
bank = np.array([np.interp(np.arange(513) * rate / 1024, hertz[b : b + 3], [0, 1, 0]) for b in range(64)])

def of_file(name, flags):
    subprocess.run(f"npx phasebrush resynth {name} -o out.wav --rate {rate} {flags}".split(), check=True)
    return wavfile.read("out.wav")[1]

np.savez_compressed("z.npz", S=abs(Z).astype("float16"), sr=rate)
scipy.io.savemat("z.mat", {"Z": Z, "note": "text"}, do_compression=True)
sounds = {
    "stereo": invert(512 * abs(np.array([Z / 4, Z])), rate, "--from librosa")[1],
    "mel": invert(bank @ abs(512 * Z) ** 2, rate, "--from torchaudio --mel htk --fft 1024 --hop 256"),
    "npz": of_file("z.npz", "--from scipy --hop 256"),
    "mat": of_file("z.mat", "--from scipy --hop 256"),
}
centre = lambda x: (t * x**2).sum() / (x**2).sum()
print(json.dumps({name: [20 * np.log10(x.std() / y.std()), centre(x) - centre(y)] for name, x in sounds.items()}))
`;

test.runIf(hasScipy)(
  "the manual's function gives sounds at their level and in time",
  () => {
    const { folder, command } = phasebrush;
    const shim = `#!/bin/sh\nshift\nexec "${process.execPath}" "${command}" "$@"\n`;
    writeFileSync(join(folder, 'npx'), shim, { mode: 0o755 });
    const [, code] =
      /```python\n(.*?)```/s.exec(readFileSync('docs/spectrograms.md', 'utf8')) ?? [];
    const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
    const run = spawnSync('python3', ['-c', code + CHECKS], { cwd: folder, env, encoding: 'utf8' });
    expect(run.status, run.stderr).toBe(0);
    const results = Object.entries<number[]>(
      JSON.parse(run.stdout.trim().split('\n').at(-1) ?? ''),
    );
    expect(results).toHaveLength(4);
    for (const [name, [levelDb, lateSeconds]] of results) {
      expect(Math.abs(levelDb), name).toBeLessThan(0.5);
      expect(Math.abs(lateSeconds), name).toBeLessThan(0.002);
    }
  },
  60_000,
);
