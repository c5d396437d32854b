# Every sort of output, fixture and top-level setting, under a picture of each pixel's position.
version: 1
name: Every key
include: [assets/chains.yaml]
fps: 30
brightness: 90%

outputs:
  cove:  {chip: tm1931, device: /dev/i2c-1, order: rgb, channels: [[1, 7, 13], [2, 8, 14]], gamma: titan64, rext: 2.2k, shutdown-pin: 5, mux: {address: 0x70, channel: 0}}
  steps: {chip: tm19316, device: /dev/i2c-1, gamma: titan32, mux: {address: 0x71, channel: 7}}
  keys:  {chip: tm2675, device: /dev/i2c-3, order: grb, colors-on: rows, bus-speed: 400kHz}
  sign:
    chip: tm2675
    device: /dev/i2c-4
    current: 15mA
    deghost: {pull-up: 32k, pull-down: 8k}
    breathing: [{target: beacon, rise: 0.84s, hold: 0.42s, fall: 3.36s, rest: 1.68s, loops: 3, start: hold, end: lit}]
  garden: {protocol: ddp, host: "127.0.0.1:4048", pixels: 4}
  truss:  {protocol: sacn, host: 127.0.0.1, universe: 10, pixels: 4, priority: 120}
  bar:    {protocol: artnet, host: 127.0.0.1, order: rgbw, channels-per-universe: 512, pixels: 4}
  cloud:  {protocol: opc, host: 127.0.0.1, opc-channel: 1, pixels: 4}

fixtures:
  panel:   {output: wall, matrix: {width: 3, height: 2, serpentine: true, origin: bottom-right, direction: columns, tiles: {width: 2, height: 2}}}
  halo:    {output: wall, skip: 2, ring: {pixels: 8}, at: [10, 0, 2], size: 7, rotate: [20, 0, 45]}
  dots:    {output: wall, points: [[0, 0, 0], [1, 2, 0], [3, 1, 2], [2, 2, 5]]}
  gable:   {output: wall, first-pixel: 41, file: assets/gable.csv, at: [0, -10], size: [27, 8]}
  letters: {output: sign, matrix: {width: 4, height: 3}}
  beacon:  {output: sign, strip: {pixels: 2}}
groups:
  front: [panel, halo, cove]

inputs:
  desk: {protocol: sacn, listen: "127.0.0.1:5568", universe: 1, channels-per-universe: 510, first-channel: 1, timeout: 2.5s, from: [127.0.0.1]}

scenes:
  positions: {layers: [{effect: shader, code: "rgb(x, y, 0.2 + z / 2)"}]}
  front:     {layers: [{effect: solid, color: 2700K, target: [front, bar]}, {effect: live, input: desk}]}
play: positions

location: {latitude: 52.52, longitude: 13.405, timezone: Europe/Berlin}
schedule:
  - {play: front, from: "23:00", to: "2:00 am", days: [fri, saturday]}
  - {play: positions, from: sunset-30m, to: dawn, dates: 12-01..01-06, brightness: 60%, fade: 10s}
triggers:
  door:   {pin: 17, active: high, play: front, for: 2m, during: [positions]}
  skip:   {pin: 27, action: next}
  switch: {pin: 22, action: toggle}
sensors:
  sky: {chip: bh1750, device: /dev/i2c-1, brightness: {5: 30%, 1000: 100%}, smoothing: 30s}
mqtt: {host: 127.0.0.1, username: lights, id: lobby}
