# The smallest useful show: one strip, three looks, and a playlist that moves between them.
#   cascade run shows/first-strip.yaml --simulate
name: First strip

outputs:
  # Without fixtures, an output is a straight strip.
  strip: {chip: tm1934, device: /dev/spidev0.0, pixels: 60, max-current: 2A}

scenes:
  rainbow:
    layers:
      - {effect: rainbow, speed: 0.5}

  # Layers stack from the bottom up. A comet is transparent where it is not.
  comet:
    layers:
      - {effect: noise, palette: midnight, opacity: 50%}
      - {effect: comet, color: deepskyblue}

  embers:
    layers:
      - {effect: noise, palette: ember, scale: 0.6}
      - {effect: sparkle, color: 2200K, density: 8%, blend: add}

playlists:
  tour:
    cues:
      - {scene: rainbow, for: 10s, fade: 1s}
      - {scene: comet, for: 12s, fade: 2s, transition: wipe}
      - {scene: embers, for: 12s, fade: 3s, transition: dissolve}
