9500 REM ===== The stored structure. Z, a single, fills one word of the file.
9510 FILES SISMA
9520 DCL SZ,2K$()
9530 DIM M(3),K$(3),A(3),B(3)
9535 REM FNN$: a number from 1 to 10 with no blanks.
9540 DEF FNN$(N)=EXT$("12345678910",N,N+INT(N/10))
9600 REM Read the numbers of TT frames N1, TL frames N2 and floors N3.
9610 SETW :1 TO 1
9620 READ :1,Z
9630 IF Z=1 THEN 9650
9640 CHAIN "*SISMA"
9650 READ :1,Z,N1,N2,N3
9660 K$(3)="P"
9670 M(3)=N3
9680 RETURN
9700 REM Words K$() and sizes M() of the fields of a phrase, for family F:
9705 REM 1 TT beams, 2 TL beams, 3 columns, 4 slabs.
9710 ON F GOTO 9720,9770,9820,9870
9720 K$(1)="TT"
9730 K$(2)="CT"
9740 M(1)=N1
9750 M(2)=N2-1
9760 RETURN
9770 K$(1)="TL"
9780 K$(2)="CL"
9790 M(1)=N2
9800 M(2)=N1-1
9810 RETURN
9820 K$(1)="TT"
9830 K$(2)="TL"
9840 M(1)=N1
9850 M(2)=N2
9860 RETURN
9870 K$(1)="CT"
9880 K$(2)="CL"
9890 M(1)=N2-1
9900 M(2)=N1-1
9910 RETURN
9999 END
