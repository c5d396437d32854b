// A scene that is being changed. The lights follow it at once, and the file only when it is saved.
import { ask, newestOnly } from "../shell/api.js";
import { messageOf } from "../shell/dom.js";
import { checkIsFree, checkIsUnchanged, renaming, save, saved, setting } from "../show/edits.js";
import { onLoad, refresh, session } from "../show/session.js";
import { asList, get, pointer, same, withKey } from "../show/values.js";
import { soleAdjustment } from "./adjustment.js";
import { afterEarlierDraft, beforeNextPlay, play, rememberPlaying, targetStatus } from "./play-target.js";

// Changes of one control that follow each other within this many milliseconds are one step to undo.
const oneMovement = 700;

export class SceneDraft {
  /** Why the lights do not show the newest change. */
  problem = "";

  /** The index of the layer whose controls are shown, or -1. */
  openLayer = 0;

  /** Called after any change; with true if the layers have to be drawn again. @type {(isReshaped: boolean) => void} */
  onChange = () => {};

  /** @type {Value[]} */
  #before = [];
  /** @type {Value[]} */
  #undone = [];
  /** @type {Value | undefined} As the file has it; undefined for a new scene. */
  #saved;
  /** @type {Value | undefined} As the lights have it. */
  #shown;
  #lastChange = { control: "", at: 0 };
  #isSaving = false;
  #ended = new AbortController();
  /** @type {(() => Promise<void>) | null} Set once it has taken the lights from something else. */
  #playEarlier = null;
  #sendNewest = newestOnly(() => this.#send());

  /** @param {string} name @param {Value} [start] For a new scene. */
  constructor(name, start) {
    this.name = name;
    this.#saved = saved("scenes", name);
    this.#shown = this.#saved;
    this.value = this.#saved ?? start ?? { layers: [] };
    onLoad(() => this.#followLoad(), this.#ended.signal);
  }

  get layers() {
    return asList(get(this.value, "layers"));
  }

  get isNew() {
    return this.#saved === undefined;
  }

  get isUnsaved() {
    return !same(this.value, this.#saved);
  }

  canUndo = () => this.#before.length > 0;

  canRedo = () => this.#undone.length > 0;

  undo = () => this.#step(this.#before, this.#undone);

  redo = () => this.#step(this.#undone, this.#before);

  /** @param {Value} value @param {string} [control] What made the change, if that has drawn it already. */
  change(value, control) {
    if (control !== this.#lastChange.control || performance.now() - this.#lastChange.at > oneMovement) this.#before.push(this.value);
    this.#lastChange = { control: control ?? "", at: performance.now() };
    this.#undone = [];
    this.#show(value, control === undefined);
  }

  /** @param {Value[]} layers @param {string} [control] */
  changeLayers(layers, control) {
    this.change(withKey(this.value, "layers", layers), control);
  }

  /** Starts afresh, with nothing to undo. @param {Value} value */
  reset(value) {
    this.#before = [];
    this.#undone = [];
    this.#show(value, !same(value, this.value));
  }

  /** Under another name, the scene of the old name stays as it was. */
  async save(name = this.name) {
    const [from, to] = [this.name, name].map((each) => pointer(["scenes", each]));
    if (this.isNew || name !== this.name) checkIsFree("scenes", name);
    else checkIsUnchanged(["scenes", name], this.#saved);
    // A copy keeps the comments, and the file, of its original.
    const isCopy = name !== this.name && saved("scenes", this.name) !== undefined;
    const copy = /** @type {Operation[]} */ ([
      { op: "copy", from, path: to },
      { op: "replace", path: to, value: this.value },
    ]);
    await this.#commit(isCopy ? copy : setting(["scenes", name], this.value), name);
    this.#saved = this.#shown;
    this.#playEarlier = null;
    this.reset(this.#saved ?? this.value);
    if (targetStatus().playing !== name) await play(name);
  }

  /** Wherever the show names it. Unsaved changes stay unsaved. @param {string} name */
  async rename(name) {
    const wasPlaying = targetStatus().playing === this.name;
    if (this.isNew) checkIsFree("scenes", name);
    await this.#commit(this.isNew ? [] : renaming("scenes", this.name, name), name);
    this.#show(this.value, false);
    if (wasPlaying && !this.isUnsaved) await play(name);
  }

  revert() {
    this.change(this.#saved ?? this.value);
  }

  /** Puts the saved show back on the lights. */
  async close() {
    if (this.#ended.signal.aborted) return;
    this.#ended.abort();
    if (same(this.#shown, this.#saved) && !this.isUnsaved && !session.document.hasDraft) return;
    // It may be the page's last request.
    const discard = () => ask("DELETE", "draft", undefined, { keepalive: true });
    await beforeNextPlay(
      this.#sendNewest(null)
        .then(discard)
        .then(this.#playEarlier ?? (() => refresh())),
    );
  }

  /** @param {Operation[]} patch @param {string} name The scene's from then on. */
  async #commit(patch, name) {
    await this.#sendNewest(null);
    this.#isSaving = true;
    await save(patch).finally(() => (this.#isSaving = false));
    this.name = name;
    this.#shown = saved("scenes", name);
  }

  /** @param {Value[]} from @param {Value[]} to */
  #step(from, to) {
    to.push(this.value);
    this.#lastChange.control = "";
    this.#show(from.pop() ?? this.value, true);
  }

  /** @param {Value} value @param {boolean} isReshaped */
  #show(value, isReshaped) {
    this.value = value;
    this.onChange(isReshaped);
    this.#sendNewest(null);
  }

  // Any load of the files ends a draft, and may bring a changed scene.
  #followLoad() {
    if (this.#isSaving || session.document.hasDraft) return;
    this.#shown = saved("scenes", this.name);
    if (this.isUnsaved) this.#sendNewest(null);
    else if (!same(this.#shown, this.#saved)) {
      this.#saved = this.#shown;
      this.value = this.#shown ?? this.value;
      this.onChange(true);
    }
  }

  async #send() {
    if (this.#ended.signal.aborted) return;
    await afterEarlierDraft();
    const { value, name } = this;
    try {
      if (!same(value, this.#shown)) {
        // One parameter is changed where it plays, which is quicker and keeps a changed speed from jumping.
        const adjustment = soleAdjustment(this.#shown, value);
        await (adjustment ? ask("POST", "layers", { scene: name, ...adjustment }) : ask("PUT", "draft", setting(["scenes", name], value)));
        this.#shown = value;
        if (targetStatus().playing !== name && !this.#ended.signal.aborted) {
          this.#playEarlier ??= rememberPlaying();
          await play(name);
        }
      }
      this.problem = "";
    } catch (error) {
      this.problem = messageOf(error);
    }
    this.onChange(false);
  }
}
