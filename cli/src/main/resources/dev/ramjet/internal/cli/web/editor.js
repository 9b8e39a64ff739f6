import { Completion } from "./completion.js";
import { ask, counted, find, say, showFinished } from "./page.js";
import { showStep } from "./stage-card.js";
import { StageList } from "./stage-list.js";

/**
 * @typedef {object} Start
 * @property {{stages: string[], js: boolean, outputType: string} & Record<(typeof FLAGS)[number], boolean>} pipeline
 * @property {import("./completion.js").Definition[]} functions
 * @property {boolean} tabular
 * @property {string} source
 * @property {string} destination
 *
 * @typedef {object} Preview
 * @property {{state: string, values: number, notes: string}} sample
 * @property {string} command
 * @property {string} [annotation]
 * @property {string[]} [javaScript]
 * @property {string} [output]
 * @property {boolean} [cut]
 * @property {string} [warnings]
 * @property {string} [plan]
 * @property {import("./stage-card.js").Step[]} [steps]
 * @property {import("./stage-card.js").Problem} [error]
 */

const FLAGS = /** @type {const} */ (["slurp", "transduce", "compact", "unslurp"]);

/** How long typing waits for the preview before it, and how often input that is still arriving is looked at again. */
const PATIENCE_MS = 600;

const syntax = find("#syntax", HTMLSelectElement);
const outputType = find("#output-type", HTMLSelectElement);
const output = find("#output", HTMLElement);
const finishButton = find("#finish", HTMLButtonElement);
const flag = (/** @type {string} */ name) => find(`#${name}`, HTMLInputElement);

/** @param {Preview["sample"]} sample */
function sampleNotice({ state, values, notes }) {
  const first = counted(values, "value");
  /** @type {Record<string, string>} */
  const notices = {
    READING: `The input is still arriving: this preview has ${first} so far.`,
    FIRST_VALUES: `This preview runs on a sample: the first ${first}. Finish runs on all the input.`,
    CUT_VALUE: "This preview runs on a sample: the start of a large value. Finish runs on all the input.",
    BROKEN: `The input is faulty after ${first}, so Finish will fail there.`,
  };
  return `${notices[state] ?? ""}\n${notes}`.trim();
}

class Editor {
  /** @type {Preview | undefined} */
  #preview;
  /** @type {Map<string, string>} the LiveScript that each converted stage came from */
  #liveScript = new Map();
  /** Counts edits, so that an answer to an older text is never shown. */
  #version = 0;
  #waitingSince = 0;
  #timer = 0;
  #finished = false;
  #start;
  #stages;

  /** @param {Start} start */
  constructor(start) {
    this.#start = start;
    say("#source", start.source);
    syntax.value = start.pipeline.js ? "js" : "ls";
    outputType.value = start.pipeline.outputType;
    for (const name of FLAGS) {
      flag(name).checked = start.pipeline[name];
      flag(name).addEventListener("change", () => this.#changed());
    }
    flag("slurp").disabled = start.tabular;
    const completion = new Completion(start.functions, () => syntax.value === "js");
    this.#stages = new StageList(start.pipeline.stages, completion, () => this.#changed());
    outputType.addEventListener("change", () => this.#changed());
    syntax.addEventListener("change", () => this.#convert());
    finishButton.title = `Run on all the input, write to ${start.destination}, and exit`;
    finishButton.addEventListener("click", () => void this.#finish());
    document.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) finishButton.click();
    });
    this.#copies("#copy-command", (preview) => preview?.command);
    this.#copies("#copy-annotation", (preview) => preview?.annotation);
    this.#changed();
  }

  #request() {
    return {
      stages: this.#stages.filled.map((card) => card.text),
      js: syntax.value === "js",
      outputType: outputType.value,
      ...Object.fromEntries(FLAGS.map((name) => [name, flag(name).checked])),
    };
  }

  #changed() {
    this.#version++;
    this.#preview = undefined;
    finishButton.disabled = false;
    find("#result", HTMLElement).ariaBusy = "true";
    this.#schedule(this.#waitingSince ? this.#waitingSince + PATIENCE_MS - performance.now() : 0);
  }

  /** @param {number} delay */
  #schedule(delay) {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => void this.#refresh(), delay);
  }

  async #refresh() {
    if (this.#finished) return;
    const version = this.#version;
    const since = (this.#waitingSince = performance.now());
    const preview = /** @type {Preview | undefined} */ (await ask("preview", this.#request()));
    if (this.#finished || since !== this.#waitingSince) return;
    this.#waitingSince = 0;
    if (version !== this.#version) {
      this.#schedule(0);
    } else if (preview) {
      this.#show(preview);
      if (preview.sample.state === "READING") this.#schedule(PATIENCE_MS);
    }
  }

  /** @param {Preview} preview */
  #show(preview) {
    const { error, steps = [] } = preview;
    this.#preview = preview;
    if (steps[0]) showStep(find("#input", HTMLElement), steps[0], "Input: ");
    const { cards, filled } = this.#stages;
    let keys = steps[0]?.keys ?? [];
    for (const card of cards) {
      const index = filled.indexOf(card);
      card.keys = keys;
      card.show(index < 0 ? undefined : steps[index + 1], error?.stage === index ? error : undefined);
      card.field.placeholder = syntax.value === "js" ? "such as map(x => x.name)" : "such as map (.name)";
      keys = card.keysOut;
    }
    // While a stage is half typed, the last good output is more use than none.
    if (!error || preview.output) {
      output.textContent = preview.output ?? "";
      output.classList.toggle("table", outputType.value === "table");
      find("#cut", HTMLElement).hidden = !preview.cut;
    }
    output.classList.toggle("stale", Boolean(error));
    say("#failure", error && error.stage === undefined ? error.message : "");
    say("#warnings", preview.warnings?.trim() ?? "");
    say("#sample", sampleNotice(preview.sample));
    if (preview.plan !== undefined) say("#plan", preview.plan.trimEnd());
    finishButton.disabled = Boolean(error?.syntax);
    find("#copy-command", HTMLButtonElement).disabled = false;
    find("#copy-annotation", HTMLButtonElement).disabled = !preview.annotation;
    find("#result", HTMLElement).ariaBusy = "false";
  }

  /** LiveScript that parses is translated, and comes back as it was unless the JavaScript has been edited. */
  #convert() {
    this.#stages.filled.forEach((card, index) => {
      const translated = syntax.value === "js" ? this.#preview?.javaScript?.[index] : undefined;
      if (translated !== undefined) this.#liveScript.set(translated, card.text);
      card.text = translated ?? (syntax.value === "ls" ? this.#liveScript.get(card.text) : undefined) ?? card.text;
    });
    this.#changed();
  }

  /**
   * @param {string} selector
   * @param {(preview: Preview | undefined) => string | undefined} text
   */
  #copies(selector, text) {
    const button = find(selector, HTMLButtonElement);
    const label = button.textContent;
    button.addEventListener("click", async () => {
      const value = text(this.#preview ?? /** @type {Preview | undefined} */ (await ask("preview", this.#request())));
      if (value === undefined) return;
      button.style.minWidth = `${button.offsetWidth}px`;
      try {
        await navigator.clipboard.writeText(value);
        button.textContent = "Copied";
        setTimeout(() => (button.textContent = label), 1200);
      } catch {
        prompt("The browser would not copy this, so copy it from here:", value);
      }
    });
  }

  async #finish() {
    this.#finished = true;
    this.#finished = (await ask("finish", this.#request())) !== undefined;
    if (this.#finished) {
      showFinished(`The pipeline is running on all the input, and its result goes to ${this.#start.destination}.`);
    } else {
      this.#changed();
    }
  }
}

const start = /** @type {Start | undefined} */ (await ask("start"));
if (start) new Editor(start);
