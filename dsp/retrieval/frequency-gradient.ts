export { createFrequencyGradient } from './pghi.ts';
