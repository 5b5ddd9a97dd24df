# Un progetto di calcreport con gli elementi e le sollecitazioni in un file Excel. Compilarne i fogli, poi:
#   calcreport check FILE    elenca gli esiti delle verifiche
#   calcreport build FILE    scrive la relazione di calcolo
format: 1
code: NTC2018                # NTC2018 | EC2 | EC2-ENV

report:                      # dati del cartiglio, tutti facoltativi
  title: Verifica delle travi e dei pilastri
  author: Studio di esempio
  detail: compact            # ogni verifica svolta per esteso una volta, al più una pagina per elemento

# defaults: {concrete: C25/30, steel: B450C}   # per le celle lasciate vuote

members:                     # una riga per elemento; la colonna Aste ne elenca i nomi nelle tabelle, se diversi dal suo
  - {file: WORKBOOK, sheet: Elementi}

tables:                      # N > 0 è di compressione; M > 0 comprime il lembo superiore, My > 0 il lato destro
  - {file: WORKBOOK, sheet: Sollecitazioni}
