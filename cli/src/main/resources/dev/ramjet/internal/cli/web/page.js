// What both pages need. Data only ever enters the document through textContent.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [root]
 * @returns {T}
 */
export function find(selector, type, root = document) {
  const element = root.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`the page has no ${selector}`);
  return element;
}

/**
 * Sets an element's text, and hides it if there is none.
 * @param {string} selector
 * @param {string} text
 * @param {ParentNode} [root]
 */
export function say(selector, text, root = document) {
  const element = find(selector, HTMLElement, root);
  if (element.textContent !== text) element.textContent = text;
  element.hidden = text === "";
}

/**
 * Asks the server. A failure is shown at the top of the page, and gives undefined.
 * @param {string} action
 * @param {object} [request]
 * @returns {Promise<unknown>}
 */
export async function ask(action, request = {}) {
  try {
    const response = await fetch(action, { method: "POST", body: JSON.stringify(request) });
    say("#offline", response.ok ? "" : await response.text());
    return response.ok ? await response.json() : undefined;
  } catch {
    say("#offline", "Ramjet is not answering. If it was stopped in the terminal, start it again.");
    return undefined;
  }
}

/**
 * Replaces the page with its last words.
 * @param {string} text
 */
export function showFinished(text) {
  for (const part of document.querySelectorAll("main, #actions, body > p")) part.toggleAttribute("hidden", true);
  say("#done-text", `${text} You can close this tab.`);
  find("#done", HTMLElement).hidden = false;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
