# Cove lights round a room: six RGB sections on a TM1931, and sixteen white spots on a TM19316.
# Both chips have the address 0x54, so each stands behind its own channel of a multiplexer.
#   cascade run shows/coves.yaml --simulate
name: Coves
fps: 100   # enough frames for dither to smooth the dimmest fades

outputs:
  colour:
    {chip: tm1931, device: /dev/i2c-1, bus-speed: 400kHz, mux: {address: 0x70, channel: 0}, order: rgb, white-point: 5000K}
  white:
    {chip: tm19316, device: /dev/i2c-1, bus-speed: 400kHz, mux: {address: 0x70, channel: 1}, gamma: cie, rext: 3.3k}

fixtures:
  cove:  {output: colour, strip: {pixels: 6}, size: 15, at: [0, 0]}
  spots: {output: white, strip: {pixels: 16}, at: [0, 2]}

scenes:
  # Any colour or number can follow keyframes.
  sunrise:
    layers:
      - effect: solid
        target: cove
        color: {keys: {0s: "#1a0a30", 8s: "#c02818", 16s: "#ff9030", 24s: 3500K}, ease: ease-in-out}
      - {effect: solid, target: spots, start: 12s, fade-in: 12s}

  afternoon:
    layers:
      - {effect: gradient, palette: dawn, speed: 0.2, target: cove}
      - {effect: clouds, palette: [white, gray], target: spots}

  candlelight:
    layers:
      - {effect: candle, target: cove}
      - {effect: twinkle, palette: [gray, white], speed: 0.3, opacity: 40%, target: spots}

playlists:
  day:
    cues:
      - {scene: sunrise, for: 30s, fade: 3s}
      - {scene: afternoon, for: 30s, fade: 5s}
      - {scene: candlelight, for: 30s, fade: 8s}
