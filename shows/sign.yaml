# A shop sign on one TM2675: sixteen by eight LEDs for words, above a line that the chip breathes by itself.
#   cascade run shows/sign.yaml --simulate
name: Sign
fps: 50

outputs:
  sign:
    chip: tm2675
    device: /dev/i2c-1
    bus-speed: 400kHz   # dtparam=i2c_arm_baudrate=400000
    current: 15mA
    breathing:
      - {target: underline, rise: 1.68s, hold: 0.42s, fall: 1.68s, rest: 0.42s}

fixtures:
  face:      {output: sign, matrix: {width: 16, height: 8}}
  underline: {output: sign, strip: {pixels: 16}, at: [0, 8]}

scenes:
  welcome:
    layers:
      - {effect: text, text: "Café open till 10", target: face}

  # The LEDs have one colour, so they show how bright each colour is.
  rain:
    layers:
      - {effect: rain, color: white, target: face}

  # A mask cuts one effect to the shape of another.
  shimmer:
    layers:
      - {effect: plasma, palette: [gray, white], target: face, mask: {effect: text, text: Hi!}}

playlists:
  day:
    cues:
      - {scene: welcome, for: 12s}
      - {scene: rain, for: 6s, fade: 1s, transition: dissolve}
      - {scene: shimmer, for: 6s, fade: 1s, transition: iris}
