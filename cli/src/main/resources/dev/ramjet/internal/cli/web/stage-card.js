import { find, say } from "./page.js";

/** @typedef {{summary: string, excerpt: string, keys: string[]}} Step the data at one point of the pipeline */
/** @typedef {{message: string, stage?: number, start?: number, end?: number, syntax?: boolean}} Problem */

/**
 * @param {HTMLElement} details
 * @param {Step | undefined} step
 * @param {string} [prefix]
 */
export function showStep(details, step, prefix = "") {
  details.hidden = !step;
  if (!step) return;
  say(".summary", prefix + step.summary, details);
  say("code", step.excerpt.replace(/\n\s*/g, " ").slice(0, 200), details);
  say("pre", step.excerpt, details);
}

/** One stage's text, with its mistake and the data that comes out of it. */
export class StageCard {
  /** @type {string[]} the field names in the data that reaches this stage */
  keys = [];
  /** @type {string[]} and in the data that leaves it */
  keysOut = [];

  /** @param {string} text */
  constructor(text) {
    const copy = document.importNode(find("#stage", HTMLTemplateElement).content, true);
    this.element = find(".stage", HTMLElement, copy);
    this.field = find("textarea", HTMLTextAreaElement, copy);
    this.up = find(".up", HTMLButtonElement, copy);
    this.remove = find(".remove", HTMLButtonElement, copy);
    this.field.addEventListener("input", () => this.#mirror());
    this.text = text;
  }

  get text() {
    return this.field.value;
  }

  set text(text) {
    this.field.value = text;
    this.#mirror();
  }

  /** @param {number} index */
  number(index) {
    say(".number", String(index + 1), this.element);
    this.field.ariaLabel = `Stage ${index + 1}`;
    this.up.disabled = index === 0;
  }

  /**
   * @param {Step | undefined} step
   * @param {Problem | undefined} problem
   */
  show(step, problem) {
    showStep(find(".data", HTMLElement, this.element), step);
    this.keysOut = step?.keys ?? this.keys;
    say(".problem", problem?.message ?? "", this.element);
    this.element.classList.toggle("failed", Boolean(problem));
    this.field.ariaInvalid = String(Boolean(problem));
    this.#mirror(problem?.start, problem?.end);
  }

  /** The added space gives an empty last line its height, and a mistake at the very end something to underline. */
  #mirror(start = -1, end = -1) {
    const mirror = find(".mirror", HTMLElement, this.element);
    const text = `${this.text} `;
    if (start < 0) {
      mirror.textContent = text;
      return;
    }
    const stop = Math.max(end, start + 1);
    const mark = document.createElement("mark");
    mark.textContent = text.slice(start, stop);
    mirror.replaceChildren(text.slice(0, start), mark, text.slice(stop));
  }
}
