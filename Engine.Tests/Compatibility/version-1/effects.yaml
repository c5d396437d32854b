# Every effect with its defaults, each on a panel of its own.
version: 1
outputs:
  wall: {protocol: ddp, host: 127.0.0.1}
fixtures:
  breathe: &panel {output: wall, matrix: {width: 8, height: 6}}
  conic: *panel
  cycle: *panel
  daylight: *panel
  gradient: *panel
  radial: *panel
  rainbow: *panel
  solid: *panel
  stripes: *panel
  strobe: *panel
  wave: *panel
  balls: *panel
  chase: *panel
  comet: *panel
  marquee: *panel
  meteors: *panel
  pinwheel: *panel
  ripple: *panel
  scanner: *panel
  spiral: *panel
  starfield: *panel
  wipe: *panel
  aurora: *panel
  candle: *panel
  caustics: *panel
  clouds: *panel
  fire: *panel
  lava: *panel
  lightning: *panel
  rain: *panel
  snow: *panel
  cells: *panel
  checker: *panel
  confetti: *panel
  fireworks: *panel
  metaballs: *panel
  noise: *panel
  plasma: *panel
  sparkle: *panel
  twinkle: *panel
scenes:
  all:
    layers:
      - {effect: breathe, target: breathe}
      - {effect: conic, target: conic}
      - {effect: cycle, target: cycle}
      - {effect: daylight, target: daylight}
      - {effect: gradient, target: gradient}
      - {effect: radial, target: radial}
      - {effect: rainbow, target: rainbow}
      - {effect: solid, target: solid}
      - {effect: stripes, target: stripes}
      - {effect: strobe, target: strobe}
      - {effect: wave, target: wave}
      - {effect: balls, target: balls}
      - {effect: chase, target: chase}
      - {effect: comet, target: comet}
      - {effect: marquee, target: marquee}
      - {effect: meteors, target: meteors}
      - {effect: pinwheel, target: pinwheel}
      - {effect: ripple, target: ripple}
      - {effect: scanner, target: scanner}
      - {effect: spiral, target: spiral}
      - {effect: starfield, target: starfield}
      - {effect: wipe, target: wipe}
      - {effect: aurora, target: aurora}
      - {effect: candle, target: candle}
      - {effect: caustics, target: caustics}
      - {effect: clouds, target: clouds}
      - {effect: fire, target: fire}
      - {effect: lava, target: lava}
      - {effect: lightning, target: lightning}
      - {effect: rain, target: rain}
      - {effect: snow, target: snow}
      - {effect: cells, target: cells}
      - {effect: checker, target: checker}
      - {effect: confetti, target: confetti}
      - {effect: fireworks, target: fireworks}
      - {effect: metaballs, target: metaballs}
      - {effect: noise, target: noise}
      - {effect: plasma, target: plasma}
      - {effect: sparkle, target: sparkle}
      - {effect: twinkle, target: twinkle}
