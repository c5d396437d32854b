# The Pi behind the east half of several-pis.yaml. On site, write listen: 0.0.0.0.
name: Several Pis, east
fps: 120                    # well above the sender's, so that a frame that arrives does not wait long

inputs:
  main: {protocol: ddp, listen: "127.0.0.1:4049"}

outputs:
  half: {chip: tm1934, device: /dev/spidev0.0}

fixtures:
  panel: {output: half, matrix: {width: 16, height: 10, serpentine: true}}

scenes:
  facade:
    layers:
      - {effect: solid, color: "#001018"}   # shows whenever the sender is silent
      - {effect: live, input: main}
