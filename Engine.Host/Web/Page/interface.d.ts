// The JSON of the HTTP interface, as far as the page uses it.

interface Status {
  playing: string | null;
  scene: string | null;
  cause: "default" | "schedule" | "choice" | "trigger";
  cue: { elapsed: number; length: number; next: string | null } | null;
  next: { at: string; play: string | null } | null;
  brightness: number;
  blackout: boolean;
  outputs: Record<string, OutputStatus>;
  inputs: Record<string, { signal: boolean; packets: number; malformed: number }>;
  notices: { subject: string; problem: string }[];
  edition: string;
}

interface OutputStatus {
  healthy: boolean;
  problem: string | null;
  refreshRate: number;
  load: number;
  amps: number | null;
}

interface Outline {
  name: string;
  simulated: boolean;
  scheduled: boolean;
  scenes: string[];
  playlists: { name: string; cues: number; length: number }[];
  outputs: { name: string; type: string; bus: string; pixels: number }[];
  patterns: { name: string; title: string; help: string }[];
}

interface Finding {
  kind: string;
  message: string;
  sw: number | null;
  cs: number | null;
}

interface SceneControls {
  scene: string;
  layers: { effect: string; help: string; controls: Control[] }[];
  yaml: string;
}

interface Control {
  parameter: {
    name: string;
    type: string;
    required: boolean;
    default: string | null;
    min: number | null;
    max: number | null;
    unit: string | null;
    words: string[] | null;
    help: string;
  };
  common: boolean;
  value: string | null;
  number: number | null;
  color: string | null;
}

interface ShowText {
  file: string;
  text: string;
  revision: string;
}

interface SourceFault {
  file: string;
  line: number;
  column: number;
  message: string;
}

interface Layout {
  pitch: number;
  positions: number[];
}
