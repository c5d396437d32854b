// What the declarations say of a show's keys, and where its things name each other.
import { session } from "./session.js";
import { asList, asText, entriesOf, get, isMapping, namesIn, sameWord } from "./values.js";

/** @param {number} index */
export const schemaAt = (index) => session.declarations.schemas[index];

/** @param {Schema} schema */
export const partsOf = (schema) => schema.parts.map(schemaAt);

/** @param {string} name */
export const topLevelKey = (name) => /** @type {Key} */ (session.declarations.keys.find((key) => key.name === name));

/** The schema of one of the things under a top-level key. @param {string} name */
export const thingSchema = (name) => partsOf(schemaAt(topLevelKey(name).schema))[0];

/** The built-in sorts of a section, then those that the show defines. @param {Schema} schema @returns {Variant[]} */
export function variantsOf({ variants, userDefined }) {
  const own = userDefined ? namesIn(get(session.document.show, userDefined.name)).map((name) => ({ ...userDefined, name })) : [];
  return [...variants.filter(({ name }) => !own.some((each) => sameWord(each.name, name))), ...own];
}

/** @param {Schema} schema @param {Value | undefined} value */
export const variantOf = (schema, value) => variantsOf(schema).find(({ key, name }) => sameWord(asText(get(value, key)), name));

/** Of several ways to write a value, the one that it is written in. @param {Schema} schema @param {Value | undefined} value */
export function formOf(schema, value) {
  const forms = partsOf(schema);
  if (schema.kind === "signal") return forms[!isMapping(value) ? 0 : get(value, "follow") === undefined ? 1 : 2];
  const kinds = Array.isArray(value) ? ["list"] : isMapping(value) ? ["section", "named", "variants"] : ["scalar"];
  return (value !== undefined && forms.find(({ kind }) => kinds.includes(kind))) || forms[0];
}

/** The top-level keys whose things a name may stand for. @param {Scalar} scalar */
const keysNamedBy = (scalar) => (scalar.nameOf ?? "").split(/, | or /).map((thing) => `${thing.replace(/y$/, "ie")}s`);

/** @param {Scalar} scalar */
export const namesFor = (scalar) => keysNamedBy(scalar).flatMap((key) => namesIn(get(session.document.show, key)));

/** Every place in the show that names a thing. @param {string} topKey @param {string} name */
export function referencesTo(topKey, name) {
  /** @param {Schema} schema @param {Value | undefined} value @param {Path} path @returns {Path[]} */
  function search(schema, value, path) {
    if (value === undefined) return [];
    const [item] = partsOf(schema);
    switch (schema.kind) {
      case "scalar":
        return keysNamedBy(schema.scalar).includes(topKey) && sameWord(asText(value).trim(), name) ? [path] : [];
      case "list":
        return asList(value).flatMap((each, index) => search(item, each, Array.isArray(value) ? [...path, index] : path));
      case "named":
        return entriesOf(value).flatMap(([key, each]) => search(item, each, [...path, key]));
      case "section":
      case "variants":
        return searchKeys(variantOf(schema, value)?.keys ?? schema.keys, value, path);
      default:
        return search(formOf(schema, value), value, path);
    }
  }
  /** @param {Key[]} keys @param {Value} value @param {Path} path */
  const searchKeys = (keys, value, path) => keys.flatMap((key) => search(schemaAt(key.schema), get(value, key.name), [...path, key.name]));
  return searchKeys(session.declarations.keys, session.document.show, []);
}

/**
 * The least that can be written for a value; undefined where only the user can tell.
 * @param {Schema} schema @returns {Value | undefined}
 */
export function starterFor(schema) {
  const [first] = partsOf(schema);
  switch (schema.kind) {
    case "scalar":
      return schema.scalar.type === "color" ? "white" : (namesFor(schema.scalar)[0] ?? schema.scalar.words[0]);
    case "list":
      return first.kind === "scalar" ? [] : asList(starterFor(first));
    case "named":
      return {};
    case "section":
      return requiredOf(schema.keys);
    case "variants":
      return { [schema.variants[0].key]: schema.variants[0].name, ...requiredOf(schema.variants[0].keys) };
    default:
      return starterFor(first);
  }
}

/** @param {Key[]} keys @returns {Mapping} */
export const requiredOf = (keys) =>
  Object.fromEntries(
    keys
      .filter((key) => key.required)
      .map((key) => [key.name, starterFor(schemaAt(key.schema))])
      .filter(([, value]) => value !== undefined),
  );
