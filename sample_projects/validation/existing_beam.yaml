# The source takes no confidence factor and no partial factor: here they are 1, and the member is secondary.
format: 1
code: NTC2018
report: {title: Trave esistente}
factors: {gamma_c: 1, gamma_s: 1}
existing: {knowledge: LC3}
members:
  - id: Trave
    concrete: {fcm: 16 MPa}
    steel: {fym: 500 MPa}
    section: {shape: rectangle, b: 250 mm, h: 600 mm}
    bars: {bottom: 5Φ18, top: 3Φ18}
    axis_distance: 47 mm
    stirrups: Φ8/200 mm
    secondary: true
    seismic_details: true
    closed_hoops: true
    shear_span: 2525 mm
    ductility_demand: 6.1430
    actions: [{name: SLV, state: seismic, M: 200 kNm, V: 100 kN}]
