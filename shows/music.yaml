# One panel and two rings, set to a song. The cues change on its beats, and the effects answer what is heard.
#   cascade run shows/music.yaml --simulate --sound
#   cascade render shows/music.yaml --fps 30 --out music.mp4
name: Lanterns
fps: 50

outputs:
  screen: {chip: tm1934, device: /dev/spidev0.0, max-current: 6A}
  rings:  {chip: tm1934, device: /dev/spidev1.0, max-current: 2A}

fixtures:
  panel: {output: screen, matrix: {width: 24, height: 12, serpentine: true}, at: [14, 0]}
  left:  {output: rings, ring: {pixels: 36}, at: [0, 0]}
  right: {output: rings, ring: {pixels: 36}, at: [40, 0]}

sound:
  volume: 80%
  delay: 0ms      # find yours with: cascade test shows/music.yaml --pattern sound

scenes:
  # Any number can follow a signal of the sound.
  bells:
    layers:
      - {effect: aurora, target: panel, opacity: {follow: loudness, range: [35%, 100%]}}
      - {effect: solid, color: gold, target: rings, opacity: {follow: beat, range: [15%, 100%]}}

  drums:
    layers:
      - {effect: spectrum, target: panel}
      - {effect: pulse, target: left}
      - {effect: pulse, target: right}

  # A shader reads the signals by their names.
  tune:
    layers:
      - {effect: shockwaves, target: panel}
      - {effect: shader, target: rings, code: "hsv(0.55 + 0.25 * beatphase, 1 - 0.7 * treble, 0.25 + 0.75 * bass)"}

  finale:
    layers:
      - {effect: sunburst, target: panel}
      - {effect: meter, target: left}
      - {effect: meter, target: right}
      - {effect: sparkle, blend: add, opacity: {follow: treble}}

playlists:
  lanterns:
    music: assets/lanterns.mp3
    cues:
      - {scene: bells, for: 16 beats}
      - {scene: drums, for: 16 beats}
      - {scene: tune, for: 16 beats, fade: 1 beat}
      - {scene: finale, fade: 1 beat, transition: iris}    # the last cue takes the rest of the song
