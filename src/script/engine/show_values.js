// Turns a script's values into text. It runs inside the engine, so the script's limits hold for it.
// The file is one expression, whose value Robot::define keeps.
(() => {
  // Taken before the script runs, which may declare things of these names.
  const { Array, ArrayBuffer, JSON, Map, Object, Set, String } = globalThis;
  const plainToString = Object.prototype.toString;
  const mostNesting = 8;

  /**
   * What stands before and after an object's parts, and the parts as [value] or [key, sign, value].
   * @param {any} object
   * @returns {[string, string, Iterable<any[]>] | undefined} Nothing if it has a toString of its own.
   */
  function partsOf(object) {
    /** @type {(all: Iterable<any>, part: (one: any) => any[]) => Iterable<any[]>} */
    const each = function* (all, part) {
      for (const one of all) yield part(one);
    };
    if (Array.isArray(object) || (ArrayBuffer.isView(object) && 'length' in object)) return ['[', ']', each(object, (one) => [one])];
    if (typeof object.toString === 'function' && object.toString !== plainToString) return undefined;
    if (object instanceof Set) return ['Set {', '}', each(object, (one) => [one])];
    if (object instanceof Map) return ['Map {', '}', each(object, ([key, one]) => [key, ' => ', one])];
    const kind = Object.getPrototypeOf(object)?.constructor?.name || plainToString.call(object).slice('[object '.length, -1);
    return [kind === 'Object' ? '{' : `${kind} {`, '}', each(Object.keys(object), (key) => [key, ': ', object[key]])];
  }

  /**
   * @param {any} value
   * @param {number} room It stops soon after so many characters, however large the value is.
   * @param {object[]} outer The objects that this value lies in.
   * @returns {string}
   */
  function show(value, room, outer) {
    if (typeof value === 'string') return JSON.stringify(value.slice(0, room));
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return value.name ? `[function ${value.name}]` : '[function]';
    if (typeof value !== 'object' || value === null) return String(value);
    if (outer.includes(value)) return '[circular]';
    const contents = partsOf(value);
    if (!contents) return String(value);
    const [opening, closing, parts] = contents;
    const within = [...outer, value];
    let text = '';
    for (const [first, sign, second] of parts) {
      if (text) text += ', ';
      if (text.length >= room || outer.length === mostNesting) return `${opening}${text}…${closing}`;
      text += sign === ': ' ? first : show(first, room - text.length, within);
      if (sign) text += sign + show(second, room - text.length, within);
    }
    return opening + text + closing;
  }

  /** A getter or a toString that throws must not end the tour. @type {(value: any, room: number) => string} */
  const tryToShow = (value, room) => {
    try {
      return show(value, room, []);
    } catch {
      return '[a value that throws when it is read]';
    }
  };

  /**
   * The likely mistake, where `value` was given in place of a cell.
   * @param {any} value
   */
  function advice(value) {
    if (typeof value === 'string' && /^\d+$/.test(value)) return '. A loop with "in" gives the positions in a list; use "of" for its cells';
    if (Array.isArray(value) && typeof value[0] === 'object') return '. Choose one of the list, such as list[0]';
    if (typeof value === 'number' || !value) return '';
    return '. A cell comes from robot, or is written {column: 1, row: 0} with whole numbers';
  }

  return {
    /** @type {(room: number, values: any[]) => string} */
    line: (room, values) => values.map((value) => (typeof value === 'string' ? value : tryToShow(value, room))).join(' '),
    /** @type {(room: number, values: any[]) => string} */
    notACell(room, [value]) {
      const kind = Array.isArray(value) ? 'list' : typeof value;
      const text = tryToShow(value, room);
      const name = ['list', 'string', 'number'].includes(kind) ? `the ${kind} ` : '';
      return name + (text.length > room ? `${text.slice(0, room)}…` : text) + advice(value);
    },
  };
})();
