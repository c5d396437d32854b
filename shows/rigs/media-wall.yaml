# A wall of 192 by 100 pixels on the 24 lanes of one Pi 5, GPIO 4 to 27. Each lane runs down and up a band of eight columns.
outputs:
  strip-1:  {chip: ws2812b, pin: 4}
  strip-2:  {chip: ws2812b, pin: 5}
  strip-3:  {chip: ws2812b, pin: 6}
  strip-4:  {chip: ws2812b, pin: 7}
  strip-5:  {chip: ws2812b, pin: 8}
  strip-6:  {chip: ws2812b, pin: 9}
  strip-7:  {chip: ws2812b, pin: 10}
  strip-8:  {chip: ws2812b, pin: 11}
  strip-9:  {chip: ws2812b, pin: 12}
  strip-10: {chip: ws2812b, pin: 13}
  strip-11: {chip: ws2812b, pin: 14}
  strip-12: {chip: ws2812b, pin: 15}
  strip-13: {chip: ws2812b, pin: 16}
  strip-14: {chip: ws2812b, pin: 17}
  strip-15: {chip: ws2812b, pin: 18}
  strip-16: {chip: ws2812b, pin: 19}
  strip-17: {chip: ws2812b, pin: 20}
  strip-18: {chip: ws2812b, pin: 21}
  strip-19: {chip: ws2812b, pin: 22}
  strip-20: {chip: ws2812b, pin: 23}
  strip-21: {chip: ws2812b, pin: 24}
  strip-22: {chip: ws2812b, pin: 25}
  strip-23: {chip: ws2812b, pin: 26}
  strip-24: {chip: ws2812b, pin: 27}

# Fixtures without a place stand side by side.
fixtures:
  band-1:  {output: strip-1, matrix: &band {width: 8, height: 100, direction: columns, serpentine: true}}
  band-2:  {output: strip-2, matrix: *band}
  band-3:  {output: strip-3, matrix: *band}
  band-4:  {output: strip-4, matrix: *band}
  band-5:  {output: strip-5, matrix: *band}
  band-6:  {output: strip-6, matrix: *band}
  band-7:  {output: strip-7, matrix: *band}
  band-8:  {output: strip-8, matrix: *band}
  band-9:  {output: strip-9, matrix: *band}
  band-10: {output: strip-10, matrix: *band}
  band-11: {output: strip-11, matrix: *band}
  band-12: {output: strip-12, matrix: *band}
  band-13: {output: strip-13, matrix: *band}
  band-14: {output: strip-14, matrix: *band}
  band-15: {output: strip-15, matrix: *band}
  band-16: {output: strip-16, matrix: *band}
  band-17: {output: strip-17, matrix: *band}
  band-18: {output: strip-18, matrix: *band}
  band-19: {output: strip-19, matrix: *band}
  band-20: {output: strip-20, matrix: *band}
  band-21: {output: strip-21, matrix: *band}
  band-22: {output: strip-22, matrix: *band}
  band-23: {output: strip-23, matrix: *band}
  band-24: {output: strip-24, matrix: *band}

supplies:
  left:   {max-current: 60A, outputs: [strip-1, strip-2, strip-3, strip-4, strip-5, strip-6, strip-7, strip-8]}
  middle: {max-current: 60A, outputs: [strip-9, strip-10, strip-11, strip-12, strip-13, strip-14, strip-15, strip-16]}
  right:  {max-current: 60A, outputs: [strip-17, strip-18, strip-19, strip-20, strip-21, strip-22, strip-23, strip-24]}
