import { find } from "./page.js";
import { CENTRE, CORNERS, isDrawable, turn } from "./shapes.js";

/** @import {Convention, Point, Shape} from "./shapes.js" */
/** @typedef {{minX: number, minY: number, maxX: number, maxY: number}} Bounds */

/** Beyond this many shapes, labels are clutter. */
const LABELLED = 200;
const MARGIN = 48;
const STEM = 28;
/** How near to a handle a press must be, in pixels. */
const REACH = matchMedia("(pointer: coarse)").matches ? 18 : 9;

/**
 * @param {Element} element
 * @param {Record<string, string | number>} attributes
 */
function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/**
 * @param {string} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function add(parent, tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  set(element, attributes);
  return find(parent, SVGElement).appendChild(element);
}

/** The picture: the outline, the shapes, the selection's handles, and the part of the plane that is in view. */
export class Drawing {
  board = find("#board", HTMLElement);
  /** Pixels for each unit. */
  scale = 1;
  /** Where the outline's top-left corner is on the board. Drawing from that corner keeps far coordinates precise. */
  #offset = { x: 0, y: 0 };
  #selected = -1;
  #shapes;
  #outline;
  #convention;
  #polygons;
  #labels;
  #handles;

  /**
   * @param {Shape[]} shapes which the caller changes, and then calls `redraw`
   * @param {string[]} labels
   * @param {Bounds} outline
   * @param {Convention} convention
   */
  constructor(shapes, labels, outline, convention) {
    this.#shapes = shapes;
    this.#outline = outline;
    this.#convention = convention;
    const size = { width: outline.maxX - outline.minX, height: outline.maxY - outline.minY };
    for (const box of ["#sheet", "#outline"]) set(find(box, SVGElement), size);
    this.#polygons = shapes.map((_, index) => add("#shapes", "polygon", { "data-index": index }));
    this.#labels =
      shapes.length > LABELLED ? [] : labels.map((text) => ({ text, element: add("#labels", "text", {}) }));
    this.#handles = [...CORNERS.keys(), "turn"].map((name) => {
      const handle = add("#selection", "g", { id: `handle-${name}` });
      add(`#${handle.id}`, "rect", {
        class: "handle",
        x: -5,
        y: -5,
        width: 10,
        height: 10,
        rx: name === "turn" ? 5 : 1,
      });
      add(`#${handle.id}`, "circle", { class: "reach", r: REACH, "data-handle": name });
      return handle;
    });
    shapes.forEach((_, index) => this.redraw(index));
    new ResizeObserver(() => this.showAll()).observe(this.board);
  }

  /** The largest power of ten that is at most about a pixel, to which dragging rounds. */
  get step() {
    return 10 ** Math.floor(Math.log10(2 / this.scale));
  }

  /**
   * @param {MouseEvent} event
   * @returns {Point}
   */
  pointAt({ clientX, clientY }) {
    const { left, top } = this.board.getBoundingClientRect();
    return {
      x: (clientX - left - this.#offset.x) / this.scale + this.#outline.minX,
      y: (clientY - top - this.#offset.y) / this.scale + this.#outline.minY,
    };
  }

  /** @param {number} index */
  redraw(index) {
    const shape = this.#shapes[index];
    if (!shape || !isDrawable(shape)) return;
    const corners = this.#convention.corners(shape).map((corner) => this.#local(corner));
    this.#polygons[index]?.setAttribute("points", corners.map(({ x, y }) => `${x},${y}`).join(" "));
    this.#placeLabel(index);
    if (index === this.#selected) this.#placeHandles();
  }

  /** @param {number} index or -1 */
  select(index) {
    this.#selected = index;
    this.#placeHandles();
  }

  /** @param {Set<number>} outside */
  mark(outside) {
    this.#polygons.forEach((polygon, index) => polygon.classList.toggle("outside", outside.has(index)));
    find("#outline", SVGElement).classList.toggle("outside", outside.size > 0);
  }

  showAll() {
    let { minX, minY, maxX, maxY } = this.#outline;
    for (const { x, y } of this.#shapes.filter(isDrawable).flatMap((shape) => this.#convention.corners(shape))) {
      [minX, minY, maxX, maxY] = [Math.min(minX, x), Math.min(minY, y), Math.max(maxX, x), Math.max(maxY, y)];
    }
    const { clientWidth, clientHeight } = this.board;
    const margin = 2 * Math.min(MARGIN, clientWidth / 16);
    const scale = Math.min((clientWidth - margin) / (maxX - minX), (clientHeight - margin) / (maxY - minY));
    this.scale = Number.isFinite(scale) && scale > 0 ? scale : 1;
    this.#centreOn({ x: (minX + maxX) / 2, y: (minY + maxY) / 2 });
  }

  /**
   * Brings a shape into view, if it is not.
   * @param {Shape} shape
   */
  reveal(shape) {
    if (!isDrawable(shape)) return;
    const centre = this.#convention.point(shape, CENTRE);
    const { x, y } = this.#onBoard(centre);
    if (x < 0 || y < 0 || x > this.board.clientWidth || y > this.board.clientHeight) this.#centreOn(centre);
  }

  /**
   * @param {number} factor
   * @param {Point} [about] a point that stays where it is; otherwise the middle of the board does
   */
  zoom(factor, about) {
    const fixed = about ? this.#onBoard(about) : { x: this.board.clientWidth / 2, y: this.board.clientHeight / 2 };
    this.scale *= factor;
    this.pan((fixed.x - this.#offset.x) * (1 - factor), (fixed.y - this.#offset.y) * (1 - factor));
  }

  /**
   * @param {number} right in pixels
   * @param {number} down
   */
  pan(right, down) {
    this.#offset = { x: this.#offset.x + right, y: this.#offset.y + down };
    set(find("#world", SVGElement), {
      transform: `translate(${this.#offset.x} ${this.#offset.y}) scale(${this.scale})`,
    });
    this.#labels.forEach((_, index) => this.#placeLabel(index));
    this.#placeHandles();
  }

  /** @param {Point} point */
  #centreOn(point) {
    const { x, y } = this.#onBoard(point);
    this.pan(this.board.clientWidth / 2 - x, this.board.clientHeight / 2 - y);
  }

  /** @param {Point} point */
  #local({ x, y }) {
    return { x: x - this.#outline.minX, y: y - this.#outline.minY };
  }

  /** @param {Point} point */
  #onBoard(point) {
    const { x, y } = this.#local(point);
    return { x: x * this.scale + this.#offset.x, y: y * this.scale + this.#offset.y };
  }

  /** @param {number} index */
  #placeLabel(index) {
    const shape = this.#shapes[index];
    const label = this.#labels[index];
    if (!shape || !label || !isDrawable(shape)) return;
    const { x, y } = this.#local(this.#convention.point(shape, CENTRE));
    const room = Math.abs(shape.height) * this.scale < 14 ? 0 : Math.floor((Math.abs(shape.width) * this.scale) / 8);
    label.element.textContent =
      label.text.length <= room ? label.text : room < 4 ? "" : `${label.text.slice(0, room - 1)}…`;
    set(label.element, {
      transform: `translate(${x} ${y}) rotate(${this.#convention.degrees(shape)}) scale(${1 / this.scale})`,
    });
  }

  #placeHandles() {
    const shape = this.#shapes[this.#selected];
    const shown = shape !== undefined && isDrawable(shape);
    set(find("#selection", SVGElement), { visibility: shown ? "visible" : "hidden" });
    if (!shown) return;
    const degrees = this.#convention.degrees(shape);
    const centre = this.#onBoard(this.#convention.point(shape, CENTRE));
    // The handles of a small shape stand off from it, or they would leave nothing to drag it by.
    const extent = (/** @type {number} */ size) =>
      (size < 0 ? -1 : 1) * Math.max(Math.abs(size) * this.scale, 3 * REACH);
    const [width, height] = [extent(shape.width), extent(shape.height)];
    const at = (/** @type {number} */ right, /** @type {number} */ down) => {
      const { x, y } = turn({ x: right, y: down }, degrees);
      return { x: centre.x + x, y: centre.y + y };
    };
    const corners = CORNERS.map(({ x, y }) => at((x - 0.5) * width, (y - 0.5) * height));
    const top = at(0, -height / 2);
    const knob = at(0, -height / 2 - Math.sign(height) * STEM);
    set(find("#frame", SVGElement), { points: corners.map(({ x, y }) => `${x},${y}`).join(" ") });
    set(find("#stem", SVGElement), { x1: top.x, y1: top.y, x2: knob.x, y2: knob.y });
    [...corners, knob].forEach(({ x, y }, index) => {
      this.#handles[index]?.setAttribute("transform", `translate(${x} ${y}) rotate(${degrees})`);
    });
  }
}
