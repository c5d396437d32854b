# Music, its signals, cues in beats, and every effect that answers sound.
version: 1
sound: {volume: 80%, delay: 20ms}
outputs:
  wall: {protocol: none}
fixtures:
  spectrum: {output: wall, matrix: {width: 4, height: 4}}
  meter: {output: wall, matrix: {width: 4, height: 4}}
  spectrogram: {output: wall, matrix: {width: 4, height: 4}}
  waveform: {output: wall, matrix: {width: 4, height: 4}}
  pulse: {output: wall, matrix: {width: 4, height: 4}}
  shockwaves: {output: wall, matrix: {width: 4, height: 4}}
  dancefloor: {output: wall, matrix: {width: 4, height: 4}}
  orbs: {output: wall, matrix: {width: 4, height: 4}}
  blaze: {output: wall, matrix: {width: 4, height: 4}}
  glitter: {output: wall, matrix: {width: 4, height: 4}}
  metronome: {output: wall, matrix: {width: 4, height: 4}}
  sunburst: {output: wall, matrix: {width: 4, height: 4}}
scenes:
  all:
    music: assets/song.mp3
    layers:
      - {effect: spectrum, target: spectrum}
      - {effect: meter, target: meter}
      - {effect: spectrogram, target: spectrogram}
      - {effect: waveform, target: waveform}
      - {effect: pulse, target: pulse}
      - {effect: shockwaves, target: shockwaves}
      - {effect: dancefloor, target: dancefloor}
      - {effect: orbs, target: orbs}
      - {effect: blaze, target: blaze}
      - {effect: glitter, target: glitter}
      - {effect: metronome, target: metronome}
      - {effect: sunburst, target: sunburst}
  signals:
    layers:
      - {effect: shader, target: meter, code: "rgb(bass, mids, treble) * (0.5 + beatphase / 2)"}
      - {effect: solid, target: pulse, opacity: {follow: beat}}
playlists:
  counted:
    music: assets/song.mp3
    cues: [{scene: signals, for: 4 beats}, {scene: signals, fade: 1 beat}]
