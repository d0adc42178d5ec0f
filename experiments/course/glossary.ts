export interface GlossaryEntry {
  /** Short enough to stand under a formula. */
  name: string;
  definition: string;
}

const entry = (name: string, definition: string): GlossaryEntry => ({ name, definition });

/** By their TeX. A symbol has one meaning throughout the course. */
export const SYMBOLS: Record<string, GlossaryEntry> = {
  x: entry('the sound', 'The samples of the original sound.'),
  y: entry('the result', 'The samples that come out.'),
  l: entry('sample', 'Counts samples. Within a frame, 0 is the centre of the window.'),
  f_s: entry('sample rate', 'Samples per second.'),
  g: entry('window', 'The bell-shaped weights that pick one frame out of the sound.'),
  M: entry('window length', 'In samples. It is also the size of the FFT.'),
  a: entry('hop', 'The number of samples from one frame to the next.'),
  n: entry('frame', 'Counts frames. Frame n is centred on sample n·a.'),
  m: entry('bin', 'Counts frequencies. Bin m lies at m/M times the sample rate.'),
  i: entry('imaginary unit', 'Multiplying by e to the power iφ turns a number by the angle φ.'),
  c: entry('coefficients', 'The complex numbers of the STFT, one for each bin of each frame.'),
  s: entry('magnitude', 'The size of each coefficient. A spectrogram is a picture of it.'),
  '\\hat{s}': entry('magnitude of the result', 'Found by analysing the result again.'),
  '\\varphi': entry('phase', 'The angle of each coefficient, in radians.'),
  '\\hat{\\varphi}': entry('rebuilt phase', 'The phase that an algorithm finds.'),
  "\\varphi'": entry('slope of the phase', 'Per hop along time, and per bin along frequency.'),
  '\\theta_k': entry('angle of patch k', 'The phase error that all of one patch shares.'),
  E: entry(
    'spectral convergence',
    'How far the magnitude of the result is from the wanted one. At −20 dB it is off by a tenth.',
  ),
  '\\lVert\\cdot\\rVert': entry(
    'root of the sum of squares',
    'The Euclidean norm, taken over all bins and frames. Its square is the energy.',
  ),
  A: entry('sets the magnitude', 'The projection that keeps each phase and sets the magnitude s.'),
  C: entry(
    'to a sound and back',
    'The inverse STFT and then the STFT: the projection onto the consistent coefficients.',
  ),
  u: entry('latest answer', 'The consistent coefficients that an iteration ends with.'),
  '\\alpha': entry('momentum', 'The share of the last step that is taken again.'),
  '\\beta': entry(
    'relaxation',
    'How far RAAR trusts its reflections. At 1 it is Douglas-Rachford.',
  ),
  t: entry('time', 'In seconds.'),
  f: entry('frequency', 'In hertz.'),
  '\\omega': entry('angular frequency, 2πf', 'In radians per second.'),
  '\\gamma': entry(
    'squared width of the Gaussian',
    'In square seconds. The window exp(−πt²/γ) has fallen to 4% at t = √γ.',
  ),
  K: entry('look-ahead', 'How many later frames an algorithm waits for.'),
  '\\sigma_t': entry('spread in time', 'The standard deviation of a window’s energy, in seconds.'),
  '\\sigma_f': entry('spread in frequency', 'The same for its spectrum, in hertz.'),
  b: entry('bin spacing', 'The hertz from one bin to the next.'),
  q: entry('oversampling', 'How many real numbers the transform holds for each sample.'),
  D: entry('truncation', 'How many decibels the Gaussian has fallen where it is cut off.'),
  F: entry('mel filter bank', 'One row of triangular weights over the bins for each mel band.'),
  s_B: entry('mel spectrogram', 'The magnitude, summed into bands.'),
  p: entry('order', 'How many earlier samples the prediction uses.'),
  k: entry('counter', 'Counts the terms of a sum, or the patches.'),
  a_k: entry('prediction weights', 'The weight of the sample that lies k steps back.'),
};

export const TERMS: Record<string, string> = {
  Consistent: 'Coefficients are consistent if they are the STFT of some sound.',
  'Dual window': 'The synthesis window with which the inverse transform is exact.',
  'Group delay': 'The slope of the phase along frequency, negated: when a sound happens.',
  'Instantaneous frequency': 'The slope of the phase along time: the frequency that is heard.',
  Mel: 'A scale of pitch that is about linear below 1 kHz and logarithmic above.',
  Overlap: 'How many frames cover each sample: the window length divided by the hop.',
  PGHI: 'Phase Gradient Heap Integration (Průša, Balazs and Søndergaard 2017).',
  Projection: 'The move to the nearest point of a set. A second one changes nothing.',
  RAAR: 'Relaxed Averaged Alternating Reflections (Luke 2005).',
  'RTISI-LA': 'Griffin-Lim on the newest few frames (Zhu, Beauregard and Wyse 2007).',
  RTPGHI: 'PGHI in real time, one frame after another (Průša and Søndergaard 2016).',
  SNR: 'Signal-to-noise ratio: the energy of a sound over that of the error in its samples.',
  SPSI: 'Single Pass Spectrogram Inversion (Beauregard, Harish and Wyse 2015).',
  STFT: 'The short-time Fourier transform: the spectra of short, overlapping frames.',
};

const NORM = '\\lVert\\cdot\\rVert';
const LAYOUT = /\\(text|mathrm|operatorname|begin|end)\{[^}]*\}|\[\d+pt\]/g;
const TOKEN = /\\hat\{[^}]*\}|\\varphi'|(\\[a-z]+|[a-z])(_[a-z](?![a-z]))?/gi;
const OPERATORS =
  /^(e|\\(pi|frac|sum|log|partial|approx|pm|ge|leftarrow|qquad|quad|rVert|lvert|rvert|big|top))$/;

/** The symbols of a formula, in order. One that `SYMBOLS` lacks is listed too. */
export function symbolsIn(tex: string): string[] {
  const tokens = tex.replace(LAYOUT, ' ').match(TOKEN) ?? [];
  const symbols = tokens.filter((token) => !OPERATORS.test(token));
  return [...new Set(symbols.map((symbol) => (symbol === '\\lVert' ? NORM : symbol)))];
}
