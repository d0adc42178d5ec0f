/** The cells of a picture. Each keeps its loudest coefficient, so that a click survives any zoom. */
export class MaxPool {
  private readonly loudest: Float32Array;

  constructor(cellCount: number) {
    this.loudest = new Float32Array(cellCount);
  }

  /** True if the coefficient is the cell's loudest so far. */
  offer(cell: number, magnitude: number): boolean {
    if (magnitude <= this.loudest[cell]) return false;
    this.loudest[cell] = magnitude;
    return true;
  }

  /** Turns the cells into decibels in place, so nothing can be offered afterwards. */
  finish(floorDb: number): Float32Array {
    const { loudest } = this;
    for (let cell = 0; cell < loudest.length; cell++) {
      loudest[cell] = Math.max((20 / Math.LN10) * Math.log(loudest[cell]), floorDb);
    }
    return loudest;
  }
}
