name: filter
evaluations: 80
problems:
  - name: filter
    command: [ngspice, -b, filter.cir]
    timeout: 60
    folder:
      templates: [filter.cir]
      keep: front
    variables:
      - {name: r1, min: 1e3, max: 1e5, scale: log, unit: Ω}
      - {name: r2, min: 1e3, max: 1e5, scale: log, unit: Ω}
      - {name: c1, min: 1e-9, max: 1e-7, scale: log, unit: F}
      - {name: c2, min: 1e-9, max: 1e-7, scale: log, unit: F}
    objectives:
      - {name: ripple, max: 3, unit: dB}    # how far from flat it is, up to 1 kHz
      - {name: leak, unit: dB}              # the greatest gain past 10 kHz
    constraints:
      - {name: noise, max: 2, unit: µV}
