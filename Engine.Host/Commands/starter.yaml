# yaml-language-server: $schema=cascade.schema.json
#
#   cascade run show.yaml --simulate    plays it here; save this file and the lights follow
#   cascade effects                     lists what a layer can draw
#   cascade doctor show.yaml            on the Pi, checks its settings and your wiring
version: 1
name: My first show
fps: 60

# What is wired where.
outputs:
  wall:
    chip: tm1934            # or tm1926d, ws2812b, …
    device: /dev/spidev0.0  # the data line is MOSI: GPIO 10, which is pin 19
    # order: grb            # only if the colours come out swapped; 'cascade test' helps you find it
    max-current: 2A         # what your power supply can give

# Where the pixels are. For a plain strip, write strip: {pixels: 60}.
fixtures:
  panel:
    output: wall
    matrix: {width: 16, height: 8, serpentine: true}

# A scene is a stack of layers, bottom first.
scenes:
  sea:
    layers:
      - {effect: noise, palette: ocean}
  colours:
    layers:
      - {effect: rainbow, speed: 0.5}

playlists:
  main:
    cues:
      - {scene: sea, for: 10s, fade: 1s}
      - {scene: colours, for: 10s, fade: 2s, transition: wipe}
