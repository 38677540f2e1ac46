8500 REM ===== Questions. RKB takes any line, so no answer is a BASIC error.
8510 DCL 32Q$,84A$,80B$,1C$
8520 REM Ask Q$. B$ is the answer, A$ the same without blanks.
8530 DISP Q$;
8540 RKB B$
8550 DEPAD B$,32
8560 A$=REP$(B$," ","",-1,1)
8570 RETURN
8580 REM Refuse it and ask again. SHIFT and the right arrow show Q$.
8590 DISP "ERROR RETYPE";TAB(64-LEN(Q$));Q$;
8600 GOTO 8540
8610 REM Ask for a quantity X by rule X4: 0 any, 1 not zero, 2 warn if under
8615 REM 1000 (2.500 typed for 2500), 3 both.
8620 X1=1E-30*(X4-2*INT(X4/2))
8630 X2=1E15
8640 GOSUB 8770
8650 IF (X4<2) OR (X*(1000-X)<=0) THEN 8670
8660 PRINT "ATTENZIONE: valore minore di 1000 (il punto indica i decimali)"
8670 RETURN
8700 REM Ask for 0 or 1.
8710 X1=0
8720 X2=1
8740 REM Ask for a whole X from X1 to X2.
8750 X3=1
8760 GOTO 8790
8770 REM Ask for any X from X1 to X2.
8780 X3=0
8790 GOSUB 8520
8800 GOSUB 8900
8810 IF (X<X1) OR (X>X2) THEN 8850
8820 IF (X>0) AND (X<1E-30) THEN 8850
8830 IF (X3=1) AND (X<>INT(X)) THEN 8850
8840 RETURN
8850 GOSUB 8580
8860 GOTO 8800
8900 REM ----- X is the constant in B$, or -1: digits M9 times 10^E9.
8910 A$=B$+"#"
8920 I9=D9=X=0
8925 REM Blanks, a plus sign, the whole part, the decimals.
8930 GOSUB 9200
8940 IF (D9=0) AND (C$=" ") THEN 8930
8950 IF (D9>0) OR (C$<>"+") THEN 8970
8960 GOSUB 9200
8970 E9=D9
8980 IF C$<>"." THEN 9000
8990 GOSUB 9200
9000 IF (D9=0) OR (X>=1E13) THEN 9170
9010 M9=X
9020 E9=E9-D9
9025 REM The exponent.
9030 IF C$<>"E" THEN 9140
9040 D9=X=0
9050 GOSUB 9200
9060 IF (D9>0) OR (C$<>"-") THEN 9100
9070 GOSUB 9200
9080 X=-X
9090 GOTO 9120
9100 IF (D9>0) OR (C$<>"+") THEN 9120
9110 GOSUB 9200
9120 IF (D9=0) OR (D9>2) THEN 9170
9130 E9=E9+X
9135 REM Only the closing # may be left.
9140 IF (I9<LEN(A$)) OR (ABS(E9)>50) THEN 9170
9150 X=M9*10^E9
9160 RETURN
9170 X=-1
9180 RETURN
9200 REM Add the digits after place I9 of A$ to X. D9 counts them; C$ follows.
9210 I9=I9+1
9220 C$=EXT$(A$,I9,I9)
9230 IF (C$<"0") OR (C$>"9") THEN 9270
9240 X=10*X+SCN("123456789",C$,1,1)
9250 D9=D9+1
9260 GOTO 9210
9270 RETURN
