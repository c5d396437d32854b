outputs:
  wall:   {chip: tm1934, device: /dev/spidev0.0, backup: /dev/spidev1.0, timing: safe, max-current: 1.5A, simulate-dead: [3]}
  floods: {chip: tm1926d, device: /dev/spidev2.0, pixels: 2, order: rrrgggbbb---, timing: fast, gamma: [0, 40, 255]}
  shelf:  {chip: sk6812, device: /dev/spidev3.0, pixels: 4, order: grbw, white-point: 4000K, dither: off}
  tape:   {chip: ws2812b, device: /dev/spidev4.0, pixels: 4, gamma: cie}
  string: {chip: ws2811, device: /dev/spidev5.0, pixels: 4, gamma: 2.8}
