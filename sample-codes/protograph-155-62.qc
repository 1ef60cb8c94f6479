# block columns, block rows, Z; the shifts; then 0 for a block column that is not sent
5 3 31
-1 -1 13 -1 0+16
25 15 -1 6 4+18+9
8 9+28 -1 2+27 11

1 1 1 1 0
