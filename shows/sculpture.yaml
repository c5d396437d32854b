# A globe a metre across: one chain wound in a spiral from pole to pole. Its pixels' positions come from a spreadsheet.
# In the console the preview can be turned:
#   cascade run shows/sculpture.yaml --simulate --web
name: Globe
fps: 50

outputs:
  spiral: {chip: tm1926d, device: /dev/spidev0.0, max-current: 10A}

fixtures:
  globe: {output: spiral, file: assets/globe.csv}

scenes:
  # A shader is an effect of your own. x, y and z run from 0 to 1, and phase(s) from 0 to 1 every s seconds.
  orbit:
    layers:
      - effect: shader
        code: |
          let turn = 6.2832 * phase(6)
          let height = (y - 0.5) + 0.6 * ((x - 0.5) * cos(turn) + (z - 0.5) * sin(turn))
          let band = 1 - smoothstep(0, 0.3, abs(height))
          hsv(phase(30) + height, 1 - 0.5 * band * band, 0.2 + 0.8 * band)

  # Built-in effects fill a solid shape as readily as a strip.
  planet:
    layers:
      - {effect: lava}

  snow-globe:
    layers:
      - {effect: gradient, palette: ["#06124a", "#2050c0"], angle: 90}
      - {effect: snow}

  bubbles:
    layers:
      - {effect: metaballs, palette: orchid}

playlists:
  gallery:
    shuffle: true
    cues:
      - {scene: orbit, for: 20s, fade: 3s}
      - {scene: planet, for: 20s, fade: 3s, transition: wipe, angle: 90}
      - {scene: snow-globe, for: 20s, fade: 3s, transition: dissolve}
      - {scene: bubbles, for: 20s, fade: 3s}
