import { Drawing } from "./drawing.js";
import { listenToKeys, listenToPointer } from "./gestures.js";
import { ask, counted, find, say, showFinished } from "./page.js";
import { Convention, FIELDS, isDrawable } from "./shapes.js";

/** @import {Shape} from "./shapes.js" */

/**
 * @typedef {{fits: boolean, count: number, outside: number[]}} Verdict
 *
 * @typedef {object} Start
 * @property {(Shape & {label: string})[]} shapes
 * @property {import("./drawing.js").Bounds} outline
 * @property {boolean} topLeftPivot
 * @property {boolean} radians
 * @property {Verdict} verdict
 * @property {string} source
 * @property {string} destination
 */

const OFFENDERS_LISTED = 24;

const input = (/** @type {string} */ name) => find(`#${name}`, HTMLInputElement);

/**
 * @param {string} selector
 * @param {() => unknown} action
 */
const onClick = (selector, action) => find(selector, HTMLElement).addEventListener("click", () => void action());

/** @param {Verdict} verdict */
function inWords({ fits, count, outside }) {
  if (count === 0) return "There are no shapes";
  if (fits)
    return count === 1 ? "The shape is inside the outline" : `All ${counted(count, "shape")} are inside the outline`;
  const verb = outside.length === 1 ? "is" : "are";
  return `${outside.length.toLocaleString("en")} of ${counted(count, "shape")} ${verb} outside the outline`;
}

class FitEditor {
  #selected = -1;
  /** @type {number[]} */
  #outside = [];
  /** @type {{index: number, shape: Shape}[]} */
  #history = [];
  /** @type {Set<number>} the shapes that the server has yet to hear of */
  #unsent = new Set();
  /** Requests go one after another, so the server takes edits in order. */
  #sent = Promise.resolve();
  /** @type {Shape[]} */
  #shapes;
  #names;
  #drawing;

  /** @param {Start} start */
  constructor(start) {
    const convention = new Convention(start);
    this.#shapes = start.shapes;
    this.#names = start.shapes.map(({ label }, index) => (label ? `${index} · ${label}` : `Shape ${index}`));
    const labels = start.shapes.map(({ label }, index) => label || String(index));
    this.#drawing = new Drawing(this.#shapes, labels, start.outline, convention);
    say("#source", start.source);
    say("#angle-label", start.radians ? "angle (radians)" : "angle (degrees)");
    this.#show(start.verdict);
    listenToPointer(this.#drawing, convention, this);
    listenToKeys(this.#drawing, convention, this);
    for (const name of FIELDS) {
      input(name).addEventListener("input", () => {
        const shape = this.#shapes[this.#selected];
        if (shape) this.change({ ...shape, [name]: input(name).valueAsNumber });
      });
      input(name).addEventListener("blur", () => this.#showNumbers());
    }
    onClick("#previous", () => this.selectNext(-1));
    onClick("#next", () => this.selectNext(1));
    onClick("#zoom-in", () => this.#drawing.zoom(1.4));
    onClick("#zoom-out", () => this.#drawing.zoom(1 / 1.4));
    onClick("#zoom-all", () => this.#drawing.showAll());
    onClick("#undo", () => this.#undo());
    onClick("#download", () => this.#download());
    onClick("#finish", async () => {
      if (await this.#last("finish")) showFinished(`The shapes go to ${start.destination}.`);
    });
    find("#finish", HTMLElement).title = `Write the shapes to ${start.destination}, and exit`;
    document.addEventListener("keydown", (event) => {
      if (event.key !== "z" || !(event.ctrlKey || event.metaKey) || event.target instanceof HTMLInputElement) return;
      this.#undo();
    });
  }

  selected() {
    return this.#shapes[this.#selected];
  }

  /** @param {number} index or -1 */
  select(index) {
    this.#selected = index;
    this.#drawing.select(index);
    say("#selected", this.#names[index] ?? "No shape selected");
    find("#numbers", HTMLFieldSetElement).disabled = index < 0;
    for (const name of FIELDS) input(name).blur();
    this.#showNumbers();
  }

  /** @param {number} by */
  selectNext(by) {
    const count = this.#shapes.length;
    if (count > 0) this.#visit((Math.max(this.#selected, by < 0 ? 0 : -1) + by + count) % count);
  }

  selectOffender() {
    const index = this.#outside.find((each) => each > this.#selected) ?? this.#outside[0];
    if (index !== undefined) this.#visit(index);
  }

  /**
   * @param {Shape} shape what the selected one becomes
   * @param {boolean} [continued]
   */
  change(shape, continued = false) {
    const before = this.selected();
    if (!before || !isDrawable(shape)) return;
    if (!continued) this.#history.push({ index: this.#selected, shape: before });
    this.#put(this.#selected, shape);
  }

  /** @param {number} index */
  #visit(index) {
    this.select(index);
    const shape = this.selected();
    if (shape) this.#drawing.reveal(shape);
  }

  #undo() {
    const last = this.#history.pop();
    if (!last) return;
    this.#put(last.index, last.shape);
    this.#visit(last.index);
  }

  /**
   * @param {number} index
   * @param {Shape} shape
   */
  #put(index, shape) {
    this.#shapes[index] = shape;
    this.#drawing.redraw(index);
    this.#showNumbers();
    find("#undo", HTMLButtonElement).disabled = this.#history.length === 0;
    this.#unsent.add(index);
    this.#sent = this.#sent.then(() => this.#send());
  }

  async #send() {
    const indexes = [...this.#unsent];
    if (indexes.length === 0) return;
    this.#unsent.clear();
    const edits = indexes.map((index) => ({ ...this.#shapes[index], index }));
    const verdict = /** @type {Verdict | undefined} */ (await ask("edit", { edits }));
    if (verdict) this.#show(verdict);
    else for (const index of indexes) this.#unsent.add(index);
  }

  /**
   * Asks for something that must have every edit in it.
   * @param {string} action
   */
  async #last(action) {
    await (this.#sent = this.#sent.then(() => this.#send()));
    return this.#unsent.size === 0 ? ask(action) : undefined;
  }

  async #download() {
    const file = /** @type {{name: string, text: string} | undefined} */ (await this.#last("download"));
    if (!file) return;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([file.text]));
    link.download = file.name;
    link.click();
    URL.revokeObjectURL(link.href);
  }

  #showNumbers() {
    for (const name of FIELDS) {
      if (input(name) !== document.activeElement) input(name).value = String(this.selected()?.[name] ?? "");
    }
  }

  /** @param {Verdict} verdict */
  #show(verdict) {
    say("#verdict", inWords(verdict));
    if (verdict.outside.join() === this.#outside.join()) return;
    this.#outside = verdict.outside;
    this.#drawing.mark(new Set(verdict.outside));
    find("#verdict", HTMLElement).classList.toggle("outside", !verdict.fits);
    find("#offenders-box", HTMLElement).hidden = verdict.fits;
    const buttons = verdict.outside.slice(0, OFFENDERS_LISTED).map((index) => {
      const button = document.createElement("button");
      button.textContent = this.#names[index] ?? "";
      button.addEventListener("click", () => {
        this.#visit(index);
        this.#drawing.board.focus();
      });
      return button;
    });
    const more = verdict.outside.length - buttons.length;
    find("#offenders", HTMLElement).replaceChildren(
      ...buttons,
      more > 0 ? `and ${more.toLocaleString("en")} more` : "",
    );
  }
}

const start = /** @type {Start | undefined} */ (await ask("start"));
if (start) new FitEditor(start);
