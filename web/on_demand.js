// Loads a script that the first screen does not need. It hands over its one function by `provide`.

/**
 * Not `import()`, which remembers a failure for as long as the page lives.
 * @template T
 * @param {string} address
 * @returns {Promise<T>}
 */
export function loadScript(address) {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.addEventListener('provide', (event) => event instanceof CustomEvent && resolve(event.detail));
    // A script that loads has provided by then, unless the server sent something else.
    script.onload = script.onerror = () => reject(new Error('its script could not be loaded'));
    script.src = address;
    document.head.append(script);
  });
}

/**
 * For the loaded script to call, as it runs.
 * @param {unknown} detail
 */
export function provide(detail) {
  document.currentScript?.dispatchEvent(new CustomEvent('provide', { detail }));
}
