# Three bays of a building, under a cornice. Each chain is a lane of a Pi 5, on the header pins 7, 29, 31 and 32.
# Strings hang down the wall, 20 cm apart, and are wired down one and up the next. Positions are in metres.
outputs:
  west:   {chip: tm1934, pin: 4, max-current: 8A}
  middle: {chip: tm1934, pin: 5, max-current: 8A}
  east:   {chip: tm1934, pin: 6, max-current: 8A}
  roof:   {chip: tm1926d, pin: 12, max-current: 3A}

fixtures:
  west-bay:   {output: west, matrix: &bay {width: 16, height: 18, direction: columns, serpentine: true}, size: [3, 3.4], at: [0, 0.6]}
  middle-bay: {output: middle, matrix: *bay, size: [3, 3.4], at: [3.4, 0.6]}
  east-bay:   {output: east, matrix: *bay, size: [3, 3.4], at: [6.8, 0.6]}
  cornice:    {output: roof, strip: {pixels: 50}, size: 9.8, at: [0, 0]}

groups:
  bays: [west-bay, middle-bay, east-bay]
