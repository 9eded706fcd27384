// Loads the code editor when its panel first opens, and passes on what the program says of it.
/** @import { CodeEditor, CodeView, CreateCodeEditor } from './code_types.js' */
/** @import { Exports, Host } from './types.js' */
import { guardKeys } from './code_keys.js';
import { isOutdated } from './new_version.js';
import { loadScript } from './on_demand.js';
import { give, text } from './program.js';

/**
 * @param {() => Exports} program
 * @param {() => string} address
 * @param {() => void} changed
 * @returns {Host} Its part of what the program may call.
 */
export function codeHost(program, address, changed) {
  /** @type {Promise<void> | undefined} */
  let loading;
  /** @type {CodeEditor | undefined} */
  let editor;
  /** @type {[CodeView | null, string]} */
  let latest;
  let output = '';
  const tellKeys = guardKeys(() => editor);
  const load = async () => {
    try {
      /** @type {CreateCodeEditor} */
      const create = await loadScript(address());
      editor = create({
        edit: (source) => (give(program(), source)._edit_code(), changed()),
        run: () => (program()._run_code(), changed()),
        seek: (step) => (program()._seek(step), changed()),
        output: () => (program()._tell_output(), output),
      });
    } catch {
      program()._code_editor_failed();
      loading = undefined;
      changed();
      await isOutdated();
    }
  };
  return {
    showCode(description, source) {
      const wasOpen = Boolean(latest?.[0]);
      latest = [JSON.parse(text(description) || 'null'), text(source)];
      tellKeys(latest[0]);
      if (latest[0] && !wasOpen) loading ??= load();
      // Later, since showing can move the focus, and the program is in the middle of a call.
      void loading?.then(() => editor?.show(...latest));
    },
    showOutput: (lines) => void (output = text(lines)),
  };
}
