import { find } from "./page.js";
import { StageCard } from "./stage-card.js";

/** The stages in order, and the keys and buttons that add, move and remove them. There is always at least one. */
export class StageList {
  /** @type {StageCard[]} */
  cards = [];
  #completion;
  #onChange;

  /**
   * @param {string[]} texts
   * @param {import("./completion.js").Completion} completion
   * @param {() => void} onChange
   */
  constructor(texts, completion, onChange) {
    this.#completion = completion;
    this.#onChange = onChange;
    for (const text of texts.length > 0 ? texts : [""]) this.#insert(this.cards.length, text);
    find("#add", HTMLElement).addEventListener("click", () => this.#insert(this.cards.length, ""));
  }

  /** The stages that are not blank, which are those that run. */
  get filled() {
    return this.cards.filter((card) => card.text.trim() !== "");
  }

  /**
   * @param {number} index
   * @param {string} text
   */
  #insert(index, text) {
    const card = new StageCard(text);
    const { field } = card;
    field.addEventListener("input", () => {
      this.#completion.offer(field, card.keys);
      this.#onChange();
    });
    for (const type of ["keyup", "click", "focus"]) field.addEventListener(type, () => this.#completion.explain(field));
    field.addEventListener("blur", () => this.#completion.close());
    field.addEventListener("keydown", (event) => {
      if (!event.isComposing && (this.#completion.handle(event) || this.#press(card, event))) event.preventDefault();
    });
    card.up.addEventListener("click", () => this.#moveUp(card));
    card.remove.addEventListener("click", () => this.#remove(card));
    card.keys = this.cards[index - 1]?.keysOut ?? [];
    find("#stages", HTMLElement).insertBefore(card.element, this.cards[index]?.element ?? null);
    this.cards.splice(index, 0, card);
    this.#renumber();
    field.focus();
  }

  /**
   * @param {StageCard} card
   * @param {KeyboardEvent} event
   * @returns {boolean} whether the key has been dealt with
   */
  #press(card, { key, shiftKey, ctrlKey, metaKey }) {
    if (shiftKey || ctrlKey || metaKey) return false;
    const index = this.cards.indexOf(card);
    const { value, selectionStart } = card.field;
    if (key === "Enter") {
      this.#insert(index + 1, "");
    } else if (key === "Backspace" && value === "" && index > 0) {
      this.#remove(card);
    } else if (key === "ArrowUp" && index > 0 && !value.slice(0, selectionStart).includes("\n")) {
      this.cards[index - 1]?.field.focus();
    } else if (key === "ArrowDown" && index < this.cards.length - 1 && !value.slice(selectionStart).includes("\n")) {
      this.cards[index + 1]?.field.focus();
    } else {
      return false;
    }
    return true;
  }

  /** @param {StageCard} card */
  #moveUp(card) {
    const index = this.cards.indexOf(card);
    const above = this.cards[index - 1];
    if (!above) return;
    card.element.after(above.element);
    this.cards.splice(index - 1, 2, card, above);
    this.#renumber();
    this.#onChange();
  }

  /** @param {StageCard} card */
  #remove(card) {
    const index = this.cards.indexOf(card);
    this.cards.splice(index, 1);
    card.element.remove();
    if (this.cards.length === 0) this.#insert(0, "");
    this.cards[Math.max(0, index - 1)]?.field.focus();
    this.#renumber();
    this.#onChange();
  }

  #renumber() {
    this.cards.forEach((card, index) => card.number(index));
  }
}
