# All five Titan Micro chips in one picture: a wall, a halo, a sign, a cove and a row of spots.
#   cascade run shows/lobby.yaml --simulate --web
name: Lobby
fps: 50

outputs:
  wall:  {chip: tm1934, device: /dev/spidev0.0, max-current: 10A}
  halo:  {chip: tm1926d, device: /dev/spidev1.0}
  sign:  {chip: tm2675, device: /dev/i2c-1, bus-speed: 400kHz}
  cove:  {chip: tm1931, device: /dev/i2c-1, mux: {channel: 0}, order: rgb}
  spots: {chip: tm19316, device: /dev/i2c-1, mux: {channel: 1}}  # It has the address of the cove, so both are behind a multiplexer.

fixtures:
  panel:      {output: wall, matrix: {width: 32, height: 18, serpentine: true}, at: [0, 0]}
  outer-ring: {output: halo, ring: {pixels: 52}, size: 17, at: [35, 0]}
  inner-ring: {output: halo, ring: {pixels: 40}, size: 13, at: [37, 2]}
  core-ring:  {output: halo, ring: {pixels: 28}, size: 9, at: [39, 4]}
  letters:    {output: sign, matrix: {width: 16, height: 9}, at: [55, 0]}
  downlights: {output: spots, strip: {pixels: 16}, at: [55, 13]}
  skirting:   {output: cove, strip: {pixels: 6}, size: 15, at: [55, 17]}

groups:
  colour: [wall, halo, cove]

scenes:
  welcome:
    layers:
      - {effect: plasma, target: colour}
      - {effect: conic, palette: neon, target: halo}
      - {effect: text, text: Cascade, target: sign}
      - {effect: scanner, color: white, target: spots}

  hearth:
    layers:
      - {effect: fire, target: wall}
      - {effect: spiral, palette: ember, target: halo}
      - {effect: candle, target: [cove, spots]}
      - {effect: snow, target: sign}

  reef:
    layers:
      - {effect: caustics, target: colour}
      - {effect: radial, palette: ocean, target: halo}
      - {effect: ripple, target: sign}
      - {effect: wave, palette: mono, target: spots}

  northern-lights:
    layers:
      - {effect: solid, color: "#030320", target: colour}
      - {effect: aurora, target: colour, blend: screen}
      - {effect: starfield, target: sign}
      - {effect: twinkle, target: spots}

playlists:
  tour:
    cues:
      - {scene: welcome, for: 8s, fade: 1s}
      - {scene: hearth, for: 8s, fade: 1.5s, transition: wipe}
      - {scene: reef, for: 8s, fade: 1.5s, transition: iris}
      - {scene: northern-lights, for: 8s, fade: 1.5s, transition: dissolve}
