# Zones, variables, supplies, whites, lanes, a chip of the show's own, and the calendar.
version: 1
fps: 40
sound: {volume: 80%}
location: {latitude: 52.52, longitude: 13.405, timezone: Europe/Berlin}
chips:
  own: {zero-high: [250ns, 550ns], one-high: [650ns, 950ns], period: [1100ns, 1850ns], reset: 280us, order: grb}
outputs:
  west:  {chip: tm1934, pin: 4, backup-pin: 5}
  east:  {chip: tm1926d, pin: 6, channel-current: 12mA}
  board: {chip: own, device: /dev/spidev0.0}
  cove:  {chip: tm1931, device: /dev/i2c-1, order: wc, whites: [2700K, 6500K], pixels: 3}
  spots: {protocol: ddp, host: 127.0.0.1, pixels: 2, order: rgbwc, whites: [2700K, 6500K], when-dark: release, max-fps: 30}
supplies:
  roof: {max-current: 150mA, outputs: [west, east]}
fixtures:
  left:    {output: west, strip: {pixels: 8}}
  right:   {output: east, strip: {pixels: 8}}
  letters: {output: board, matrix: {width: 20, height: 9}}
variables:
  guest:  {text: Ada}
  level:  {number: 4, min: 0, max: 10, glide: 1s}
  accent: {color: orange}
zones:
  sign:  {target: letters, play: greeting, brightness: 80%}
  lobby: {target: [cove, spots], play: day, schedule: [{play: off, dates: [easter-2d..easter, last mon of may]}]}
schedule:
  - {play: facade, from: "23:55", to: "00:15", dates: 12-31, takeover: true}
  - {play: facade, from: sunset, to: sunrise, dates: november..4th thu of jan}
triggers:
  switch: {pin: 22, action: toggle, hold: dim, zone: lobby}
scenes:
  facade:
    layers:
      - {effect: noise, palette: [black, {follow: accent}], speed: {follow: level, range: [0.5, 2]}}
      - {effect: shader, code: "rgba(accent.b, level / 10, fract(t * (i + 1) / 8), 0.5)"}
  greeting:
    layers: [{effect: text, template: "{guest} {{1}}", color: {follow: accent}}]
  day:
    layers: [{effect: solid, color: {keys: {0s: 2700K, 20s: 6500K}}, opacity: {follow: level}}]
