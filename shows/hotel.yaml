# A small hotel on one Pi. The facade, the lobby, the bar and the sign each have their own hours and dimmer.
#   cascade run shows/hotel.yaml --simulate --web
#   cascade render shows/hotel.yaml --at 2027-12-31T23:58 --out new-year.png
name: Hotel
fps: 50
location: {latitude: 52.52, longitude: 13.405, timezone: Europe/Berlin}

outputs:
  west:   {chip: tm1934, device: /dev/spidev0.0}
  east:   {chip: tm1934, device: /dev/spidev1.0}
  board:  {protocol: ddp, host: 127.0.0.1, gamma: 2.2}
  whites: {chip: tm1931, device: /dev/i2c-1, order: wc, whites: [2700K, 6500K]}

# Both wings hang on one supply, so they are dimmed alike and show no seam.
supplies:
  roof: {max-current: 8A, outputs: [west, east]}

fixtures:
  west-wing: {output: west, matrix: {width: 12, height: 10, serpentine: true}, size: [33, 18], at: [0, 12]}
  east-wing: {output: east, matrix: {width: 12, height: 10, serpentine: true}, size: [33, 18], at: [36, 12]}
  letters:   {output: board, matrix: {width: 64, height: 9}, at: [3, 0]}
  ceiling:   {output: whites, strip: {pixels: 9}, size: 33, at: [0, 35]}
  counter:   {output: east, strip: {pixels: 23}, size: 33, at: [36, 35]}

# The front desk sets these in the console or in Home Assistant.
variables:
  guest:  {text: Welcome}
  accent: {color: "#ff7814", glide: 2s}
  pace:   {number: 0.3, glide: 2s}

zones:
  sign:
    target: letters
    play: clock
    schedule:
      - {play: countdown, from: "23:00", to: "23:55", dates: 12-31}
      - {play: greeting, from: "07:00", to: "23:00"}
  lobby:
    target: ceiling
    play: night-light
    schedule: [{play: day-light, from: "06:00", to: "23:00", fade: 1m}]
  bar:
    target: counter
    brightness: 80%
    schedule:
      - {play: off, dates: easter-2d}
      - {play: candles, from: "17:00", to: "02:00", days: [fri, sat], fade: 10s}
      - {play: candles, from: "17:00", to: "23:30", fade: 10s}

# The facade is in no zone, so it follows the top level.
schedule:
  - {play: fireworks, from: "23:55", to: "00:20", dates: 12-31, takeover: true}
  - {play: snow, from: sunset, to: "23:00", dates: december}
  - {play: facade, from: sunset, to: "23:00", fade: 30s}
  - {play: facade, from: "23:00", to: sunrise, brightness: 40%, fade: 30s}

triggers:
  lobby-switch: {pin: 22, action: toggle, hold: dim, zone: lobby}
  bar-switch:   {pin: 23, action: toggle, hold: dim, zone: bar}
  door:         {pin: 24, active: high, play: reading-light, for: 2m, during: night-light, zone: lobby}
  party:        {pin: 25, play: fireworks, for: 1m, takeover: true}

sensors:
  sky: {chip: bh1750, device: /dev/i2c-1, zone: sign, brightness: {5: 35%, 1000: 100%}}

scenes:
  facade:
    layers: [{effect: noise, palette: [black, {follow: accent}, wheat], speed: {follow: pace, range: [0.1, 2]}}]
  snow:
    layers: [{effect: solid, color: "#081840"}, {effect: snow}]
  fireworks:
    layers: [{effect: solid, color: "#081840"}, {effect: fireworks, count: 8, scale: 1.3}]

  welcome:
    layers: [{effect: text, template: "{guest}", color: {follow: accent}}]
  clock:
    layers: [{effect: text, template: "{time:HH:mm}"}]
  countdown:
    layers: [{effect: text, template: "{countdown:mm:ss}", countdown-to: 01-01, color: gold}]

  day-light:
    layers: [{effect: daylight, clock: sun, warm: 2700, depth: 30%}]
  reading-light:
    layers: [{effect: solid, color: 3000K, opacity: 70%}]
  night-light:
    layers: [{effect: solid, color: 2700K, opacity: 25%}]
  candles:
    layers: [{effect: candle}]

playlists:
  greeting:
    cues:
      - {scene: welcome, for: 15s, fade: 0.5s}
      - {scene: clock, for: 5s, fade: 0.5s}
