# A facade of several chains that lights itself from dusk. The rig is in a file of its own, so other shows can use it.
# By day it is dark, as it should be; to see it at any hour:
#   cascade run shows/facade.yaml --simulate --play evening
name: Facade
include: [rigs/facade.yaml]

scenes:
  # One effect spans its whole target, across the gaps between the bays.
  northern-lights:
    layers:
      - {effect: gradient, palette: ["#020218", "#061a48"], angle: 90, target: bays}
      - {effect: aurora, target: bays, blend: screen}
      - {effect: twinkle, palette: glacier, target: cornice}

  pool:
    layers:
      - {effect: caustics, target: bays}
      - {effect: wave, palette: lagoon, target: cornice}

  # The same effect on each bay by itself, made different by its seed.
  braziers:
    layers:
      - {effect: fire, target: west-bay, seed: 1}
      - {effect: fire, target: middle-bay, seed: 2, height: 95%}
      - {effect: fire, target: east-bay, seed: 3}
      - {effect: candle, target: cornice}

  celebration:
    layers:
      - {effect: solid, color: "#04041c", target: bays}
      - {effect: fireworks, count: 5, target: bays, blend: add}
      - {effect: marquee, target: cornice}

  night-light:
    layers:
      - {effect: gradient, palette: [black, 2200K], angle: 90, target: bays, opacity: 60%}
      - {effect: solid, color: 2200K, target: cornice}

playlists:
  evening:
    cues:
      - {scene: northern-lights, for: 2m, fade: 5s}
      - {scene: pool, for: 2m, fade: 6s, transition: wipe, angle: -90}
      - {scene: braziers, for: 2m, fade: 4s, transition: black}

location: {latitude: 52.52, longitude: 13.405, timezone: Europe/Berlin}

# The first rule that holds wins.
schedule:
  - {play: celebration, from: "23:55", to: "00:30", dates: 12-31..12-31}
  - {play: evening, from: sunset-15m, to: "23:00"}
  - {play: night-light, from: sunset, to: sunrise, brightness: 40%}
