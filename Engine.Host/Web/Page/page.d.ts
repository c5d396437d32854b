// The types that the page's own parts share.

/** What an element may hold. Anything but a node or a string is left out, so a child can be written as `condition && element`. */
type Child = Node | string | boolean | null | undefined | Child[];

/** The way to a value of the show: keys, and indexes of lists. */
type Path = (string | number)[];

interface Session {
  isConnected: boolean;
  status: Status;
  outline: Outline;
  document: ShowDocument;
  declarations: { keys: Key[]; schemas: Schema[] };
  catalogue: Catalogue;
}

interface Route {
  name: string;
  view: (context: ViewContext) => unknown;
  /** The label of its tab; or else, the route under whose tab it lies. */
  tab?: string;
  under?: string;
}

/** What a view is given. It sets the last three if it holds changes that are not saved. */
interface ViewContext {
  element: HTMLElement;
  argument: string | null;
  /** Aborted when the view is left. */
  signal: AbortSignal;
  isUnsaved: () => boolean;
  askToLeave: () => Promise<boolean>;
  history: { canUndo: () => boolean; canRedo: () => boolean; undo: () => void; redo: () => void } | null;
}

/** One value in a form. Undefined is a value that is left out. */
interface Slot {
  key: Key;
  label: string;
  value: Value | undefined;
  change: (value: Value | undefined) => unknown;
  /** The included file that it is saved in, to which its paths are relative. */
  origin?: string | undefined;
  /** The effect whose parameter it is. */
  effect?: string;
  /** Its help is in its menu, not below it. */
  isCompact?: boolean;
  /** A number gets a slider. */
  isAdjustable?: boolean;
}

type ControlsFor = (schema: Schema, slot: Slot) => HTMLElement[];

/** What the steps of the first start share. */
interface Wizard {
  /** The output that is being described, and its name once it is saved. */
  output: Mapping;
  name: string;
  show: (title: string, detail: string, ...children: Child[]) => void;
  next: () => void;
  /** Shows what the action throws. Resolves to whether it succeeded. */
  attempt: (action: () => unknown) => Promise<boolean>;
}
