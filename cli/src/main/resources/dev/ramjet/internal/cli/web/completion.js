import { find, say } from "./page.js";

/** @typedef {{name: string, signature: string, doc: string, example: string, result: string}} Definition */
/** @typedef {{text: string, hint: string, definition?: Definition}} Choice */

const SHOWN = 8;

/** @param {string} name */
const folded = (name) => name.replaceAll("-", "").toLowerCase();

/** @param {string} name */
const dashed = (name) => name.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => `-${letter.toLowerCase()}`);

/** Offers functions and field names at the caret, and documents the function that the caret is in. */
export class Completion {
  #list = document.createElement("ul");
  /** @type {Choice[]} */
  #choices = [];
  #selected = 0;
  /** Enter takes a choice only once the arrows have picked it; otherwise it starts the next stage. */
  #picked = false;
  #start = 0;
  /** @type {HTMLTextAreaElement | undefined} */
  #field;
  #definitions;
  #isJavaScript;

  /**
   * @param {Definition[]} definitions
   * @param {() => boolean} isJavaScript
   */
  constructor(definitions, isJavaScript) {
    this.#definitions = definitions;
    this.#isJavaScript = isJavaScript;
    this.#list.id = "completions";
    this.#list.role = "listbox";
    this.#list.addEventListener("mousedown", (event) => event.preventDefault());
  }

  /**
   * @param {HTMLTextAreaElement} field
   * @param {string[]} keys the field names in the data that reaches this stage
   */
  offer(field, keys) {
    const before = field.value.slice(Math.max(0, field.selectionStart - 100), field.selectionStart);
    const word = before.match(this.#isJavaScript() ? /[\p{L}_$][\p{L}\w$]*$/u : /[\p{L}_$][\p{L}\w$-]*$/u)?.[0] ?? "";
    const lead = before.slice(0, before.length - word.length);
    this.#field = field;
    this.#start = field.selectionStart - word.length;
    this.#selected = 0;
    this.#picked = false;
    const typed = folded(word);
    const matches = this.#candidates(lead, word, keys).filter(({ text }) => folded(text).startsWith(typed));
    matches.sort((a, b) => (word ? a.text.length - b.text.length : 0));
    this.#choices = matches.length === 1 && matches[0]?.text === word ? [] : matches.slice(0, SHOWN);
    this.#render();
  }

  close() {
    this.#choices = [];
    this.#render();
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {boolean} whether the key was meant for the list
   */
  handle({ key, shiftKey }) {
    const count = this.#choices.length;
    if (count === 0 || shiftKey) return false;
    if (key === "ArrowDown" || key === "ArrowUp") {
      this.#selected = (this.#selected + (key === "ArrowDown" ? 1 : count - 1)) % count;
      this.#picked = true;
      this.#render();
    } else if (key === "Tab" || (key === "Enter" && this.#picked)) {
      this.#take(this.#selected);
    } else {
      if (["Escape", "Enter", "ArrowLeft", "ArrowRight", "Home", "End"].includes(key)) this.close();
      return key === "Escape";
    }
    return true;
  }

  /**
   * Documents the function at the caret, or else the nearest before it.
   * @param {HTMLTextAreaElement} field
   */
  explain(field) {
    if (this.#choices[this.#selected]?.definition) return;
    const pattern = this.#isJavaScript()
      ? /(?<![\w$.'"])(?:[RL]\.)?[\w$]+/g
      : /(?<![\w$.'"\\-])(?:[RL]\.)?[\w$][\w$-]*/g;
    const words = [...field.value.matchAll(pattern)].filter(({ index }) => index <= field.selectionStart);
    this.#document(words.map(([word]) => this.#lookUp(word)).findLast(Boolean));
  }

  /** @param {string} word */
  #lookUp(word) {
    const name = word.replace(/^R\./, "").replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
    return (
      this.#definitions.find((each) => each.name === name) ??
      this.#definitions.find((each) => each.name === `L.${name}`)
    );
  }

  /**
   * @param {string} lead the text before the word
   * @param {string} word
   * @param {string[]} keys
   * @returns {Choice[]}
   */
  #candidates(lead, word, keys) {
    const owner = lead.match(/(?<![\w$.])([RL])\.$/)?.[1];
    const property = !owner && /(?<![\d.])\.$/.test(lead);
    const quoted = /['"\\]$|<\[[^\]]*$/.test(lead);
    if (property || (quoted && word)) {
      const usable = property ? keys.filter((key) => /^[\p{L}_$][\p{L}\w$]*$/u.test(key)) : keys;
      return usable.map((text) => ({ text, hint: "field" }));
    }
    if (!owner && word.length < 2) return [];
    const names = new Set(this.#definitions.map(({ name }) => name));
    return this.#definitions.flatMap((definition) => {
      const name = definition.name.replace(/^L\./, "");
      const land = name !== definition.name;
      if (owner ? land !== (owner === "L") : land && names.has(name)) return [];
      return [{ text: this.#isJavaScript() ? name : dashed(name), hint: definition.doc, definition }];
    });
  }

  /** @param {number} index */
  #take(index) {
    const field = this.#field;
    const choice = this.#choices[index];
    if (!field || !choice) return;
    field.setRangeText(choice.text, this.#start, field.selectionStart, "end");
    field.dispatchEvent(new Event("input"));
    this.close();
  }

  #render() {
    this.#list.replaceChildren(...this.#choices.map((choice, index) => this.#option(choice, index)));
    if (this.#choices.length === 0) {
      this.#list.remove();
      this.#field?.removeAttribute("aria-activedescendant");
      return;
    }
    this.#field?.after(this.#list);
    this.#field?.setAttribute("aria-activedescendant", `choice-${this.#selected}`);
    const definition = this.#choices[this.#selected]?.definition;
    if (definition) this.#document(definition);
  }

  /**
   * @param {Choice} choice
   * @param {number} index
   */
  #option({ text, hint }, index) {
    const item = document.createElement("li");
    const name = document.createElement("code");
    name.textContent = text;
    item.append(name, hint);
    item.id = `choice-${index}`;
    item.role = "option";
    item.ariaSelected = String(index === this.#selected);
    item.addEventListener("click", () => this.#take(index));
    return item;
  }

  /** @param {Definition | undefined} definition */
  #document(definition) {
    find("#doc", HTMLElement).hidden = !definition;
    if (!definition) return;
    say("#doc-name", definition.name);
    say("#doc-signature", definition.signature);
    say("#doc-text", definition.doc);
    say("#doc-example", `${definition.example}\n→ ${definition.result}`);
  }
}
