import { CORNERS, moved, rounded } from "./shapes.js";

/** @import {Convention, Point, Shape} from "./shapes.js" */
/** @import {Drawing} from "./drawing.js" */

/**
 * @typedef {object} Editing what the gestures act on
 * @property {() => Shape | undefined} selected
 * @property {(index: number) => void} select
 * @property {(by: number) => void} selectNext
 * @property {() => void} selectOffender
 * @property {(shape: Shape, continued?: boolean) => void} change a continued change is undone with the one before it
 */

/** How many pixels a press may wander and still be a click. */
const SLOP = 3;

/**
 * Mouse, pen and touch: drag a shape, a handle or the background; scroll or pinch to zoom.
 * @param {Drawing} drawing
 * @param {Convention} convention
 * @param {Editing} editing
 */
export function listenToPointer(drawing, convention, editing) {
  const { board } = drawing;
  /** @type {Map<number, PointerEvent>} */
  const pressed = new Map();
  /** @type {{start: PointerEvent, moving: boolean, edit?: (event: PointerEvent) => Shape} | undefined} */
  let drag;

  /**
   * @param {Shape} shape
   * @param {string | undefined} handle
   * @param {Point} from
   * @returns {(event: PointerEvent) => Shape}
   */
  const editFor = (shape, handle, from) => (event) => {
    const to = drawing.pointAt(event);
    const corner = CORNERS[Number(handle)];
    if (handle === "turn") {
      return convention.turned(
        shape,
        convention.bearing(shape, to) - convention.bearing(shape, from),
        event.shiftKey ? 15 : 1,
      );
    }
    const by = { x: to.x - from.x, y: to.y - from.y };
    if (!corner) return moved(shape, by, drawing.step);
    const grabbed = convention.point(shape, corner);
    return convention.resized(shape, corner, { x: grabbed.x + by.x, y: grabbed.y + by.y }, drawing.step);
  };

  board.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !(event.target instanceof SVGElement)) return;
    board.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, event);
    if (pressed.size > 1) {
      drag = undefined;
      return;
    }
    const { index, handle } = event.target.dataset;
    if (index !== undefined) editing.select(Number(index));
    const shape = (index ?? handle) === undefined ? undefined : editing.selected();
    drag = { start: event, moving: false, edit: shape && editFor(shape, handle, drawing.pointAt(event)) };
  });

  board.addEventListener("pointermove", (event) => {
    const last = pressed.get(event.pointerId);
    if (!last) return;
    pressed.set(event.pointerId, event);
    const other = [...pressed.values()].find((each) => each !== event);
    if (other) {
      drawing.zoom(Math.max(1, distance(event, other)) / Math.max(1, distance(last, other)), drawing.pointAt(other));
    } else if (drag && (drag.moving || distance(event, drag.start) > SLOP)) {
      if (drag.edit) editing.change(drag.edit(event), drag.moving);
      else drawing.pan(event.clientX - last.clientX, event.clientY - last.clientY);
      drag.moving = true;
    }
  });

  board.addEventListener("lostpointercapture", (event) => {
    pressed.delete(event.pointerId);
    if (drag && !drag.moving && !drag.edit) editing.select(-1);
    drag = undefined;
  });

  board.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      drawing.zoom(Math.exp(-event.deltaY / 500), drawing.pointAt(event));
    },
    { passive: false },
  );
}

/**
 * @param {Drawing} drawing
 * @param {Convention} convention
 * @param {Editing} editing
 */
export function listenToKeys(drawing, convention, editing) {
  drawing.board.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { step } = drawing;
    const stride = event.shiftKey ? 10 * step : step;
    const sign = event.shiftKey ? -1 : 1;
    const grown = (/** @type {number} */ size) =>
      (size < 0 ? -1 : 1) * Math.max(step, rounded(Math.abs(size) + 5 * sign * step, step));
    const edit = (/** @type {(shape: Shape) => Shape} */ change) => () => {
      const shape = editing.selected();
      if (shape) editing.change(change(shape), event.repeat);
    };
    /** @type {Record<string, () => void>} */
    const actions = {
      arrowleft: edit((shape) => moved(shape, { x: -stride, y: 0 }, step)),
      arrowright: edit((shape) => moved(shape, { x: stride, y: 0 }, step)),
      arrowup: edit((shape) => moved(shape, { x: 0, y: -stride }, step)),
      arrowdown: edit((shape) => moved(shape, { x: 0, y: stride }, step)),
      r: edit((shape) => convention.turned(shape, 5 * sign)),
      w: edit((shape) => ({ ...shape, width: grown(shape.width) })),
      h: edit((shape) => ({ ...shape, height: grown(shape.height) })),
      n: () => editing.selectNext(1),
      p: () => editing.selectNext(-1),
      o: () => editing.selectOffender(),
      escape: () => editing.select(-1),
    };
    const action = actions[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action();
  });
}

/**
 * @param {MouseEvent} a
 * @param {MouseEvent} b
 */
function distance(a, b) {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}
