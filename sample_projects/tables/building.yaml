# A small frame whose members and forces are in tables. The forces are illustrative: they come from no analysis.
format: 1
code: NTC2018
report:
  title: Telaio di una palazzina, travi e pilastri del primo impalcato
  subject: Verifiche da tabelle di sollecitazioni
  author: Studio di esempio
  date: 2026-12-21
  detail: compact
defaults: {concrete: C28/35, steel: B450C, cover: 35 mm, exposure: XC1, aggregate: 20 mm}

members: elementi.csv

tables:
  # The beams, kept in Excel: the Stato column gives each row's limit state.
  - file: travi.csv
  # The columns, exported by SAP2000. Frame 9 belongs to no member, and the report says so.
  - file: pilastri.txt
    states: {"SLU*": uls, "RARA*": characteristic, "FREQ*": frequent, "QP*": quasi_permanent, "MODAL": skip}
