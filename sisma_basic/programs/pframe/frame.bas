9500 REM ===== The frame: C columns, U uprights with the walls, N3 floors; bays
9510 REM L(), heights H(), forces F(). It lies in words that SISMA never uses.
9520 FILES SISMA
9530 REM Z is 0 while it is incomplete, 1 when stored, 2 when solved.
9600 SETW :1 TO 17811
9610 READ :1,X,Z,D,K,C,U,N3,E0
9620 IF X=1 THEN 9650
9630 Z=0
9640 RETURN
9650 FOR I=1 TO 10
9660 READ :1,L(I),H(I),F(I)
9670 NEXT I
9680 RETURN
9999 END
