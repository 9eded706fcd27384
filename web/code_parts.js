/**
 * An element with children. Strings become text, and never markup.
 * @param {string} tag
 * @param {...(Node | string)} children
 */
export function make(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}
