export { declicked } from '../../dsp/restoration/clicks/declick.ts';
export { declipped } from '../../dsp/restoration/clipping/declip.ts';
export { commonFloor, noiseFloor } from '../../dsp/restoration/hiss/noise-floor.ts';
export { suppressHiss } from '../../dsp/restoration/hiss/suppress.ts';
export { concludeHum, sightHum } from '../../dsp/restoration/hum/find.ts';
export { demodulate, modulate } from '../../dsp/restoration/hum/harmonics.ts';
export { fittedHum, trackHum } from '../../dsp/restoration/hum/track.ts';
export { fill } from './heal/fill.ts';
