"""What a PDF's pages really paint, read from their drawing instructions with no layout and no picture."""
