# Anchorage lengths of the JRC's worked examples, and a beam of three spans from a course on EN 1990.
format: 1
code: EC2
defaults:
  concrete: C25/30
  steel: B500C
  section: 40x80 cm
  axis_distance: 5 cm
  checks: [bending]
members:
  - {id: Φ12 inferiore, length: 6 m, bars: {bottom: 4Φ12}, along: [{from: 1 m, to: 5 m, bottom: 2Φ12}]}
  - {id: Φ12 superiore, length: 6 m, bars: {bottom: 4Φ12}, along: [{from: 1 m, to: 5 m, top: 2Φ12}]}
  - {id: Φ20 inferiore, length: 6 m, bars: {bottom: 4Φ20}, along: [{from: 1 m, to: 5 m, bottom: 2Φ20}]}
  - {id: Φ20 superiore, length: 6 m, bars: {bottom: 4Φ20}, along: [{from: 1 m, to: 5 m, top: 2Φ20}]}
  - id: Tre campate
    bars: {top: 5Φ24, bottom: 5Φ24}
    span:
      length: [7.2 m, 7.2 m, 7.2 m]
      self_weight: included
      loads:
        - {type: G1, q: 38.4 kN/m}          # 1,35 × 38,4 is the source's 1,2 × 43,2
        - {type: Q, category: A, q: 36 kN/m}
