// The JSON of the HTTP interface, as far as the page uses it.

interface ZoneStatus {
  playing: string | null;
  scene: string | null;
  cause: "default" | "schedule" | "choice" | "trigger" | "desk";
  cue: { elapsed: number; length: number; next: string | null } | null;
  next: { at: string; play: string | null } | null;
  brightness: number;
  blackout: boolean;
}

interface Status extends ZoneStatus {
  takeover: boolean;
  zones: Record<string, ZoneStatus>;
  variables: Record<string, string | number>;
  outputs: Record<string, OutputStatus>;
  supplies: Record<string, { amps: number; maxAmps: number; limited: number; outputs: string[] }>;
  inputs: Record<string, InputStatus>;
  sound?: {
    volume: number;
    delayMilliseconds: number;
    cardIsRunning?: boolean | null;
    song?: string | null;
    input?: { source: string; loudness: number; hasSound: boolean } | null;
  } | null;
  notices: { subject: string; problem: string }[];
  edition: string;
}

interface OutputStatus {
  healthy: boolean;
  problem: string | null;
  refreshRate: number;
  load: number;
  amps: number | null;
  limited: number;
  released: boolean;
}

interface InputStatus {
  signal: boolean;
  held: boolean;
  protocol: string;
  packets: number;
  malformed: number;
  reason: string | null;
  dropped: Record<string, number>;
  senders: { address: string; name: string | null; sends: string | null; age: number; reason: string | null }[];
}

interface Outline {
  name: string;
  simulated: boolean;
  scheduled: boolean;
  access: "full" | "control";
  scenes: string[];
  playlists: { name: string; cues: number; length: number }[];
  outputs: { name: string; type: string; bus: string; pixels: number }[];
  zones: { name: string; pixels: number; scheduled: boolean }[];
  variables: { name: string; type: "number" | "color" | "text"; min: number | null; max: number | null }[];
  patterns: { name: string; title: string; help: string }[];
}

interface Finding {
  kind: string;
  message: string;
  sw: number | null;
  cs: number | null;
}

interface Layout {
  pitch: number;
  positions: number[];
}

interface Clip {
  layout: Layout;
  rate: number;
  colours: string;
}

/** Times are minutes since midnight. */
interface Week {
  timezone: string;
  today: string;
  now: number;
  days: {
    date: string;
    sunrise: number | null;
    sunset: number | null;
    slots: { start: number; end: number; play: string; rule: number | null }[];
  }[];
}

type Value = string | number | boolean | Value[] | Mapping;

interface Mapping {
  [key: string]: Value;
}

interface Operation {
  op: "add" | "remove" | "replace" | "move" | "copy";
  path: string;
  from?: string;
  value?: Value;
}

interface ShowDocument {
  show: Mapping;
  revision: string;
  files: string[];
  origins: Record<string, string>;
  faults: SourceError[];
  canUndo: boolean;
  canRedo: boolean;
  hasDraft: boolean;
}

interface ShowText {
  file: string;
  text: string;
  revision: string;
}

interface SourceError {
  file: string;
  line: number;
  column: number;
  message: string;
}

interface Key {
  name: string;
  schema: number;
  help: string;
  default: string | null;
  required: boolean;
  group: string | null;
}

interface Scalar {
  type: string;
  min: number | null;
  max: number | null;
  unit: string | null;
  nameOf: string | null;
  words: string[];
}

interface Variant {
  key: string;
  name: string;
  help: string;
  keys: Key[];
}

interface Schema {
  kind: "scalar" | "list" | "named" | "section" | "variants" | "oneOf" | "signal";
  /** Only where the kind is scalar. */
  scalar: Scalar;
  parts: number[];
  keys: Key[];
  variants: Variant[];
  userDefined: Variant | null;
}

interface Catalogue {
  effects: { name: string; category: string; help: string }[];
  soundSignals: string[];
}

interface PaletteSwatch {
  name: string;
  isFile: boolean;
  help: string;
  colours: string[];
}

interface Asset {
  path: string;
  bytes: number;
  kind: string;
  used: boolean;
}

interface FixtureBox {
  name: string;
  isOutput: boolean;
  pixels: number;
  at: number[];
  min: number[];
  max: number[];
  /** Set by the page. */
  isMoved?: boolean;
}

interface Board {
  model: string;
  pins: { number: number; gpio: number | null; name: string }[];
  connections: Connection[];
}

interface Connection {
  kind: "spi" | "i2c" | "lane";
  name: string;
  device: string | null;
  wires: { gpio: number; signal: string }[];
  configLine: string | null;
  usedBy: string | null;
}
