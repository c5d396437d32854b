# The parametric shapes, and DMX fixtures with a desk.
version: 1
outputs:
  garden: {protocol: none}
  node:   {protocol: sacn, host: 127.0.0.1, channels-per-universe: 512, gamma: 2.2}
fixtures:
  roof:    {output: garden, line: {pixels: 9, through: [[0, 20], [25, 0], [50, 20]]}}
  door:    {output: garden, frame: {top: 3, sides: 4, bottom: 0}, at: [20, 25]}
  tree:    {output: garden, tree: {strands: 3, pixels-per-strand: 4, degrees: 180, serpentine: true}, at: [55, 14], size: 30}
  star:    {output: garden, star: {pixels: 10}, at: [60, 6], size: 7}
  arch:    {output: garden, arch: {pixels: 7}, at: [0, 40], size: 12}
  cane:    {output: garden, cane: {pixels: 9}, at: [15, 40]}
  icicles: {output: garden, icicles: {pixels: 12, drops: [3, 1, 2]}, at: [25, 40]}
  spinner: {output: garden, spinner: {arms: 3, pixels-per-arm: 3}, at: [40, 40]}
  par:     {output: node, address: 1, strip: {pixels: 1}, order: rgbw, fixed: {1: 255, 6: 0}}
  house:   {output: node, address: 9, strip: {pixels: 2}, order: w, bits: 16}
inputs:
  console: {protocol: sacn, universe: 9, hold: true}
desk:
  - {input: console, channel: 1, control: brightness}
scenes:
  places:
    layers: [{effect: shader, code: "rgb(x, y, z)"}]
