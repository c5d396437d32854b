// Tells a change of one parameter, which the playing show can take in place, from any other.
import { asList, get, namesIn, same, withKey } from "../show/values.js";

/** The one parameter in which two versions of a scene differ, if it is only one. @param {Value | undefined} before @param {Value} after */
export function soleAdjustment(before, after) {
  const [old, layers] = [before, after].map((scene) => asList(get(scene, "layers")));
  if (before === undefined || old.length !== layers.length || !same(withKey(before, "layers"), withKey(after, "layers"))) return null;
  const changes = layers.flatMap((layer, index) =>
    [...new Set([...namesIn(layer), ...namesIn(old[index])])]
      .filter((key) => !same(get(layer, key), get(old[index], key)))
      .map((key) => ({ layer: index + 1, parameter: key, value: get(layer, key) })),
  );
  if (changes.length !== 1 || /^(effect|target)$/i.test(changes[0].parameter)) return null;
  const [{ layer, parameter, value }] = changes;
  return { layer, parameter, value: value === undefined ? null : typeof value === "object" ? JSON.stringify(value) : String(value) };
}
