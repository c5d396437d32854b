# 19,200 pixels at 40 frames a second from one Pi 5.
#   cascade run shows/media-wall.yaml --simulate --web
name: Media wall
fps: 40
include: [rigs/media-wall.yaml]

scenes:
  northern-lights:
    layers:
      - {effect: gradient, palette: ["#020218", "#061a48"], angle: 90}
      - {effect: aurora, blend: screen}

  pool:
    layers:
      - {effect: caustics}

  celebration:
    layers:
      - {effect: starfield}
      - {effect: fireworks, count: 6, blend: add}

playlists:
  main:
    cues:
      - {scene: northern-lights, for: 30s, fade: 3s}
      - {scene: pool, for: 30s, fade: 3s, transition: wipe}
      - {scene: celebration, for: 30s, fade: 3s}
