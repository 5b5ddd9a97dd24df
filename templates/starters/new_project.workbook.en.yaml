# A calcreport project whose members and forces are in a workbook. Fill in its sheets, then:
#   calcreport check FILE    lists the verdicts
#   calcreport build FILE    writes the report
format: 1
code: NTC2018                # NTC2018 | EC2 | EC2-ENV

report:                      # all optional; the report is in Italian
  title: Verifica delle travi e dei pilastri
  author: Studio di esempio
  detail: compact            # each check worked out once, and a page at most for each member

# defaults: {concrete: C25/30, steel: B450C}   # for the cells left empty

members:                     # one row each; the Elements column lists its names in the tables, if not its own
  - {file: WORKBOOK, sheet: Members}

tables:                      # N > 0 is compression; M > 0 compresses the top, My > 0 the right side
  - {file: WORKBOOK, sheet: Forces}
