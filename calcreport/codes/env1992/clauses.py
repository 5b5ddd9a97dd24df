"""The clauses that the report cites. A topic with no ENV clause here follows the EN, and the page says so."""

from dataclasses import replace

from ..en1992 import EC2

CLAUSES = replace(
    EC2.clauses,
    f_ck="",
    f_cd="ENV 1992-1-1 §4.2.1.3.3",
    f_ctm="ENV 1992-1-1 §3.1.2.3",
    E_cm="ENV 1992-1-1 §3.1.2.5.2",
    concrete_law="ENV 1992-1-1 §4.2.1.3.3",
    f_yd="ENV 1992-1-1 §4.2.2.3.2",
    E_s="",
    steel_law="ENV 1992-1-1 §4.2.2.3.2",
    bending="ENV 1992-1-1 §4.3.1",
    crack_width="ENV 1992-1-1 §4.4.2.4",
)
