// @ts-check
// A place in the project's data that a form reads and writes. Writing copies each level on the way up, so earlier
// data stay as they were for undoing, and a value shared through `defaults` is never changed in place.

/** @typedef {(string | number)[]} Keys */
/** @typedef {Record<string, any>} Mapping */

/** @type {(value: any) => boolean} */
export const isMapping = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
/** @type {(value: any) => any[]} */
export const asList = (value) => (Array.isArray(value) ? value : []);
/** @type {(value: any) => Mapping} */
export const asMapping = (value) => (isMapping(value) ? value : {});
/** @type {(a: any, b: any) => boolean} */
export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

export class Place {
  /**
   * Writing undefined removes the value.
   * @param {Keys} keys lead to the place as the service's problems name it
   * @param {() => any} read
   * @param {(value: any) => void} write
   * @param {() => boolean} inherited
   */
  constructor(keys, read, write, inherited = () => false) {
    this.keys = keys;
    this.read = read;
    this.write = write;
    this.inherited = inherited;
  }

  /** @param {string | number} key @returns {Place} */
  at(key) {
    const keys = [...this.keys, key];
    if (typeof key === "number") {
      /** @param {any} value */
      const write = (value) => this.write(asList(this.read()).toSpliced(key, 1, value ?? {}));
      return new Place(keys, () => asList(this.read())[key], write, this.inherited);
    }
    /** @param {any} value */
    const write = (value) => {
      const mapping = { ...asMapping(this.read()), [key]: value };
      if (value === undefined) delete mapping[key];
      this.write(Object.keys(mapping).length ? mapping : undefined);
    };
    return new Place(keys, () => asMapping(this.read())[key] ?? undefined, write, this.inherited);
  }

  /**
   * The same value, seen and written in another form.
   * @param {(stored: any) => any} seen
   * @param {(seen: any) => any} stored
   */
  through(seen, stored) {
    return new Place(
      this.keys,
      () => (this.read() === undefined ? undefined : seen(this.read())),
      (value) => this.write(value === undefined ? undefined : stored(value)),
      this.inherited,
    );
  }

  /**
   * For a value that is one text or a mapping: always the mapping, stored as the text whenever that says it all.
   * @param {(text: string) => Mapping} toMapping
   * @param {(mapping: Mapping) => string | undefined} toText
   */
  expanded(toMapping, toText) {
    return this.through(
      (value) => (typeof value === "string" ? toMapping(value) : value),
      (mapping) => toText(mapping) ?? mapping,
    );
  }

  /** For a mapping that a choice stands for: emptied, it stays as `blank`, which the service asks to fill in. @param {Mapping} blank */
  orElse(blank) {
    return new Place(this.keys, this.read, (value) => this.write(value ?? blank), this.inherited);
  }

  /** Problems at `keys` stand beside this place's field. @param {Keys} keys */
  answeringFor(keys) {
    return new Place(keys, this.read, this.write, this.inherited);
  }

  /** @param {any} item @returns {number} its index */
  append(item) {
    const items = asList(this.read());
    this.write([...items, item]);
    return items.length;
  }

  /** @param {number} index */
  removeItem(index) {
    const rest = asList(this.read()).toSpliced(index, 1);
    this.write(rest.length ? rest : undefined);
  }
}

/** A value that belongs to no project. @param {any} value @param {(value: any) => void} changed */
export function held(value, changed = () => {}) {
  return new Place(
    [],
    () => value,
    (next) => {
      value = next;
      changed(next);
    },
  );
}

/** @type {(key: string, value: any) => any} */
const inOrder = (_, value) =>
  isMapping(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/**
 * What an entry stores for a value that may be a common one: nothing if it is, whatever the order of its keys.
 * @param {any} value
 * @param {any} common
 * @param {any} cleared stands for no value, which would otherwise bring the common one back
 */
export function ownValue(value, common, cleared) {
  return JSON.stringify(value, inOrder) === JSON.stringify(common, inOrder) ? undefined : (value ?? cleared);
}

/** @type {Record<string, string>} */
const RIVALS = { cover: "axis_distance", axis_distance: "cover" };
/** A member's own value of the second key takes the default of the first away. @type {Record<string, string>} */
const SHADOWED = { section: "floor", kind: "floor", floor: "section", length: "span" };

/**
 * A member's key, which falls back on `defaults` by the rules of the project file: a null takes a default away, and
 * either of two rival keys replaces both.
 * @param {Place} member
 * @param {Place} defaults
 * @param {string} key
 */
export function memberKey(member, defaults, key) {
  const rival = RIVALS[key];
  const isShadowed = () => key in SHADOWED && member.at(SHADOWED[key]).read() !== undefined;
  /** @param {string} name */
  const common = (name) => (isShadowed() ? undefined : defaults.at(name).read());
  const replaced = () => [key, rival].some((name) => name in asMapping(member.read()));
  /** @param {string} name */
  const absent = (name) => (common(name) === undefined ? undefined : null);
  /** @param {any} value */
  const write = (value) => {
    if (rival) member.at(rival).write(value === undefined ? absent(rival) : undefined);
    member.at(key).write(ownValue(value, common(key), null));
  };
  const read = () => (replaced() ? member.at(key).read() : common(key));
  return new Place([...member.keys, key], read, write, () => !replaced() && common(key) !== undefined);
}

/** Typing that belongs to no project, kept across a reload. @param {string} name */
export function remembered(name) {
  const key = `calcreport:${name}`;
  /** @param {string | undefined} value */
  const write = (value) => {
    try {
      sessionStorage.removeItem(key);
      if (value !== undefined) sessionStorage.setItem(key, value);
    } catch {
      // Too long to keep; the field itself still holds it.
    }
  };
  return new Place([key], () => sessionStorage.getItem(key) ?? undefined, write);
}

/** Returns a function that gives the last mapping seen at a place. Called before each change of a choice, it brings back
 * what another option has hidden, as when one steps through the list by keyboard. @param {Place} place */
export function lastMapping(place) {
  /** @type {Mapping | undefined} */
  let last;
  return () => {
    if (isMapping(place.read())) last = place.read();
    return last;
  };
}
