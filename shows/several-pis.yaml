# One machine renders a facade, and two Pis drive half of it each: several-pis-east.yaml and several-pis-west.yaml.
# Here all three run on one machine. On site, write each Pi's own address as its host.
name: Several Pis
fps: 40

# Each Pi applies the gamma of its own chips. For WLED or FPP, which apply none as they come, write gamma: 2.2.
outputs:
  west: {protocol: ddp, host: "127.0.0.1:4048", gamma: 1}
  east: {protocol: ddp, host: "127.0.0.1:4049", gamma: 1}

fixtures:
  west-half: {output: west, matrix: {width: 16, height: 10, serpentine: true}}
  east-half: {output: east, matrix: {width: 16, height: 10, serpentine: true}}

scenes:
  tide:
    layers:
      - {effect: noise, palette: ocean}
