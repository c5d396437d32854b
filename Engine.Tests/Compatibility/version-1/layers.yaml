# Without a version, which means 1: content, blending, keyframes, coordinates and transitions.
outputs:
  wall: {chip: tm1934, device: /dev/spidev0.0, gamma: 1}
fixtures:
  panel: {output: wall, matrix: {width: 16, height: 9, serpentine: true}}

scenes:
  content:
    layers:
      - {effect: sequence, file: assets/sweep.fseq, first-channel: 4, order: grb}
      - {effect: image, file: assets/logo.gif, fit: contain, blend: screen}
      - {effect: text, text: Café, color: orange, end: 10s, fade-out: 9s}
      - {effect: text, text: ΚΑΛΗΜΕΡΑ, font: assets/greek.bdf, start: 10s, fade-in: 5s}
  stack:
    layers:
      - {effect: gradient, palette: [navy, "#f80", "hsl(300, 80%, 60%)"], mirror: x, rotate: 30}
      - {effect: rainbow, blend: overlay, repeat: 2, scroll: 0.1, speed: {keys: {0s: 0, 8s: 3}, ease: ease-in-out, loop: true}}
      - {effect: solid, color: {keys: {0s: red, 30s: "rgb(0, 255, 128)"}}, blend: difference, opacity: 40%, mask: {effect: noise, palette: mono, invert: true}}

playlists:
  tour:
    loop: false
    cues:
      - {scene: stack, for: 10s, fade: 3s, transition: iris}
      - {scene: content, for: 10s, fade: 3s, transition: wipe, angle: 45}
      - {scene: stack, for: 10s, fade: 3s, transition: dissolve}
  shuffled:
    shuffle: true
    seed: 7
    cues: [{scene: stack, for: 4s, fade: 4s}, {scene: content, for: 5s, fade: 2s, transition: black}, {scene: stack, for: 3s}]
