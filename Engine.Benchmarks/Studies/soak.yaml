# For the soak: zones, lanes on a supply, music, variables and a clock, with cues that keep changing.
fps: 40
location: {timezone: UTC}
outputs:
  a: {chip: tm1934, pin: 4}
  b: {chip: tm1934, pin: 5}
  c: {chip: ws2812b, pin: 6}
  whites: {chip: tm1931, device: /dev/i2c-1, order: wc, whites: [2700K, 6500K]}
supplies:
  main: {max-current: 3A, outputs: [a, b]}
fixtures:
  west: {output: a, matrix: {width: 16, height: 16}}
  east: {output: b, matrix: {width: 16, height: 16}}
  letters: {output: c, matrix: {width: 32, height: 9}}
variables:
  accent: {color: orange, glide: 1s}
zones:
  sign: {target: letters, play: clock}
  lobby: {target: whites, play: candles}
play: song
scenes:
  bars: {layers: [{effect: spectrum}]}
  logo: {layers: [{effect: pulse}, {effect: image, file: ../../shows/assets/logo.gif, blend: add}]}
  clock: {layers: [{effect: text, template: "{time:HH:mm:ss}", color: {follow: accent}}]}
  candles: {layers: [{effect: candle}]}
playlists:
  song:
    music: ../../shows/assets/lanterns.mp3
    cues: [{scene: bars, for: 16 beats}, {scene: logo, fade: 1 beat}]
