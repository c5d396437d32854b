// Writes lanterns.mp3, the music of music.yaml: 16 bars at 120 beats a minute. It needs ffmpeg.
//   node shows/assets/make-lanterns.mjs
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const rate = 32000, beat = 0.5, bars = 16;
const mix = new Float32Array(bars * 4 * beat * rate);

/** @param {number} hertz @param {number} age */
const sine = (hertz, age) => Math.sin(2 * Math.PI * hertz * age);
/** @param {number} note A MIDI note number. */
const pitch = note => 440 * 2 ** ((note - 69) / 12);

let seed = 1;
const noise = () => (seed = seed * 48271 % 2147483647) / 2 ** 30 - 1;

/** @param {number} atBeat @param {number} seconds @param {(age: number) => number} sound */
function add(atBeat, seconds, sound) {
  const first = Math.round(atBeat * beat * rate);
  for (let i = 0; i < seconds * rate && first + i < mix.length; i++) {
    const age = i / rate;
    mix[first + i] += sound(age) * Math.min(age / 0.002, 1, (seconds - age) / 0.02);
  }
}

/** @param {number} at */
const kick = at => add(at, 0.3, age => 0.5 * Math.sin(2 * Math.PI * (48 * age + 3 * (1 - Math.exp(-30 * age)))) * Math.exp(-11 * age));
/** @param {number} at */
const snare = at => add(at, 0.2, age => (0.16 * noise() + 0.1 * sine(190, age)) * Math.exp(-20 * age));
/** @param {number} at */
const hat = at => add(at, 0.06, age => 0.035 * (noise() - noise()) * Math.exp(-70 * age));
/** @param {number} at @param {number} note */
const bass = (at, note) => add(at, 0.42, age => 0.2 * Math.tanh(2 * sine(pitch(note), age)) * Math.exp(-4 * age));
/** @param {number} at @param {number} note @param {number} level */
const bell = (at, note, level) => add(at, 1.2, age =>
  level * Math.sin(2 * Math.PI * pitch(note) * age + 1.5 * Math.exp(-6 * age) * sine(3 * pitch(note), age)) * Math.exp(-4 * age));
/** @param {number} at @param {number} note */
const pad = (at, note) => add(at, 4 * beat, age =>
  0.03 * (sine(pitch(note), age) + sine(1.004 * pitch(note), age)) * Math.sin(Math.PI * age / (4 * beat)) ** 0.5);

const chords = [[57, 60, 64], [53, 57, 60], [55, 60, 64], [55, 59, 62]], roots = [33, 29, 36, 31];
const tune = [[76, 72, 74, 76], [77, 76, 72, 69], [72, 76, 79, 76], [74, 71, 74, 79]];
for (let bar = 0; bar < bars; bar++) {
  const chord = chords[bar % 4], part = Math.floor(bar / 4), isLast = bar === bars - 1;
  chord.forEach(note => pad(4 * bar, note));
  for (let step = 0; step < (isLast ? 1 : 4); step++) {
    const at = 4 * bar + step;
    bell(at, isLast ? 69 : part < 2 ? chord[step % 3] + 12 : tune[bar % 4][step], 0.14);
    if (part >= 1) kick(at);
    if (part >= 1) bass(at, isLast ? 33 : roots[bar % 4]);
    if (part >= 2) hat(at + 0.5);
    if (part >= 2 && step % 2) snare(at);
    if (part === 3 && !isLast) bell(at + 0.5, chord[(step + 1) % 3] + 24, 0.05);
  }
}

const file = fileURLToPath(new URL("lanterns.mp3", import.meta.url));
execFileSync("ffmpeg", ["-v", "error", "-y", "-f", "f32le", "-ar", `${rate}`, "-i", "-", "-b:a", "48k", "-bitexact", file], { input: mix });
