// The geometry of drawing and dragging. Whether a shape fits is for the server alone to say.

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{x: number, y: number, width: number, height: number, angle: number}} Shape */

export const FIELDS = /** @type {const} */ (["x", "y", "width", "height", "angle"]);

/** Each corner as a fraction of the width and of the height, clockwise from the top left. */
export const CORNERS = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
];
export const CENTRE = { x: 0.5, y: 0.5 };

/**
 * JSON has no infinity, so such a number arrives as null.
 * @param {Shape} shape
 */
export const isDrawable = (shape) =>
  FIELDS.every((name) => Number.isFinite(shape[name]) && Math.abs(shape[name]) < 1e15);

/**
 * @param {number} value
 * @param {number} step a power of ten
 */
export const rounded = (value, step) =>
  Number(value.toFixed(Math.min(100, Math.max(0, -Math.round(Math.log10(step))))));

/** What a shape's numbers mean: its pivot and the unit of its angle. */
export class Convention {
  #pivot;
  #radians;

  /** @param {{topLeftPivot: boolean, radians: boolean}} options */
  constructor({ topLeftPivot, radians }) {
    this.#pivot = topLeftPivot ? { x: 0, y: 0 } : CENTRE;
    this.#radians = radians;
  }

  /** @param {Shape} shape */
  degrees({ angle }) {
    return this.#radians ? (angle * 180) / Math.PI : angle;
  }

  /**
   * @param {Shape} shape
   * @param {Point} fraction of the width and the height, from the top-left corner
   * @returns {Point}
   */
  point(shape, fraction) {
    const pivot = this.#pivot;
    const offset = turn(
      { x: (fraction.x - pivot.x) * shape.width, y: (fraction.y - pivot.y) * shape.height },
      this.degrees(shape),
    );
    return { x: shape.x + pivot.x * shape.width + offset.x, y: shape.y + pivot.y * shape.height + offset.y };
  }

  /** @param {Shape} shape */
  corners(shape) {
    return CORNERS.map((corner) => this.point(shape, corner));
  }

  /**
   * The shape with one corner dragged to a point, and the opposite corner left where it is.
   * @param {Shape} shape
   * @param {Point} corner
   * @param {Point} to
   * @param {number} step to which the numbers are rounded
   * @returns {Shape}
   */
  resized(shape, corner, to, step) {
    const opposite = { x: 1 - corner.x, y: 1 - corner.y };
    const anchor = this.point(shape, opposite);
    const reach = turn({ x: to.x - anchor.x, y: to.y - anchor.y }, -this.degrees(shape));
    const size = (/** @type {number} */ old, /** @type {number} */ wanted) =>
      old < 0 ? Math.min(-step, rounded(wanted, step)) : Math.max(step, rounded(wanted, step));
    const width = size(shape.width, reach.x * (2 * corner.x - 1));
    const height = size(shape.height, reach.y * (2 * corner.y - 1));
    const sized = { ...shape, width, height };
    const drift = this.point(sized, opposite);
    return moved(sized, { x: anchor.x - drift.x, y: anchor.y - drift.y }, step / 100);
  }

  /**
   * @param {Shape} shape
   * @param {number} degrees clockwise
   * @param {number} [step] of degrees to snap to
   * @returns {Shape}
   */
  turned(shape, degrees, step = 1) {
    const angle = (((Math.round((this.degrees(shape) + degrees) / step) * step) % 360) + 360) % 360;
    return { ...shape, angle: this.#radians ? (angle / 180) * Math.PI : angle };
  }

  /**
   * The direction of a point as seen from the shape's pivot, in degrees.
   * @param {Shape} shape
   * @param {Point} point
   */
  bearing(shape, point) {
    const pivot = this.point(shape, this.#pivot);
    return (Math.atan2(point.y - pivot.y, point.x - pivot.x) * 180) / Math.PI;
  }
}

/**
 * A coordinate that does not move keeps its digits.
 * @param {Shape} shape
 * @param {Point} by
 * @param {number} step to which a coordinate that moves is rounded
 * @returns {Shape}
 */
export function moved(shape, by, step) {
  const shift = (/** @type {number} */ from, /** @type {number} */ distance) =>
    Math.abs(distance) < step / 2 ? from : rounded(from + distance, step);
  return { ...shape, x: shift(shape.x, by.x), y: shift(shape.y, by.y) };
}

/**
 * @param {Point} point
 * @param {number} degrees
 * @returns {Point}
 */
export function turn({ x, y }, degrees) {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}
